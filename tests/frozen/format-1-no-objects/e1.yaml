format: pairscale-session/1
study: Factors
expert: E1
criteria:
  - {name: Cost, children: [Rent, Other]}
  - {name: Comfort, children: [Light, Other]}
  - Safety
comparisons:
  - {prefer: Cost, over: Comfort, value: 2}
  - {prefer: Cost, over: Safety, value: 2}
  - {under: Cost, prefer: Rent, over: Other, value: 3}
  - {under: Comfort, prefer: Light, over: Other, value: 4}
