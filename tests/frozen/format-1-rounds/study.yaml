format: pairscale-study/1
title: New office
question: Which office is better?
kind: multiplicative
objects:
  - North
  - South
experts:
  - {name: Finance, competence: 2, formerly: [E1]}
criteria:
  - Cost
  - Light
goal_question: What counts more in an office?
interview:
  introduction: |-
    We move in May.

    It takes five minutes.
  language: uk
  grade_words:
    weakly: a little
  closed: true
revise:
  - {pair: [North, South], under: Cost, round: 2}
rounds:
  - round: 2
    message: We differ on this one.
    shared:
      - {under: Cost, prefer: North, over: South, value: 3, reason: 'Rent, mostly'}
