title: Columns
code: NBR 6118:2023
steel: CA-50
charts:
  - {type: uniaxial, arrangement: two-faces, cover_ratio: [0.1, 0.2], omega: [0.5]}
