# EN 1992-1-1:2004, Eurocode 2, with its recommended values. The national annexes build on this file.
# Sources: for slender columns, the standard; for 6.1(5), a quotation of the clause; for the most
# steel of a beam, programs that cite theirs.
name: EN 1992-1-1:2004
aliases: [EC2:2004]

gamma_c: 1.5                      # 2.4.2.4, Table 2.1N, persistent and transient situations
gamma_s: 1.15
alpha_cc: 1.0                     # 3.1.6(1)
fcd_includes: [gamma_c, alpha_cc]

concretes: {C12/15: 12, C16/20: 16, C20/25: 20, C25/30: 25, C30/37: 30, C35/45: 35,   # Table 3.1
            C40/50: 40, C45/55: 45, C50/60: 50, C55/67: 55, C60/75: 60, C70/85: 70,
            C80/95: 80, C90/105: 90}
typical_concrete: C30/37
eps_c2: peak-strain               # Table 3.1
eps_cu: ultimate-strain
exponent: parabola-exponent
eps_c3: [[50, 0.00175], [90, 0.0023]]
block_depth: [[50, 0.8], [90, 0.7]]    # λ and η, 3.1.7(3)
block_stress: [[50, 1.0], [90, 0.8]]
narrowing: 0.9

es: 200000                        # 3.2.7(4)
top_branch: horizontal            # 3.2.7(2) b, which needs no strain limit
# The inclined branch aims at k fyd at εuk, and stops at εud. structuralcodes 0.7.2 reaches k fyd at
# εud already, and so gives slightly more.
eps_ud_share: 0.9                 # 3.2.7(2) a, for the inclined branch
fyk_range: [400, 600]             # 3.2.2(3)
steel_classes:                    # of ductility: Annex C, Table C.1
  A: {k: 1.05, eps_uk: 0.025}
  B: {k: 1.08, eps_uk: 0.050}
  C: {k: 1.15, eps_uk: 0.075}
steels:
  B500A: {fyk: 500, class: A}
  B500B: {fyk: 500, class: B}
  B500C: {fyk: 500, class: C}
  B400B: {fyk: 400, class: B}
  B450C: {fyk: 450, class: C}
usual_steels: [B500B]

columns:
  min_ratio: 0.002                # 9.5.2(2)
  min_force_share: 0.10
  max_ratio: 0.04                 # 9.5.2(3), away from laps
  bars:                           # the code sets no greatest spacing
    clause: 8.2 and 9.5.2
    least_clear: 25               # an aggregate of 20 mm, and 5 mm
    clear_diameters: 1
    least_diameter: 8
    least_count: 4
    least_in_circle: 4
  eccentricity: {depth_share: 0.03333333333333333, least: 20}   # h/30; 6.1(4)
bars: [12, 16, 20, 25, 32, 40]

members:
  curvature: {formula: nominal-curvature, symmetric: true, c_constant: 8, clause: 5.8.8}
  stiffness: {formula: nominal-stiffness, symmetric: true, least_steel: 0.002, clause: 5.8.7}
  coupled: {formula: model-column, symmetric: true, clause: 5.8.6(6)}
  general: {formula: general, clause: 5.8.6}
  limit: {formula: abc, clause: 5.8.3.1}
  imperfection: {clause: "5.2"}
  creep: {model: effective, effective: 2.142857142857143, sustained: 1, clause: 5.8.4}   # A = 0.7
  sway: {clause: 5.8.3.3}
  deformation: {modulus: mean, gamma_ce: 1.2, law: sargin, clause: 5.8.6(3)}

beam:
  table: mu-omega
  depth_limit: no-redistribution  # 5.5(4) with δ = 1
  flange_strain: {clause: 6.1(5)}
  minimum_steel: {area: tension, ratio: 0.0013, fctm: 0.26}   # 9.2.1.1(1)
  maximum_steel: {each: 0.04}     # 9.2.1.1(3)

notation:
  symbols: {n: "N_{Ed}", m: "M_{Ed}", mx: "M_{Edx}", my: "M_{Edy}", cover: d_1}

clauses:
  hypotheses: 6.1(2)
  factors: 2.4.2.4, 3.1.6
  concrete: 3.1.7
  block: 3.1.7(3)
  steel: 3.2.7
  strains: Fig. 6.1
  column_steel: 9.5.2
  eccentricity: 6.1(4)
  ductility: 5.5(4)

unconfirmed:
  columns.bars:
    en: the least diameter and number of bars
    pt-BR: o diâmetro e o número mínimos de barras
    es: el diámetro y el número mínimos de barras
    de: Mindestdurchmesser und Mindestanzahl der Stäbe
