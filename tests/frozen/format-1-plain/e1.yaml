format: pairscale-session/1
study: Shapes
expert: E1
simulated: true
kind: multiplicative
objects: [Square, Corner, 'NO']
retired: [Circle]
comparisons:
  - {prefer: Square, over: Circle, grade: 2, scale: 2}
  - {prefer: 'NO', over: Corner, value: 1/3}
  - {prefer: Square, over: 'NO', value: 2.5, scale: 4}
  - {prefer: Square, over: Corner, grade: 2, scale: 5, at: '2026-12-18T10:00:05Z', seconds: 4.2, round: 2, replaced: [{skip: [Square, Corner], at: '2026-12-17T09:00:00Z', seconds: 1}]}
