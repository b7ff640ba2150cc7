format: pairscale-study/1
title: Factors
criteria:
  - name: Cost
    children: [Rent, Other]
  - name: Comfort
    children:
      - {name: Light, description: Daylight at the desks}
      - Other
  - Safety
