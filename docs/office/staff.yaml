format: pairscale-session/1
study: New office
expert: Staff
simulated: true
objects: [Rent, Commute, Light, Space]
comparisons:
  - {prefer: Commute, over: Rent, grade: 2, scale: 9}
  - {prefer: Rent, over: Light, grade: 2, scale: 5}
  - {prefer: Rent, over: Space, grade: 3, scale: 5}
  - {prefer: Commute, over: Light, grade: 3, scale: 5}
  - {prefer: Commute, over: Space, grade: 4, scale: 5}
  - {prefer: Light, over: Space, grade: 2, scale: 9}
