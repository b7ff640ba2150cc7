format: pairscale-study/1
title: New office
simulated: true
question: Which matters more?
objects:
  - {name: Rent, description: Monthly cost with utilities}
  - {name: Commute, description: Median door-to-door time}
  - {name: Light, description: Daylight at the desks}
  - {name: Space, description: Room to grow for three years}
experts: [Finance, Facilities, Staff, Sales, Legal, Support]
