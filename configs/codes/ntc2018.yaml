# Italy's Norme tecniche per le costruzioni (D.M. 17 gennaio 2018).
# Sources for the strengths, laws, eccentricity, limits of steel and λlim: two transcriptions of
# the text.
name: NTC 2018
aliases: [NTC18]

gamma_c: 1.5                      # 4.1.2.1.1.1
gamma_s: 1.15                     # 4.1.2.1.1.3
alpha_cc: 0.85
fcd_includes: [gamma_c, alpha_cc]

concretes: {C16/20: 16, C20/25: 20, C25/30: 25, C28/35: 28, C30/37: 30, C32/40: 32, C35/45: 35,
            C40/50: 40, C45/55: 45, C50/60: 50, C55/67: 55, C60/75: 60, C70/85: 70, C80/95: 80,
            C90/105: 90}           # Tables 4.1.I and 4.1.II
typical_concrete: C25/30
eps_c2: peak-strain               # 4.1.2.1.2.1
eps_cu: ultimate-strain
exponent: parabola-exponent
eps_c3: [[50, 0.00175], [90, 0.0023]]
block_depth: [[50, 0.8], [90, 0.7]]    # of EN 1992-1-1:2004: the same up to C50/60, and safer above
block_stress: [[50, 1.0], [90, 0.8]]
narrowing: 0.9

es: 200000                        # some take 210 GPa
top_branch: horizontal            # 4.1.2.1.2.2
eps_ud_share: 0.9
fyk_range: [450, 450]             # 11.3.2
steel_classes:
  A: {k: 1.05, eps_uk: 0.025}
  B: {k: 1.08, eps_uk: 0.050}     # of EN 1992-1-1:2004, for a steel of your own
  C: {k: 1.15, eps_uk: 0.075}
steels:
  B450C: {fyk: 450, class: C}
  B450A: {fyk: 450, class: A}
usual_steels: [B450C]

columns:
  min_ratio: 0.003                # 4.1.6.1.2
  min_force_share: 0.10
  max_ratio: 0.04                 # away from laps
  bars:
    clause: 4.1.6.1.2 and 4.1.6.1.3
    least_clear: 25               # of EN 1992-1-1:2004, for an aggregate of 20 mm
    clear_diameters: 1
    greatest_spacing: 300
    least_diameter: 12
    least_count: 4
    least_in_circle: 6
  eccentricity: {length_share: 0.005, least: 20}   # 4.1.2.3.4.2
bars: [12, 14, 16, 18, 20, 22, 24, 26, 30]

members:
  usual: curvature
  general: {formula: general, clause: 4.1.2.3.9.3}
  curvature: {formula: nominal-curvature, symmetric: true, c_constant: 8, clause: "EN 1992: 5.8.8"}
  limit: {formula: root-force, clause: 4.1.2.3.9.2}
  imperfection: {inclination: 0.006666666666666667, least_share: 1,
                 clause: 4.1.2.3.9.3}   # le/300
  creep: {model: effective, effective: 2.142857142857143, sustained: 1, clause: "EN 1992: 5.8.4"}
  sway: {clause: 4.1.2.3.9.2}
  deformation: {modulus: mean, gamma_ce: 1.2, law: sargin, clause: "EN 1992: 5.8.6(3)"}

beam:
  table: mu-omega
  depth_limit: [[50, 0.45], [50, 0.35]]   # 4.1.1.1
  minimum_steel: {area: tension, ratio: 0.0013, fctm: 0.26}   # 4.1.6.1.1
  maximum_steel: {each: 0.04}

notation:
  symbols: {n: "N_{Ed}", m: "M_{Ed}", mx: "M_{Edx}", my: "M_{Edy}"}

clauses:
  hypotheses: 4.1.2.3.4.1
  factors: 4.1.2.1.1
  concrete: 4.1.2.1.2.1
  block: 4.1.2.1.2.1
  steel: 4.1.2.1.2.2
  strains: 4.1.2.3.4.1
  column_steel: 4.1.6.1.2
  eccentricity: 4.1.2.3.4.2
  ductility: 4.1.1.1

unconfirmed:
  es: Es = 200 GPa, where some take 210
  steel_classes: the inclined branch
  beam.depth_limit: the limit of x/d
  columns.bars: the rules for bars
  members: in slender columns, the imperfection of le/300, and the methods and creep of EN 1992-1-1
