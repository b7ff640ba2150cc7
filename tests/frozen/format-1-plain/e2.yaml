format: pairscale-session/1
study: Shapes
expert: E2
simulated: true
kind: multiplicative
objects: [Square, Corner, 'NO']
comparisons:
  - {prefer: Square, over: Corner, grade: 1, scale: 5}
  - {skip: [Square, 'NO']}
  - {prefer: Corner, over: 'NO', grade: 4, scale: 5}
