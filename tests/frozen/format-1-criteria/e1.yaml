format: pairscale-session/1
study: Site
expert: E1
simulated: true
objects: [North, South]
criteria:
  - name: Money
    children:
      - {name: Rent, measured: {North: 100, South: 300}, better: lower}
      - Tax
  - Light
comparisons:
  - {prefer: Money, over: Light, value: 3}
  - {under: Money, prefer: Rent, over: Tax, grade: 1, scale: 9}
  - {under: [Money, Tax], prefer: South, over: North, value: 2}
  - {under: Light, prefer: North, over: South, value: 4}
