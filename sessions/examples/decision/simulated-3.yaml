format: pairscale-session/1
study: New office (simulated)
expert: Simulated 3
simulated: true
kind: multiplicative
objects: [Old mill, Tower, Park side]
criteria:
  - name: Cost
    children:
      - name: Rent
        measured: {Old mill: 5200, Tower: 7900, Park side: 4600}
        better: lower
      - Fitting out
  - Commute
  - Workspace
comparisons:
  - {prefer: Commute, over: Cost, grade: 2, scale: 7}
  - {prefer: Cost, over: Workspace, grade: 2, scale: 7}
  - {prefer: Commute, over: Workspace, grade: 3, scale: 7}
  - {under: Cost, prefer: Rent, over: Fitting out, grade: 5, scale: 7}
  - {under: [Cost, Fitting out], prefer: Tower, over: Old mill, grade: 4, scale: 7}
  - {under: [Cost, Fitting out], prefer: Park side, over: Old mill, grade: 2, scale: 7}
  - {under: [Cost, Fitting out], prefer: Tower, over: Park side, grade: 3, scale: 7}
  - {under: Commute, prefer: Tower, over: Old mill, grade: 1, scale: 7}
  - {under: Commute, prefer: Old mill, over: Park side, grade: 4, scale: 7}
  - {under: Commute, prefer: Tower, over: Park side, grade: 7, scale: 7}
  - {under: Workspace, prefer: Old mill, over: Tower, grade: 4, scale: 7}
  - {under: Workspace, prefer: Old mill, over: Park side, grade: 1, scale: 7}
  - {under: Workspace, prefer: Park side, over: Tower, grade: 3, scale: 7}
