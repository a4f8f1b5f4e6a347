# BS 8110-1:1997, Structural use of concrete, with the axes of its Part 3.
# Sources: for the factors and the block, The Concrete Centre's spreadsheets; for K′ and the lever
# arm, programs; for the least eccentricity, Kong and Evans (1987) and Tekla's notes.
name: BS 8110:1997
aliases: [BS 8110-1:1997, BS 8110]

gamma_c: 1.5                      # Table 2.2
gamma_s: 1.05
alpha_cc: 0.67                    # Figure 2.1
fcd_includes: []                  # K divides by fcu, and 0.67/1.5 is in the stress law
factor_symbols: {gamma_c: "γ_{mc}", gamma_s: "γ_{ms}", eps_yd: ε_y}

specimen: cube
concretes: {C25: 25, C30: 30, C35: 35, C40: 40, C45: 45, C50: 50, C55: 55, C60: 60}
typical_concrete: C35
concrete_law: rectangular         # Figure 3.3
block_depth: 0.9
eps_c2: root-peak-strain          # Figure 2.1
eps_cu: 0.0035
pivot: false
displaced_concrete: true

es: 200000                        # Figure 2.2
fyk_range: [250, 460]             # Table 3.1
steels:
  Grade 250: {fyk: 250}
  Grade 460: {fyk: 460}
  Grade 500: {fyk: 500, gamma_s: 1.15}   # the amendment of 2005
usual_steels: [Grade 460, Grade 500]

columns:
  min_ratio: 0.004                # Table 3.25
  max_ratio: 0.06                 # 3.12.6.2, cast upright and away from laps
  bars:                           # the code sets no greatest spacing
    clause: 3.12.5 and 3.12.11.1
    least_clear: 25               # an aggregate of 20 mm, and 5 mm
    clear_diameters: 1
    least_diameter: 12
    least_count: 4
    least_in_circle: 6
  eccentricity: {depth_share: 0.05, greatest: 20}   # 3.8.2.4
bars: [12, 16, 20, 25, 32, 40]

# No `members`: 3.8.3 is like IS 456's additional moment, but takes its deflection from the smaller
# side and has a greater K, so that method would be unsafe here.

beam:
  table: k-z
  concretes: [C25, C30, C35, C40, C45, C50]
  depth_limit: 0.5                # 3.4.4.4: K′ = 0.156
  lever_limit: 0.95
  ductile_up_to: 0.1              # 3.4.4.1
  minimum_steel:                  # Table 3.25
    area: web
    ratio: [[250, 0.0024], [460, 0.0013]]
    narrow_web: {below: 0.4, ratio: [[250, 0.0032], [460, 0.0018]]}
    tension_flange: {web_widths: 2, always: true, clause: Table 3.25}
  maximum_steel: {each: 0.04}     # 3.12.6.1

notation:
  symbols: {n: "N", m: M, mx: M_x, my: M_y, steel_area: "A_{sc}", diameter: h, fck: "f_{cu}",
            fcd: "f_{cu}", fyk: f_y}
  strength: MPa
  axial: null
  moment: null
  curves: rho
  curve_values: [0.004, 0.01, 0.02, 0.03, 0.04, 0.05, 0.06]
  levels: [0, 2.5, 5, 7.5, 10, 15, 20, 25]
  rays: steel_stress

clauses:
  hypotheses: 3.4.4.1
  factors: 2.4.4.1
  concrete: Fig. 2.1
  block: Fig. 3.3
  steel: Fig. 2.2
  strains: 3.4.4.1
  column_steel: 3.12.5, 3.12.6
  eccentricity: 3.8.2.4
  ductility: 3.4.4.4

unconfirmed:
  pivot: no pivot in compression
  eps_c2: the strain at the top of the parabola
  beam.minimum_steel: the least steel of a flanged beam
  beam.maximum_steel: the most steel of a beam
  columns.bars: the rules for bars
