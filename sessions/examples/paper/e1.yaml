format: pairscale-session/1
study: The paper's example
expert: E1
kind: multiplicative
objects: [A1, A2, A3, A4]
comparisons:
  - {prefer: A1, over: A2, grade: 2, scale: 9}
  - {prefer: A1, over: A3, grade: 4, scale: 8}
  - {prefer: A1, over: A4, grade: 7, scale: 7}
  - {prefer: A2, over: A3, grade: 2, scale: 6}
  - {prefer: A2, over: A4, grade: 4, scale: 5}
  - {prefer: A3, over: A4, grade: 2, scale: 4}
