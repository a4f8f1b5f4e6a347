# ABNT NBR 6118:2014, Projeto de estruturas de concreto.
# Sources: for 13.2.3, 17.2.2 and the limits of column steel, which 2023 keeps, the comparisons
# named in nbr6118-2026.yaml; for the most steel of a beam and the greatest spacing of bars,
# programs that cite the clauses.
name: NBR 6118:2014
aliases: [ABNT NBR 6118:2014]

gamma_c: 1.4                      # Table 12.1, normal combinations
gamma_s: 1.15
alpha_cc: 0.85                    # 17.2.2 e
fcd_includes: [gamma_c]           # 12.3.3: the 0.85 is in the stress law

concretes: {C20: 20, C25: 25, C30: 30, C35: 35, C40: 40, C45: 45, C50: 50,   # 8.2.1
            C55: 55, C60: 60, C70: 70, C80: 80, C90: 90}
typical_concrete: C30
eps_c2: peak-strain               # 8.2.10.1
eps_cu: ultimate-strain
exponent: parabola-exponent
block_depth: [[50, 0.8], [90, 0.7]]    # λ, 17.2.2 e
block_stress: [[50, 1.0], [90, 0.8]]   # αc ÷ 0.85
narrowing: 0.9

es: 210000                        # 8.3.5
eps_su: 0.010                     # Figure 17.1
steel_classes:
  A: {}                           # 8.3.6: one diagram for all steels
  B: {cold_worked: {onset: 0.7, coefficient: 0.022222222222222223, power: 2}}   # of NB-1/78
steels:
  CA-25: {fyk: 250, aliases: [CA-25A]}
  CA-50: {fyk: 500, aliases: [CA-50A]}
  CA-60: {fyk: 600}

columns:
  min_ratio: 0.004                # 17.3.5.3.1
  min_force_share: 0.15
  max_ratio: 0.08                 # 17.3.5.3.2, laps included
  max_outside_laps: 0.04
  bars:
    clause: 18.4.2
    least_clear: 22.8             # 1.2 times an aggregate of 19 mm
    clear_diameters: 1
    greatest_spacing: 400
    spacing_sides: 2
    least_diameter: 10
    diameter_share: 0.125
    least_count: 4
    least_in_circle: 6
  eccentricity: {constant: 15, depth_share: 0.03, envelope: true}   # 11.3.3.4.3
  thin: {side: 19 cm, factor_per_cm: 0.05, least_side: 14 cm, least_area: 360 cm2, clause: 13.2.3}
bars: [10, 12.5, 16, 20, 25, 32]

members:
  curvature: {formula: approximate-curvature, up_to: 90, symmetric: true, clause: 15.8.3.3.2}
  stiffness: {formula: approximate-stiffness, up_to: 90, symmetric: true, rectangle: true,
              clause: 15.8.3.3.3}
  coupled: {formula: secant-stiffness, up_to: 140, symmetric: true, clause: 15.8.3.3.4}
  general: {formula: general, clause: 15.8.3.2}
  limit: {formula: eccentricity, reduces_cantilever: true, clause: 15.8.2}
  minimum: equivalent-moment      # 11.3.3.4.3: it stands for the imperfection
  imperfection: {clause: 11.3.3.4.2}   # θ1 from 1/300 to 1/200, which only creep then uses
  creep: {model: eccentricity, above: 90, coefficient: 2, sustained: 0.7142857142857143,   # 1/γf
          clause: 15.8.4}
  greatest: {slenderness: 200, light: 0.10, factor_above: 140, clause: 15.8.1}
  sway: {clause: "15.7"}
  deformation: {modulus: initial, law: raised-parabola, clause: 15.3.1}

beam:
  table: kc-ks
  concrete_law: rectangular
  concretes: [C20, C25, C30, C35, C40, C45, C50, C55, C60, C70, C80, C90]
  depth_limit: [[50, 0.45], [50, 0.35]]   # 14.6.4.3
  ductile_up_to: 0
  minimum_steel: {area: gross, ratio: 0.0015, cracking_moment: 1.04}   # 17.3.5.2.1: 0.8 × 1.3 fctm
  maximum_steel: {both: 0.04}     # 17.3.5.2.4

# The peak is without the ηc of later editions. That reading agrees with the program open6118, which
# cites the 2026 text.
secant_stiffness: {peak: 1.10, gamma_f3: 1.1}   # 15.3.1

notation:
  units: metric

clauses:
  hypotheses: 17.2.2
  factors: 12.3.3, 12.4.1
  concrete: 8.2.10.1
  block: 17.2.2 e
  steel: 8.3.5, 8.3.6
  strains: Fig. 17.1
  column_steel: 17.3.5.3
  eccentricity: 11.3.3.4.3
  ductility: 14.6.4.3

unconfirmed:
  columns.eccentricity:
    en: the minimum moment, which is confirmed for later editions only
    pt-BR: o momento mínimo, confirmado só nas edições posteriores
  members:
    en: in slender columns, αb of a cantilever, the need for symmetric steel, the second order of the minimum envelope, and Eci
    pt-BR: em pilares esbeltos, αb em balanço, a exigência de armadura simétrica, a 2ª ordem da envoltória mínima e Eci
