# CSA A23.3-19, Design of concrete structures, for concrete that is cast in place.
# Sources: for φc, φs, the block and displaced concrete, StructurePoint's examples; for the limits
# of steel, programs, and Bentley's notes on an older edition.
name: CSA A23.3-19

gamma_c: 1                        # resistance factors take the place of partial factors
gamma_s: 1
phi_c: 0.65                       # 8.4.2
phi_s: 0.85                       # 8.4.3 a
alpha_cc: 1
eta_c: [[10, 0.835], [120, 0.67]]   # α1 = 0.85 − 0.0015 f′c, 10.1.7
fcd_includes: []
factor_symbols: {eta_c: α_1, block_depth: β_1, eps_yd: ε_y, x: c}

axial_cap:                        # 10.10.4: a tied column has (0.2 + 0.002 h) Pro, up to 0.80 Pro
  {tied: 0.80, spiral: 0.90, steel_stress: 500, thin: {side: 300, at_zero: 0.2}, symbol: "P_{ro}"}

concretes: {20 MPa: 20, 25 MPa: 25, 30 MPa: 30, 35 MPa: 35, 40 MPa: 40, 45 MPa: 45, 50 MPa: 50,
            60 MPa: 60, 70 MPa: 70, 80 MPa: 80}   # 8.6.1.1
typical_concrete: 30 MPa
concrete_law: rectangular
eps_cu: 0.0035                    # 10.1.3
block_depth: [[10, 0.945], [120, 0.67]]   # β1 = 0.97 − 0.0025 f′c, 10.1.7
pivot: false
displaced_concrete: true

es: 200000                        # 8.5.4.1
fyk_range: [300, 500]             # 8.5.1
steels:                           # CSA G30.18
  Grade 400: {fyk: 400, aliases: [400R, 400W]}
  Grade 500: {fyk: 500, aliases: [500R, 500W]}
usual_steels: [Grade 400]

columns:
  min_ratio: 0.01                 # 10.9.1
  max_ratio: 0.08                 # 10.9.2, laps included
  max_outside_laps: 0.04
  bars:
    clause: 7.4.1 and 10.9.3
    least_clear: 30               # which serves an aggregate of 20 mm
    clear_diameters: 1.4
    greatest_spacing: 500
    least_count: 4
    least_in_circle: 6
  eccentricity: {constant: 15, depth_share: 0.03, slender_only: true}   # 10.15.3.1
bars:
  - {name: 15M, diameter: 16.0, area: 200}
  - {name: 20M, diameter: 19.5, area: 300}
  - {name: 25M, diameter: 25.2, area: 500}
  - {name: 30M, diameter: 29.9, area: 700}
  - {name: 35M, diameter: 35.7, area: 1000}
  - {name: 45M, diameter: 43.7, area: 1500}
other_bars:
  - {name: 10M, diameter: 11.3, area: 100}
  - {name: 55M, diameter: 56.4, area: 2500}

members:
  usual: stiffness
  stiffness: {formula: moment-magnifier, stiffnesses: [gross, with-steel], clause: 10.15.3}
  limit: {formula: moments-and-force, least_factor: 0.4, clause: 10.15.2}
  minimum: end-moment             # 10.15.3.1, in single curvature
  creep: {model: sustained, clause: 10.15.3.1}
  greatest: {slenderness: 100, clause: 10.13.2}
  sway: {cantilever: false, clause: "10.16"}
  deformation: {modulus: root-4500, clause: 8.6.2}

beam:
  table: kr-rho
  concretes: [25 MPa, 30 MPa, 35 MPa, 40 MPa]
  balanced_share: 0.8             # 10.5.2: c/d ≤ 0.8 · 700/(700 + fy)
  ductile_up_to: 0
  minimum_steel:                  # 10.5.1.2: 0.2 √f′c bt h/fy
    area: web
    root_fck: 0.2
    tension_flange: {web_widths: 2.5, always: true, clause: 10.5.1.2}

notation:
  symbols: {n: P_f, m: M_f, mx: "M_{fx}", my: "M_{fy}", concrete_area: A_g, steel_area: "A_{st}",
            diameter: h, fck: f′_c, fcd: f′_c, fyk: f_y}
  strength: MPa
  axial: null
  moment: null
  curves: rho
  levels: [0, 2, 4, 6, 8, 12, 16, 20]
  rays: steel_stress

clauses:
  hypotheses: "10.1"
  factors: 8.4, 10.10.4
  concrete: 10.1.6
  block: 10.1.7
  steel: 8.5.3
  strains: 10.1.3
  column_steel: "10.9"
  eccentricity: 10.15.3.1
  ductility: 10.5.2

unconfirmed:
  axial_cap: the cap on N in thin and in spiral columns
  eps_su: no limit on the strain of steel
  pivot: no pivot in compression
  beam.balanced_share: the factor of 0.8 in the limit of c/d
  beam.minimum_steel.tension_flange: the least steel of a flange in tension
  columns.bars: the rules for bars
  members: the least eccentricity, and all of the method for slender columns
