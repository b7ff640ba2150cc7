format: pairscale-session/1
study: New office
expert: E1
objects: [Rent, Commute, Light]
comparisons:
  - {prefer: Rent, over: Commute, value: 3}
  - {prefer: Rent, over: Light, value: 5}
