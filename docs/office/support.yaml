format: pairscale-session/1
study: New office
expert: Support
simulated: true
objects: [Rent, Commute, Light, Space]
comparisons:
  - {prefer: Rent, over: Commute, grade: 1, scale: 9}
  - {prefer: Rent, over: Light, grade: 1, scale: 9}
  - {prefer: Rent, over: Space, grade: 1, scale: 9}
  - {prefer: Commute, over: Light, grade: 1, scale: 9}
  - {prefer: Commute, over: Space, grade: 1, scale: 9}
  - {prefer: Light, over: Space, grade: 1, scale: 9}
