# AS 3600:2018, Concrete structures, for bars of ductility class N.
# Source for φ, the block and the squash load: concreteproperties 0.7.0.
name: AS 3600:2018
aliases: [AS 3600]

gamma_c: 1                        # no material factors: φ multiplies the nominal strength
gamma_s: 1
alpha_cc: 1
eta_c: [[20, 0.82], [120, 0.67]]  # α2 = 0.85 − 0.0015 f′c, 8.1.3
fcd_includes: []
factor_symbols: {eta_c: α_2, block_depth: γ, eps_yd: "ε_{sy}", x: d_n}

phi:                              # Table 2.2.2
  tied: 0.60
  spiral: 0.60
  short: 0.65                     # a short column with Q/G ≥ 0.25
  tension: 0.85
  bending: {least: 0.65, depths: [0.36, 0.5446153846153846]}   # 1.24 − 13 kuo/12
squash:                           # 10.6.2.2
  stress: [[50, 0.85], [93.33333333333333, 0.72]]              # α1 = 1 − 0.003 f′c
  steel_strain: 0.0025

concretes: {20 MPa: 20, 25 MPa: 25, 32 MPa: 32, 40 MPa: 40, 50 MPa: 50, 65 MPa: 65, 80 MPa: 80,
            100 MPa: 100}
typical_concrete: 40 MPa
concrete_law: rectangular
eps_cu: 0.003                     # 8.1.3
block_depth: [[20, 0.92], [120, 0.67]]   # γ = 0.97 − 0.0025 f′c
narrowing: 0.90
circle_narrowing: 0.95
pivot: false
displaced_concrete: true

es: 200000                        # 3.2.2
fyk_range: [250, 500]
steels:                           # Table 3.2.1
  D500N: {fyk: 500, aliases: [500N]}

columns:
  min_ratio: 0.01                 # 10.7.1
  max_ratio: 0.04
  # The clear spacing is abaco's own: 40 mm, and 1.5 diameters.
  bars: {least_count: 4, least_in_circle: 6, clause: 10.7.1}
  eccentricity: {depth_share: 0.05}   # 10.1.2
bars:
  - {name: N12, diameter: 12, area: 113}
  - {name: N16, diameter: 16, area: 201}
  - {name: N20, diameter: 20, area: 314}
  - {name: N24, diameter: 24, area: 452}
  - {name: N28, diameter: 28, area: 616}
  - {name: N32, diameter: 32, area: 804}
  - {name: N36, diameter: 36, area: 1018}
other_bars:
  - {name: N10, diameter: 10, area: 78.5}
  - {name: N40, diameter: 40, area: 1257}

beam:
  table: rho-rn
  concretes: [25 MPa, 32 MPa, 40 MPa, 50 MPa]
  depth_limit: 0.36               # kuo, 8.1.5
  minimum_steel:                  # 8.1.6.1: Muo ≥ 1.2 Z · 0.6 √f′c
    cracking_moment: 1.25         # on φMuo and fctm; 1.24 is needed at 20 MPa, and less above,
                                  # so this is up to 20 % on the safe side

notation:
  symbols: {n: "N^*", m: "M^*", mx: "M_x^*", my: "M_y^*", concrete_area: A_g, steel_area: A_s,
            h: D, diameter: D, spread: g, fck: f′_c, fcd: f′_c, fyk: "f_{sy}", fyd: "f_{sy}"}
  strength: MPa
  axial: null
  moment: null
  curves: rho
  curve_values: [0.01, 0.015, 0.02, 0.025, 0.03, 0.035, 0.04]
  levels: [0, 3, 6, 9, 12, 15, 18, 21]
  rays: steel_stress
nominal_notation:
  symbols: {n: N_u, m: M_u, mx: "M_{ux}", my: "M_{uy}"}

clauses:
  hypotheses: 8.1.2, 10.6.1
  factors: Table 2.2.2, 10.6.2
  concrete: 8.1.3
  block: 8.1.3, 10.6.2.5
  steel: "3.2"
  strains: 10.6.2
  column_steel: 10.7.1
  eccentricity: 10.1.2
  ductility: 8.1.5

unconfirmed:
  phi.short: φ = 0.65 for short columns
  narrowing: the block's reduction in circles and narrowing zones
  squash.steel_strain: the steel's strain at the squash load
  columns.bars: the least number of bars
  columns: the limits of column steel and the least eccentricity, read in older editions
  beam: the limit of kuo and the least steel of a beam
