title: Stützen
language: de
code: NBR 6118:2023
concrete: C30
steel: CA-50

charts:
  - type: capacity
    section: {b: 20 cm, h: 40 cm}
    axis_distance: 45
    cages: [{bars_b: 2, bars_h: 3, diameter: 16}]
    member: {length: 2.8 m}
  - type: capacity
    section: {shape: circle, d: 40 cm}
    cover: 30
    link: 6.3
    cages: [{bars: 8, diameter: 20}]
  - type: uniaxial
    arrangement: two-faces
    cover_ratio: 0.15
    omega: [0.4, 0.8]
    nu: {from: 0, to: 1.5}
    slenderness: 70
    second_order: stiffness
  - type: rosette
    arrangement: corners
    cover_ratio: 0.10
    omega: [0.4, 0.5, 0.6]
    nu: [0.4, 0.6]
    tolerance: 0.05
  - type: rosette
    code: EN 1992-1-1:2004
    concrete: C30/37
    steel: B500B
    arrangement: corners
    cover_ratio: 0.15
    omega: 0.6
    nu: 0.5
    slenderness: {mx: 40, my: 70}
    creep: 1.5
    sustained: 0.6
  - type: slender-error
    arrangement: two-faces
    cover_ratio: 0.15
    second_order: curvature
    omega: 0.6
    slenderness: [50, 80]
    nu: [0.4, 0.6]

tables:
  - {type: k, code: GB 50010-2010, concrete: C30, steel: HRB400}
