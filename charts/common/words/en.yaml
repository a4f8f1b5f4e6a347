# The text of every page in English, by topic. To add a language, copy this file under the
# language's tag, such as it.yaml or pt-PT.yaml, and translate it. Nothing else needs to change.
# A phrase that a language leaves out is printed in English.
# Each <field> is filled in by the program, and $…$ and **…** are the markup of the pages.
language:
  name: English
  decimal_mark: "."
  nouns: lower                    # or capital, where a noun keeps its capital inside a sentence

assumptions:
  title: Assumptions
  subtitle: Ultimate strength of sections under bending and axial force
  hypotheses: Hypotheses
  plane: Plane sections remain plane.
  bond: Each bar has the strain of the concrete around it.
  no_tension: Concrete carries no tension.
  gross: The area of the bars is not deducted from the concrete.
  displaced: The compressed concrete that the bars displace is deducted.
  failure: >-
    A section fails when the concrete or the steel reaches its limit strain, in one of the planes
    drawn below.
  failure_unlimited: >-
    A section fails when the concrete reaches its limit strain, in one of the planes drawn below.
    The strain of the steel is not limited.
  loads: >-
    Loads are design values, second-order effects included. Slenderness, shear, cracking and
    detailing are not checked.
  loads_slender: >-
    Loads are design values: first-order on a sheet whose title has $λ$ or a length, and with
    second-order effects on any other. Shear, cracking and detailing are not checked.
  load_factor: >-
    Loads are those at failure: in buildings, <factor> times the service loads. Shear, cracking and
    detailing are not checked.
  conventions: Conventions
  compression_positive: Compression is positive, for forces and for strains.
  compression_negative: Compression is negative on the charts, and positive in the data files.
  moments: >-
    Moments are about the centroid of the gross section: $<mx> = <sign><n> e_y$ compresses the top,
    and $<my> = <sign><n> e_x$ the right side.
  cover: >-
    $<cover>$ runs from the face to the centre of the bar. $<steel_area>$ is all the steel of a
    column.
  beam_symbols: >-
    $<h>$ is the total depth, $<d>$ the effective depth, and $<x>$ the depth of the neutral axis.
  concrete: Concrete
  parabola: Up to $ε_{c2}$, $σ_c = <peak> [1 − (1 − ε_c/ε_{c2})^<n>]$.
  dashed: dashed
  dashed_law: "Beam tables (dashed): <law>."
  beams_law: "Beam tables: <law>."
  steel: Steel
  flat: elastic up to $<fyd>$, then flat.
  inclined: elastic up to $<fyd>$, then rising towards $<k> <fyd>$ at <eps_uk>.
  cold_worked: >-
    $ε_s = σ_s/E_s + <coefficient> (σ_s/<fyd> − <onset>)^{<power>}$ from $<onset> <fyd>$ to $<fyd>$,
    then flat.
  knees: >-
    elastic up to $<first> <fyd>$; straight lines to $<fyd>$, at a plastic strain of <plastic>; then
    flat.
  curve: straight lines through <points>, then flat.
  symmetric: The same in tension and in compression.
  capped: Compression steel works at $<stress>$.
  domains: Ultimate strain planes
  elongation: elongation
  shortening: shortening
  zone_1: All in tension. The plane turns about A.
  zone_2: About A, until the compressed edge reaches $ε_{cu}$.
  zone_3: "About B: the concrete crushes after the tension steel has yielded."
  zone_4: "About B: the concrete crushes before that steel yields."
  zone_4a: About B, with all the steel compressed.
  zone_5: >-
    All in compression. The plane turns about C, at a depth of $(1 − <peak>/ε_{cu}) <h>$, until the
    strain is $<peak>$ throughout.
  zone_5_no_pivot: All in compression, still about B, until the strain is $ε_{cu}$ throughout.
  zone_tension_controlled: >-
    **Tension-controlled.** The outermost tension steel is strained by $ε_{tc} = <eps_yd>$ +
    <transition> or more<high>.
  zone_tension_controlled_fixed: >-
    **Tension-controlled.** The outermost tension steel is strained by $ε_{tc}$ = <fixed> or
    more<high>.
  zone_5_squash: >-
    All in compression. The strength lies on a straight line from decompression to the squash load.
  phi_at_most: ; $φ$ is at most linear in its strain
  zone_transition: "**Transition.** That steel has yielded<between>."
  phi_between: ; $φ$ is linear in its strain
  zone_compression_controlled: >-
    **Compression-controlled.** That steel has not yielded in tension<low>.
  zone_yielded: The concrete crushes after the tension steel has reached $<fyd>$.
  zone_not_yielded: >-
    The steel stays below $<fyd>$, down to the deepest neutral axis that the code allows.
  values: Design values and limits
  diagram: Diagram
  factors: Safety
  column_steel: Column steel
  eccentricity: Least eccentricity
  added_eccentricity: Added eccentricity
  ductility: Beams
  choices: Choices
  not_applied: Not built into the charts.
  by_material: The limit of <ratio> is from <least> to <most>, by concrete and steel.
  unconfirmed: "**Unconfirmed rules, to check against the standard:** <rules>."
  each_face: "each face ≥ <bounds>"
  lever_arm: Lever arm

beam:
  title: Design of a beam
  subtitle: Bending, by the code’s beam table
  data: Data
  results: Steel
  signs: >-
    Loads are design values, at the centroid of the concrete. Compression is positive, and a
    positive moment compresses the top. The values of the table are solved exactly, not
    interpolated. Each load is designed for by itself. Shear, serviceability and detailing are not
    checked.
  own_limit: The neutral axis is held to <limit>.
  references: Numbers in brackets are those of Carneiro’s formulas (1967).
  load: "Load: <name>"
  load_head: Load
  hogging: "The moment compresses the bottom, so depths are measured from there: <d>; <d_prime>."
  case: Case
  required: Equilibrium
  provided: To provide
  bottom: bottom
  top: top
  most: Greatest
  single: Single reinforcement
  double: Double reinforcement
  large: Large eccentricity, <case>
  tension: Eccentric tension
  plain: Plain concrete serves
  intermediate: Intermediate eccentricity
  compression: Small eccentricity
  impossible: No steel serves
  too_much: More steel than the code allows
  impossible_why: >-
    The compression steel would lie outside the compressed zone. Move it towards its face, or
    enlarge the section.
  too_much_why: It would need <areas>. Enlarge the section.
  provide: Provide <areas>.
  provide_minimum: With the code’s limits, provide <areas>.
  at_bottom: "**<area>** at the bottom"
  at_top: "**<area>** at the top"
  and: " and "
  no_steel: no steel for strength
  at_ky1: "**Alternative** at $k_{y1}$, with the tension steel at $σ_e$:"
  beyond_ky1: "**Alternative** beyond $k_{y1}$, with a reduced stress:"
  saves: <areas>, which is <difference> less.
  costs: <areas>, which is <difference> more.
  left: left
  right: right
  at_left: "**<area>** on the left side"
  at_right: "**<area>** on the right side"
  load_faces: "Load: <name> · bottom and top"
  load_sides: "Load: <name> · sides"
  sideways: "The section is laid with its <face> side on top: <sizes>"
  turned: "With equal steel the <face> is the more compressed, so depths are measured from there: <d>; <d_prime>."
  venezuelan: >-
    By Carneiro’s part III, after the Venezuelan code, each plane takes twice its moment, acting
    alone.
  carneiro: >-
    By Carneiro’s part III, each plane takes a greater force at its own eccentricity, acting alone.
  rejected: >-
    **Carneiro’s equal forces are set aside:** by strain compatibility, their steel would leave a
    utilisation of <ratio>.
  biaxial: >-
    For a biaxial load these tables show what each plane is designed for.
  bars_venezuelan: >-
    Centre the steel of each face on that face. A corner bar counts for both of its faces.
  bars_carneiro: Spread the steel of each face along that face. No bar counts for two faces.
  equal_faces: Opposite faces have the same steel.
  symmetric: Symmetric reinforcement
  enlarge: Enlarge the section.
  brittle: Neutral axis too deep
  brittle_why: Equal steel cannot hold it to its limit. Enlarge the section, or let the faces differ.

beam_steps:
  centroid: Depth of the centroid
  moment_about_steel: Moment about the tension steel
  moment_about_upper_steel: Moment about the compression steel
  phi: Strength reduction factor
  nominal_moment: Nominal moment
  nominal_force: Nominal axial force
  peak: Stress of the block
  in_flange: "Moment of the whole flange, not exceeded: a rectangle $<bf>$ wide"
  in_web: "Moment of the whole flange, exceeded: overhangs and web"
  mean_stress: Mean stress in the overhangs
  overhang_lever: Lever arm of the overhangs
  overhang_force: Force in the overhangs
  overhang_moment: Moment of the overhangs
  web_moment: Moment left for the web
  entry: Enter the table with
  within_limit: "Limit, not passed: tension steel alone"
  beyond_limit: "Limit, passed: compression steel too"
  read: "From the table: depth of the compressed zone"
  read_limit: "At the limit: depth of the compressed zone"
  beta_z: Lever arm
  zeta: Lever arm
  kz: Lever arm
  ks: Steel coefficient
  omega: Mechanical steel ratio
  rho: Steel ratio
  pt: Percentage of steel
  kh: Depth coefficient
  strain: Strain of the tension steel
  stress: Stress in the tension steel
  first_moment: Moment of the concrete at the limit
  second_moment: Moment left for a couple of steel
  edge_strain: Strain of the compressed edge
  depth: Depth of the neutral axis
  strain_prime: Strain of the compression steel
  stress_prime: Stress in the compression steel
  displaced: Stress of the concrete that it displaces
  area_prime: Compression steel
  first_area: Steel that balances the rectangle
  area: Tension steel
  only_area: Tension steel
  area_rest: Steel of the more stretched face
  area_tie: Steel of the less stretched face
  area_compressed: Steel of the less compressed face
  uniform: Uniform strain
  depth_plain: Neutral axis at which the concrete carries $<N>$
  depth_intermediate: Neutral axis at which the concrete gives that moment
  concrete_force: Force in the concrete
  concrete_moment: Its moment about the tension steel
  enough: Its moment about the tension steel, which reaches $<M>$
  axial_cap: More steel, for the cap on the axial force
  eccentricity: Measure of the eccentricity
  large_eccentricity: Least $k′$ of a large eccentricity
  ceiling: Ceiling moment of the concrete
  ceiling_enough: Ceiling moment of the concrete, which reaches $<M>$
  other_ceiling: Ceiling moment about the compression steel
  minimum: Least tension steel
  flange_minimum: Least steel, determinate with the flange in tension
  flange_relief: Enough instead, if kept at every section
  fctm: Mean tensile strength
  cracking_force: Cracking force, at the load’s eccentricity
  cracking_moment: Its moment
  cracking_steel: Steel that carries it at $f_{yk}$, more stretched face
  cracking_steel_prime: Steel that carries it at $f_{yk}$, other face
  cracking_total: Least steel under axial tension
  column_minimum: Least steel of a column
  holding_axis: Compression steel that then keeps the neutral axis at its limit
  shortfall: Factor on both faces, without which the section falls short
  maximum_each: Most steel of one face
  maximum: Most steel in all
  depth_symmetric: Neutral axis at which equal areas balance the load
  axis_within: Its limit in bending, not passed
  axis_passed: "Its limit in bending, passed: not ductile as a beam"
  strain_signed: Strain of $<As>$, positive in tension
  prime_signed: Strain of $<As_prime>$, positive in compression
  its_stress: Stress in $<As>$, positive in tension
  prime_stress: Stress in $<As_prime>$, positive in compression
  its_stress_net: Tension in $<As>$, net of displaced concrete
  prime_stress_net: Compression in $<As_prime>$, net of displaced concrete
  area_symmetric: Steel of each face
  equal_area: "Symmetric steel: the greater area on both faces"
  least_depth_moment: Moment about the tension steel at the least depth
  least_depth_nominal: Nominal moment about the tension steel at the least depth
  kh1: Depth coefficient at the limit
  least_depth: Least effective depth for tension steel alone
  least_depth_tee: Least effective depth for tension steel alone, with this flange
  least_total_depth: Its total depth
  doubled_moment: Moment for this plane
  centred_strength: Centred strength, with the steel of all four faces
  biaxial_factor: Factor on the load
  biaxial_force: Force for this plane
  biaxial_moment: Its moment
  z_over_d: Lever arm
  gamma_s: Lever arm
  face_minimum: Least steel of each face of a column
  any_flange_minimum: Least steel with the flange in tension

beam_tables:
  title_kc-ks: "Rectangular beams: $k_c$ and $k_s$"
  title_mu-omega: "Rectangular beams: $μ$ and $ω$"
  title_rho-rn: "Rectangular beams: $R_n$ and $ρ$"
  title_pt: "Rectangular beams: percentage of steel"
  title_compression: Beams with compression steel
  title_tee: T beams
  materials: Materials
  concrete: Concrete
  steel: Steel
  use: Use
  example: Example
  example_axial: Example with an axial force
  least_steel: Least tension steel
  least_steel_text: As a share of $<b> <d>$, where $<h> = <ratio> <d>$.
  no_least_steel: The code’s file gives none.
  domain: Domain
  limit: limit
  yield: yield
  nominal: $M_n = <Md> / φ$, with $φ = <phi>$.
  enter: Enter with <entry>, and read <read>.
  area: Then $<As> = <area>$.
  units_kc: Lengths in cm, and moments in kN·cm.
  limit_kc-ks: >-
    Below the bold row of its steel the beam needs more depth, or compression steel. Each column of
    $k_s$ ends where that steel ceases to yield, between domains 3 and 4.
  limit_mu-omega: Below the bold row of its steel the beam needs more depth, or compression steel.
  grid_limit: Beyond $<limit>$ the beam needs more depth, or compression steel.
  axial: >-
    With an axial force, positive in compression, use $<Md> + <N> (<d> − <h>/2)$ for $<Md>$, and
    take $<N> / <factored_stress>$ from $<As>$. Check the code’s least steel.
  compression_use: |-
    Hold the neutral axis at its limit, or at a smaller depth of this table. With that row of the table for rectangular beams,
    $M_1 = <moment>$; $M_2 = <M> − M_1$
    $<first> = <area>$
    $<As_prime> = M_2 / [<net> (<d> − <d_prime>)]$
    $<As> = <first> + M_2 / [<sigma> (<d> − <d_prime>)]$
    The stresses are those of $<eps_prime> = ε_c (1 − <d_prime>/<x>)$. Between rows, take the lower stress.
  displaced: $σ_c$ is the stress of the concrete that the bars displace, at most $<peak>$.
  full_stress: The shaded cell is the last in which the steel has its full stress.
  its_omega: its $ω$
  tee_use: |-
    Enter with $μ = <M> / (<bf> <d>² <peak>)$, $<hf>/<d>$ and $<bf>/<bw>$, and read $ω$. The table has both times 1000, with $ω$ rounded up.
    Then $<As> = ω <bf> <d> <peak> / <fyd>$.
  tee_ceiling: >-
    The limits also hold the compressed zone to 3/4 of the static moment of the section about the
    steel.
  tee_between: Between columns, the thinner flange and the narrower web are safe.
  tee_limit: >-
    Beyond $μ_{lim}$, in bold, the beam needs more depth, or compression steel. The flange is the
    effective one, and is compressed.
  title_kr-rho: "Rectangular beams: $K_r$ and $ρ$"
  title_k-z: "Rectangular beams: $K$ and $z/d$"
  title_alpha-xi: "Rectangular beams: $α_s$, $ξ$ and $γ_s$"
  lever_limit: The lever arm is held to $<lever> <d>$; there $<x>$ is that which balances the steel.
  least_steel_depth: It is for $<h>$ = <depth>; a shallower beam needs more.

book:
  untitled: Design charts and tables
  subject: Reinforced concrete
  one_chart: 1 chart
  charts: <count> charts
  one_table: 1 table
  tables: <count> tables
  code: Code
  steel: Steel
  holds: In this book
  and_more: <names> and <count> more
  cover_figure: Drawn from the numbers of page <page>
  cover_planes: The ultimate strain planes, from pure tension to bending
  contents: Contents
  contents_help: >-
    Find the section, then the cover ratio, to the centre of the bars. Between two ratios, take the
    larger.
  contents_help_height: Find the size and the concrete, then the height. Between two heights, take the greater.
  height_and_page_head: Height and **page**
  both_and_page_head: Cover ratio or height, and **page**
  sheet_head: Sheet
  page_head: "**Page**"
  cover_and_page_head: Cover ratio and **page**
  assumptions: Assumptions
  assumptions_detail: Stress–strain laws, partial factors and strain domains
  notes: Notes
  notes_help: The next sheet takes two facing pages.

carneiro:
  title: Carneiro’s tables for ultimate strength
  simple: Pure bending · after F. L. Lobo B. Carneiro, Estrutura 61, 1967, with his formula numbers
  compound: >-
    Bending with axial force · after F. L. Lobo B. Carneiro, Estrutura 61, 1967, with his formula
    numbers
  table_1: Table I · Rectangular section, tension steel alone
  table_2: Table II · Limits for tension steel alone
  table_3: Table III · Rectangular section with axial force
  reduction: Factor on $σ_e$ (shaded at $k_{y1}$)
  stress: Stress in the tension steel, $σ_{au}$, t/cm² (shaded at $k_{y1}$)
  hypotheses: Hypotheses
  hypotheses_text: >-
    Any concrete: $<peak>$ over $y = <depth> x$, with <strain>. <modulus>. A steels are elastic then
    flat; B steels follow three lines to $σ_e$ at 2 ‰ of plastic strain. Safety is on the loads
    alone: in buildings $M_r = <factor> M$ and $N_r = <factor> N$. Any consistent units.
  single: Tension steel alone
  single_use: |-
    Enter with $k_{mr} = M_r / (b h² σ_R)$ (7), or with $k_h = h / √(M_r / b σ_R)$ (6).
    $y = k_y h$ (1); $z = k_z h$ (2); $S_f = M_r / (σ_e z)$ (4).
    The least depth is $k_{h1} √(M_r / b σ_R)$ (12).
  reduced: A B steel may pass $k_{y1}$ as far as its column goes, with $σ_e$ times the factor.
  double: Compression steel, where $k_{mr} > k_{mr1}$
  double_use: |-
    $M_{r1} = k_{mr1} b h² σ_R$ (8); $M_{r2} = M_r − M_{r1}$
    $S_f = M_{r1} / (σ_e k_{z1} h) + M_{r2} / [σ_e (h − h′)]$ (15)
    $S′_f = M_{r2} / [σ′_e (h − h′)]$ (14), $h′ ≤ 4 y / 7$
  tee: T beams (flange $b × d_m$, web $b_0$)
  tee_use: >-
    Up to $M_r = b d_m σ_R (h − d_m/2)$ (16), a rectangle of width $b$. Beyond it the overhangs take
    $M = (b − b_0) d_m σ_R (h − d_m/2)$ (17) with $S_f = M / [σ_e (h − d_m/2)]$ (18), and the web
    the rest (19). About the steel, the compressed zone may have at most 3/4 of the section’s static
    moment.
  moments: Moments about the two layers
  moments_use: |-
    $N_r$ is positive in compression, $M_r$ always. With equal axis distances:
    $M_{er} = M_r + N_r (h − h′)/2$ (21)
    $M′_{er} = M_r − N_r (h − h′)/2$ (22)
    $k_{mr} = M_{er} / (b h² σ_R)$ (23); $k′ = M′_{er} / (b h² σ_R)$
    Ceiling moment: $M_{r0} = 0.375 b h² σ_R$ (26)
  large: Large eccentricity
  large_single: |-
    Where $k′ ≥ −0.5 (0.25 − h′/h)$. Up to $M_{r0}$:
    $S_f = [M_{er} / (k_z h) − N_r] / σ_{au}$ (25)
  large_double: |-
    Beyond it, with $k_y = 0.5$ and $h′ ≤ 4 y / 7$:
    $S′_f = (M_{er} − M_{r0}) / [σ′_e (h − h′)]$ (29)
    $S_f = [M_{r0} / (0.75 h) + S′_f σ′_e − N_r] / σ_{au}$ (28)
  alternative: The shaded row often needs less steel (26A to 29A). It serves if $S_f > 0$.
  other: Other cases
  intermediate: "**Intermediate**, down to $k′ = −0.375$: $S′_f$ by (29), and $S_f$ the minimum."
  small: >-
    **Small**, below that: $S′_f$ by (29), and $S_f = (−M′_{er} − M_{r0}) / [σ′_e (h − h′)]$ (32).
  tie: >-
    **Eccentric tension**, $M_{er} < 0$: $S′_f = −M_{er} / [σ_e (h − h′)]$; $S_f = M′_{er} / [σ_e (h
    − h′)]$.
  minimum: >-
    **Minimum** $S_f$: 0.25 % of $b h$ for CA-24 and CA-32, else 0.15 % (30). With a small
    eccentricity, 0.8 % of $b d$ in all (33); 0.4 % on each face if the load may be axial (31).

chart:
  uniaxial: Uniaxial bending with axial force
  rosette: Biaxial bending with axial force
  part: sheet <letter>
  rectangle: Rectangle
  circle: Circle
  annulus: Annulus, $<d>_i/<d>$ = <ratio>
  hollow_rectangle: Hollow rectangle, wall = <ratio> of the side
  corners: 4 corner bars
  two-faces: steel along two faces
  four-faces: equal steel along four faces
  ring: steel spread round a ring
  perimeter: <count> bars (<b> along $<side_b>$, <h> along $<side_h>$)
  ring_top: <count> bars, one at the top
  ring_between: <count> bars, the top between two
  ring_worst: <count> bars, in their worst orientation
  points: bars as sketched
  faces: "steel: <shares>"
  top: top
  bottom: bottom
  left: left
  right: right
  inner: <share> of it round the hole
  definitions: Definitions
  materials: Materials
  example: Example
  areas: "$<as>$: all the steel. $<ac>$: the concrete, <area>."
  hole_out: less the hole
  larger: <one> is the larger of <x> and <y>, <two> the smaller.
  compression_positive: Compression is positive.
  compression_negative: Compression is negative.
  sign_uniaxial: $<m>$ > 0 compresses the top.
  sign_biaxial: $<mx>$ > 0 compresses the top, $<my>$ > 0 the right side.
  bars_at: "Bars ($x/<b>$; $y/<h>$; share): <bars>."
  reading: On the chart, **<curve> = <value>**
  readings: "On the chart, <first> at <low> and <second> at <high>"
  interpolation: >-
    <curve> = <first> + (<second> − <first>) × <past>/<gap> = **<value>** (exact: <exact>)
  either: <one> or <two>, as each sector's arrows show
  wide_curves: The curves are too far apart for the tolerance of <tolerance>, which holds only on them.
  scale_uniaxial: "**Scale:** <unit> is <across> mm across and <up> mm up."
  scale_rosette: "**Scale:** <unit> is <across> mm on both axes."
  rays_domains: >-
    **Rays:** $ε_c$ / $ε_s$ in ‰, at the compressed edge and the furthest steel; the domains are
    circled.
  rays_stress: "**Rays:** the tensile stress or strain of the furthest steel."
  side_cover: $<cover>$ has no effect.
  tilted: >-
    Left and right differ, so the neutral axis tilts to keep $<my>$ = 0, and no ray has one strain.
  capped: The level ends are the code's cap on the axial force.
  error_safe: >-
    **Interpolating** linearly between curves and neighbouring sectors overstates <curve> by at most
    <excess>: it errs on the safe side.
  error_unsafe: >-
    **Interpolating** linearly between curves and neighbouring sectors overstates <curve> by at most
    <excess> (safe), and **understates it by up to <shortfall> (unsafe)**.
  no_curve: beyond every curve
  steps: A small step in a curve is where the stress block reaches a bar.

slender_chart:
  uniaxial: Slender column
  rosette: Slender column, biaxial
  first_order: "**first-order**"
  approximate-curvature: approximate curvature
  nominal-curvature: nominal curvature
  additional-moment: additional moments
  approximate-stiffness: approximate stiffness $κ$
  nominal-stiffness: nominal stiffness
  moment-magnifier: moment magnifier
  secant-stiffness: secant stiffness
  model-column: model column
  general: general method
  ei_gross: $EI$ from 0.4 $E_c I_g$
  ei_with-steel: $EI$ from 0.2 $E_c I_g + E_s I_{se}$
  ei_by-load: $EI$ from $E_c I$, by the load
  column: >-
    **Enter with first-order moments: the curves hold the second order.** The column is braced and
    pinned, of effective length $l_e$, and its first-order moment is constant.
  held: It bends in one plane only, so verify the other too.
  planes: $λ_x$ is for the bending of $<mx>$, and $λ_y$ for that of $<my>$.
  creep: Creep is included<clause>, with <values>.
  no_creep: Creep is not included<clause>.
  parabola: Curvatures are by the parabola for deformations<clause>, with $γ_{f3}$ = <gamma>.
  sargin: Curvatures are by the law for structural analysis<clause>, with $E_{cd}$ = <modulus>.
  limit: Below the code’s limit of slenderness<clause> there is no second order, so a curve may step.
  magnifier: The curves stop where the total moment is <ratio> times the first-order one<clause>.
  least: The method needs steel of at least <share>.
  gamma_n1: The curves hold $γ_{n1}$ = <factor><clause>.
  before: "**Before you enter:**"
  thin: Multiply the loads by $γ_n$ if a side is under <side><clause>.
  imperfection: Add the imperfection $<n> θ l_e/2$ to the moment, with $θ$ up to 1/<theta><clause>.
  minimum: Take no eccentricity below <least>, across the depth of its own plane<clause>.
  minimum_section: The section alone must also carry $<n>$ at an eccentricity of <least><clause>.
  ends: Of unequal end moments, the greater is on the safe side.

curvature:
  title: Moment–curvature
  conditions: $N$ = <force>, compressed side at <angle>° from +$y$
  laws_title: Stress–strain laws
  key_points: Key points
  state: "Strains and stresses: <point>"
  point: Point
  cracking: cracking
  yield: yield
  peak: peak
  ultimate: ultimate
  at: as asked
  secant: secant
  tangent: tangent
  exact: Exact
  bilinear: Baker, bilinear
  trilinear: Macchi, trilinear
  concrete_plot: Concrete
  tension_plot: Concrete in tension
  steel_plot: Steel
  ends_concrete: The curve ends as the concrete reaches its strain limit.
  ends_steel: The curve ends as the steel reaches its strain limit.
  ends_axial: The curve ends where the softening concrete can no longer hold $N$.
  ductility: "Curvature ductility: $φ_u/φ_y$ = <value>."
  brittle: Bending yields no steel in tension, so there is no curvature ductility.
  corners: "<name>, through ($φ$; $M$): <points>."
  no_bilinear: "No idealisation: its limit L1, yield or 2 ‰ in the concrete, is not on the curve."
  no_tension: >-
    The concrete has no tension, so there is no cracking point and no trilinear idealisation.
  no_trilinear: Bending does not crack the section before L1, so there is no trilinear idealisation.
  not_strengths: Concrete in tension adds to these moments, so they are not strengths.
  nominal: >-
    These are nominal moments: the code's strength reduction and its cap on $N$ are not applied.
  conventions: >-
    $M$ is about the axis through the centroid parallel to the neutral axis, which keeps its
    direction. Compression is positive. $ε_c$ is at the compressed edge, $ε_s$ at the furthest
    steel, and $x$ is the depth of the neutral axis. The secant runs from the start of the curve.

ductility:
  curvature: Moment–curvature
  stiffness: Secant stiffness
  rotation: Rotation of a plastic hinge
  curvature_is: $φ = 1/r$, the curvature
  curvature_note: >-
    **Scale:** 1 ‰ is <across> mm across and <unit> is <up> mm up. A ring marks the yield of the
    tension steel, and a dot the ultimate state. The laws are those for design, with no tension in
    the concrete and no creep.
  restrained: The neutral axis is held level.
  stiffness_note: >-
    **Solid:** <curve>. **Dashed:** $κ$. $(EI)_{sec}$ is the secant to $M_{Rd}/γ_{f3}$ on the curve
    for $N_{Rd}/γ_{f3}$, drawn with a peak stress of <peak> $f_{cd}$ and no creep; $γ_{f3}$ =
    <gamma> (NBR 6118, 15.3.1). Read $κ$ where <axial> meets the <curve> that the column has.
  stiffness_reading: On the chart, **<curve> = <value>** and **$κ$ = <kappa>**
  one_side: Baker–Amarakone, one side of the hinge
  theta_axis: $θ_p$, one side (mrad)
  theta_formula: $θ_p = 0.8 (ε_{c2} − ε_{c1}) k_1 k_3 z/d$
  strain_formula: $ε_{c2} = 0.0015 [1 + 150 ρ_s$ $+ (0.7 − 10 ρ_s) d/x] ≤ 0.01$
  depth_formula: $x = A_s f_y / (0.67 b f_c)$
  rotation_symbols: >-
    $ε_{c1}$: the concrete's strain as the steel yields, at most 2 ‰. $z$: from the hinge to the
    point of no moment. $ρ_s$: the stirrups' volume over that of the concrete inside them.
  rotation_concrete: "Concrete **<name>**: $f_c$ = <fc>; $k_3$ = <k3>."
  rotation_steel: "Steel **<name>**: $f_y$ = <fy>; $E_s$ = <es>; $k_1$ = <k1>, for <kind>."
  unfactored: >-
    The strengths are characteristic, with no partial factor. The method is not part of the code.
  both_sides: A hinge that turns on both sides has <value> mrad.
  rotation_note: >-
    **Scale:** 0.1 is <across> mm across and 10 mrad is <up> mm up. **An empirical estimate with no
    safety factor:** about a third of the beams tested for it turned less.
  untested: "**Dashed curves are beyond those tests,** which covered <ranges>."

findings:
  one_carried: The load is carried.
  one_failed: The load is NOT carried.
  all_carried: All <count> loads are carried.
  one_of_many_failed: One of the <count> loads is NOT carried.
  some_failed: <failed> of the <count> loads are NOT carried.
  only: Its utilisation is <ratio>.
  governing: Load “<name>” governs, with a utilisation of <ratio>.
  steel: <steel_area> = <area>, <share> of the concrete.
  limits: "Column steel (<clause>): minimum <least>, maximum <most>."
  none: not set
  below_minimum: "**The steel is below the code’s minimum for a column.**"
  above_maximum: "**The steel is above the code’s maximum for a column.**"
  carried: carried
  not_carried: NOT carried
  beyond_axial: "NOT carried: beyond the axial limit"
  off_centre: "NOT carried: this force needs another eccentricity"
  no_steel: no steel within the limit serves
  plain: plain concrete serves
  minimum: minimum steel
  provide: Provide <steel_area> = <area> (<share> of the concrete).
  load_governs: Load “<name>” governs.
  minimum_governs: >-
    The code’s minimum governs: the most that a load needs is <required>, for “<name>”.
  plain_serves: Plain concrete serves, so this is the code’s minimum.
  no_steel_needed: Plain concrete serves, and the code sets no minimum.
  raised: >-
    No load alone needs more than <required>, but the unsymmetric steel must grow beyond that before
    it carries load “<name>” too.
  none_serves: No steel within the limit serves.
  nothing_carries: Load “<name>” is not carried even with as much steel as concrete.
  needs: Load “<name>” needs <area> (<share> of the concrete).
  limits_cross: The code’s minimum for these loads is above its maximum.
  conflict: >-
    Load “<name>” is carried with little of this unsymmetric steel, but not once the steel meets the
    other loads and the minimum.
  failures: In all, <failed> of the <count> loads have no design.
  remedy: Enlarge the section, move the bars, or choose stronger materials.
  no_bars: >-
    No bars give this area within the code’s rules for size and spacing, and with enough cover. Move
    or add bars.
  eccentricity: "Minimum eccentricity (<clause>): $e_x$ = <ex>, $e_y$ = <ey>."
  floor: >-
    Under compression, a smaller one is raised to it, about one axis at a time and with either sign.
  added: >-
    Under compression it is added to the load’s own, about one axis at a time and with either sign.
  envelope: Where both are smaller, the ellipse through the two minima is verified too.
  worst_case: The moments shown are those of each load’s worst case.
  no_verdict: No verdict.
  unsolved_one: The solver found NO answer for load “<name>”, which may govern.
  unsolved_many: The solver found NO answer for <count> loads, “<name>” among them, which may govern.
  others_failed: "Loads that fail, among the other <count>: <failed>."
  no_answer: NO answer
  no_block: >-
    The code’s rectangular block holds only at failure, so the curve uses another law (<law>). Its
    ultimate moment is not the strength that a check gives.

# Each method has its name and its rule; a load contour also has its exponent.
hand_methods:
  superposition: superposition
  superposition_rule: >-
    **Method** (Galgoul 1975, §5-2 a): $N$ with $M_x$ is carried by steel on the top and bottom, $N$
    with $M_y$ by steel on the sides, and the two are added. The concrete counts twice.
  venezuelan: Venezuelan code
  venezuelan_rule: >-
    **Method** (Galgoul 1975, §5-2 b): $N$ with $2 M_x$ is carried by steel on the top and bottom,
    $N$ with $2 M_y$ by steel on the sides, and the two are added.
  chord: chord
  chord_rule: >-
    **Method** (Galgoul 1975, §5-2 c): the section must carry $N$ with $M_x + M_y h/b$ about $x$,
    and also $N$ with $M_y + M_x b/h$ about $y$.
  decomposition: decomposition
  decomposition_rule: >-
    **Method** (Galgoul 1975, §5-2 d): $N$ and the concrete’s strength are split in the ratio of
    $M_x/h$ to $M_y/b$. Each part, with its moment, gives the steel of its own two faces.
  bresler: Bresler’s reciprocal load
  bresler_rule: >-
    **Method** (Galgoul 1975, §5-2 e): $1/N ≥ 1/N_1 + 1/N_2 − 1/N_0$, where $N_1$ and $N_2$ are the
    strengths at each eccentricity alone and $N_0$ the axial strength. It is used from $N$ = 0.1
    $f_{ck} A_c$ up.
  aas-jakobsen: Aas-Jakobsen
  aas-jakobsen_rule: >-
    **Method** (Galgoul 1975, §5-3 a): one uniaxial design for $M_0$, where $M_0^2 = M_x^2 + (M_y
    h/b)^2$. The contour is taken as a circle.
  parme: Parme, with the exact $β$
  parme_rule: >-
    **Method** (Galgoul 1975, §5-3 b): $(M_x/M_{x0})^α + (M_y/M_{y0})^α ≤ 1$, with the uniaxial
    strengths under the same $N$, and $α$ = log 0.5 / log $β$ from the section’s own $β$.
  parme-065: Parme’s $β$ = 0.65
  parme-065_rule: >-
    **Method** (Galgoul 1975, §5-3 b): $(M_x/M_{x0})^α + (M_y/M_{y0})^α ≤ 1$, with the uniaxial
    strengths under the same $N$, and $α$ = 1.61 from the customary $β$ = 0.65.
  parme-065_alpha: $β$ = 0.65 ($α$ = 1.61)
  montoya: Montoya
  montoya_rule: >-
    **Method** (Galgoul 1975, §5-3 c): one uniaxial design for the larger reduced moment plus $β$
    times the smaller. $β$ is tabulated, from 0.4 to 0.9; it rises by 0.1 if $ω$ comes out above
    0.6, and falls by 0.1 below 0.2.
  carneiro: Carneiro’s equal forces
  carneiro_rule: >-
    **Method** (Carneiro 1967, part III): the section must carry $2 N/(1 + N/N_0)$ at each
    eccentricity alone, where $N_0$ is its axial strength. With no axial force, it must carry twice
    each moment.
  carneiro-linear: Carneiro’s straight line
  carneiro-linear_rule: >-
    **Method** (Carneiro 1967, part III): $M_x/M_{x0} + M_y/M_{y0} ≤ 1$, with the uniaxial strengths
    under the same $N$.
  carneiro-linear_alpha: $α$ = 1 ($β$ = 0.5)
  nbr6118: NBR 6118, 17.2.5
  nbr6118_rule: >-
    **Method:** $(M_x/M_{x0})^α + (M_y/M_{y0})^α ≤ 1$, with the uniaxial strengths under the same
    $N$. $α$ is 1.2 for a solid rectangle, and 1 for any other section.
  nbr6118_alpha: $α$ = 1.2 for a solid rectangle, or 1 for any other section
  en1992: EN 1992-1-1, 5.8.9
  en1992_rule: >-
    **Method** (2004 edition): $(M_x/M_{x0})^α + (M_y/M_{y0})^α ≤ 1$, with the uniaxial strengths
    under the same $N$. $α$ is 1, 1.5 and 2 where $N/(A_c f_{cd} + A_s f_{yd})$ is 0.1, 0.7 and 1;
    it is 2 for a round section.
  en1992_alpha: $α$ = 1, 1.5 and 2 where $N/(A_c f_{cd} + A_s f_{yd})$ is 0.1, 0.7 and 1
  is456: IS 456, 39.6
  is456_rule: >-
    **Method:** $(M_x/M_{x0})^α + (M_y/M_{y0})^α ≤ 1$, with the uniaxial strengths under the same
    $N$. $α$ rises from 1 to 2 as $N/P_{uz}$ goes from 0.2 to 0.8, where $P_{uz} = 0.45 f_{ck} (A_c
    − A_s) + 0.75 f_y A_s$.
  is456_alpha: $α$ from 1 to 2 as $N/P_{uz}$ goes from 0.2 to 0.8

historical:
  one_steel: one steel for all the bars
  rectangle: a solid rectangle
  rectangle_or_round: a solid rectangle or a round section
  two_axes: symmetry about both x and y
  four_axes: equal faces and equal cover ratios
  off_axes: steel away from both axes
  no_tension: a load without axial tension
  compression: a compression of at least 0.1·$f_{ck}·A_c$
  eccentric_compression: a compression with an eccentricity
  phi_by_plane: a $φ$ that does not depend on the axial force
  unsafe: UNSAFE
  out_of_range: out of range
  not_carried: above the axial strength
  nearly_axial: above <share> % of the axial strength
  nowhere: "**Nowhere on this sheet.**"
  error_title: "Error map: <method>"
  error_lines: >-
    **Lines:** the error, in % of the exact steel. The load’s direction is $θ$, with
    tan $θ$ = <y>/<x>.
  octant: Above 45°, enter with 90° − $θ$.
  key_short: >-
    **UNSAFE:** less steel than this arrangement needs (dashed lines; a ring marks the worst point).
  key_failing: "**UNSAFE** with the steel on the faces where the method puts it."
  panel: >-
    **Exact <curve> = <value>**: error from **<least> %** to **<greatest> %**, a line every <step> %
  panel_scale: "Scale: <unit> is <across> mm; 10° is <up> mm"
  exact_steel: "Exact: <steel>"
  method_steel: "Method: <steel>"
  read_error: "At $θ$ = <theta>°, **<error> %: <verdict>**"
  is_safe: safe
  is_unsafe: unsafe
  beta_title: Exact $β$, and where <method> is unsafe
  exponent_title: Exact $α$, and where <method> is unsafe
  beta_lines: >-
    **Lines: $β$**, the value of $M_x/M_{x0}$ where it equals $M_y/M_{y0}$ on the exact contour.
    $M_{x0}$ and $M_{y0}$ are the uniaxial strengths under the same axial force. Parme’s contour is
    $(M_x/M_{x0})^α + (M_y/M_{y0})^α = 1$, with $α$ = log 0.5 / log $β$.
  exponent_lines: >-
    **Lines: $α$**, the exponent with which $(M_x/M_{x0})^α + (M_y/M_{y0})^α = 1$ meets the exact
    contour where both ratios have one value, Parme’s $β$. $M_{x0}$ and $M_{y0}$ are the uniaxial
    strengths under the same axial force, and $α$ = log 0.5 / log $β$.
  key_exponent: "**UNSAFE** to take <rule>: the exact value is lower."
  given_steel: With <steel>
  read_beta: On the chart, **$β$ = <beta>**, **$α$ = <alpha>**
  contour_sum: The two ratios give $<x>^α + <y>^α$ = **<sum>**

laws:
  concrete: Concrete, in place of the code's law
  tension: Concrete in tension
  steel: Steel, in place of the code's law
  not_for_strength: It counts for curvature and strains, and not for strength.
  parabola-rectangle: parabola-rectangle
  hognestad: Hognestad
  saenz: Saenz
  points: given by points
  linear: linear up to cracking
  carreira-chu: Carreira–Chu
  vecchio-collins: Vecchio–Collins
  elastic-plastic: elastic-plastic
  chiorean: Chiorean
  chai: Chai

# The library page: plain text, not markup. A kind of sheet that is not here is shown by its type.
library:
  title: Chart library
  language: Language
  find: Find a sheet
  read: Read a column
  books: Books
  code: Code
  concrete: Concrete
  steel: Steel
  shape: Shape
  arrangement: Arrangement
  cover: Cover ratio
  kind: Kind of sheet
  search: Words, id or 20x50
  all: All
  clear: Clear
  count: "Sheets: <found> of <all>"
  more: Show more
  page: p. <page>
  missing: >-
    The files of the book <name> are missing or have changed. Reload this page, or build the library
    again.
  rectangle: Rectangle
  circle: Circle
  annulus: Annulus, hole <ratio>
  hollow_rectangle: Hollow rectangle, wall <ratio>
  corners: Corners
  two-faces: Two faces
  four-faces: Four faces
  ring: Ring
  perimeter: "<count> bars: <bars_b> along b, <bars_h> along h"
  ring_top: <bars> bars, one at the top
  ring_between: <bars> bars, the top between two
  ring_worst: <bars> bars, worst orientation
  points: "<count> points: <places>"
  top: top <share> %
  bottom: bottom <share> %
  left: left <share> %
  right: right <share> %
  inner: <share> % round the hole
  kind_uniaxial: Uniaxial
  kind_rosette: Rosette
  kind_curvature: Moment–curvature
  kind_stiffness: Secant stiffness
  kind_rotation: Rotation capacity
  kind_method-error: Error of a method
  kind_contour-exponent: Contour exponent
  kind_slender-error: Error of the slender-column methods
  kind_capacity: Capacity of a real section
  kind_k: Beam table
  kind_carneiro: Carneiro’s tables
  kind_compression-steel: Compression steel
  kind_t-section: T sections
  b: Width b
  h: Depth h
  diameter: Diameter
  axis: Axis distance d′
  n: N
  mx: Mx
  my: My
  signs: >-
    Design loads, second-order effects included unless an effective length is given. Compression is
    positive. Mx acts across h and compresses the top; My acts across b and compresses the right
    side. d′ runs to the centre of the bars.
  le: Effective length
  too_short: The effective length is less than the section’s size. It is in <unit>.
  needs_length: >-
    The library has only slender charts for this section. Enter its effective length, and
    first-order moments.
  needs_slender: >-
    The library has no slender chart of this section that reaches the column’s slenderness. Use the
    exact design.
  first_order: >-
    The column has λx = <x> and λy = <y>. Its moments are read as first-order, by the method and
    creep of the chart below. The reading adds no γn, imperfection or minimum moment: apply them as
    the sheet says. The exact design adds them itself.
  other_plane: >-
    This chart is of one plane. The column may buckle in the other, where λ = <y>: verify that too.
  between_slender: The sheet states the error of reading between its sectors.
  incomplete: Enter the dimensions and N.
  not_a_number: >-
    <field>: write a plain number, without a thousands separator, such as 1250 or 12.5.
  too_small: A dimension is too small for a column. They are in <unit>.
  too_deep: >-
    d′ is too large for this section. It is in <unit>, from the face to the centre of the bars.
  no_charts: This library has no uniaxial chart or rosette to read a column from.
  needs_rosette: >-
    This section and load need a rosette, and the library has only uniaxial charts for them.
  chart: "Chart:"
  interpolated: Interpolated from the chart, without the code’s minimum or maximum steel.
  between_sectors: Between two sectors ω may be off by 0.01, and at worst by about 0.03, either way.
  rough: The chart’s curves or sectors are far apart here, so the reading is only rough.
  plain: Plain concrete carries this load.
  least_curve: The point is inside the chart’s first curve, so less steel may serve.
  cover_safe: >-
    The chart’s cover ratio (<chart>) is larger than the column’s (<column>), which asks for more
    steel.
  cover_unsafe: >-
    The column’s cover ratio (<column>) is less favourable than the chart’s (<chart>). The reading
    may be unsafe.
  outside: >-
    The point is outside the chart, beyond its last curve. Enlarge the section, or use the exact
    design.
  off_levels: >-
    The point is outside the chart, which has no sector for this axial force. Use the exact design.
  nominal: This chart is of nominal strength. Divide the factored loads by φ before you enter them.
  tension: N is negative, so it is taken as tension.
  curves_of: curves of <title>
  plot: "The load on the chart: <caption>"
  exact: The exact answer
  exact_help: Save this as column.yaml and run the command. Their numbers are in mm, kN and kN·m.
  save: Save column.yaml
  size: Size
  materials: Materials
  sheet: Sheet
  cage: Choose a cage
  cage_section: >-
    Design loads, with second-order effects, the minimum moment and any factor for thin columns
    included. Compression is positive. Mx compresses the top, and My the right side, as the sheet
    draws the section.
  cage_member: >-
    First-order design loads, constant along the column: the sheet adds its slenderness. Compression
    is positive. Mx compresses the top, and My the right side, as the sheet draws the section.
  cage_counts: <b> bars along b, and <h> along h.
  cage_incomplete: Enter N.
  cage_on_curve: The lightest cage of the sheet whose curve encloses the load.
  cage_between: >-
    The lightest cage of the sheet that carries the load, read on the safe side between its contours.
  cage_none: >-
    No cage of this sheet serves for this load. Take a larger section or a stronger concrete.
  cage_none_sure: The curves show no cage that surely carries this load.
  cage_unsure: >-
    The stored curves cannot decide for: <cages>. The command below checks the first exactly.
  cage_below_minimum: "Less than the code’s minimum steel for this N: <cages>."
  cage_contours: <level>, on the safe side

materials:
  modified: <code>, modified
  range: <first> to <last>
  concrete: Concrete <name>.
  concrete_only: Concrete **<name> only**.
  concrete_range: Concrete **<range>**.
  concrete_and_range: Concrete <name>; holds for **<range>**.
  cube: <fck> is a cube strength.
  unfactored: No partial factors on the materials.
  factored: "Design strength: <low> (<transverse>) to <high>"
  nominal: "**Nominal** strength, without $φ$ (<transverse>)"
  constant: "Design strength: <phi>"
  by_force: "Design strength: <low> from balance up, linear in <n> to <high> in pure bending"
  axial_limit: from <start> to balance, $φ$ is at most linear in <n>
  squash: a straight line from decompression to the squash load, with the concrete at <stress>
  thin: less for a side under <side>
  circle_narrowing: or × <factor> in a circle
  lower_in_compression: "**Compression can lower $φ$**: see the materials, or use a column chart."
  tied: tied
  spiral: spiral
  parabola-rectangle: Parabola–rectangle to <peak>
  bilinear: Bilinear law to <peak>
  rectangular: Block of <peak> over <depth>
  narrowing: × <factor> where the compressed zone narrows
  displaced: Bars displace concrete.
  steel: Steel <name>
  flat: elastic then flat
  inclined: inclined branch, $k = <k>$
  cold_worked: cold-worked curve
  knees: cold-worked curve
  curve: curve given by points
  unlimited: no strain limit
  overridden: "**Overridden:** <keys>."
  based_on: Based on <base>.

# Each is named by the id of its note.
member_methods:
  approximate-curvature: the standard column with approximate curvature
  approximate-stiffness: the standard column with approximate stiffness $κ$
  secant-stiffness: the standard column with the section’s secant stiffness
  nominal-curvature: nominal curvature
  nominal-stiffness: nominal stiffness
  model-column: the model column
  moment-magnifier: the moment magnifier
  additional-moment: additional moments
  general: the general method

members:
  stability_governs: >-
    The worst section has strength to spare. With any less steel the column would buckle, or pass a
    limit on its slenderness or its second order.
  check_title: Check of a column
  design_title: Design of a column
  loads: Loads are first-order design values, at the ends of the column.
  pinned: Braced column, <length> long.
  cantilever: Cantilever, <length> long.
  lengths: For <mx>, $l_e$ = <lx> and $λ$ = <sx>; for <my>, $l_e$ = <ly> and $λ$ = <sy>.
  method: Second order by <method> (<clause>).
  minimum: "Minimum eccentricity (<clause>), one axis at a time: $e_x$ = <ex>, $e_y$ = <ey>."
  imperfection: "Imperfection (<clause>), in the worse direction: $e_x$ = <ex>, $e_y$ = <ey>."
  gamma_n: Compressive loads are multiplied by $γ_n$ = <factor> (<clause>).
  gamma_n1: Compressive loads are multiplied by $γ_{n1}$ = <factor> (<clause>).
  buckles: "NOT carried: buckles"
  not_allowed: "NOT carried: too much second order"
  load_buckles: Under load “<name>” the column buckles.
  load_not_allowed: >-
    Under load “<name>” the total moment passes <ratio> times the first-order one (<clause>).
  first_order: <moment> given
  total: <moment> total
  limit: $λ$ limit
  worst_sections: "The worst section of each load, under its total moments:"
  method_head: Method
  refused: "refused: <reason>"
  deciding: Each row has the load that governs by that method. The verdict is that of “<method>”.
  steps: Second order, under load “<name>”
  case: This is the worst case of the load, with <n> = <force>.
  raised: The minimum moment replaces <moment>, over the whole length.
  leaning: The imperfection is added to <moment>.
  general: >-
    The total moments are those of the deflected column in equilibrium, with the curvature of every
    section under its own forces, whatever the slenderness.
  step: Step
  plane: Bending of
  clause: Clause
  second_order: Second order
  slender: taken
  short: ignored
  steps_key: >-
    $N$ is the axial force, $h$ the depth in the plane of bending, and $i$ and $i_s$ the radii of
    gyration of the concrete and of the steel. Moments of one sign compress one face, so $r_m$ is
    positive in single curvature. A dash marks a step that does not apply, or has no value because
    the column buckles.
  along: Moments along the column, under load “<name>”
  along_key: $z$ is the height above the bottom. The dashed line is the first-order moment.
  along_curve: The heavy line is the total moment.
  along_sections: >-
    The heavy lines are the total moments at the ends and at the critical section, whose height the
    method does not find.
  along_buckled: There is no total moment, since the column buckles.
  along_worst: >-
    The red dot is the worst section; where its moment is below the minimum, it is verified with the
    minimum too.

member_steps:
  slenderness: Slenderness
  greater_end: Greater end moment, first order
  lesser_end: The other end moment
  end_ratio: Their ratio, or 1 if they are too small to count
  effective_creep: Effective creep ratio
  moment_factor: Factor for the shape of the moments
  e1: First-order eccentricity
  nu: Relative axial force
  omega: Mechanical steel ratio
  a: Term for creep
  b: Term for the steel
  c: Term for the end moments
  length_ratio: Length over depth
  limit: Limit of slenderness
  ec: Modulus of the concrete
  euler_force: Euler load
  lasting_force: Sustained force
  creep: Creep coefficient
  creep_eccentricity: Creep eccentricity
  with_creep: End moment with creep
  factor_with_creep: Factor for the shape, with creep
  equivalent: Equivalent constant moment
  kr: Factor for the axial force
  creep_beta: Weight of creep
  k_phi: Factor for creep
  bar_distance: Distance between the steels
  effective_depth: Effective depth
  yield_strain: Yield strain
  curvature: Curvature
  divisor: Factor for the shape of the curvature
  ramp: Factor for low slenderness
  e2: Second-order deflection
  second_moment: Second-order moment
  puz: Resistance to axial force
  pb: Force at 3.5 ‰ in concrete, 2 ‰ in steel
  ma: Additional moment, in full
  k: Its reduction
  k1: Factor for the concrete
  k2: Factor for the force and the slenderness
  kc: Share of the concrete’s stiffness
  inertia: Second moment of the concrete
  steel_inertia: Second moment of the steel
  ei: Bending stiffness
  kappa: Relative stiffness
  critical_force: Buckling load
  beta: Factor for a constant moment
  sustained: Share of the load that lasts
  po: Resistance to axial force
  inertia_share: Share of the gross section
  magnifier: Magnifier
  lesser_end_total: Total moment at the other end
  critical: Total moment at the critical section
  total: Greatest total moment of this case

note_titles:
  layout: Read as an export
  unfactored: Load cases
  envelope: Envelopes
  stations: Stations taken as end moments
  creep: Creep assumed
  creep_unused: Creep not applied
  imperfection: Minimum moment and imperfection not applied
  braced: The column is taken as braced
  own_law: The code’s law for deformations not applied
  min_eccentricity: Minimum eccentricity not applied
  gamma_n: Factor for thin columns not applied
  column_size: Too small for a column
  ktc: The concrete’s strength assumes late loading
  flange_strain: Limit on the strain of a flange not applied
  beam_ductility: Too brittle for a beam
  min_tension_steel: Least steel in tension not applied
  tension_flange: Least steel for a flange in tension not applied
  stress_block: A section check finds this steel short
  face_steel: Least steel of a face not applied

notes:
  usual_effective_creep: >-
    The member gives no creep, so $φ_{ef}$ = <value> is taken for every load: the value behind the
    code’s $A$ = 0.7. Give creep and sustained for this column’s own.
  usual_creep: The member gives no creep, so the customary coefficient of <value> is taken.
  usual_sustained: Where sustained is not given, <value> of the design load is taken to last.
  creep_only_above: The code asks for it only above $λ$ = <limit>, so creep and sustained are not used.
  creep_never: The code’s method has no term for it, so creep and sustained are not used.
  imperfection_included: The member says that its loads include them.
  braced: >-
    Its effective length is above its length, as in a frame that sways. The end moments are not
    magnified, so they must include the effects of any sway.
  own_law: The curvatures come from the file’s own law for concrete.
  heading: Notes
  mapping: <mapping>.
  axes: The member’s local axis <up> points to the top of the section, and <right> to its right.
  no_torque: Torque and shears are not verified.
  other_tables: The table is “<name>”. --sheet reads <names> instead.
  some_load_cases: >-
    Among the combinations are load cases, which are probably unfactored: <names>. They were verified
    as they are.
  only_load_cases: >-
    No row is a combination, so these forces are probably unfactored: <names>. Export the design
    combinations.
  envelope: >-
    A Max or Min row has the extreme of each force, and these need not act together. The rows were
    verified as they are, but another pairing may be worse: export the single combinations.
  paired_ratio: In the worst pairing, load “<name>” would have a utilisation of <ratio>.
  paired_area: In the worst pairing, load “<name>” would need <area>.
  paired_fails: In the worst pairing, load “<name>” could not be carried.
  hardest_paired: Only the <count> hardest envelopes were tried.
  stations: >-
    The outer stations of each member and case are the ends of the column. It is verified with the
    greatest and the least axial force among its stations; the row is that of the worse.
  not_straight: >-
    In <count> of <all> loads, such as “<name>”, the stations do not show a straight moment diagram
    from end to end, so that moment is taken as constant at its extreme.
  other_length: >-
    **The stations of “<name>” span <span>, but the column was verified as <length> long.**
  would_use: With this alone, load “<name>” would have a utilisation of <ratio>.
  would_need: With this alone, load “<name>” would need <area>.
  would_need_none: With this alone, plain concrete would still carry the loads that it bears on.
  would_provide: >-
    With this alone, load “<name>” would need <bottom> at the bottom and <top> at the top.
  would_fail: Load “<name>” could then not be carried.
  hardest_tried: Only the <count> hardest loads that it bears on were tried.
  eccentricities: It is $e_x$ = <ex> and $e_y$ = <ey>.
  eccentricity: In the plane of bending it is <e>.
  eccentricity_floor: A compressed column must be verified for no less.
  eccentricity_added: In a compressed column it is added to the load’s own.
  slender_only: The code asks this only of slender columns.
  grows_with_length: >-
    It grows with the unsupported length, which is not known here, so these figures are the least
    that any length gives.
  flag: Apply it with --min-eccentricity.
  flag_and_length: Apply it with --min-eccentricity and --length.
  use_design: To apply it about both axes, use abaco design with --min-eccentricity.
  gamma_n: >-
    The least side is <side>, below <limit>, so the design forces of a column must be multiplied by
    $γ_n$ = <factor>, unless they include it already.
  least_side: The least side is <size>, and the code allows no column below <limit>.
  least_area: The area is <size>, and the code allows no column below <limit>.
  ktc: >-
    $k_{tc}$ = <own> holds only if the strength is specified at 28 days or less, and no design load
    acts in the first three months. The general value is <general>.
  set_ktc: To settle it, override the code’s alpha_cc with either value.
  flange_strain: >-
    The mean strain of a flange under nearly centred compression should not pass <limit>. At
    failure under load “<name>” it is <strain>.
  flange_moment: >-
    With the limit, the resisting moment at that axial force would fall from <before> to <after>.
  brittle_strain: >-
    At failure under load “<name>”, the tension steel reaches a strain of <value>. If the member is
    a beam, the code asks for at least <limit>.
  brittle_depth: >-
    At failure under load “<name>”, $x/d$ = <value>. If the member is a beam, the code allows at
    most <limit>.
  tension_steel: >-
    At $f_{yk}$, the steel should carry the force that cracks the section. At the eccentricity of
    load “<name>” it does not.
  takes: That takes <area> in all.
  tension_flange: If the beam is statically determinate, the least steel at the top is <area>.
  relief: >-
    By <clause>, <factor> times the steel needed is enough if it is kept at every section: <area> for
    load “<name>”.
  determinate: "Write determinate: true in the beam file to apply it, or false if it does not hold."
  other_law: >-
    The table rests on another law for the concrete than abaco check does. The code allows both.
  short_in_moment: >-
    The check finds load “<name>” <share> short in moment, with a utilisation of <ratio>.
  short: The check gives load “<name>” a utilisation of <ratio>.
  passes: It passes with <bottom> at the bottom and <top> at the top.
  more_loads: Further loads may be short too.
  set_law: "To design by the law of the check, set concrete_law: <law> under code."
  bare_face: >-
    One half of the section has no steel. In a column the code asks for at least <area> on each face.

report:
  check_title: Check of a section
  design_title: Design of a section
  diagram_title: Interaction diagrams
  data: Section and materials
  data_at_limit: Section and materials, with the most steel allowed
  concrete_area: Concrete, <concrete_area>
  steel_area: Steel, <steel_area>
  concrete_strength: Concrete, <fcd>
  steel_strength: Steel, <fyd>
  centroid: Centroid in the file
  smeared: smeared
  bar_count: <count> bars
  conventions: >-
    Dimensions (<unit>) run to the centres of the bars. Compression is positive. The axes pass
    through the centroid of the concrete; a positive <mx> compresses the top, and a positive <my>
    the right side.
  load_kind: Loads are design values, with any second-order effects included.
  loads: Loads and resistances
  steel_for_loads: The steel for each load
  load: Load
  member: Member
  row: Row
  by_member: Each member is shown under the load that governs it. --all or --out gives all <count> loads.
  members_pass: All <count> members pass with this one section.
  members_share: This one section serves each of the <count> members. --member designs for some of them.
  members_fail: "Members that fail with this one section: <failed> of <count>."
  utilisation: Utilisation
  required: Required
  adopted: Design
  domain: Domain
  abridged: These are the <most> hardest of the <count> loads. --out saves the results of all.
  check_key: >-
    The utilisation is the whole load divided by the parallel vector to the interaction surface, and
    the strains are those at that point. $M_{Rd}$ is the resisting moment at the load’s <n>, in the
    direction of its moment.
  design_key: >-
    The required steel comes from equilibrium alone, with all the bars scaled by one factor; $ω$ and
    the strains belong to it. The design steel includes the code’s minimum.
  state_key: >-
    $α$ points to the compressed side, square to the neutral axis, from +$y$ towards +$x$; <x> is
    the depth of that axis; $ε_c$ is at the most compressed fibre and $ε_s$ in the steel furthest
    from it.
  axial_range: Under uniform strain, the axial limits are <least> and <most>.
  bar_choices: Bars that serve
  bars: Bars
  counts: Per side, row or ring
  as_drawn: as in the file
  clear_spacing: Clear spacing
  cover: Cover
  bars_note: >-
    Each choice was verified for every load, and follows the code’s rules for the spacing and size
    of bars, with at least one diameter of cover. The cover is to the bar: allow for links, laps and
    exposure yourself.
  failure: The section at failure under load “<name>”
  fails_at: >-
    With <steel_area> = <area>, the section reaches its ultimate state under the load divided by
    <ratio>.
  plane: The strain (‰) at $x$ and $y$ (<unit>) is then <formula>.
  turned: >-
    The compressed side lies at $α$ = <angle>°, and the section is drawn with its neutral axis
    level.
  narrowed: The compressed zone narrows, so the concrete stress is multiplied by <factor>.
  equilibrium: Equilibrium
  part_concrete: Concrete
  part_displaced: Concrete displaced by steel
  part_line: Steel along a face
  part_ring: Ring of steel
  bar: Bar <number>
  compressed_bars: <count> bars in compression
  stretched_bars: <count> bars in tension
  sum: Sum
  on_squash_line: >-
    This plane is that of decompression: the resistance lies on the straight line from its forces to
    the squash load.
  squash: Squash load
  towards_squash: <share> of the way to it
  factored: Sum × $φ$ = <phi>
  capped: × <share>, to the cap on <n>
  acting: "Load: <n>, <mx>, <my>"
  scaled: Load ÷ <ratio>
  rest: Difference
  balance_key: >-
    For the concrete, $A$ is the stressed area, $σ$ its mean stress, and $x$ and $y$ the place of
    its resultant; it is integrated exactly, along the outline. The sum is that of the figures as
    printed, so the difference is their rounding.
  step: >-
    Here it also holds a true step: the stress block ends at a bar, and the resistance lies between
    the sums with and without the concrete that the bar displaces.
  on_curves: Load “<name>” on the interaction curves
  contour_at: Contour at
  meridian_at: In the plane of the moment,
  no_contour: "There is no contour: the section cannot carry this axial force."
  point_contour: This force is an axial limit, where the contour shrinks to a point.
  curves_key: >-
    A dot is a load, and a ring the resistance in its direction: on the left at the same <n>, which
    gives $M_{Rd}$; on the right along the whole load, which gives the utilisation. Other loads are
    marked where they lie in the same plane.
  others: The other loads, each on its own contour
  next: The next hardest loads, each on its own contour
  curve: Curve
  n-m: Axial force and moment
  n-m_note: >-
    $θ$ is the direction of the moment, from +$y$ towards +$x$: <mx> = <m> cos $θ$ and <my> = <m>
    sin $θ$. The neutral axis turns as equilibrium requires.
  mx-my: Moments at constant axial force
  mx-my_note: A load is carried if it lies inside the contour of its <n>.
  ex-ey: Eccentricities at constant axial force
  ex-ey_note: >-
    A force is carried if it acts inside its curve, at $e_x$ = <my>/<n> and $e_y$ = <mx>/<n>. The
    section is tinted.
  surface: Interaction surface
  surface_note: >-
    The rings are contours of equal <n>; along each rising line the neutral axis keeps its
    direction.
  no_contours: The section carries none of the axial forces asked for.
  n-ex-ey: Axial force over the eccentricities
  n-ex-ey_note: >-
    The height is the greatest compression at $e_x$ = <my>/<n> and $e_y$ = <mx>/<n>. The surface is
    cut off below, where it widens without limit. It is not convex: a straight line between two
    rings may lie outside it.
  fixed-axis: Axial force and moment, with the neutral axis at a fixed angle
  fixed-axis_note: >-
    $α$ points to the compressed side, square to the neutral axis, from +$y$ towards +$x$, and <m>
    is the resultant of <mx> and <my>. **Unless that direction is an axis of symmetry, the moment
    turns along the curve, which is not in one plane: do not check a load against it.**
  fixed-axis_turning: >-
    On the right is the direction $θ$ of the moment: <mx> = <m> cos $θ$ and <my> = <m> sin $θ$.

rotation:
  title: Rotation capacity of a plastic hinge
  data: The hinge
  results: Plastic rotation
  formulas: Formulas, as collected and numbered by Agostinho (1986)
  ranges: Range of the tests behind each method
  method: Method
  sides: Sides
  sides_1: one
  sides_2: both
  per_side: Per side
  per_side_axis: $θ_p$ on one side (mrad)
  hollow_bars: A hollow bar is outside its method's range, or doubtful.
  validity: Validity
  in_range: in range
  outside: "**outside:** <values>"
  doubtful: "**doubtful:** probably misprinted"
  range: <low> to <high>
  unknown_range: not published
  sides_note: >-
    A hinge inside a span, or over an inner support, turns on both sides; one at a fixed end, on
    one.
  caution: These are empirical estimates with no safety factor, and tests scatter widely about them.
  unconfirmed: >-
    Park–Paulay with Corley's or Mattock's $l_p$ uses $0.02 b/z$, and the latter $0.05 z$: ten times
    what Agostinho prints. **These corrections are unconfirmed**, and they raise the rotation.
  lack_stirrups: needs stirrups
  lack_confinement: needs confinement
  lack_hardening: needs the steel's hardening
  lack_axial: not for an axial force
  lack_no_yield: the steel does not yield
  lack_no_depth: too much compression steel
  lack_no_ductility: gives no plastic rotation
  cold_worked: cold-worked steel
  mild: hot-rolled steel
  stirrups: stirrups
  hardening: hardening
  helix: helix
  short-stirrups: short stirrups
  mesh: meshes
  constant_moment: constant moment over <length>
  given_depth: given at failure
  baker: Baker
  baker-amarakone: Baker–Amarakone
  sampaio: Sampaio
  santos: Santos, plain stirrups
  santos-confined: Santos, confined
  mattock: Mattock
  park-paulay-baker: Park–Paulay, Baker's $l_p$
  park-paulay-santos: Park–Paulay, Santos' $l_p$
  park-paulay-corley: Park–Paulay, Corley's $l_p$
  park-paulay-mattock: Park–Paulay, Mattock's $l_p$
  park-paulay-sawyer: Park–Paulay, Sawyer's $l_p$
  formula_baker: $θ_p = (0.0035 − 0.002) l_p/x$; $l_p = k_1 k_2 k_3 (z/d)^{1/4} d$ (3-33)
  formula_baker-amarakone: >-
    $θ_p = 0.8 (ε_{c2} − ε_{c1}) k_1 k_3 z/d$ (3-4); $ε_{c2} = 0.0015 [1 + 150 ρ_s + (0.7 − 10 ρ_s)
    d/x] ≤ 0.01$ (3-2)
  formula_sampaio: >-
    $θ_p = c (z/d)/(100 ρ_s)$; $c = 1.4·10^{−6}$, or $4·10^{−5}$ for cold-worked steel (3-5)
  formula_santos: >-
    $θ_p = (ε_{c1}/x_1 + ε_{c2}/x) l_p/2$ (3-6); $l_p = (1 − M_y/M_u) z ≥ d/2$ (3-36); $ε_{c2}$ by
    3-2
  formula_santos-confined: >-
    3-6 over the confined length; $ε_{c2} = (f_c + 2 ρ_t f_{yt})/E_c$, with 1.7 in place of 2 for
    meshes
  formula_mattock: >-
    $θ_p = (φ_u − φ_y M_u/M_y) l_p$ (3-7); $l_p$ is $d/2$ times 3-30; $ε_c = 0.003 + 0.5/z$, in
    inches (3-29)
  formula_park-paulay-baker: >-
    $θ_p = (φ_u − φ_y) l_p$ (3-31); $l_p = 0.8 k_1 k_3 (z/d) x$ (3-35) with 3-2; without stirrups,
    3-33 with 3.5 ‰
  formula_park-paulay-santos: 3-31; $l_p$ by 3-36; $ε_c$ by 3-2
  formula_park-paulay-corley: >-
    3-31; $l_p = 0.5 d + 0.2 z/√d$ (3-37); $ε_c = 0.003 + 0.02 b/z + [(ρ_s + ρ′) f_y/20]^2$ (3-38);
    inches and ksi
  formula_park-paulay-mattock: >-
    3-31; $l_p = 0.5 d + 0.05 z$ (3-39); $ε_c = 0.003 + 0.02 b/z + 0.2 (ρ_s + ρ′)$ (3-40)
  formula_park-paulay-sawyer: 3-31; $l_p = 0.25 d + 0.075 z$; $ε_c$ = 3.5 ‰

state:
  section: Section and compressed zone
  strain: Strain
  concrete: Concrete
  steel: Steel
  forces: Resultants
  unbounded: The steel yields, and the code sets no limit to its strain.

slender_error:
  title: Simplified methods against the general one
  how: >-
    **Each cell is a load that needs exactly its table’s <curve> by the <general>.** The column is
    braced and pinned, and bends in one plane under a constant first-order moment that holds any
    imperfection. The top tables give that load; the others, **the error of each method’s steel
    for it, in %**, with no second order below the code’s limit of slenderness.
  creep_above: Creep counts only above $λ$ = <limit>.
  blanks: A blank is a load that the column does not carry, or one beyond the method’s range.
  loads: "the load: first-order eccentricity <ratio>"
  unsafe: "UNSAFE: too little steel"
  wasted: steel wasted (∞ if none serves)

control_points:
  point: Control point
  compression: Centred load
  decompression: Decompression
  balance: Balance
  tension_controlled: Tension-controlled
  bending: Pure bending
  tension: Tension
  decompression_edge: At decompression, the far edge of the concrete has no strain.
  decompression_steel: At decompression, the furthest steel has no strain.
  balance_note: At balance, the furthest steel just yields as the concrete crushes.
  tension_controlled_note: At the tension-controlled limit, the steel’s strain no longer lowers $φ$.
  absent: >-
    A dash is a point that the curve lacks: it lies above the cap on <n>, or no neutral axis brings
    it into this plane.

redistribution:
  title: Redistribution of moments
  beam: The beam
  results: Rotation needed, and capacity
  working: Rotation needed, by Baker’s bilinear theory
  hinge: Hinge at <name>
  furlong: Furlong’s limit design
  span: Span
  support: Support
  hinge_head: Hinge
  point_loads: Point loads
  point_load: <force> at <at>
  greatest_moment: Greatest moment
  moment: Moment
  elastic: elastic
  final: final
  chosen: chosen
  position: at
  reduction: Reduction
  strength: Strength
  rotation: Rotation
  needed: needed
  capacity: capacity
  capacity_head: Capacity
  left: Left
  right: Right
  section: section
  formulas: The sheet of “abaco rotation” gives each method’s formula and range.
  ratio: Ratio
  verdict: Verdict
  enough: enough
  short: "**too little rotation**"
  weak: "**weaker than its moment**"
  unproven: "**not proven**"
  all_enough: "**Every hinge can turn as far as it must**, by the method of <method>."
  not_enough: "**The redistribution is not verified**, by the method of <method>."
  unproven_why: "At <name> the method does not hold (<why>)."
  furlong_fails: Furlong’s separate check is not met at <names>.
  no_side: shear span below $d$
  caution: >-
    The capacities are empirical estimates with no safety factor, and tests scatter widely about
    them. The rest of the beam must carry its final moments without yielding.
    Only this arrangement of the
    loads is checked, and no code’s own limit on redistribution is applied.
  signs: Loads are those at failure. A sagging moment is positive.
  cracked: >-
    Where the file gives no $EI$, it is $M_y/φ_y$ of the least stiff hinge, cracked. The rotation
    needed is in inverse proportion to it.
  diagram: >-
    Moments in <unit>, drawn on the stretched side. **Solid:** final. **Dashed,** and in brackets: elastic. A ring
    marks a hinge.
  working_text: >-
    With every support pinned, the loads turn support $i$ by $δ_{i0}$, and a unit moment at $k$
    turns it by $δ_{ik}$: $Σ l/3EI$ over its own spans, and $l/6EI$ from a neighbour. Then $θ_i =
    δ_{i0} + Σ δ_{ik} M_k$, which is zero at a support with no hinge (Agostinho 1986, equations 2-1
    and 2-2).
  sides: "Each side turns over its own shear span, to the point of no moment: <spans>."
  side_left: <z> to the left
  side_right: <z> to the right
  strength_note: A hinge’s strength is that of ACI’s stress block, with no partial factor.
  bars_axis: Capacity of the hinge (mrad). The dashed line is the rotation needed
  least_moment: Least resistance
  hogging: restrained end
  sagging: span
  design_for: Design span for
  least: least
  met: met
  not_met: "**not met**"
  furlong_text: >-
    A separate method, which does not enter the verdict on rotation. The least resistances are
    shares of $M_F$, the greatest moment of the span with pinned ends (Agostinho 1986, Table II-1).
    The least $φ_u/φ_y$ is $1 + 0.25 l_n/d$, with $φ_u$ at 3 ‰ and $φ_y$ at first yield.

capacity:
  rectangle: <size>
  circle: Circle <size>
  annulus: Annulus <size>
  hollow: Hollow <size>
  T: T <size>
  L: L <size>
  I: I <size>
  U: U <size>
  polygon: Polygon <size>
  alone: section alone
  cantilever: cantilever
  first_order: first-order loads
  axis_distance: bar centres <distance> from the face
  placed: bars as sketched, from “<name>”
  cover: cover <cover>, to links of <link>
  member: "**Enter with first-order design loads: the curves hold all that follows.**"
  greater_end: The moments are constant along the column; of unequal ones, the greater end is safe.
  unequal_ends: The moments are constant along the column; verify unequal ones with abaco check.
  section: >-
    **Enter with design loads that hold any second order: the curves are of the section alone.**
  steps: A curve steps where the second order starts.
  creep: The creep coefficient is <value>.
  sustained: The lasting share of the load is <value>.
  reading: Reading
  read: >-
    Mark the load on both upper charts, and its moments on the panels just below and above its <n>.
    **Take the first cage whose curves lie outside every mark.** With one moment, its upper chart
    is enough.
  signs: <n> > 0 is compression. <mx> > 0 compresses the top, <my> > 0 the right side.
  dashed: "**Dashed**, and <mark>: less than the code’s least steel for that <n>."
  example: >-
    **Example**, in red: <load>. It lies between the panels of <low> and <high>, and reads
    **<cage>** (utilisation <ratio>).
  scale: → <across> mm; ↑ <up> mm
  read_signed: >-
    Mark the load with its signs: one moment on its chart of <n>, or two on the panels just below and
    above its <n>. **Take the first cage whose curves lie outside every mark.**
  cage: Cage
  counts: bars along $x$ × along $y$
  centred: Greatest centred load (<unit>)
  points: The table’s points are of the section alone, in <force> and <moment>.
  load_table: Load table
  load_table_detail: The greatest centred load of each section, cage and height
  load_table_unit: Greatest centred design load <n>, in <unit>
  load_table_help: >-
    For sizing at a glance. **The loads have no moment: verify any moment on the column’s own
    sheet.**
  load_table_member: A column’s load holds its second order, any limit on that, and the code’s minimum moment.
  load_table_alone: That of a section alone holds none of these, and is not a column’s.
  page: Page
  height: Height
  concrete: Concrete
  by_least_steel: <mark> Limited by the code’s least steel, not by strength.
  breaks_a_rule: "<rule_mark> **Breaks a rule of the code** on the amount, size or spacing of bars."
  margin: On the panels, keep <share> clear of a curve.

strengths:
  tabulated: <symbol> from the code’s table
  whole_diagram: <factor> on the steel’s stress at every strain

serve:
  chart: Make a chart
  column: Design a column
  needs_scripts: This page needs JavaScript.
  no_server: The server gave no answer. Start abaco serve again, and reload this page.
  working: Calculating…
  preview: The sheet
  usual_concretes: The usual classes
  usual_steels: The usual steels
  method: Hand method
  annulus: Annulus
  hollow: Hollow rectangle
  single_bars: Single bars
  hole_ratio: Hole ÷ diameter
  wall_ratio: Wall ÷ side
  bars: Number of bars
  bars_b: Bars along b
  bars_h: Bars along h
  cover_x: Cover ratio d′/b
  cover_y: Cover ratio d′/h
  slenderness: Slenderness λ
  section_alone: Section alone
  d_inner: Inner diameter
  wall: Wall
  bw: Web thickness
  hf: Flange thickness
  length: Column length
  supports: Supports
  pinned: Braced, pinned
  cantilever: Cantilever
  by_supports: From the supports
  second_order: Second order
  method_curvature: Curvature
  method_stiffness: Stiffness
  method_coupled: Coupled
  method_general: General method
  by_code: As in the code
  creep: Creep coefficient
  sustained: Sustained share
  units: >-
    A bare number is in mm; or write its unit, as in 25 cm, 2.8 m or 18 in. d′ runs from the face to
    the centre of the bars.
  add: Add to the book
  more: Other keys
  more_keys: Any key of a book’s entry, in YAML. It takes the place of its field.
  book: Book
  title: Title
  paper: Paper
  empty_book: The book is empty. Add a sheet, or open a book’s YAML.
  entry_count: "Entries in the book: <count>"
  sheet_count: first of <count> sheets
  remove: Remove
  edit: Edit
  replace: Replace in the book
  save_pdf: Download PDF
  save_yaml: Download YAML
  save_table: Every load as XLSX (--out)
  open_book: Open YAML…
  section: Section
  bar_size: Bar size
  to_design: To be designed
  min_eccentricity: Minimum eccentricity (--min-eccentricity)
  unsupported: Unsupported length (--length)
  loads: Loads
  typed: Type them, or paste from a spreadsheet with its headings
  open_loads: Open a table or an export…
  section_loads: Design loads, with any second-order effects included.
  member_loads: >-
    First-order design loads. For end moments, head the columns Mx_top, Mx_bottom, My_top and
    My_bottom; the same sign is single curvature.
  signs: >-
    Compression is positive. Mx compresses the top, and My the right side.
    Loads with no unit are in kN and kN·m.
  reading: How the table is read
  member: Member (--member)
  all_members: All, with one section
  program: Program (--from)
  worksheet: Sheet (--sheet)
  decimal: Decimal mark (--decimal)
  columns: Columns (--columns)
  columns_hint: As in N=-P,Mx=M3,My=M2
  recognised: Automatic
  point: Point
  comma: Comma
  tension_positive: Tension is positive (--tension-positive)
  report: Calculation sheet
  result: Result
  at_limit: at the limit, <steel>
  as_typed: as drawn
  check: Check
  design_again: Design the steel instead
