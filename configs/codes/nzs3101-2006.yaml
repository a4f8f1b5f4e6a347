# NZS 3101:2006, Concrete Structures Standard, outside capacity design and ductile regions.
# Sources: for φ, the block and the cap, concreteproperties 0.7.0; for the deepest neutral axis
# and the least steel of a beam, structcalcnz/StructToolKit.
name: NZS 3101:2006
aliases: [NZS 3101]

gamma_c: 1                        # no material factors: φ multiplies the nominal strength
gamma_s: 1
alpha_cc: 1
eta_c: [[55, 0.85], [80, 0.75]]   # α1, 7.4.2.7
fcd_includes: []
factor_symbols: {eta_c: α_1, block_depth: β_1, eps_yd: ε_y, x: c}

phi: {tied: 0.85, spiral: 0.85, tension: 0.85}                # 2.3.2.2
axial_cap: {tied: 0.85, spiral: 0.85, symbol: "N_{n,max}"}    # 10.3.4.2

concretes: {20 MPa: 20, 25 MPa: 25, 30 MPa: 30, 35 MPa: 35, 40 MPa: 40, 50 MPa: 50, 60 MPa: 60,
            70 MPa: 70}
fck_range: [20, 100]              # 5.2.1
typical_concrete: 30 MPa
concrete_law: rectangular
eps_cu: 0.003
block_depth: [[30, 0.85], [55, 0.65]]   # β1, 7.4.2.7
pivot: false
displaced_concrete: true

es: 200000
fyk_range: [275, 500]             # 5.3.3
steels:
  Grade 300E: {fyk: 300, aliases: [300E]}
  Grade 500E: {fyk: 500, aliases: [500E]}
usual_steels: [Grade 500E]

columns:
  min_ratio: 0.008                # 10.3.8.1
  max_ratio: 0.08
  max_outside_laps: 0.04          # abaco's own, as is the clear spacing: 40 mm, and 1.5 diameters
  bars: {least_count: 8, least_in_circle: 8, clause: 10.3.8.2}
  eccentricity: {constant: 15, depth_share: 0.03, slender_only: true}
bars: [12, 16, 20, 25, 32]
other_bars: [10, 40]

members:
  usual: stiffness
  stiffness: {formula: moment-magnifier, up_to: 100, clause: 10.3.2}
  limit: {formula: end-moments, least_factor: 0.4, clause: 10.3.2}
  minimum: end-moment
  creep: {model: sustained, sustained: 0.6, clause: 10.3.2}
  sway: {cantilever: false, clause: 10.3.2}
  deformation: {modulus: root-mpa, clause: 5.2.3}

beam:
  table: rho-rn
  concretes: [25 MPa, 30 MPa, 35 MPa, 40 MPa]
  balanced_share: 0.75            # 9.3.8.1
  minimum_steel: {stress: 1.4, root_fck: 0.25}   # 9.3.8.2

notation:
  symbols: {n: "N^*", m: "M^*", mx: "M_x^*", my: "M_y^*", concrete_area: A_g, steel_area: "A_{st}",
            diameter: D, spread: g, fck: f′_c, fcd: f′_c, fyk: f_y, fyd: f_y}
  strength: MPa
  axial: null
  moment: null
  curves: rho
  curve_values: [0.008, 0.015, 0.02, 0.025, 0.03, 0.035, 0.04]
  levels: [0, 3, 6, 9, 12, 15, 18, 21]
  rays: steel_stress
nominal_notation:
  symbols: {n: N_n, m: M_n, mx: "M_{nx}", my: "M_{ny}"}

clauses:
  hypotheses: 7.4.2
  factors: 2.3.2.2, 10.3.4.2
  concrete: 7.4.2
  block: 7.4.2.7
  steel: "5.3"
  strains: 7.4.2
  column_steel: 10.3.8.1
  eccentricity: 10.3.2
  ductility: 9.3.8.1

unconfirmed:
  columns: the limits of column steel and the least number of bars
  members: the rules for slender columns
