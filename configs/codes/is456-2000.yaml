# IS 456:2000, Plain and Reinforced Concrete, with the notation of its design aids, SP 16:1980.
# Sources: for 25.4, 26.5, 38.1, 39.1 and 39.3, notes that give the page; for displaced concrete
# and 36.4.2, structural-lib-is456 0.25.0; for the most steel of a beam, programs that cite the
# clauses.
name: IS 456:2000

gamma_c: 1.5                      # 36.4.2.1
gamma_s: 1.15
alpha_cc: 0.67                    # 38.1 c
fcd_includes: []                  # the charts divide by fck, and 0.67/1.5 is in the stress law

# The code has no rectangular block: one that a user asks for is 0.8 x deep, and is not reduced.
specimen: cube
concretes: {M15: 15, M20: 20, M25: 25, M30: 30, M35: 35, M40: 40, M45: 45, M50: 50, M55: 55,
            M60: 60, M65: 65, M70: 70, M75: 75, M80: 80}   # Table 2
typical_concrete: M20
eps_c2: 0.002                     # 38.1, Figure 21
eps_cu: 0.0035
eps_c3: 0.00175                   # of EN 1992-1-1:2004
pivot: true                       # 39.1: 3.5 ‰ less 0.75 of the far edge's strain is 2 ‰ at 3D/7
displaced_concrete: true

es: 200000                        # 5.6.3
steel_classes:
  A: {}                           # Figure 23B
  B:                              # cold-worked bars, Figure 23A
    knees:
      - {stress: 0.80}
      - {stress: 0.85, plastic: 0.0001}
      - {stress: 0.90, plastic: 0.0003}
      - {stress: 0.95, plastic: 0.0007}
      - {stress: 0.975, plastic: 0.0010}
      - {stress: 1, plastic: 0.0020}
steels:
  Fe 250: {fyk: 250, class: A}
  Fe 415: {fyk: 415, class: B, aliases: [Fe 415D]}
  Fe 500: {fyk: 500, class: B, aliases: [Fe 500D]}
  Fe 550: {fyk: 550, class: B, aliases: [Fe 550D]}
usual_steels: [Fe 250, Fe 415, Fe 500]

columns:
  min_ratio: 0.008                # 26.5.3.1 a, without the relief for oversized sections
  max_ratio: 0.06
  max_outside_laps: 0.04          # the note to 26.5.3.1 a
  bars:
    clause: 26.3.2 and 26.5.3.1
    least_clear: 25               # an aggregate of 20 mm, and 5 mm
    clear_diameters: 1
    greatest_spacing: 300
    least_diameter: 12
    least_count: 4
    least_in_circle: 6
  eccentricity: {length_share: 0.002, depth_share: 0.03333333333333333, least: 20}   # 25.4
bars: [12, 16, 20, 25, 28, 32]

members:
  curvature: {formula: additional-moment, clause: 39.7.1}
  limit: {formula: depth, clause: 25.1.2}
  minimum: equivalent-moment      # 25.4: the initial moment is no less
  greatest: {length_ratio: 60, cantilever_ratio: 100, clause: "25.3"}
  sway: {clause: 39.7.1}

beam:
  table: pt
  concretes: [M20, M25, M30]
  strain_beyond_elastic: 0.002    # 38.1 f
  ductile_up_to: 0
  minimum_steel: {stress: 0.85}   # 26.5.1.1 a
  maximum_steel: {each: 0.04}     # 26.5.1.1 b, 26.5.1.2

notation:
  symbols: {n: P_u, m: M_u, mx: "M_{ux}", my: "M_{uy}", concrete_area: A_g, h: D, diameter: D,
            fcd: "f_{ck}", fyk: f_y}
  strength: fck
  axial: null
  moment: null
  curves: p_fck
  curve_values: [0, 0.02, 0.04, 0.06, 0.08, 0.10, 0.12, 0.14, 0.16, 0.18, 0.20, 0.22, 0.24, 0.26]
  levels: [0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.8]
  rays: steel_stress

clauses:
  hypotheses: 38.1, 39.1
  factors: 36.4.2
  concrete: 38.1, Fig. 21
  steel: 38.1, Fig. 23
  strains: 38.1, 39.1
  column_steel: 26.5.3.1
  eccentricity: "25.4"
  ductility: "38.1"

unconfirmed:
  specimen: fck as a cube strength
  eps_su: no limit on the strain of steel
  concretes: the laws above M55, which the code itself doubts
  columns.bars.greatest_spacing: the greatest spacing of bars
  members: in slender columns, the longest cantilever, and Mi + Ma ≥ M2
