format: pairscale-session/1
study: New office
expert: E1
kind: multiplicative
objects: [North, South]
criteria:
  - Cost
  - Light
comparisons:
  - {prefer: Cost, over: Light, value: 1}
  - {under: Cost, prefer: North, over: South, value: 3, reason: 'Rent, mostly'}
  - {under: Light, prefer: North, over: South, value: 1}
