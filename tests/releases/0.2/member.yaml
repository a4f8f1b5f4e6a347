title: Edge column
code: code.yaml
concrete: C30
steel: CA-50
section: {b: 22 cm, h: 50 cm}
bars:
  - {arrangement: {bars_b: 2, bars_h: 4}, axis_distance: 45, diameter: 20}
member:
  length: 3.4 m
  effective_length: {mx: 3.4 m, my: 3.1 m}
  supports: pinned
  second_order: curvature
  creep: 2.0
  sustained: 0.6
