format: pairscale-study/1
title: Site
simulated: true
objects: [North, South]
criteria:
  - name: Cost
    formerly: [Money]
    description: All in
    experts: [{name: E1, competence: 3}]
    children:
      - {name: Rent, measured: {North: 100, South: 300}, better: lower}
      - {name: Tax, question: 'Where is tax lower?'}
  - Light
goal_experts: [E1]
synthesis: ideal
interview: {mode: guided}
revise:
  - {pair: [North, South], under: [Cost, Tax], round: 2}
