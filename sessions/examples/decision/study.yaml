# A made-up decision. The offices, the rents and the three experts' answers are simulated.
format: pairscale-study/1
title: New office (simulated)
simulated: true
question: Which matters more in choosing an office?
kind: multiplicative
objects:
  - {name: Old mill, description: 'Brick loft by the river, 20 minutes from the station'}
  - {name: Tower, description: 'Twelfth floor, next to the central station'}
  - {name: Park side, description: 'Low building on the edge of town, with a garden'}
criteria:
  - name: Cost
    description: What it takes to move in and to stay
    children:
      - name: Rent
        description: Per month
        measured: {Old mill: 5200, Tower: 7900, Park side: 4600}
        better: lower
      - {name: Fitting out, description: One-off work before moving in, question: 'Which is cheaper to fit out?'}
  - {name: Commute, description: How easily staff and visitors get there, question: 'Which is easier to get to?'}
  - {name: Workspace, description: 'Light, quiet and room to grow', question: 'Which is the better place to work in?'}
