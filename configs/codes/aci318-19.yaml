# ACI 318-19, Building Code Requirements for Structural Concrete, in US customary units.
# Sources: for the 80 ksi in Pn,max, Bentley's notes on RAM Structural System; for a flange in
# tension (9.6.1.2), two programs that cite the clause.
name: ACI 318-19
si_edition: ACI 318M-19

gamma_c: 1                        # no material factors: φ multiplies the nominal strength
gamma_s: 1
alpha_cc: 0.85                    # 22.2.2.4.1
fcd_includes: []
factor_symbols: {block_depth: β_1, eps_yd: "ε_{ty}", x: c}

strength: factored
transverse: tied
phi: {tied: 0.65, spiral: 0.75, tension: 0.90, transition: 0.003}   # Table 21.2.2
axial_cap: {tied: 0.80, spiral: 0.85, steel_stress: 80 ksi}         # 22.4.2.1

concretes: {3000 psi: 3000 psi, 4000 psi: 4000 psi, 5000 psi: 5000 psi, 6000 psi: 6000 psi,
            8000 psi: 8000 psi, 10000 psi: 10000 psi, 12000 psi: 12000 psi}
fck_range: [2500 psi, 20000 psi]  # Table 19.2.1.1; the upper end is abaco's own
typical_concrete: 4000 psi
concrete_law: rectangular
eps_cu: 0.003                     # 22.2.2.1
block_depth: [[4000 psi, 0.85], [8000 psi, 0.65]]   # β1, Table 22.2.2.4.3
pivot: false
displaced_concrete: true

es: 29000 ksi                     # 20.2.2.2
fyk_range: [40 ksi, 100 ksi]      # Table 20.2.2.4(a)
steels:
  Grade 40: {fyk: 40 ksi}
  Grade 60: {fyk: 60 ksi}
  Grade 75: {fyk: 75 ksi}
  Grade 80: {fyk: 80 ksi}
  Grade 100: {fyk: 100 ksi}
usual_steels: [Grade 60]

columns:
  min_ratio: 0.01                 # 10.6.1.1
  max_ratio: 0.08
  max_outside_laps: 0.04          # R10.6.1.1
  bars:                           # the code sets no greatest spacing, and no least diameter
    clause: 10.7.3.1 and 25.2.3
    least_clear: 1.5 in           # which serves an aggregate of up to 1 1/8 in
    clear_diameters: 1.5
    least_count: 4
    least_in_circle: 6            # as in a spiral; circular ties may hold 4
  eccentricity: {constant: 0.6 in, depth_share: 0.03, slender_only: true}   # M2,min, 6.6.4.5.4
bars:                             # ASTM A615
  - {name: "#5", diameter: 0.625 in, area: 0.31 in2}
  - {name: "#6", diameter: 0.750 in, area: 0.44 in2}
  - {name: "#7", diameter: 0.875 in, area: 0.60 in2}
  - {name: "#8", diameter: 1.000 in, area: 0.79 in2}
  - {name: "#9", diameter: 1.128 in, area: 1.00 in2}
  - {name: "#10", diameter: 1.270 in, area: 1.27 in2}
  - {name: "#11", diameter: 1.410 in, area: 1.56 in2}
  - {name: "#14", diameter: 1.693 in, area: 2.25 in2}
other_bars:
  - {name: "#3", diameter: 0.375 in, area: 0.11 in2}
  - {name: "#4", diameter: 0.500 in, area: 0.20 in2}
  - {name: "#18", diameter: 2.257 in, area: 4.00 in2}

members:
  usual: stiffness
  stiffness: {formula: moment-magnifier, clause: 6.6.4}
  limit: {formula: end-moments, least_factor: 0, clause: 6.2.5.1}
  minimum: end-moment             # 6.6.4.5.4, with Cm = 1
  creep: {model: sustained, sustained: 0.6, clause: 6.6.4.4.4}   # βdns of the commentary
  magnifier: {ratio: 1.4, clause: 6.2.5.3}
  sway: {cantilever: false, clause: 6.6.4.6}
  deformation: {modulus: root-psi, clause: 19.2.2.1}

beam:
  table: rho-rn
  concretes: [3000 psi, 4000 psi, 5000 psi, 6000 psi]
  strain_beyond_elastic: 0.003    # tension-controlled, 9.3.3.1
  ductile_up_to: 0.10             # Pu < 0.10 f′c Ag
  minimum_steel:                  # 9.6.1.2
    stress: 200 psi
    root_fck: 0.2491              # 3 √f′c in psi
    greatest_fyk: 80 ksi
    tension_flange:               # the relief never lowers the minimum of the web alone
      web_widths: 2
      clause: 9.6.1.2
      relief: {factor: 1.3333333333333333, clause: 9.6.1.3}

notation:
  symbols: {n: P_u, m: M_u, mx: "M_{ux}", my: "M_{uy}", concrete_area: A_g, steel_area: "A_{st}",
            diameter: h, fck: f′_c, fcd: f′_c, fyk: f_y, fyd: f_y}
  strength: fck
  axial: φK_n
  moment: φR_n
  curves: rho
  curve_values: [0.01, 0.02, 0.03, 0.04, 0.05, 0.06, 0.07, 0.08]
  levels: [0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.8]
  rays: steel_stress
  units: US
nominal_notation:
  symbols: {n: P_n, m: M_n, mx: "M_{nx}", my: "M_{ny}"}
  axial: K_n
  moment: R_n

clauses:
  hypotheses: 22.2.1
  factors: 21.2.2, 22.4.2
  concrete: 22.2.2
  block: 22.2.2.4
  steel: 20.2.2
  strains: 21.2.2
  column_steel: 10.6.1.1
  eccentricity: 6.6.4.5.4
  ductility: 9.3.3.1

unconfirmed:
  eps_su: no limit on the strain of steel
  pivot: no pivot in compression
  beam.ductile_up_to: a member is a beam below 0.10 f′c Ag
  beam.minimum_steel.tension_flange.relief: the relief from the least steel of a beam
  members.creep.sustained: βdns = 0.6 as the customary value
