format: pairscale-session/1
study: New office
expert: E2
objects: [Rent, Commute, Light]
comparisons:
  - {prefer: Rent, over: Commute, value: 4}
  - {prefer: Rent, over: Light, value: 5}
