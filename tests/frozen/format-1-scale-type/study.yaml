format: pairscale-study/1
title: Scale type
objects: [Rent, Light]
analysis:
  scale_type: power
