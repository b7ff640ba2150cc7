format: pairscale-session/1
study: The paper's example
expert: E3
kind: multiplicative
objects: [A1, A2, A3, A4]
comparisons:
  - {prefer: A1, over: A2, grade: 2, scale: 9}
  - {prefer: A1, over: A3, grade: 4, scale: 9}
  - {prefer: A1, over: A4, grade: 8, scale: 8}
  - {prefer: A2, over: A3, grade: 2, scale: 3}
  - {prefer: A2, over: A4, grade: 5, scale: 9}
  - {prefer: A3, over: A4, grade: 3, scale: 7}
