format: pairscale-study/1
title: New office
objects:
  - Rent
  - Commute
  - {name: Light, formerly: [Daylight]}
analysis:
  equal_voice: true
  drop_all_equal: true
  drop_flat: true
  max_cr: 0.2
  without_experts: [E2]
  without_objects: [Daylight]
  competence: {E1: 2}
  samples: 100
  seed: 3
