format: pairscale-session/1
study: Saaty's drinks
expert: Saaty 2008
kind: multiplicative
objects: [Coffee, Wine, Tea, Beer, Soda, Milk, Water]
comparisons:
  - {prefer: Coffee, over: Wine, value: 9}
  - {prefer: Coffee, over: Tea, value: 5}
  - {prefer: Coffee, over: Beer, value: 2}
  - {prefer: Coffee, over: Soda, value: 1}
  - {prefer: Coffee, over: Milk, value: 1}
  - {prefer: Water, over: Coffee, value: 2}
  - {prefer: Tea, over: Wine, value: 3}
  - {prefer: Beer, over: Wine, value: 9}
  - {prefer: Soda, over: Wine, value: 9}
  - {prefer: Milk, over: Wine, value: 9}
  - {prefer: Water, over: Wine, value: 9}
  - {prefer: Beer, over: Tea, value: 3}
  - {prefer: Soda, over: Tea, value: 4}
  - {prefer: Milk, over: Tea, value: 3}
  - {prefer: Water, over: Tea, value: 9}
  - {prefer: Soda, over: Beer, value: 2}
  - {prefer: Beer, over: Milk, value: 1}
  - {prefer: Water, over: Beer, value: 3}
  - {prefer: Soda, over: Milk, value: 2}
  - {prefer: Water, over: Soda, value: 2}
  - {prefer: Water, over: Milk, value: 3}
