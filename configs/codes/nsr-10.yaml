# NSR-10, Reglamento Colombiano de Construcción Sismo Resistente, Título C, after ACI 318-08.
# Source: a third party's transcription of the text.
name: NSR-10

gamma_c: 1                        # no material factors: φ multiplies the nominal strength
gamma_s: 1
alpha_cc: 0.85                    # C.10.2.7.1
fcd_includes: []
factor_symbols: {block_depth: β_1, eps_yd: ε_y, x: c}

phi: {tied: 0.65, spiral: 0.75, tension: 0.90, tension_controlled: 0.005}   # C.9.3.2, C.10.3.4
axial_cap: {tied: 0.75, spiral: 0.80}                                       # C.10.3.6

concretes: {21 MPa: 21, 24.5 MPa: 24.5, 28 MPa: 28, 35 MPa: 35, 42 MPa: 42, 49 MPa: 49}
fck_range: [17, 140]              # the upper end is abaco's own
typical_concrete: 28 MPa
concrete_law: rectangular
eps_cu: 0.003                     # C.10.2.3
block_depth: [[28, 0.85], [56, 0.65]]   # β1, C.10.2.7.3
pivot: false
displaced_concrete: true

es: 200000                        # C.8.5.2
fyk_range: [240, 550]
steels:
  Grado 420: {fyk: 420, aliases: [Grado 60]}

columns:
  min_ratio: 0.01                 # C.10.9.1
  max_ratio: 0.04
  bars: {clause: "C.7.6.3, C.10.9.2", least_clear: 40, clear_diameters: 1.5, least_count: 4,
         least_in_circle: 6}
  eccentricity: {constant: 15, depth_share: 0.03, slender_only: true}   # C.10.10.6.5
bars:                             # numbered in eighths of an inch
  - {name: No. 5, diameter: 15.9, area: 199}
  - {name: No. 6, diameter: 19.1, area: 284}
  - {name: No. 7, diameter: 22.2, area: 387}
  - {name: No. 8, diameter: 25.4, area: 510}
  - {name: No. 9, diameter: 28.7, area: 645}
  - {name: No. 10, diameter: 32.3, area: 819}
other_bars:
  - {name: No. 3, diameter: 9.5, area: 71}
  - {name: No. 4, diameter: 12.7, area: 129}
  - {name: No. 11, diameter: 35.8, area: 1006}

members:
  usual: stiffness
  stiffness: {formula: moment-magnifier, clause: C.10.10.6}
  limit: {formula: end-moments, least_factor: 0, clause: C.10.10.1}
  minimum: end-moment             # C.10.10.6.5, with Cm = 1
  creep: {model: sustained, sustained: 0.6, clause: C.10.10.6.2}
  magnifier: {ratio: 1.4, clause: C.10.10.2.1}
  sway: {cantilever: false, clause: C.10.10.7}
  deformation: {modulus: root-mpa, clause: C.8.5.1}

beam:                             # C.10.3.5 allows εt = 0.004, where a lower φ takes back the gain
  table: rho-rn
  concretes: [21 MPa, 24.5 MPa, 28 MPa, 35 MPa]
  depth_limit: 0.375              # εt = 0.005
  ductile_up_to: 0.10
  minimum_steel:                  # C.10.5.1
    stress: 1.4
    root_fck: 0.25
    tension_flange:
      web_widths: 2
      clause: C.10.5.2
      relief: {factor: 1.3333333333333333, clause: C.10.5.3}

notation:
  symbols: {n: P_u, m: M_u, mx: "M_{ux}", my: "M_{uy}", concrete_area: A_g, steel_area: "A_{st}",
            diameter: h, fck: f′_c, fcd: f′_c, fyk: f_y, fyd: f_y}
  strength: fck
  axial: φK_n
  moment: φR_n
  curves: rho
  curve_values: [0.01, 0.015, 0.02, 0.025, 0.03, 0.035, 0.04]
  levels: [0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6]
  rays: steel_stress
nominal_notation:
  symbols: {n: P_n, m: M_n, mx: "M_{nx}", my: "M_{ny}"}
  axial: K_n
  moment: R_n

clauses:
  hypotheses: C.10.2
  factors: C.9.3.2, C.10.3.6
  concrete: C.10.2.3
  block: C.10.2.7
  steel: C.10.2.4, C.8.5.2
  strains: C.10.3.3, C.10.3.4
  column_steel: C.10.9.1
  eccentricity: C.10.10.6.5
  ductility: C.10.3.4, C.10.3.5

unconfirmed:
  bars: {en: the areas of the bars, es: las áreas de las barras}
  members.creep.sustained: {en: βdns = 0.6 as the customary value, es: "βdns = 0,6 como valor usual"}
