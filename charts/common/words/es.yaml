# The text of every page in Spanish, translated by a language model. en.yaml explains the format.
# Where countries differ, the word is one that none misreads: "fluencia" alone is creep in Spain and
# yield in America, so yield is "plastificación" and creep is "fluencia lenta".
language:
  name: Español
  decimal_mark: ","
  nouns: lower

assumptions:
  title: Hipótesis de cálculo
  subtitle: Estado límite último de secciones en flexión simple o compuesta
  hypotheses: Hipótesis
  plane: Las secciones planas se mantienen planas.
  bond: Cada barra se deforma como el hormigón que la rodea.
  no_tension: El hormigón no resiste tracciones.
  gross: El área de las barras no se descuenta del hormigón.
  displaced: Se descuenta el hormigón comprimido que desplazan las barras.
  failure: >-
    La sección se agota cuando el hormigón o el acero alcanza su deformación límite, en uno de los
    planos dibujados abajo.
  failure_unlimited: >-
    La sección se agota cuando el hormigón alcanza su deformación límite, en uno de los planos
    dibujados abajo. La deformación del acero no se limita.
  loads: >-
    Las cargas son de cálculo (mayoradas), con los efectos de segundo orden. No se verifican
    esbeltez, cortante, fisuración ni detalles de armado.
  loads_slender: >-
    Las cargas son de cálculo (mayoradas): de primer orden si el título de la hoja lleva $λ$ o una
    longitud, y con los efectos de segundo orden en las demás. No se verifican cortante, fisuración
    ni detalles de armado.
  load_factor: >-
    Las cargas son las de rotura: en edificios, <factor> veces las de servicio. No se verifican
    cortante, fisuración ni detalles de armado.
  conventions: Convenciones
  compression_positive: La compresión es positiva, en fuerzas y en deformaciones.
  compression_negative: >-
    La compresión es negativa en los ábacos, y positiva en los archivos de datos.
  moments: >-
    Los momentos se refieren al baricentro de la sección bruta: $<mx> = <sign><n> e_y$ comprime la
    cara superior, y $<my> = <sign><n> e_x$ la derecha.
  cover: >-
    $<cover>$ va de la cara al eje de la barra. $<steel_area>$ es toda la armadura de una columna.
  beam_symbols: >-
    $<h>$ es la altura total, $<d>$ la altura útil y $<x>$ la profundidad del eje neutro.
  concrete: Hormigón
  parabola: Hasta $ε_{c2}$, $σ_c = <peak> [1 − (1 − ε_c/ε_{c2})^<n>]$.
  dashed: a trazos
  dashed_law: "Tablas de vigas (a trazos): <law>."
  beams_law: "Tablas de vigas: <law>."
  steel: Acero
  flat: elástico hasta $<fyd>$, luego horizontal.
  inclined: elástico hasta $<fyd>$, luego sube hacia $<k> <fyd>$ en <eps_uk>.
  cold_worked: >-
    $ε_s = σ_s/E_s + <coefficient> (σ_s/<fyd> − <onset>)^{<power>}$ de $<onset> <fyd>$ a $<fyd>$,
    luego horizontal.
  knees: >-
    elástico hasta $<first> <fyd>$; rectas hasta $<fyd>$, con una deformación plástica de <plastic>;
    luego horizontal.
  curve: rectas por <points>, luego horizontal.
  symmetric: Igual en tracción y en compresión.
  capped: La armadura comprimida trabaja a $<stress>$.
  domains: Dominios de deformación
  elongation: alargamiento
  shortening: acortamiento
  zone_1: Toda la sección traccionada. El plano gira en torno a A.
  zone_2: En torno a A, hasta que el borde comprimido alcanza $ε_{cu}$.
  zone_3: "En torno a B: el hormigón se agota con la armadura de tracción ya plastificada."
  zone_4: "En torno a B: el hormigón se agota antes de que esa armadura plastifique."
  zone_4a: En torno a B, con toda la armadura comprimida.
  zone_5: >-
    Toda la sección comprimida. El plano gira en torno a C, a la profundidad $(1 − <peak>/ε_{cu})
    <h>$, hasta la deformación uniforme $<peak>$.
  zone_5_no_pivot: >-
    Toda la sección comprimida, aún en torno a B, hasta la deformación uniforme $ε_{cu}$.
  zone_tension_controlled: >-
    **Controlada por tracción.** La armadura de tracción extrema se deforma $ε_{tc} = <eps_yd>$ +
    <transition> o más<high>.
  zone_tension_controlled_fixed: >-
    **Controlada por tracción.** La armadura de tracción extrema se deforma $ε_{tc}$ = <fixed> o
    más<high>.
  zone_5_squash: >-
    Toda la sección comprimida. La resistencia sigue una recta desde la descompresión hasta la
    compresión pura.
  phi_at_most: ; $φ$ es a lo sumo lineal en su deformación
  zone_transition: "**Transición.** Esa armadura ha plastificado<between>."
  phi_between: ; $φ$ es lineal en su deformación
  zone_compression_controlled: >-
    **Controlada por compresión.** Esa armadura no ha plastificado en tracción<low>.
  zone_yielded: El hormigón se agota después de que la armadura de tracción alcanza $<fyd>$.
  zone_not_yielded: >-
    El acero no llega a $<fyd>$, hasta el eje neutro más profundo que admite la norma.
  values: Valores de cálculo y límites
  diagram: Diagrama
  factors: Seguridad
  column_steel: Cuantía en columnas
  eccentricity: Excentricidad mínima
  added_eccentricity: Excentricidad adicional
  ductility: Vigas
  choices: Opciones
  not_applied: No incluida en los ábacos.
  by_material: El límite de <ratio> va de <least> a <most>, según el hormigón y el acero.
  unconfirmed: "**Reglas sin confirmar, que deben cotejarse con la norma:** <rules>."
  each_face: cada cara ≥ <bounds>
  lever_arm: Brazo mecánico

beam:
  title: Dimensionamiento de una viga
  subtitle: Flexión, con la tabla de vigas de la norma
  data: Datos
  results: Armadura
  signs: >-
    Las cargas son de cálculo (mayoradas), en el baricentro del hormigón. La compresión es positiva,
    y un momento positivo comprime la cara superior. Los valores de la tabla se resuelven de forma
    exacta, sin interpolar. Se dimensiona para cada carga por separado. No se verifican cortante,
    estados de servicio ni detalles de armado.
  own_limit: El eje neutro se limita a <limit>.
  references: Los números entre paréntesis son los de las fórmulas de Carneiro (1967).
  load: "Carga: <name>"
  load_head: Carga
  hogging: >-
    El momento comprime la cara inferior, y las profundidades se miden desde ella: <d>; <d_prime>.
  case: Caso
  required: Equilibrio
  provided: A disponer
  bottom: inferior
  top: superior
  most: Máximo
  single: Armadura simple
  double: Armadura doble
  large: Gran excentricidad, <case>
  tension: Tracción excéntrica
  plain: Basta el hormigón solo
  intermediate: Excentricidad intermedia
  compression: Pequeña excentricidad
  impossible: Ninguna armadura sirve
  too_much: Más armadura de la que admite la norma
  impossible_why: >-
    La armadura de compresión quedaría fuera de la zona comprimida. Acérquela a su cara, o aumente
    la sección.
  too_much_why: Necesitaría <areas>. Aumente la sección.
  provide: Disponga <areas>.
  provide_minimum: Con los límites de la norma, disponga <areas>.
  at_bottom: "**<area>** en la cara inferior"
  at_top: "**<area>** en la cara superior"
  and: " y "
  no_steel: una armadura nula por resistencia
  at_ky1: "**Alternativa** en $k_{y1}$, con la armadura de tracción a $σ_e$:"
  beyond_ky1: "**Alternativa** más allá de $k_{y1}$, con tensión reducida:"
  saves: <areas>, es decir, <difference> menos.
  costs: <areas>, es decir, <difference> más.
  left: izquierda
  right: derecha
  at_left: "**<area>** en la cara izquierda"
  at_right: "**<area>** en la cara derecha"
  load_faces: "Carga: <name> · caras inferior y superior"
  load_sides: "Carga: <name> · caras laterales"
  sideways: "La sección se gira, con su cara <face> arriba: <sizes>"
  turned: >-
    Con armaduras iguales, la cara <face> es la más comprimida, y las profundidades se miden desde
    ella: <d>; <d_prime>.
  venezuelan: >-
    Según la parte III de Carneiro, que sigue la norma venezolana, cada plano toma el doble de su
    momento, actuando solo.
  carneiro: >-
    Según la parte III de Carneiro, cada plano toma una fuerza mayor con su propia excentricidad,
    actuando sola.
  rejected: >-
    **Se descartan las fuerzas iguales de Carneiro:** por compatibilidad de deformaciones, su
    armadura dejaría una utilización de <ratio>.
  biaxial: Con una carga biaxial, estas tablas muestran para qué se dimensiona cada plano.
  bars_venezuelan: >-
    Centre la armadura de cada cara en esa cara. Una barra de esquina cuenta para sus dos caras.
  bars_carneiro: >-
    Reparta la armadura de cada cara a lo largo de ella. Ninguna barra cuenta para dos caras.
  equal_faces: Las caras opuestas llevan la misma armadura.
  symmetric: Armadura simétrica
  enlarge: Aumente la sección.
  brittle: Eje neutro demasiado profundo
  brittle_why: >-
    Con armaduras iguales no se mantiene en su límite. Aumente la sección, o permita caras
    distintas.

beam_steps:
  centroid: Profundidad del baricentro
  moment_about_steel: Momento respecto de la armadura de tracción
  moment_about_upper_steel: Momento respecto de la armadura de compresión
  phi: Factor de reducción de resistencia
  nominal_moment: Momento nominal
  nominal_force: Fuerza axial nominal
  peak: Tensión del bloque
  in_flange: "Momento de toda el ala, no superado: rectángulo de ancho $<bf>$"
  in_web: "Momento de toda el ala, superado: vuelos y alma"
  mean_stress: Tensión media en los vuelos del ala
  overhang_lever: Brazo mecánico de los vuelos
  overhang_force: Fuerza en los vuelos
  overhang_moment: Momento de los vuelos
  web_moment: Momento restante para el alma
  entry: Entrada en la tabla
  within_limit: "Límite, no superado: solo armadura de tracción"
  beyond_limit: "Límite, superado: también armadura de compresión"
  read: "De la tabla: profundidad de la zona comprimida"
  read_limit: "En el límite: profundidad de la zona comprimida"
  beta_z: Brazo mecánico
  zeta: Brazo mecánico
  kz: Brazo mecánico
  ks: Coeficiente de armadura
  omega: Cuantía mecánica
  rho: Cuantía geométrica
  pt: Porcentaje de armadura
  kh: Coeficiente de altura
  strain: Deformación de la armadura de tracción
  stress: Tensión en la armadura de tracción
  first_moment: Momento del hormigón en el límite
  second_moment: Momento restante para un par de armaduras
  edge_strain: Deformación del borde comprimido
  depth: Profundidad del eje neutro
  strain_prime: Deformación de la armadura de compresión
  stress_prime: Tensión en la armadura de compresión
  displaced: Tensión del hormigón que desplaza
  area_prime: Armadura de compresión
  first_area: Armadura que equilibra el rectángulo
  area: Armadura de tracción
  only_area: Armadura de tracción
  area_rest: Armadura de la cara más traccionada
  area_tie: Armadura de la cara menos traccionada
  area_compressed: Armadura de la cara menos comprimida
  uniform: Deformación uniforme
  depth_plain: Eje neutro con el que el hormigón resiste $<N>$
  depth_intermediate: Eje neutro con el que el hormigón da ese momento
  concrete_force: Fuerza en el hormigón
  concrete_moment: Su momento respecto de la armadura de tracción
  enough: Su momento respecto de la armadura de tracción, que alcanza $<M>$
  axial_cap: Más armadura, por el tope de la fuerza axial
  eccentricity: Medida de la excentricidad
  large_eccentricity: Menor $k′$ de una gran excentricidad
  ceiling: Momento tope del hormigón
  ceiling_enough: Momento tope del hormigón, que alcanza $<M>$
  other_ceiling: Momento tope respecto de la armadura de compresión
  minimum: Armadura mínima de tracción
  flange_minimum: Armadura mínima, viga isostática con el ala traccionada
  flange_relief: Basta en su lugar, si se mantiene en todas las secciones
  fctm: Resistencia media a tracción
  cracking_force: Fuerza de fisuración, con la excentricidad de la carga
  cracking_moment: Su momento
  cracking_steel: Armadura que la resiste a $f_{yk}$, cara más traccionada
  cracking_steel_prime: Armadura que la resiste a $f_{yk}$, otra cara
  cracking_total: Armadura mínima con tracción axial
  column_minimum: Armadura mínima de una columna
  holding_axis: Armadura de compresión que mantiene el eje neutro en su límite
  shortfall: Factor sobre ambas caras, sin el cual la sección no basta
  maximum_each: Armadura máxima de una cara
  maximum: Armadura máxima total
  depth_symmetric: Eje neutro con el que áreas iguales equilibran la carga
  axis_within: Su límite en flexión, no superado
  axis_passed: "Su límite en flexión, superado: no es dúctil como viga"
  strain_signed: Deformación de $<As>$, positiva en tracción
  prime_signed: Deformación de $<As_prime>$, positiva en compresión
  its_stress: Tensión en $<As>$, positiva en tracción
  prime_stress: Tensión en $<As_prime>$, positiva en compresión
  its_stress_net: Tracción en $<As>$, descontado el hormigón desplazado
  prime_stress_net: Compresión en $<As_prime>$, descontado el hormigón desplazado
  area_symmetric: Armadura de cada cara
  equal_area: "Armadura simétrica: el área mayor en ambas caras"
  least_depth_moment: Momento respecto de la armadura de tracción, con la altura mínima
  least_depth_nominal: Momento nominal respecto de la armadura de tracción, con la altura mínima
  kh1: Coeficiente de altura en el límite
  least_depth: Altura útil mínima con armadura simple
  least_depth_tee: Altura útil mínima con armadura simple, con esta ala
  least_total_depth: Su altura total
  doubled_moment: Momento para este plano
  centred_strength: Resistencia centrada, con la armadura de las cuatro caras
  biaxial_factor: Factor sobre la carga
  biaxial_force: Fuerza para este plano
  biaxial_moment: Su momento
  z_over_d: Brazo mecánico
  gamma_s: Brazo mecánico
  face_minimum: Armadura mínima de cada cara de una columna
  any_flange_minimum: Armadura mínima con el ala traccionada

beam_tables:
  title_kc-ks: "Vigas rectangulares: $k_c$ y $k_s$"
  title_mu-omega: "Vigas rectangulares: $μ$ y $ω$"
  title_rho-rn: "Vigas rectangulares: $R_n$ y $ρ$"
  title_pt: "Vigas rectangulares: porcentaje de armadura"
  title_compression: Vigas con armadura de compresión
  title_tee: Vigas en T
  materials: Materiales
  concrete: Hormigón
  steel: Acero
  use: Uso
  example: Ejemplo
  example_axial: Ejemplo con fuerza axial
  least_steel: Armadura mínima de tracción
  least_steel_text: Como fracción de $<b> <d>$, con $<h> = <ratio> <d>$.
  no_least_steel: El archivo de la norma no la da.
  domain: Dominio
  limit: límite
  yield: plastif.
  nominal: $M_n = <Md> / φ$, con $φ = <phi>$.
  enter: Entre con <entry>, y lea <read>.
  area: Entonces $<As> = <area>$.
  units_kc: Longitudes en cm, y momentos en kN·cm.
  limit_kc-ks: >-
    Debajo de la fila en negrita de su acero, la viga necesita más altura, o armadura de compresión.
    Cada columna de $k_s$ termina donde ese acero deja de plastificar, entre los dominios 3 y 4.
  limit_mu-omega: >-
    Debajo de la fila en negrita de su acero, la viga necesita más altura, o armadura de compresión.
  grid_limit: Más allá de $<limit>$, la viga necesita más altura, o armadura de compresión.
  axial: >-
    Con una fuerza axial, positiva en compresión, use $<Md> + <N> (<d> − <h>/2)$ en lugar de $<Md>$,
    y reste $<N> / <factored_stress>$ de $<As>$. Verifique la armadura mínima de la norma.
  compression_use: |-
    Fije el eje neutro en su límite, o en una profundidad menor de esta tabla. Con esa fila de la tabla de vigas rectangulares,
    $M_1 = <moment>$; $M_2 = <M> − M_1$
    $<first> = <area>$
    $<As_prime> = M_2 / [<net> (<d> − <d_prime>)]$
    $<As> = <first> + M_2 / [<sigma> (<d> − <d_prime>)]$
    Las tensiones son las de $<eps_prime> = ε_c (1 − <d_prime>/<x>)$. Entre filas, tome la tensión menor.
  displaced: $σ_c$ es la tensión del hormigón que desplazan las barras, a lo sumo $<peak>$.
  full_stress: La celda sombreada es la última en que el acero alcanza su tensión plena.
  its_omega: su $ω$
  tee_use: |-
    Entre con $μ = <M> / (<bf> <d>² <peak>)$, $<hf>/<d>$ y $<bf>/<bw>$, y lea $ω$. La tabla da $μ$ y $ω$ por 1000, con $ω$ redondeada por exceso.
    Entonces $<As> = ω <bf> <d> <peak> / <fyd>$.
  tee_ceiling: >-
    Los límites también reducen la zona comprimida a 3/4 del momento estático de la sección respecto
    de la armadura.
  tee_between: Entre columnas, el ala más delgada y el alma más estrecha quedan del lado seguro.
  tee_limit: >-
    Más allá de $μ_{lim}$, en negrita, la viga necesita más altura, o armadura de compresión. El ala
    es la eficaz, y está comprimida.
  title_kr-rho: "Vigas rectangulares: $K_r$ y $ρ$"
  title_k-z: "Vigas rectangulares: $K$ y $z/d$"
  title_alpha-xi: "Vigas rectangulares: $α_s$, $ξ$ y $γ_s$"
  lever_limit: >-
    El brazo mecánico se limita a $<lever> <d>$; ahí, $<x>$ es la que equilibra la armadura.
  least_steel_depth: Vale para $<h>$ = <depth>; una viga de menor altura necesita más.

book:
  untitled: Ábacos y tablas de dimensionamiento
  subject: Hormigón armado
  one_chart: 1 ábaco
  charts: <count> ábacos
  one_table: 1 tabla
  tables: <count> tablas
  code: Norma
  steel: Acero
  holds: En este libro
  and_more: <names> y <count> más
  cover_figure: Dibujado con los números de la página <page>
  cover_planes: Los planos de agotamiento, de la tracción pura a la flexión
  contents: Índice
  contents_help: >-
    Busque la sección y luego el recubrimiento relativo, medido al eje de las barras. Entre dos
    valores, tome el mayor.
  contents_help_height: >-
    Busque las dimensiones y el hormigón, y luego la altura. Entre dos alturas, tome la mayor.
  height_and_page_head: Altura y **página**
  both_and_page_head: Recubrimiento relativo o altura, y **página**
  sheet_head: Hoja
  page_head: "**Página**"
  cover_and_page_head: Recubrimiento relativo y **página**
  assumptions: Hipótesis de cálculo
  assumptions_detail: >-
    Diagramas tensión–deformación, coeficientes parciales y dominios de deformación
  notes: Notas
  notes_help: La hoja siguiente ocupa dos páginas enfrentadas.

carneiro:
  title: Tablas de Carneiro para el cálculo en rotura
  simple: >-
    Flexión simple · según F. L. Lobo B. Carneiro, Estrutura 61, 1967, con sus números de fórmula
  compound: >-
    Flexión compuesta · según F. L. Lobo B. Carneiro, Estrutura 61, 1967, con sus números de fórmula
  table_1: Tabla I · Sección rectangular, armadura simple
  table_2: Tabla II · Límites de la armadura simple
  table_3: Tabla III · Sección rectangular con fuerza axial
  reduction: Factor sobre $σ_e$ (sombreado en $k_{y1}$)
  stress: Tensión de la armadura de tracción, $σ_{au}$, t/cm² (sombreada en $k_{y1}$)
  hypotheses: Hipótesis
  hypotheses_text: >-
    Cualquier hormigón: $<peak>$ en $y = <depth> x$, con <strain>. <modulus>. Los aceros A son
    elastoplásticos; los B siguen tres rectas hasta $σ_e$, con 2 ‰ de deformación plástica. La
    seguridad va solo en las cargas: en edificios, $M_r = <factor> M$ y $N_r = <factor> N$. Unidades
    coherentes cualesquiera.
  single: Armadura simple
  single_use: |-
    Entre con $k_{mr} = M_r / (b h² σ_R)$ (7), o con $k_h = h / √(M_r / b σ_R)$ (6).
    $y = k_y h$ (1); $z = k_z h$ (2); $S_f = M_r / (σ_e z)$ (4).
    La altura mínima es $k_{h1} √(M_r / b σ_R)$ (12).
  reduced: Un acero B puede superar $k_{y1}$ hasta donde llega su columna, con $σ_e$ por el factor.
  double: Armadura de compresión, si $k_{mr} > k_{mr1}$
  double_use: |-
    $M_{r1} = k_{mr1} b h² σ_R$ (8); $M_{r2} = M_r − M_{r1}$
    $S_f = M_{r1} / (σ_e k_{z1} h) + M_{r2} / [σ_e (h − h′)]$ (15)
    $S′_f = M_{r2} / [σ′_e (h − h′)]$ (14), $h′ ≤ 4 y / 7$
  tee: Vigas en T (ala $b × d_m$, alma $b_0$)
  tee_use: >-
    Hasta $M_r = b d_m σ_R (h − d_m/2)$ (16), un rectángulo de ancho $b$. Más allá, los vuelos toman
    $M = (b − b_0) d_m σ_R (h − d_m/2)$ (17) con $S_f = M / [σ_e (h − d_m/2)]$ (18), y el alma el
    resto (19). Respecto de la armadura, la zona comprimida puede tener a lo sumo 3/4 del momento
    estático de la sección.
  moments: Momentos respecto de las dos armaduras
  moments_use: |-
    $N_r$ es positiva en compresión; $M_r$, siempre. Con recubrimientos iguales:
    $M_{er} = M_r + N_r (h − h′)/2$ (21)
    $M′_{er} = M_r − N_r (h − h′)/2$ (22)
    $k_{mr} = M_{er} / (b h² σ_R)$ (23); $k′ = M′_{er} / (b h² σ_R)$
    Momento tope: $M_{r0} = 0,375 b h² σ_R$ (26)
  large: Gran excentricidad
  large_single: |-
    Si $k′ ≥ −0,5 (0,25 − h′/h)$. Hasta $M_{r0}$:
    $S_f = [M_{er} / (k_z h) − N_r] / σ_{au}$ (25)
  large_double: |-
    Más allá, con $k_y = 0,5$ y $h′ ≤ 4 y / 7$:
    $S′_f = (M_{er} − M_{r0}) / [σ′_e (h − h′)]$ (29)
    $S_f = [M_{r0} / (0,75 h) + S′_f σ′_e − N_r] / σ_{au}$ (28)
  alternative: La fila sombreada suele pedir menos acero (26A a 29A). Sirve si $S_f > 0$.
  other: Otros casos
  intermediate: "**Intermedia**, hasta $k′ = −0,375$: $S′_f$ por (29), y $S_f$ la mínima."
  small: >-
    **Pequeña**, por debajo: $S′_f$ por (29), y $S_f = (−M′_{er} − M_{r0}) / [σ′_e (h − h′)]$ (32).
  tie: >-
    **Tracción excéntrica**, $M_{er} < 0$: $S′_f = −M_{er} / [σ_e (h − h′)]$; $S_f = M′_{er} / [σ_e
    (h − h′)]$.
  minimum: >-
    $S_f$ **mínima**: 0,25 % de $b h$ con CA-24 y CA-32; si no, 0,15 % (30). Con pequeña
    excentricidad, 0,8 % de $b d$ en total (33); 0,4 % por cara si la carga puede ser axial (31).

chart:
  uniaxial: Flexión compuesta recta
  rosette: Flexión compuesta esviada (biaxial)
  part: hoja <letter>
  rectangle: Rectángulo
  circle: Círculo
  annulus: Corona circular, $<d>_i/<d>$ = <ratio>
  hollow_rectangle: Rectángulo hueco, pared = <ratio> del lado
  corners: 4 barras en las esquinas
  two-faces: armadura en dos caras
  four-faces: armadura igual en las cuatro caras
  ring: armadura repartida en anillo
  perimeter: <count> barras (<b> en $<side_b>$, <h> en $<side_h>$)
  ring_top: <count> barras, una arriba
  ring_between: <count> barras, el punto más alto entre dos
  ring_worst: <count> barras, en su peor orientación
  points: barras según el croquis
  faces: "armadura: <shares>"
  top: arriba
  bottom: abajo
  left: a la izquierda
  right: a la derecha
  inner: <share> de ella en torno al hueco
  definitions: Definiciones
  materials: Materiales
  example: Ejemplo
  areas: "$<as>$: toda la armadura. $<ac>$: el hormigón, <area>."
  hole_out: menos el hueco
  larger: <one> es el mayor de <x> y <y>; <two>, el menor.
  compression_positive: La compresión es positiva.
  compression_negative: La compresión es negativa.
  sign_uniaxial: $<m>$ > 0 comprime la cara superior.
  sign_biaxial: $<mx>$ > 0 comprime la cara superior; $<my>$ > 0, la derecha.
  bars_at: "Barras ($x/<b>$; $y/<h>$; fracción): <bars>."
  reading: En el ábaco, **<curve> = <value>**
  readings: En el ábaco, <first> con <low> y <second> con <high>
  interpolation: >-
    <curve> = <first> + (<second> − <first>) × <past>/<gap> = **<value>** (exacto: <exact>)
  either: <one> o <two>, según las flechas de cada sector
  wide_curves: >-
    Las curvas están demasiado separadas para la tolerancia de <tolerance>, que solo vale sobre
    ellas.
  scale_uniaxial: "**Escala:** <unit> son <across> mm en horizontal y <up> mm en vertical."
  scale_rosette: "**Escala:** <unit> son <across> mm en ambos ejes."
  rays_domains: >-
    **Rayos:** $ε_c$ / $ε_s$ en ‰, en el borde comprimido y en la armadura más alejada; los dominios
    van en círculos.
  rays_stress: "**Rayos:** tensión o deformación de tracción de la armadura más alejada."
  side_cover: $<cover>$ no influye.
  tilted: >-
    Los lados izquierdo y derecho difieren: el eje neutro se inclina para mantener $<my>$ = 0, y
    ningún rayo tiene una deformación única.
  capped: Los tramos horizontales son el tope de la norma a la fuerza axial.
  error_safe: >-
    **Interpolar** linealmente entre curvas y sectores vecinos sobrestima <curve> a lo sumo en
    <excess>: queda del lado seguro.
  error_unsafe: >-
    **Interpolar** linealmente entre curvas y sectores vecinos sobrestima <curve> a lo sumo en
    <excess> (seguro), y **la subestima hasta en <shortfall> (inseguro)**.
  no_curve: fuera de todas las curvas
  steps: Un pequeño escalón en una curva indica que el bloque de tensiones alcanza una barra.

slender_chart:
  uniaxial: Columna esbelta
  rosette: Columna esbelta, biaxial
  first_order: "**primer orden**"
  approximate-curvature: curvatura aproximada
  nominal-curvature: curvatura nominal
  additional-moment: momentos adicionales
  approximate-stiffness: rigidez aproximada $κ$
  nominal-stiffness: rigidez nominal
  moment-magnifier: amplificación de momentos
  secant-stiffness: rigidez secante
  model-column: columna modelo
  general: método general
  ei_gross: $EI$ a partir de 0,4 $E_c I_g$
  ei_with-steel: $EI$ a partir de 0,2 $E_c I_g + E_s I_{se}$
  ei_by-load: $EI$ a partir de $E_c I$, según la carga
  column: >-
    **Entre con momentos de primer orden: las curvas incluyen el segundo orden.** La columna está
    arriostrada y biarticulada, con longitud de pandeo $l_e$, y su momento de primer orden es
    constante.
  held: "Flecta en un solo plano: verifique también el otro."
  planes: $λ_x$ corresponde a la flexión de $<mx>$, y $λ_y$ a la de $<my>$.
  creep: Se incluye la fluencia lenta<clause>, con <values>.
  no_creep: No se incluye la fluencia lenta<clause>.
  parabola: Las curvaturas salen de la parábola para deformaciones<clause>, con $γ_{f3}$ = <gamma>.
  sargin: >-
    Las curvaturas salen del diagrama para análisis estructural<clause>, con $E_{cd}$ = <modulus>.
  limit: >-
    Por debajo de la esbeltez límite de la norma<clause> no hay segundo orden, y una curva puede dar
    un salto.
  magnifier: Las curvas terminan donde el momento total es <ratio> veces el de primer orden<clause>.
  least: El método exige una armadura de al menos <share>.
  gamma_n1: Las curvas incluyen $γ_{n1}$ = <factor><clause>.
  before: "**Antes de entrar:**"
  thin: Multiplique las cargas por $γ_n$ si un lado mide menos de <side><clause>.
  imperfection: Sume al momento la imperfección $<n> θ l_e/2$, con $θ$ de hasta 1/<theta><clause>.
  minimum: >-
    No tome una excentricidad menor que <least>, con la altura de la sección en su propio
    plano<clause>.
  minimum_section: >-
    La sección sola también debe resistir $<n>$ con una excentricidad de <least><clause>.
  ends: Con momentos extremos distintos, el mayor queda del lado seguro.

curvature:
  title: Momento–curvatura
  conditions: $N$ = <force>, lado comprimido a <angle>° de +$y$
  laws_title: Diagramas tensión–deformación
  key_points: Puntos característicos
  state: "Deformaciones y tensiones: <point>"
  point: Punto
  cracking: fisuración
  yield: plastificación
  peak: máximo
  ultimate: rotura
  at: el pedido
  secant: secante
  tangent: tangente
  exact: Exacta
  bilinear: Baker, bilineal
  trilinear: Macchi, trilineal
  concrete_plot: Hormigón
  tension_plot: Hormigón en tracción
  steel_plot: Acero
  ends_concrete: La curva termina cuando el hormigón alcanza su deformación límite.
  ends_steel: La curva termina cuando el acero alcanza su deformación límite.
  ends_axial: La curva termina donde el hormigón, al ablandarse, ya no resiste $N$.
  ductility: "Ductilidad de curvatura: $φ_u/φ_y$ = <value>."
  brittle: "La flexión no plastifica ninguna armadura en tracción: no hay ductilidad de curvatura."
  corners: "<name>, por ($φ$; $M$): <points>."
  no_bilinear: >-
    Sin idealización: su límite L1, la plastificación o 2 ‰ en el hormigón, no está en la curva.
  no_tension: >-
    El hormigón no resiste tracciones: no hay punto de fisuración ni idealización trilineal.
  no_trilinear: "La flexión no fisura la sección antes de L1: no hay idealización trilineal."
  not_strengths: >-
    El hormigón traccionado contribuye a estos momentos, que por eso no son resistencias.
  nominal: >-
    Son momentos nominales: no se aplican la reducción de resistencia de la norma ni su tope a $N$.
  conventions: >-
    $M$ se refiere al eje baricéntrico paralelo al eje neutro, que mantiene su dirección. La
    compresión es positiva. $ε_c$ es la del borde comprimido, $ε_s$ la de la armadura más alejada, y
    $x$ es la profundidad del eje neutro. La secante parte del inicio de la curva.

ductility:
  curvature: Momento–curvatura
  stiffness: Rigidez secante
  rotation: Rotación de una rótula plástica
  curvature_is: $φ = 1/r$, la curvatura
  curvature_note: >-
    **Escala:** 1 ‰ son <across> mm en horizontal y <unit> son <up> mm en vertical. Un aro marca la
    plastificación de la armadura de tracción, y un punto el estado último. Los diagramas son los de
    cálculo, sin tracción en el hormigón ni fluencia lenta.
  restrained: El eje neutro se mantiene horizontal.
  stiffness_note: >-
    **Continuas:** <curve>. **A trazos:** $κ$. $(EI)_{sec}$ es la secante a $M_{Rd}/γ_{f3}$ en la
    curva de $N_{Rd}/γ_{f3}$, trazada con una tensión máxima de <peak> $f_{cd}$ y sin fluencia
    lenta; $γ_{f3}$ = <gamma> (NBR 6118, 15.3.1). Lea $κ$ donde <axial> corta la <curve> de la
    columna.
  stiffness_reading: En el ábaco, **<curve> = <value>** y **$κ$ = <kappa>**
  one_side: Baker–Amarakone, un lado de la rótula
  theta_axis: $θ_p$, un lado (mrad)
  theta_formula: $θ_p = 0,8 (ε_{c2} − ε_{c1}) k_1 k_3 z/d$
  strain_formula: $ε_{c2} = 0,0015 [1 + 150 ρ_s$ $+ (0,7 − 10 ρ_s) d/x] ≤ 0,01$
  depth_formula: $x = A_s f_y / (0,67 b f_c)$
  rotation_symbols: >-
    $ε_{c1}$: deformación del hormigón al plastificar el acero, a lo sumo 2 ‰. $z$: de la rótula al
    punto de momento nulo. $ρ_s$: volumen de los estribos dividido por el del hormigón que
    encierran.
  rotation_concrete: "Hormigón **<name>**: $f_c$ = <fc>; $k_3$ = <k3>."
  rotation_steel: "Acero **<name>**: $f_y$ = <fy>; $E_s$ = <es>; $k_1$ = <k1>, para <kind>."
  unfactored: >-
    Las resistencias son características, sin coeficiente parcial. El método no forma parte de la
    norma.
  both_sides: Una rótula que gira a ambos lados tiene <value> mrad.
  rotation_note: >-
    **Escala:** 0,1 son <across> mm en horizontal y 10 mrad son <up> mm en vertical. **Estimación
    empírica sin coeficiente de seguridad:** cerca de un tercio de las vigas ensayadas para ella
    giró menos.
  untested: "**Las curvas a trazos quedan fuera de esos ensayos,** que abarcaron <ranges>."

findings:
  one_carried: La carga es resistida.
  one_failed: La carga NO es resistida.
  all_carried: Las <count> cargas son resistidas.
  one_of_many_failed: Una de las <count> cargas NO es resistida.
  some_failed: <failed> de las <count> cargas NO son resistidas.
  only: Su utilización es <ratio>.
  governing: La carga «<name>» es la determinante, con una utilización de <ratio>.
  steel: <steel_area> = <area>, <share> del hormigón.
  limits: "Armadura de columnas (<clause>): mínima <least>, máxima <most>."
  none: no fijada
  below_minimum: "**La armadura es menor que la mínima de la norma para una columna.**"
  above_maximum: "**La armadura es mayor que la máxima de la norma para una columna.**"
  carried: resiste
  not_carried: NO resiste
  beyond_axial: "NO resiste: supera el límite axial"
  off_centre: "NO resiste: esta fuerza exige otra excentricidad"
  no_steel: ninguna armadura dentro del límite sirve
  plain: basta el hormigón solo
  minimum: armadura mínima
  provide: Disponga <steel_area> = <area> (<share> del hormigón).
  load_governs: La carga «<name>» es la determinante.
  minimum_governs: >-
    Rige el mínimo de la norma: lo más que necesita una carga es <required>, para «<name>».
  plain_serves: Basta el hormigón solo, así que este es el mínimo de la norma.
  no_steel_needed: Basta el hormigón solo, y la norma no fija un mínimo.
  raised: >-
    Ninguna carga sola necesita más de <required>, pero la armadura asimétrica debe crecer por
    encima de eso para resistir también la carga «<name>».
  none_serves: Ninguna armadura dentro del límite sirve.
  nothing_carries: La carga «<name>» no se resiste ni con tanto acero como hormigón.
  needs: La carga «<name>» necesita <area> (<share> del hormigón).
  limits_cross: El mínimo de la norma para estas cargas supera su máximo.
  conflict: >-
    La carga «<name>» se resiste con poca de esta armadura asimétrica, pero no cuando la armadura
    cubre las demás cargas y el mínimo.
  failures: En total, <failed> de las <count> cargas quedan sin solución.
  remedy: Aumente la sección, mueva las barras o elija materiales más resistentes.
  no_bars: >-
    No hay barras que den esta área cumpliendo las reglas de diámetro y separación de la norma, y
    con recubrimiento suficiente. Mueva o añada barras.
  eccentricity: "Excentricidad mínima (<clause>): $e_x$ = <ex>, $e_y$ = <ey>."
  floor: Con compresión, una menor se eleva hasta ella, en un eje cada vez y con ambos signos.
  added: Con compresión se suma a la de la carga, en un eje cada vez y con ambos signos.
  envelope: Si ambas son menores, se verifica también la elipse que pasa por los dos mínimos.
  worst_case: Los momentos mostrados son los del peor caso de cada carga.
  no_verdict: Sin veredicto.
  unsolved_one: El cálculo NO halló solución para la carga «<name>», que puede ser la determinante.
  unsolved_many: >-
    El cálculo NO halló solución para <count> cargas, entre ellas «<name>», que pueden ser
    determinantes.
  others_failed: "Cargas no resistidas, entre las otras <count>: <failed>."
  no_answer: SIN respuesta
  no_block: >-
    El bloque rectangular de la norma solo vale en rotura, por lo que la curva usa otro diagrama
    (<law>). Su momento último no es la resistencia que da una verificación.

hand_methods:
  superposition: superposición
  superposition_rule: >-
    **Método** (Galgoul 1975, §5-2 a): $N$ con $M_x$ se resiste con armadura arriba y abajo, $N$ con
    $M_y$ con armadura en los lados, y ambas se suman. El hormigón cuenta dos veces.
  venezuelan: norma venezolana
  venezuelan_rule: >-
    **Método** (Galgoul 1975, §5-2 b): $N$ con $2 M_x$ se resiste con armadura arriba y abajo, $N$
    con $2 M_y$ con armadura en los lados, y ambas se suman.
  chord: cuerda
  chord_rule: >-
    **Método** (Galgoul 1975, §5-2 c): la sección debe resistir $N$ con $M_x + M_y h/b$ en torno a
    $x$, y también $N$ con $M_y + M_x b/h$ en torno a $y$.
  decomposition: descomposición
  decomposition_rule: >-
    **Método** (Galgoul 1975, §5-2 d): $N$ y la resistencia del hormigón se reparten en la
    proporción de $M_x/h$ a $M_y/b$. Cada parte, con su momento, da la armadura de sus dos caras.
  bresler: carga recíproca de Bresler
  bresler_rule: >-
    **Método** (Galgoul 1975, §5-2 e): $1/N ≥ 1/N_1 + 1/N_2 − 1/N_0$, donde $N_1$ y $N_2$ son las
    resistencias con cada excentricidad sola, y $N_0$ la resistencia axial. Se usa a partir de $N$ =
    0,1 $f_{ck} A_c$.
  aas-jakobsen: Aas-Jakobsen
  aas-jakobsen_rule: >-
    **Método** (Galgoul 1975, §5-3 a): un cálculo en flexión recta para $M_0$, con $M_0^2 = M_x^2 +
    (M_y h/b)^2$. El contorno se toma como un círculo.
  parme: Parme, con el $β$ exacto
  parme_rule: >-
    **Método** (Galgoul 1975, §5-3 b): $(M_x/M_{x0})^α + (M_y/M_{y0})^α ≤ 1$, con las resistencias
    en flexión recta bajo la misma $N$, y $α$ = log 0,5 / log $β$ con el $β$ de la propia sección.
  parme-065: Parme con $β$ = 0,65
  parme-065_rule: >-
    **Método** (Galgoul 1975, §5-3 b): $(M_x/M_{x0})^α + (M_y/M_{y0})^α ≤ 1$, con las resistencias
    en flexión recta bajo la misma $N$, y $α$ = 1,61, del habitual $β$ = 0,65.
  parme-065_alpha: $β$ = 0,65 ($α$ = 1,61)
  montoya: Montoya
  montoya_rule: >-
    **Método** (Galgoul 1975, §5-3 c): un cálculo en flexión recta para el mayor momento reducido
    más $β$ veces el menor. $β$ está tabulado, de 0,4 a 0,9; sube 0,1 si $ω$ resulta mayor que 0,6,
    y baja 0,1 si es menor que 0,2.
  carneiro: fuerzas iguales de Carneiro
  carneiro_rule: >-
    **Método** (Carneiro 1967, parte III): la sección debe resistir $2 N/(1 + N/N_0)$ con cada
    excentricidad sola, donde $N_0$ es su resistencia axial. Sin fuerza axial, debe resistir el
    doble de cada momento.
  carneiro-linear: recta de Carneiro
  carneiro-linear_rule: >-
    **Método** (Carneiro 1967, parte III): $M_x/M_{x0} + M_y/M_{y0} ≤ 1$, con las resistencias en
    flexión recta bajo la misma $N$.
  carneiro-linear_alpha: $α$ = 1 ($β$ = 0,5)
  nbr6118: NBR 6118, 17.2.5
  nbr6118_rule: >-
    **Método:** $(M_x/M_{x0})^α + (M_y/M_{y0})^α ≤ 1$, con las resistencias en flexión recta bajo la
    misma $N$. $α$ es 1,2 en un rectángulo macizo, y 1 en cualquier otra sección.
  nbr6118_alpha: $α$ = 1,2 en un rectángulo macizo, o 1 en cualquier otra sección
  en1992: EN 1992-1-1, 5.8.9
  en1992_rule: >-
    **Método** (edición de 2004): $(M_x/M_{x0})^α + (M_y/M_{y0})^α ≤ 1$, con las resistencias en
    flexión recta bajo la misma $N$. $α$ es 1; 1,5 y 2 donde $N/(A_c f_{cd} + A_s f_{yd})$ es 0,1;
    0,7 y 1; es 2 en una sección circular.
  en1992_alpha: $α$ = 1; 1,5 y 2 donde $N/(A_c f_{cd} + A_s f_{yd})$ es 0,1; 0,7 y 1
  is456: IS 456, 39.6
  is456_rule: >-
    **Método:** $(M_x/M_{x0})^α + (M_y/M_{y0})^α ≤ 1$, con las resistencias en flexión recta bajo la
    misma $N$. $α$ sube de 1 a 2 cuando $N/P_{uz}$ va de 0,2 a 0,8, con $P_{uz} = 0,45 f_{ck} (A_c −
    A_s) + 0,75 f_y A_s$.
  is456_alpha: $α$ de 1 a 2 cuando $N/P_{uz}$ va de 0,2 a 0,8

historical:
  one_steel: un mismo acero en todas las barras
  rectangle: un rectángulo macizo
  rectangle_or_round: un rectángulo macizo o una sección circular
  two_axes: simetría respecto de x y de y
  four_axes: caras iguales y recubrimientos relativos iguales
  off_axes: armadura fuera de ambos ejes
  no_tension: una carga sin tracción axial
  compression: una compresión de al menos 0,1·$f_{ck}·A_c$
  eccentric_compression: una compresión con excentricidad
  phi_by_plane: un $φ$ que no dependa de la fuerza axial
  unsafe: INSEGURO
  out_of_range: fuera de rango
  not_carried: supera la resistencia axial
  nearly_axial: más del <share> % de la resistencia axial
  nowhere: "**En ningún punto de esta hoja.**"
  error_title: "Mapa de error: <method>"
  error_lines: >-
    **Líneas:** el error, en % de la armadura exacta. La dirección de la carga es $θ$, con tan $θ$ =
    <y>/<x>.
  octant: Por encima de 45°, entre con 90° − $θ$.
  key_short: >-
    **INSEGURO:** menos armadura de la que necesita esta disposición (líneas a trazos; un aro marca
    el peor punto).
  key_failing: "**INSEGURO** con la armadura en las caras donde la coloca el método."
  panel: >-
    **<curve> exacta = <value>**: error de **<least> %** a **<greatest> %**, una línea cada <step> %
  panel_scale: "Escala: <unit> son <across> mm; 10° son <up> mm"
  exact_steel: "Exacto: <steel>"
  method_steel: "Método: <steel>"
  read_error: "Con $θ$ = <theta>°, **<error> %: <verdict>**"
  is_safe: seguro
  is_unsafe: inseguro
  beta_title: $β$ exacto, y zona insegura de <method>
  exponent_title: $α$ exacto, y zona insegura de <method>
  beta_lines: >-
    **Líneas: $β$**, el valor de $M_x/M_{x0}$ donde iguala a $M_y/M_{y0}$ en el contorno exacto.
    $M_{x0}$ y $M_{y0}$ son las resistencias en flexión recta con la misma fuerza axial. El contorno
    de Parme es $(M_x/M_{x0})^α + (M_y/M_{y0})^α = 1$, con $α$ = log 0,5 / log $β$.
  exponent_lines: >-
    **Líneas: $α$**, el exponente con el que $(M_x/M_{x0})^α + (M_y/M_{y0})^α = 1$ corta el contorno
    exacto donde ambos cocientes valen lo mismo, el $β$ de Parme. $M_{x0}$ y $M_{y0}$ son las
    resistencias en flexión recta con la misma fuerza axial, y $α$ = log 0,5 / log $β$.
  key_exponent: "Es **INSEGURO** tomar <rule>: el valor exacto es menor."
  given_steel: Con <steel>
  read_beta: En el ábaco, **$β$ = <beta>**, **$α$ = <alpha>**
  contour_sum: Los dos cocientes dan $<x>^α + <y>^α$ = **<sum>**

laws:
  concrete: Hormigón, en lugar del diagrama de la norma
  tension: Hormigón en tracción
  steel: Acero, en lugar del diagrama de la norma
  not_for_strength: Cuenta para la curvatura y las deformaciones, no para la resistencia.
  parabola-rectangle: parábola-rectángulo
  hognestad: Hognestad
  saenz: Saenz
  points: dado por puntos
  linear: lineal hasta la fisuración
  carreira-chu: Carreira–Chu
  vecchio-collins: Vecchio–Collins
  elastic-plastic: elastoplástico
  chiorean: Chiorean
  chai: Chai

library:
  title: Biblioteca de ábacos
  language: Idioma
  find: Buscar una hoja
  read: Leer una columna
  books: Libros
  code: Norma
  concrete: Hormigón
  steel: Acero
  shape: Forma
  arrangement: Disposición
  cover: Recubrimiento relativo
  kind: Tipo de hoja
  search: Palabras, id o 20x50
  all: Todos
  clear: Limpiar
  count: "Hojas: <found> de <all>"
  more: Mostrar más
  page: p. <page>
  missing: >-
    Los archivos del libro <name> faltan o han cambiado. Recargue esta página, o genere de nuevo la
    biblioteca.
  rectangle: Rectángulo
  circle: Círculo
  annulus: Corona circular, hueco <ratio>
  hollow_rectangle: Rectángulo hueco, pared <ratio>
  corners: Esquinas
  two-faces: Dos caras
  four-faces: Cuatro caras
  ring: Anillo
  perimeter: "<count> barras: <bars_b> en b, <bars_h> en h"
  ring_top: <bars> barras, una arriba
  ring_between: <bars> barras, el punto más alto entre dos
  ring_worst: <bars> barras, peor orientación
  points: "<count> puntos: <places>"
  top: arriba <share> %
  bottom: abajo <share> %
  left: izquierda <share> %
  right: derecha <share> %
  inner: <share> % en torno al hueco
  kind_uniaxial: Flexión recta
  kind_rosette: Roseta
  kind_curvature: Momento–curvatura
  kind_stiffness: Rigidez secante
  kind_rotation: Capacidad de rotación
  kind_method-error: Error de un método
  kind_contour-exponent: Exponente del contorno
  kind_slender-error: Error de los métodos para columnas esbeltas
  kind_capacity: Capacidad de una sección real
  kind_k: Tabla de vigas
  kind_carneiro: Tablas de Carneiro
  kind_compression-steel: Armadura de compresión
  kind_t-section: Secciones en T
  b: Ancho b
  h: Altura h
  diameter: Diámetro
  axis: Distancia al eje d′
  n: N
  mx: Mx
  my: My
  signs: >-
    Cargas de cálculo (mayoradas), con los efectos de segundo orden salvo que se dé una longitud de
    pandeo. La compresión es positiva. Mx actúa según h y comprime la cara superior; My actúa según
    b y comprime la cara derecha. d′ llega al eje de las barras.
  le: Longitud de pandeo
  too_short: La longitud de pandeo es menor que el tamaño de la sección. Va en <unit>.
  needs_length: >-
    Para esta sección, la biblioteca solo tiene ábacos de columnas esbeltas. Indique su longitud de
    pandeo, y momentos de primer orden.
  needs_slender: >-
    La biblioteca no tiene un ábaco de esta sección que alcance la esbeltez de la columna. Use el
    dimensionamiento exacto.
  first_order: >-
    La columna tiene λx = <x> y λy = <y>. Sus momentos se leen como de primer orden, con el método y
    la fluencia lenta del ábaco de abajo. La lectura no añade γn, imperfección ni momento mínimo:
    aplíquelos como indica la hoja. El dimensionamiento exacto los añade por sí mismo.
  other_plane: >-
    Este ábaco es de un solo plano. La columna puede pandear en el otro, donde λ = <y>: verifíquelo
    también.
  between_slender: La hoja indica el error de leer entre sus sectores.
  incomplete: Indique las dimensiones y N.
  not_a_number: "<field>: escriba un número simple, sin separador de miles, como 1250 o 12,5."
  too_small: Una dimensión es demasiado pequeña para una columna. Van en <unit>.
  too_deep: d′ es demasiado grande para esta sección. Va en <unit>, de la cara al eje de las barras.
  no_charts: Esta biblioteca no tiene ábacos de flexión recta ni rosetas en que leer una columna.
  needs_rosette: >-
    Esta sección y esta carga necesitan una roseta, y la biblioteca solo tiene para ellas ábacos de
    flexión recta.
  chart: "Ábaco:"
  interpolated: Interpolado en el ábaco, sin la armadura mínima ni la máxima de la norma.
  between_sectors: >-
    Entre dos sectores, ω puede desviarse 0,01, y en el peor caso cerca de 0,03, en cualquier
    sentido.
  rough: >-
    Las curvas o los sectores del ábaco están aquí muy separados: la lectura es solo aproximada.
  plain: El hormigón sin armar resiste esta carga.
  least_curve: "El punto queda dentro de la primera curva del ábaco: puede bastar menos armadura."
  cover_safe: >-
    El recubrimiento relativo del ábaco (<chart>) es mayor que el de la columna (<column>), lo que
    pide más armadura.
  cover_unsafe: >-
    El recubrimiento relativo de la columna (<column>) es más desfavorable que el del ábaco
    (<chart>). La lectura puede ser insegura.
  outside: >-
    El punto queda fuera del ábaco, más allá de su última curva. Aumente la sección, o use el
    dimensionamiento exacto.
  off_levels: >-
    El punto queda fuera del ábaco, que no tiene sector para esta fuerza axial. Use el
    dimensionamiento exacto.
  nominal: >-
    Este ábaco es de resistencia nominal. Divida las cargas mayoradas por φ antes de introducirlas.
  tension: N es negativa, y se toma como tracción.
  curves_of: curvas de <title>
  plot: "La carga en el ábaco: <caption>"
  exact: La respuesta exacta
  exact_help: Guarde esto como column.yaml y ejecute el comando. Sus números van en mm, kN y kN·m.
  save: Guardar column.yaml
  size: Dimensiones
  materials: Materiales
  sheet: Hoja
  cage: Elegir un armado
  cage_section: >-
    Cargas de cálculo (mayoradas), incluidos los efectos de segundo orden, el momento mínimo y
    cualquier factor para columnas delgadas. La compresión es positiva. Mx comprime la cara
    superior, y My la derecha, tal como la hoja dibuja la sección.
  cage_member: >-
    Cargas de cálculo (mayoradas) de primer orden, constantes a lo largo de la columna: la hoja
    añade su esbeltez. La compresión es positiva. Mx comprime la cara superior, y My la derecha, tal
    como la hoja dibuja la sección.
  cage_counts: <b> barras en b, y <h> en h.
  cage_incomplete: Indique N.
  cage_on_curve: El armado más ligero de la hoja cuya curva encierra la carga.
  cage_between: >-
    El armado más ligero de la hoja que resiste la carga, leído del lado seguro entre sus contornos.
  cage_none: >-
    Ningún armado de esta hoja sirve para esta carga. Tome una sección mayor o un hormigón más
    resistente.
  cage_none_sure: Las curvas no muestran ningún armado que resista esta carga con certeza.
  cage_unsure: >-
    Las curvas guardadas no permiten decidir sobre: <cages>. El comando de abajo verifica el primero
    de forma exacta.
  cage_below_minimum: "Menos que la armadura mínima de la norma para esta N: <cages>."
  cage_contours: <level>, del lado seguro

materials:
  modified: <code>, con cambios
  range: <first> a <last>
  concrete: Hormigón <name>.
  concrete_only: Hormigón **<name> únicamente**.
  concrete_range: Hormigón **<range>**.
  concrete_and_range: Hormigón <name>; vale para **<range>**.
  cube: <fck> es la resistencia en probeta cúbica.
  unfactored: Sin coeficientes parciales en los materiales.
  factored: "Resistencia de diseño: de <low> (<transverse>) a <high>"
  nominal: Resistencia **nominal**, sin $φ$ (<transverse>)
  constant: "Resistencia de diseño: <phi>"
  by_force: >-
    Resistencia de diseño: <low> del punto balanceado hacia arriba, lineal en <n> hasta <high> en
    flexión pura
  axial_limit: de <start> al punto balanceado, $φ$ es a lo sumo lineal en <n>
  squash: una recta de la descompresión a la compresión pura, con el hormigón a <stress>
  thin: menos con un lado menor que <side>
  circle_narrowing: o × <factor> en un círculo
  lower_in_compression: >-
    **La compresión puede reducir $φ$**: vea los materiales, o use un ábaco de columnas.
  tied: estribos
  spiral: espiral
  parabola-rectangle: Parábola–rectángulo hasta <peak>
  bilinear: Diagrama bilineal hasta <peak>
  rectangular: Bloque de <peak> en <depth>
  narrowing: × <factor> si la zona comprimida se estrecha
  displaced: Las barras desplazan hormigón.
  steel: Acero <name>
  flat: rama horizontal
  inclined: rama inclinada, $k = <k>$
  cold_worked: curva de acero deformado en frío
  knees: curva de acero deformado en frío
  curve: curva dada por puntos
  unlimited: sin límite de deformación
  overridden: "**Modificado:** <keys>."
  based_on: Con base en <base>.

member_methods:
  approximate-curvature: la columna patrón con curvatura aproximada
  approximate-stiffness: la columna patrón con rigidez aproximada $κ$
  secant-stiffness: la columna patrón con la rigidez secante de la sección
  nominal-curvature: curvatura nominal
  nominal-stiffness: rigidez nominal
  model-column: la columna modelo
  moment-magnifier: amplificación de momentos
  additional-moment: momentos adicionales
  general: el método general

members:
  stability_governs: >-
    A la sección más desfavorable le sobra resistencia. Con menos armadura, la columna pandearía, o
    superaría un límite de esbeltez o de segundo orden.
  check_title: Verificación de una columna
  design_title: Dimensionamiento de una columna
  loads: Las cargas son de cálculo (mayoradas) y de primer orden, en los extremos de la columna.
  pinned: Columna arriostrada, de <length> de longitud.
  cantilever: Columna en voladizo, de <length> de longitud.
  lengths: Para <mx>, $l_e$ = <lx> y $λ$ = <sx>; para <my>, $l_e$ = <ly> y $λ$ = <sy>.
  method: Segundo orden por <method> (<clause>).
  minimum: "Excentricidad mínima (<clause>), en un eje cada vez: $e_x$ = <ex>, $e_y$ = <ey>."
  imperfection: >-
    Imperfección (<clause>), en la dirección más desfavorable: $e_x$ = <ex>, $e_y$ = <ey>.
  gamma_n: Las cargas de compresión se multiplican por $γ_n$ = <factor> (<clause>).
  gamma_n1: Las cargas de compresión se multiplican por $γ_{n1}$ = <factor> (<clause>).
  buckles: "NO resiste: pandea"
  not_allowed: "NO resiste: segundo orden excesivo"
  load_buckles: Con la carga «<name>», la columna pandea.
  load_not_allowed: >-
    Con la carga «<name>», el momento total supera <ratio> veces el de primer orden (<clause>).
  first_order: <moment> dado
  total: <moment> total
  limit: $λ$ límite
  worst_sections: "La sección más desfavorable de cada carga, con sus momentos totales:"
  method_head: Método
  refused: "no aplicable: <reason>"
  deciding: Cada fila lleva la carga determinante con ese método. El veredicto es el de «<method>».
  steps: Segundo orden, con la carga «<name>»
  case: Es el peor caso de la carga, con <n> = <force>.
  raised: El momento mínimo sustituye a <moment>, en toda la longitud.
  leaning: La imperfección se suma a <moment>.
  general: >-
    Los momentos totales son los de la columna deformada en equilibrio, con la curvatura de cada
    sección bajo sus propias solicitaciones, sea cual sea la esbeltez.
  step: Paso
  plane: Flexión de
  clause: Artículo
  second_order: Segundo orden
  slender: incluido
  short: omitido
  steps_key: >-
    $N$ es la fuerza axial, $h$ la altura de la sección en el plano de flexión, e $i$ e $i_s$ los
    radios de giro del hormigón y de la armadura. Los momentos de igual signo comprimen la misma
    cara, así que $r_m$ es positivo en curvatura simple. Una raya marca un paso que no corresponde,
    o sin valor porque la columna pandea.
  along: Momentos a lo largo de la columna, con la carga «<name>»
  along_key: $z$ es la altura sobre la base. La línea a trazos es el momento de primer orden.
  along_curve: La línea gruesa es el momento total.
  along_sections: >-
    Las líneas gruesas son los momentos totales en los extremos y en la sección crítica, cuya
    posición no da el método.
  along_buckled: No hay momento total, porque la columna pandea.
  along_worst: >-
    El punto rojo es la sección más desfavorable; si su momento es menor que el mínimo, se verifica
    también con el mínimo.

member_steps:
  slenderness: Esbeltez
  greater_end: Mayor momento extremo, primer orden
  lesser_end: El otro momento extremo
  end_ratio: Su cociente, o 1 si son despreciables
  effective_creep: Coeficiente eficaz de fluencia lenta
  moment_factor: Factor por la forma de los momentos
  e1: Excentricidad de primer orden
  nu: Fuerza axial reducida
  omega: Cuantía mecánica
  a: Término de fluencia lenta
  b: Término de la armadura
  c: Término de los momentos extremos
  length_ratio: Longitud sobre altura de la sección
  limit: Esbeltez límite
  ec: Módulo del hormigón
  euler_force: Carga de Euler
  lasting_force: Fuerza de larga duración
  creep: Coeficiente de fluencia lenta
  creep_eccentricity: Excentricidad por fluencia lenta
  with_creep: Momento extremo con fluencia lenta
  factor_with_creep: Factor de forma, con fluencia lenta
  equivalent: Momento constante equivalente
  kr: Factor por la fuerza axial
  creep_beta: Peso de la fluencia lenta
  k_phi: Factor por la fluencia lenta
  bar_distance: Distancia entre armaduras
  effective_depth: Altura útil
  yield_strain: Deformación en el límite elástico
  curvature: Curvatura
  divisor: Factor por la forma de la curvatura
  ramp: Factor por esbeltez baja
  e2: Flecha de segundo orden
  second_moment: Momento de segundo orden
  puz: Resistencia a fuerza axial
  pb: Fuerza con 3,5 ‰ (hormigón) y 2 ‰ (acero)
  ma: Momento adicional, completo
  k: Su reducción
  k1: Factor por el hormigón
  k2: Factor por la fuerza y la esbeltez
  kc: Fracción de la rigidez del hormigón
  inertia: Inercia del hormigón
  steel_inertia: Inercia de la armadura
  ei: Rigidez a flexión
  kappa: Rigidez relativa
  critical_force: Carga crítica de pandeo
  beta: Factor para momento constante
  sustained: Fracción de carga de larga duración
  po: Resistencia a fuerza axial
  inertia_share: Fracción de la sección bruta
  magnifier: Factor de amplificación
  lesser_end_total: Momento total en el otro extremo
  critical: Momento total en la sección crítica
  total: Mayor momento total de este caso

note_titles:
  layout: Leído como exportación
  unfactored: Casos de carga
  envelope: Envolventes
  stations: Secciones tomadas como extremos
  creep: Fluencia lenta supuesta
  creep_unused: Fluencia lenta no aplicada
  imperfection: Momento mínimo e imperfección no aplicados
  braced: La columna se supone arriostrada
  own_law: Diagrama de la norma para deformaciones no aplicado
  min_eccentricity: Excentricidad mínima no aplicada
  gamma_n: Factor para columnas delgadas no aplicado
  column_size: Demasiado pequeña para una columna
  ktc: La resistencia del hormigón supone una puesta en carga tardía
  flange_strain: Límite de deformación de un ala no aplicado
  beam_ductility: Demasiado frágil para una viga
  min_tension_steel: Armadura mínima en tracción no aplicada
  tension_flange: Armadura mínima de un ala traccionada no aplicada
  stress_block: La verificación de la sección da esta armadura por insuficiente
  face_steel: Armadura mínima de una cara no aplicada

notes:
  usual_effective_creep: >-
    El elemento no indica creep, así que se toma $φ_{ef}$ = <value> para todas las cargas: el valor
    que da el $A$ = 0,7 de la norma. Indique creep y sustained para usar los de esta columna.
  usual_creep: El elemento no indica creep, así que se toma el coeficiente habitual de <value>.
  usual_sustained: >-
    Donde no se indica sustained, se toma <value> de la carga de cálculo como de larga duración.
  creep_only_above: >-
    La norma solo la exige por encima de $λ$ = <limit>, así que no se usan creep ni sustained.
  creep_never: >-
    El método de la norma no tiene un término para ella, así que no se usan creep ni sustained.
  imperfection_included: El elemento indica que sus cargas ya los incluyen.
  braced: >-
    Su longitud de pandeo supera su longitud, como en un pórtico desplazable. Los momentos extremos
    no se amplifican, así que deben incluir los efectos de todo desplazamiento lateral.
  own_law: Las curvaturas salen del diagrama del hormigón dado en el archivo.
  heading: Notas
  mapping: <mapping>.
  axes: >-
    El eje local <up> del elemento apunta a la cara superior de la sección, y <right> a su derecha.
  no_torque: No se verifican la torsión ni los cortantes.
  other_tables: La tabla es «<name>». Con --sheet se lee en su lugar <names>.
  some_load_cases: >-
    Entre las combinaciones hay casos de carga, probablemente sin mayorar: <names>. Se verificaron
    tal cual.
  only_load_cases: >-
    Ninguna fila es una combinación, así que estas fuerzas probablemente están sin mayorar: <names>.
    Exporte las combinaciones de cálculo.
  envelope: >-
    Una fila Max o Min lleva el extremo de cada solicitación, y estos pueden no ser simultáneos. Las
    filas se verificaron tal cual, pero otro emparejamiento puede ser peor: exporte las
    combinaciones individuales.
  paired_ratio: En el peor emparejamiento, la carga «<name>» tendría una utilización de <ratio>.
  paired_area: En el peor emparejamiento, la carga «<name>» necesitaría <area>.
  paired_fails: En el peor emparejamiento, la carga «<name>» no podría resistirse.
  hardest_paired: Solo se probaron las <count> envolventes más exigentes.
  stations: >-
    Las secciones extremas de cada elemento y caso son los extremos de la columna. Se verifica con
    la mayor y la menor fuerza axial de sus secciones; la fila es la de la más desfavorable.
  not_straight: >-
    En <count> de <all> cargas, como «<name>», las secciones no muestran un diagrama de momentos
    recto de extremo a extremo, y ese momento se toma constante, con su valor extremo.
  other_length: >-
    **Las secciones de «<name>» abarcan <span>, pero la columna se verificó con <length> de
    longitud.**
  would_use: Solo con esto, la carga «<name>» tendría una utilización de <ratio>.
  would_need: Solo con esto, la carga «<name>» necesitaría <area>.
  would_need_none: Solo con esto, el hormigón sin armar aún resistiría las cargas afectadas.
  would_provide: Solo con esto, la carga «<name>» necesitaría <bottom> abajo y <top> arriba.
  would_fail: La carga «<name>» no podría entonces resistirse.
  hardest_tried: Solo se probaron las <count> cargas afectadas más exigentes.
  eccentricities: Es $e_x$ = <ex> y $e_y$ = <ey>.
  eccentricity: En el plano de flexión es <e>.
  eccentricity_floor: Una columna comprimida debe verificarse al menos con ella.
  eccentricity_added: En una columna comprimida se suma a la de la carga.
  slender_only: La norma solo lo exige en columnas esbeltas.
  grows_with_length: >-
    Crece con la longitud libre, que aquí se desconoce: estas cifras son las menores que da
    cualquier longitud.
  flag: Aplíquela con --min-eccentricity.
  flag_and_length: Aplíquela con --min-eccentricity y --length.
  use_design: Para aplicarla en ambos ejes, use abaco design con --min-eccentricity.
  gamma_n: >-
    El lado menor mide <side>, menos de <limit>, así que las solicitaciones de cálculo de una
    columna deben multiplicarse por $γ_n$ = <factor>, salvo que ya lo incluyan.
  least_side: El lado menor mide <size>, y la norma no admite columnas de menos de <limit>.
  least_area: El área es <size>, y la norma no admite columnas de menos de <limit>.
  ktc: >-
    $k_{tc}$ = <own> solo vale si la resistencia se especifica a 28 días o menos, y ninguna carga de
    cálculo actúa en los tres primeros meses. El valor general es <general>.
  set_ktc: Para decidirlo, sustituya el alpha_cc de la norma por uno de los dos valores.
  flange_strain: >-
    La deformación media de un ala en compresión casi centrada no debería superar <limit>. En
    rotura, con la carga «<name>», es <strain>.
  flange_moment: >-
    Con el límite, el momento resistente para esa fuerza axial bajaría de <before> a <after>.
  brittle_strain: >-
    En rotura, con la carga «<name>», la armadura de tracción alcanza una deformación de <value>. Si
    el elemento es una viga, la norma exige al menos <limit>.
  brittle_depth: >-
    En rotura, con la carga «<name>», $x/d$ = <value>. Si el elemento es una viga, la norma admite a
    lo sumo <limit>.
  tension_steel: >-
    A $f_{yk}$, la armadura debería resistir la fuerza que fisura la sección. Con la excentricidad
    de la carga «<name>» no la resiste.
  takes: Eso exige <area> en total.
  tension_flange: Si la viga es isostática, la armadura mínima superior es <area>.
  relief: >-
    Según <clause>, basta <factor> veces la armadura necesaria si se mantiene en todas las
    secciones: <area> para la carga «<name>».
  determinate: >-
    Escriba determinate: true en el archivo de la viga para aplicarla, o false si no es el caso.
  other_law: >-
    La tabla se basa en un diagrama del hormigón distinto del de abaco check. La norma admite ambos.
  short_in_moment: >-
    Según la verificación, con la carga «<name>» falta un <share> de momento, y la utilización es
    <ratio>.
  short: La verificación da a la carga «<name>» una utilización de <ratio>.
  passes: Cumple con <bottom> abajo y <top> arriba.
  more_loads: Puede faltar armadura también con otras cargas.
  set_law: >-
    Para dimensionar con el diagrama de la verificación, escriba concrete_law: <law> bajo code.
  bare_face: >-
    Una mitad de la sección no tiene armadura. En una columna, la norma exige al menos <area> en
    cada cara.

report:
  check_title: Verificación de una sección
  design_title: Dimensionamiento de una sección
  diagram_title: Diagramas de interacción
  data: Sección y materiales
  data_at_limit: Sección y materiales, con la armadura máxima admitida
  concrete_area: Hormigón, <concrete_area>
  steel_area: Armadura, <steel_area>
  concrete_strength: Hormigón, <fcd>
  steel_strength: Acero, <fyd>
  centroid: Baricentro en el archivo
  smeared: repartida
  bar_count: <count> barras
  conventions: >-
    Las cotas (<unit>) llegan a los ejes de las barras. La compresión es positiva. Los ejes pasan
    por el baricentro del hormigón; un <mx> positivo comprime la cara superior, y un <my> positivo
    la derecha.
  load_kind: Las cargas son de cálculo (mayoradas), con los efectos de segundo orden que haya.
  loads: Cargas y resistencias
  steel_for_loads: La armadura para cada carga
  load: Carga
  member: Elemento
  row: Fila
  by_member: >-
    Cada elemento se muestra con su carga determinante. --all o --out da las <count> cargas.
  members_pass: Los <count> elementos cumplen con esta única sección.
  members_share: >-
    Esta única sección sirve para los <count> elementos. --member dimensiona solo algunos.
  members_fail: "Elementos que no cumplen con esta única sección: <failed> de <count>."
  utilisation: Utilización
  required: Necesaria
  adopted: Adoptada
  domain: Dominio
  abridged: >-
    Estas son las <most> más exigentes de las <count> cargas. --out guarda los resultados de todas.
  check_key: >-
    La utilización es la carga completa dividida por el vector paralelo que llega a la superficie de
    interacción, y las deformaciones son las de ese punto. $M_{Rd}$ es el momento resistente con la
    <n> de la carga, en la dirección de su momento.
  design_key: >-
    La armadura necesaria sale solo del equilibrio, con todas las barras escaladas por un mismo
    factor; $ω$ y las deformaciones le corresponden. La adoptada incluye el mínimo de la norma.
  state_key: >-
    $α$ apunta al lado comprimido, perpendicular al eje neutro, de +$y$ hacia +$x$; <x> es la
    profundidad de ese eje; $ε_c$ es la de la fibra más comprimida, y $ε_s$ la de la armadura más
    alejada de ella.
  axial_range: Con deformación uniforme, los límites axiales son <least> y <most>.
  bar_choices: Barras que sirven
  bars: Barras
  counts: Por lado, fila o anillo
  as_drawn: como en el archivo
  clear_spacing: Separación libre
  cover: Recubrimiento
  bars_note: >-
    Cada opción se verificó para todas las cargas, y cumple las reglas de separación y diámetro de
    la norma, con un recubrimiento de al menos un diámetro. El recubrimiento es hasta la barra:
    considere aparte los estribos, los empalmes y la exposición.
  failure: La sección en rotura con la carga «<name>»
  fails_at: >-
    Con <steel_area> = <area>, la sección alcanza su estado último con la carga dividida por
    <ratio>.
  plane: La deformación (‰) en $x$ e $y$ (<unit>) es entonces <formula>.
  turned: >-
    El lado comprimido está en $α$ = <angle>°, y la sección se dibuja con su eje neutro horizontal.
  narrowed: >-
    La zona comprimida se estrecha, así que la tensión del hormigón se multiplica por <factor>.
  equilibrium: Equilibrio
  part_concrete: Hormigón
  part_displaced: Hormigón desplazado por el acero
  part_line: Armadura en una cara
  part_ring: Anillo de armadura
  bar: Barra <number>
  compressed_bars: <count> barras comprimidas
  stretched_bars: <count> barras traccionadas
  sum: Suma
  on_squash_line: >-
    Este plano es el de descompresión: la resistencia está en la recta que va de sus solicitaciones
    a la compresión pura.
  squash: Compresión pura
  towards_squash: <share> del camino hasta ella
  factored: Suma × $φ$ = <phi>
  capped: × <share>, hasta el tope de <n>
  acting: "Carga: <n>, <mx>, <my>"
  scaled: Carga ÷ <ratio>
  rest: Diferencia
  balance_key: >-
    En el hormigón, $A$ es el área bajo tensión, $σ$ su tensión media, y $x$ e $y$ la posición de su
    resultante; se integra de forma exacta, a lo largo del contorno. La suma es la de las cifras
    impresas, y la diferencia es su redondeo.
  step: >-
    Aquí incluye además un salto real: el bloque de tensiones termina en una barra, y la resistencia
    queda entre las sumas con y sin el hormigón que esa barra desplaza.
  on_curves: La carga «<name>» en las curvas de interacción
  contour_at: Contorno con
  meridian_at: En el plano del momento,
  no_contour: "No hay contorno: la sección no resiste esta fuerza axial."
  point_contour: Esta fuerza es un límite axial, donde el contorno se reduce a un punto.
  curves_key: >-
    Un punto es una carga, y un aro la resistencia en su dirección: a la izquierda con la misma <n>,
    lo que da $M_{Rd}$; a la derecha según la carga completa, lo que da la utilización. Las otras
    cargas se marcan si están en el mismo plano.
  others: Las demás cargas, cada una en su contorno
  next: Las siguientes cargas más exigentes, cada una en su contorno
  curve: Curva
  n-m: Fuerza axial y momento
  n-m_note: >-
    $θ$ es la dirección del momento, de +$y$ hacia +$x$: <mx> = <m> cos $θ$ y <my> = <m> sen $θ$. El
    eje neutro gira según exige el equilibrio.
  mx-my: Momentos con fuerza axial constante
  mx-my_note: Una carga se resiste si queda dentro del contorno de su <n>.
  ex-ey: Excentricidades con fuerza axial constante
  ex-ey_note: >-
    Una fuerza se resiste si actúa dentro de su curva, en $e_x$ = <my>/<n> y $e_y$ = <mx>/<n>. La
    sección va sombreada.
  surface: Superficie de interacción
  surface_note: >-
    Los anillos son contornos de igual <n>; a lo largo de cada línea ascendente, el eje neutro
    mantiene su dirección.
  no_contours: La sección no resiste ninguna de las fuerzas axiales pedidas.
  n-ex-ey: Fuerza axial según las excentricidades
  n-ex-ey_note: >-
    La altura es la mayor compresión en $e_x$ = <my>/<n> y $e_y$ = <mx>/<n>. La superficie se corta
    por abajo, donde se ensancha sin límite. No es convexa: una recta entre dos anillos puede quedar
    fuera de ella.
  fixed-axis: Fuerza axial y momento, con el eje neutro en un ángulo fijo
  fixed-axis_note: >-
    $α$ apunta al lado comprimido, perpendicular al eje neutro, de +$y$ hacia +$x$, y <m> es la
    resultante de <mx> y <my>. **Salvo que esa dirección sea un eje de simetría, el momento gira a
    lo largo de la curva, que no es plana: no verifique una carga con ella.**
  fixed-axis_turning: >-
    A la derecha está la dirección $θ$ del momento: <mx> = <m> cos $θ$ y <my> = <m> sen $θ$.

rotation:
  title: Capacidad de rotación de una rótula plástica
  data: La rótula
  results: Rotación plástica
  formulas: Fórmulas, recopiladas y numeradas por Agostinho (1986)
  ranges: Rango de los ensayos en que se basa cada método
  method: Método
  sides: Lados
  sides_1: uno
  sides_2: ambos
  per_side: Por lado
  per_side_axis: $θ_p$ de un lado (mrad)
  hollow_bars: Una barra sin relleno está fuera del rango de su método, o es dudosa.
  validity: Validez
  in_range: en rango
  outside: "**fuera:** <values>"
  doubtful: "**dudoso:** probable errata"
  range: <low> a <high>
  unknown_range: no publicado
  sides_note: >-
    Una rótula dentro de un vano, o sobre un apoyo interior, gira a ambos lados; en un
    empotramiento, a uno solo.
  caution: >-
    Son estimaciones empíricas sin coeficiente de seguridad, y los ensayos se dispersan mucho en
    torno a ellas.
  unconfirmed: >-
    Park–Paulay con el $l_p$ de Corley o de Mattock usa $0,02 b/z$, y este último $0,05 z$: diez
    veces lo que imprime Agostinho. **Estas correcciones no están confirmadas**, y aumentan la
    rotación.
  lack_stirrups: requiere estribos
  lack_confinement: requiere confinamiento
  lack_hardening: requiere el endurecimiento del acero
  lack_axial: no vale con fuerza axial
  lack_no_yield: el acero no plastifica
  lack_no_depth: demasiada armadura de compresión
  lack_no_ductility: no da rotación plástica
  cold_worked: acero deformado en frío
  mild: acero laminado en caliente
  stirrups: estribos
  hardening: endurecimiento
  helix: hélice
  short-stirrups: estribos cortos
  mesh: mallas
  constant_moment: momento constante en <length>
  given_depth: dada en rotura
  baker: Baker
  baker-amarakone: Baker–Amarakone
  sampaio: Sampaio
  santos: Santos, estribos simples
  santos-confined: Santos, confinado
  mattock: Mattock
  park-paulay-baker: Park–Paulay, $l_p$ de Baker
  park-paulay-santos: Park–Paulay, $l_p$ de Santos
  park-paulay-corley: Park–Paulay, $l_p$ de Corley
  park-paulay-mattock: Park–Paulay, $l_p$ de Mattock
  park-paulay-sawyer: Park–Paulay, $l_p$ de Sawyer
  formula_baker: $θ_p = (0,0035 − 0,002) l_p/x$; $l_p = k_1 k_2 k_3 (z/d)^{1/4} d$ (3-33)
  formula_baker-amarakone: >-
    $θ_p = 0,8 (ε_{c2} − ε_{c1}) k_1 k_3 z/d$ (3-4); $ε_{c2} = 0,0015 [1 + 150 ρ_s + (0,7 − 10 ρ_s)
    d/x] ≤ 0,01$ (3-2)
  formula_sampaio: >-
    $θ_p = c (z/d)/(100 ρ_s)$; $c = 1,4·10^{−6}$, o $4·10^{−5}$ con acero deformado en frío (3-5)
  formula_santos: >-
    $θ_p = (ε_{c1}/x_1 + ε_{c2}/x) l_p/2$ (3-6); $l_p = (1 − M_y/M_u) z ≥ d/2$ (3-36); $ε_{c2}$ por
    3-2
  formula_santos-confined: >-
    3-6 en la longitud confinada; $ε_{c2} = (f_c + 2 ρ_t f_{yt})/E_c$, con 1,7 en lugar de 2 para
    mallas
  formula_mattock: >-
    $θ_p = (φ_u − φ_y M_u/M_y) l_p$ (3-7); $l_p$ es $d/2$ por 3-30; $ε_c = 0,003 + 0,5/z$, en
    pulgadas (3-29)
  formula_park-paulay-baker: >-
    $θ_p = (φ_u − φ_y) l_p$ (3-31); $l_p = 0,8 k_1 k_3 (z/d) x$ (3-35) con 3-2; sin estribos, 3-33
    con 3,5 ‰
  formula_park-paulay-santos: 3-31; $l_p$ por 3-36; $ε_c$ por 3-2
  formula_park-paulay-corley: >-
    3-31; $l_p = 0,5 d + 0,2 z/√d$ (3-37); $ε_c = 0,003 + 0,02 b/z + [(ρ_s + ρ′) f_y/20]^2$ (3-38);
    pulgadas y ksi
  formula_park-paulay-mattock: >-
    3-31; $l_p = 0,5 d + 0,05 z$ (3-39); $ε_c = 0,003 + 0,02 b/z + 0,2 (ρ_s + ρ′)$ (3-40)
  formula_park-paulay-sawyer: 3-31; $l_p = 0,25 d + 0,075 z$; $ε_c$ = 3,5 ‰

state:
  section: Sección y zona comprimida
  strain: Deformación
  concrete: Hormigón
  steel: Acero
  forces: Resultantes
  unbounded: El acero plastifica, y la norma no limita su deformación.

slender_error:
  title: Métodos simplificados frente al general
  how: >-
    **Cada celda es una carga que, por el <general>, necesita justo la <curve> de su tabla.** La
    columna está arriostrada y biarticulada, y flecta en un plano con un momento de primer orden
    constante que incluye toda imperfección. Las tablas de arriba dan esa carga; las demás, **el
    error de la armadura de cada método para ella, en %**, sin segundo orden por debajo de la
    esbeltez límite de la norma.
  creep_above: La fluencia lenta solo cuenta por encima de $λ$ = <limit>.
  blanks: Un blanco es una carga que la columna no resiste, o que queda fuera del rango del método.
  loads: "la carga: excentricidad de primer orden <ratio>"
  unsafe: "INSEGURO: falta armadura"
  wasted: armadura de más (∞ si ninguna sirve)

control_points:
  point: Punto de control
  compression: Carga centrada
  decompression: Descompresión
  balance: Balanceado
  tension_controlled: Control por tracción
  bending: Flexión pura
  tension: Tracción
  decompression_edge: En descompresión, el borde opuesto del hormigón tiene deformación nula.
  decompression_steel: En descompresión, la armadura más alejada tiene deformación nula.
  balance_note: >-
    En el punto balanceado, la armadura más alejada plastifica justo al agotarse el hormigón.
  tension_controlled_note: >-
    En el límite de control por tracción, la deformación del acero ya no reduce $φ$.
  absent: >-
    Una raya es un punto que la curva no tiene: queda sobre el tope de <n>, o ningún eje neutro lo
    lleva a este plano.

redistribution:
  title: Redistribución de momentos
  beam: La viga
  results: Rotación necesaria y capacidad
  working: Rotación necesaria, por la teoría bilineal de Baker
  hinge: Rótula en <name>
  furlong: Cálculo límite de Furlong
  span: Vano
  support: Apoyo
  hinge_head: Rótula
  point_loads: Cargas puntuales
  point_load: <force> en <at>
  greatest_moment: Momento máximo
  moment: Momento
  elastic: elástico
  final: final
  chosen: elegido
  position: en
  reduction: Reducción
  strength: Resistencia
  rotation: Rotación
  needed: necesaria
  capacity: capacidad
  capacity_head: Capacidad
  left: Izquierda
  right: Derecha
  section: sección
  formulas: La hoja de «abaco rotation» da la fórmula y el rango de cada método.
  ratio: Cociente
  verdict: Veredicto
  enough: suficiente
  short: "**rotación insuficiente**"
  weak: "**no resiste su momento**"
  unproven: "**no demostrado**"
  all_enough: "**Todas las rótulas pueden girar lo necesario**, por el método de <method>."
  not_enough: "**La redistribución no queda verificada**, por el método de <method>."
  unproven_why: En <name> el método no es válido (<why>).
  furlong_fails: La verificación aparte de Furlong no se cumple en <names>.
  no_side: luz de cortante menor que $d$
  caution: >-
    Las capacidades son estimaciones empíricas sin coeficiente de seguridad, y los ensayos se
    dispersan mucho en torno a ellas. El resto de la viga debe resistir sus momentos finales sin
    plastificar. Solo se verifica esta disposición de las cargas, y no se aplica el límite de
    redistribución de ninguna norma.
  signs: Las cargas son las de rotura. Es positivo el momento que tracciona la cara inferior.
  cracked: >-
    Si el archivo no da $EI$, es $M_y/φ_y$ de la rótula menos rígida, fisurada. La rotación
    necesaria le es inversamente proporcional.
  diagram: >-
    Momentos en <unit>, dibujados del lado traccionado. **Línea continua:** finales. **A trazos,** y
    entre paréntesis: elásticos. Un aro marca una rótula.
  working_text: >-
    Con todos los apoyos articulados, las cargas giran el apoyo $i$ en $δ_{i0}$, y un momento
    unitario en $k$ lo gira en $δ_{ik}$: $Σ l/3EI$ en sus propios vanos, y $l/6EI$ desde un apoyo
    vecino. Entonces $θ_i = δ_{i0} + Σ δ_{ik} M_k$, que es nulo en un apoyo sin rótula (Agostinho
    1986, ecuaciones 2-1 y 2-2).
  sides: "Cada lado gira en su propia luz de cortante, hasta el punto de momento nulo: <spans>."
  side_left: <z> a la izquierda
  side_right: <z> a la derecha
  strength_note: >-
    La resistencia de una rótula es la del bloque de tensiones del ACI, sin coeficiente parcial.
  bars_axis: Capacidad de la rótula (mrad). La línea a trazos es la rotación necesaria
  least_moment: Resistencia mínima
  hogging: extremo empotrado
  sagging: vano
  design_for: Armar el vano para
  least: mínimo
  met: cumple
  not_met: "**no cumple**"
  furlong_text: >-
    Es un método aparte, que no entra en el veredicto sobre la rotación. Las resistencias mínimas
    son fracciones de $M_F$, el mayor momento del vano con extremos articulados (Agostinho 1986,
    tabla II-1). El mínimo de $φ_u/φ_y$ es $1 + 0,25 l_n/d$, con $φ_u$ a 3 ‰ y $φ_y$ al inicio de la
    plastificación.

capacity:
  rectangle: <size>
  circle: Círculo <size>
  annulus: Corona <size>
  hollow: Hueca <size>
  T: T <size>
  L: L <size>
  I: I <size>
  U: U <size>
  polygon: Polígono <size>
  alone: solo la sección
  cantilever: en voladizo
  first_order: cargas de primer orden
  axis_distance: ejes de las barras a <distance> de la cara
  placed: barras según el croquis, de «<name>»
  cover: recubrimiento de <cover> hasta estribos de <link>
  member: "**Entre con cargas de cálculo de primer orden: las curvas incluyen todo lo que sigue.**"
  greater_end: >-
    Los momentos son constantes a lo largo de la columna; si difieren, el extremo mayor queda del
    lado seguro.
  unequal_ends: >-
    Los momentos son constantes a lo largo de la columna; si difieren, verifíquelos con abaco check.
  section: >-
    **Entre con cargas de cálculo que incluyan todo segundo orden: las curvas son solo de la
    sección.**
  steps: Una curva da un salto donde empieza el segundo orden.
  creep: El coeficiente de fluencia lenta es <value>.
  sustained: La fracción de carga de larga duración es <value>.
  reading: Lectura
  read: >-
    Marque la carga en los dos ábacos de arriba, y sus momentos en los paneles de <n> inmediatamente
    menor y mayor. **Tome el primer armado cuyas curvas encierren todas las marcas.** Con un solo
    momento, basta su ábaco de arriba.
  signs: <n> > 0 es compresión. <mx> > 0 comprime la cara superior; <my> > 0, la derecha.
  dashed: "**A trazos**, y <mark>: menos que la armadura mínima de la norma para esa <n>."
  example: >-
    **Ejemplo**, en rojo: <load>. Queda entre los paneles de <low> y <high>, y da **<cage>**
    (utilización <ratio>).
  scale: → <across> mm; ↑ <up> mm
  read_signed: >-
    Marque la carga con sus signos: un momento en su ábaco de <n>, o dos en los paneles de <n>
    inmediatamente menor y mayor. **Tome el primer armado cuyas curvas encierren todas las marcas.**
  cage: Armado
  counts: barras en $x$ × en $y$
  centred: Carga centrada máxima (<unit>)
  points: Los puntos de la tabla son solo de la sección, en <force> y <moment>.
  load_table: Tabla de cargas
  load_table_detail: La carga centrada máxima de cada sección, armado y altura
  load_table_unit: Carga centrada máxima de cálculo <n>, en <unit>
  load_table_help: >-
    Para predimensionar de un vistazo. **Las cargas no tienen momento: verifique todo momento en la
    hoja de la columna.**
  load_table_member: >-
    La carga de una columna incluye su segundo orden, todo límite a este y el momento mínimo de la
    norma.
  load_table_alone: La de una sección sola no incluye nada de eso, y no es la de una columna.
  page: Página
  height: Altura
  concrete: Hormigón
  by_least_steel: <mark> Limitada por la armadura mínima de la norma, no por la resistencia.
  breaks_a_rule: >-
    <rule_mark> **Incumple una regla de la norma** sobre cuantía, diámetro o separación de las
    barras.
  margin: En los paneles, manténgase a un <share> de distancia de una curva.

strengths:
  tabulated: <symbol> de la tabla de la norma
  whole_diagram: <factor> sobre la tensión del acero con cualquier deformación

serve:
  chart: Crear un ábaco
  column: Dimensionar una columna
  needs_scripts: Esta página necesita JavaScript.
  no_server: El servidor no respondió. Ejecute abaco serve de nuevo y recargue esta página.
  working: Calculando…
  preview: La hoja
  usual_concretes: Clases usuales
  usual_steels: Aceros usuales
  method: Método aproximado
  annulus: Corona circular
  hollow: Rectángulo hueco
  single_bars: Barras aisladas
  hole_ratio: Hueco ÷ diámetro
  wall_ratio: Pared ÷ lado
  bars: Número de barras
  bars_b: Barras a lo largo de b
  bars_h: Barras a lo largo de h
  cover_x: Recubrimiento d′/b
  cover_y: Recubrimiento d′/h
  slenderness: Esbeltez λ
  section_alone: Solo la sección
  d_inner: Diámetro interior
  wall: Pared
  bw: Espesor del alma
  hf: Espesor del ala
  length: Longitud de la columna
  supports: Apoyos
  pinned: Arriostrada, biarticulada
  cantilever: En voladizo
  by_supports: Según los apoyos
  second_order: Segundo orden
  method_curvature: Curvatura
  method_stiffness: Rigidez
  method_coupled: Acoplado
  method_general: Método general
  by_code: Según la norma
  creep: Coef. de fluencia lenta
  sustained: Fracción de larga duración
  units: >-
    Un número sin unidad está en mm; o escriba la unidad, como en 25 cm o 2,8 m. d′ va de la cara al
    eje de las barras.
  add: Añadir al libro
  more: Otras claves
  more_keys: Cualquier clave de una entrada del libro, en YAML. Sustituye a su campo.
  book: Libro
  title: Título
  paper: Papel
  empty_book: El libro está vacío. Añada una hoja o abra el YAML de un libro.
  entry_count: "Entradas en el libro: <count>"
  sheet_count: primera de <count> hojas
  remove: Quitar
  edit: Editar
  replace: Sustituir en el libro
  save_pdf: Descargar PDF
  save_yaml: Descargar YAML
  save_table: Todas las cargas en XLSX (--out)
  open_book: Abrir YAML…
  section: Sección
  bar_size: Diámetro de las barras
  to_design: Por dimensionar
  min_eccentricity: Excentricidad mínima (--min-eccentricity)
  unsupported: Longitud libre (--length)
  loads: Cargas
  typed: Escríbalas, o pegue una tabla con sus encabezados
  open_loads: Abrir tabla o exportación…
  section_loads: Cargas de cálculo (mayoradas), con los efectos de segundo orden.
  member_loads: >-
    Cargas de cálculo de primer orden. Para momentos en los extremos, use las columnas Mx_top,
    Mx_bottom, My_top y My_bottom; signos iguales dan curvatura simple.
  signs: >-
    La compresión es positiva. Mx comprime la cara superior; My, la derecha.
    Las cargas sin unidad están en kN y kN·m.
  reading: Cómo se lee la tabla
  member: Elemento (--member)
  all_members: Todos, con una sola sección
  program: Programa (--from)
  worksheet: Hoja (--sheet)
  decimal: Separador (--decimal)
  columns: Columnas (--columns)
  columns_hint: Como en N=-P,Mx=M3,My=M2
  recognised: Automático
  point: Punto
  comma: Coma
  tension_positive: Tracción positiva (--tension-positive)
  report: Memoria de cálculo
  result: Resultado
  at_limit: en el límite, <steel>
  as_typed: como en el dibujo
  check: Verificar
  design_again: Dimensionar la armadura
