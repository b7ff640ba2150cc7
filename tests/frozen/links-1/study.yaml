format: pairscale-study/1
title: Shapes
formerly: [Forms]
simulated: true
question: Which is larger?
kind: multiplicative
objects:
  - {name: Square, description: Four sides, formerly: [Box], truth: 4}
  - name: Corner
    truth: 3
    figure:
      - '##'
      - '#.'
  - 'NO'
experts:
  - {name: E1, competence: 2}
  - E2
interview:
  scale: 5
  fixed_scale: true
  budget: 3
  feedback: false
  reveal_truth: true
revise:
  - {pair: [Square, Corner], round: 2}
