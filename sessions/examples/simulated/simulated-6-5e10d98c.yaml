format: pairscale-session/1
study: Coloured figures (simulated)
expert: Simulated 6
simulated: true
kind: multiplicative
objects: [Figure A, Figure B, Figure C, Figure D, Figure E, Figure F, Figure G]
comparisons:
  - {prefer: Figure E, over: Figure F, grade: 3, scale: 9}
  - {prefer: Figure E, over: Figure C, grade: 2, scale: 9}
  - {prefer: Figure G, over: Figure B, grade: 2, scale: 9}
  - {prefer: Figure E, over: Figure B, grade: 3, scale: 9}
  - {prefer: Figure E, over: Figure D, grade: 1, scale: 9}
  - {prefer: Figure G, over: Figure A, grade: 2, scale: 9}
  - {prefer: Figure G, over: Figure E, grade: 2, scale: 9}
  - {prefer: Figure G, over: Figure F, grade: 2, scale: 9}
  - {prefer: Figure G, over: Figure D, grade: 2, scale: 9}
  - {prefer: Figure D, over: Figure F, grade: 2, scale: 9}
  - {prefer: Figure D, over: Figure A, grade: 2, scale: 9}
  - {prefer: Figure F, over: Figure B, grade: 2, scale: 9}
  - {prefer: Figure A, over: Figure C, grade: 2, scale: 9}
  - {prefer: Figure C, over: Figure F, grade: 1, scale: 9}
  - {prefer: Figure C, over: Figure B, grade: 1, scale: 9}
  - {prefer: Figure D, over: Figure C, grade: 2, scale: 9}
  - {prefer: Figure C, over: Figure G, grade: 1, scale: 9}
  - {prefer: Figure D, over: Figure B, grade: 1, scale: 9}
  - {prefer: Figure A, over: Figure B, grade: 2, scale: 9}
  - {prefer: Figure A, over: Figure F, grade: 3, scale: 9}
  - {prefer: Figure E, over: Figure A, grade: 2, scale: 9}
