# A published judgement and the true shares of consumption, from Saaty (2008).
format: pairscale-study/1
title: Saaty's drinks
question: Which drink is consumed more in the USA?
kind: multiplicative
objects:
  - {name: Coffee, truth: 0.18}
  - {name: Wine, truth: 0.01}
  - {name: Tea, truth: 0.04}
  - {name: Beer, truth: 0.12}
  - {name: Soda, truth: 0.18}
  - {name: Milk, truth: 0.14}
  - {name: Water, truth: 0.33}
