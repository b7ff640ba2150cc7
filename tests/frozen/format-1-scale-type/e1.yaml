format: pairscale-session/1
study: Scale type
expert: E1
kind: multiplicative
objects: [Rent, Light]
comparisons:
  - {prefer: Rent, over: Light, grade: 5, scale: 9}
