# The text of every page in Brazilian Portuguese. en.yaml explains the format.
language:
  name: Português
  decimal_mark: ","
  nouns: lower

assumptions:
  title: Hipóteses de cálculo
  subtitle: Estado-limite último de seções sob flexão e força normal
  hypotheses: Hipóteses básicas
  plane: As seções planas permanecem planas.
  bond: Cada barra tem a deformação do concreto que a envolve.
  no_tension: O concreto não resiste à tração.
  gross: A área das barras não é descontada do concreto.
  displaced: Desconta-se o concreto comprimido que as barras ocupam.
  failure: >-
    O estado-limite último ocorre quando o concreto ou o aço atinge sua deformação-limite, em um dos
    planos desenhados abaixo.
  failure_unlimited: >-
    O estado-limite último ocorre quando o concreto atinge sua deformação-limite, em um dos planos
    desenhados abaixo. A do aço não é limitada.
  loads: >-
    Os esforços são de cálculo, já com os efeitos de segunda ordem. Não se verificam esbeltez, força
    cortante, fissuração nem detalhamento.
  loads_slender: >-
    Os esforços são de cálculo: de 1ª ordem nas folhas com $λ$ ou comprimento no título, e já com a
    2ª ordem nas demais. Não se verificam força cortante, fissuração nem detalhamento.
  load_factor: >-
    Os esforços são os de ruptura: em edifícios, <factor> vez os de serviço. Não se verificam força
    cortante, fissuração nem detalhamento.
  conventions: Convenções
  compression_positive: A compressão é positiva, para forças e deformações.
  compression_negative: A compressão é negativa nos ábacos e positiva nos arquivos de dados.
  moments: >-
    Os momentos referem-se ao centroide da seção bruta: $<mx> = <sign><n> e_y$ comprime a face
    superior; $<my> = <sign><n> e_x$, a face direita.
  cover: $<cover>$ vai da face ao centro da barra. $<steel_area>$ é toda a armadura do pilar.
  beam_symbols: >-
    $<h>$ é a altura total; $<d>$, a altura útil; e $<x>$, a profundidade da linha neutra.
  concrete: Concreto
  parabola: Até $ε_{c2}$, $σ_c = <peak> [1 − (1 − ε_c/ε_{c2})^<n>]$.
  dashed: tracejado
  dashed_law: "Tabelas de vigas (tracejado): <law>."
  beams_law: "Tabelas de vigas: <law>."
  steel: Aço
  flat: elástico até $<fyd>$, depois patamar.
  inclined: elástico até $<fyd>$, depois ascendente, em direção a $<k> <fyd>$ em <eps_uk>.
  cold_worked: >-
    $ε_s = σ_s/E_s + <coefficient> (σ_s/<fyd> − <onset>)^{<power>}$ de $<onset> <fyd>$ a $<fyd>$,
    depois patamar.
  knees: >-
    elástico até $<first> <fyd>$; retas até $<fyd>$, com deformação plástica de <plastic>; depois
    patamar.
  curve: poligonal pelos pontos <points>, depois patamar.
  symmetric: Igual na tração e na compressão.
  capped: A armadura comprimida trabalha com $<stress>$.
  domains: Domínios de deformação
  elongation: alongamento
  shortening: encurtamento
  zone_1: Seção toda tracionada. O plano gira em torno de A.
  zone_2: Em torno de A, até a borda comprimida atingir $ε_{cu}$.
  zone_3: "Em torno de B: o concreto rompe com a armadura tracionada em escoamento."
  zone_4: "Em torno de B: o concreto rompe sem que essa armadura escoe."
  zone_4a: Em torno de B, com toda a armadura comprimida.
  zone_5: >-
    Seção toda comprimida. O plano gira em torno de C, à profundidade $(1 − <peak>/ε_{cu}) <h>$, até
    que o encurtamento seja $<peak>$ em toda a altura.
  zone_5_no_pivot: Seção toda comprimida, ainda em torno de B, até o encurtamento uniforme $ε_{cu}$.
  zone_tension_controlled: >-
    **Controlada pela tração.** A barra mais tracionada alonga-se $ε_{tc} = <eps_yd>$ + <transition>
    ou mais<high>.
  zone_tension_controlled_fixed: >-
    **Controlada pela tração.** A barra mais tracionada alonga-se $ε_{tc}$ = <fixed> ou mais<high>.
  zone_5_squash: >-
    Toda comprimida. A resistência segue uma reta da descompressão à carga centrada última.
  phi_at_most: ; $φ$ é no máximo linear no seu alongamento
  zone_transition: "**Transição.** Essa barra escoa<between>."
  phi_between: ; $φ$ varia linearmente com seu alongamento
  zone_compression_controlled: "**Controlada pela compressão.** Essa barra não escoa à tração<low>."
  zone_yielded: O concreto rompe depois que a armadura tracionada atinge a tensão $<fyd>$.
  zone_not_yielded: >-
    A armadura fica abaixo de $<fyd>$, até a linha neutra mais profunda que a norma admite.
  values: Valores de cálculo e limites
  diagram: Diagrama
  factors: Segurança
  column_steel: Armadura de pilares
  eccentricity: Excentricidade mínima
  added_eccentricity: Excentricidade adicional
  ductility: Vigas
  choices: Opções
  not_applied: Não considerada nos ábacos.
  by_material: O limite de <ratio> vai de <least> a <most>, conforme o concreto e o aço.
  unconfirmed: "**Regras não confirmadas, a conferir na norma:** <rules>."
  each_face: "cada face ≥ <bounds>"
  lever_arm: Braço de alavanca

beam:
  title: Dimensionamento de viga
  subtitle: Flexão, pela tabela de vigas da norma
  data: Dados
  results: Armaduras
  signs: >-
    Os esforços são de cálculo, no centro de gravidade do concreto. A compressão é positiva, e o
    momento positivo comprime a face superior. Os valores da tabela são exatos, sem interpolação.
    Cada carregamento é dimensionado isoladamente. Não se verificam cisalhamento, estados-limites de
    serviço nem detalhamento.
  own_limit: A linha neutra fica limitada a <limit>.
  references: Os números entre parênteses são os das fórmulas de Carneiro (1967).
  load: "Carregamento: <name>"
  load_head: Carregamento
  hogging: "O momento comprime a face inferior, da qual se medem as alturas: <d>; <d_prime>."
  case: Caso
  required: Equilíbrio
  provided: A adotar
  bottom: inferior
  top: superior
  most: Máximo
  single: Armadura simples
  double: Armadura dupla
  large: Grande excentricidade, <case>
  tension: Tração excêntrica
  plain: O concreto simples resiste
  intermediate: Excentricidade intermediária
  compression: Pequena excentricidade
  impossible: Seção insuficiente
  too_much: Armadura acima da máxima
  impossible_why: >-
    A armadura de compressão ficaria fora da zona comprimida. Aproxime-a da face ou aumente a seção.
  too_much_why: Exigiria <areas>. Aumente a seção.
  provide: Adotar <areas>.
  provide_minimum: Com os limites da norma, adotar <areas>.
  at_bottom: "**<area>** na face inferior"
  at_top: "**<area>** na face superior"
  and: " e "
  no_steel: armadura apenas construtiva
  at_ky1: "**Alternativa** em $k_{y1}$, com a armadura de tração a $σ_e$:"
  beyond_ky1: "**Alternativa** além de $k_{y1}$, com tensão reduzida:"
  saves: <areas>, ou <difference> a menos.
  costs: <areas>, ou <difference> a mais.
  left: esquerda
  right: direita
  at_left: "**<area>** na face esquerda"
  at_right: "**<area>** na face direita"
  load_faces: "Carregamento: <name> · faces inferior e superior"
  load_sides: "Carregamento: <name> · faces laterais"
  sideways: "A seção é deitada, com a face <face> para cima: <sizes>"
  turned: "Com armadura simétrica, a face <face> é a mais comprimida, e dela se medem as alturas: <d>; <d_prime>."
  venezuelan: >-
    Pela parte III de Carneiro, segundo a norma venezuelana, cada direção recebe o dobro do seu
    momento, atuando isoladamente.
  carneiro: >-
    Pela parte III de Carneiro, cada direção recebe uma força maior, com a sua excentricidade,
    atuando isoladamente.
  rejected: >-
    **As forças iguais de Carneiro foram descartadas:** por compatibilidade de deformações, a sua
    armadura deixaria a solicitação em <ratio> da resistência.
  biaxial: >-
    Na flexão oblíqua, estas tabelas mostram os esforços com que se dimensiona cada direção.
  bars_venezuelan: >-
    Centre na face a armadura de cada face. Uma barra de canto conta para as suas duas faces.
  bars_carneiro: Distribua a armadura ao longo de cada face. Nenhuma barra conta para duas faces.
  equal_faces: As faces opostas têm a mesma armadura.
  symmetric: Armadura simétrica
  enlarge: Aumente a seção.
  brittle: Linha neutra profunda demais
  brittle_why: A armadura simétrica não a mantém no limite. Aumente a seção ou use armaduras diferentes.

beam_steps:
  centroid: Profundidade do centro de gravidade
  moment_about_steel: Momento em relação à armadura de tração
  moment_about_upper_steel: Momento em relação à armadura de compressão
  phi: Fator de redução da resistência
  nominal_moment: Momento nominal
  nominal_force: Força normal nominal
  peak: Tensão do bloco retangular
  in_flange: "Momento da mesa inteira, não excedido: retângulo de largura $<bf>$"
  in_web: "Momento da mesa inteira, excedido: abas e alma"
  mean_stress: Tensão média nas abas
  overhang_lever: Braço de alavanca das abas
  overhang_force: Força nas abas
  overhang_moment: Momento das abas
  web_moment: Parcela do momento resistida pela alma
  entry: Entra-se na tabela com
  within_limit: "Limite, não ultrapassado: armadura simples"
  beyond_limit: "Limite, ultrapassado: armadura dupla"
  read: "Da tabela: altura da zona comprimida"
  read_limit: "No limite: altura da zona comprimida"
  beta_z: Braço de alavanca
  zeta: Braço de alavanca
  kz: Braço de alavanca
  ks: Coeficiente da armadura
  omega: Taxa mecânica de armadura
  rho: Taxa de armadura
  pt: Porcentagem de armadura
  kh: Coeficiente da altura
  strain: Alongamento da armadura de tração
  stress: Tensão na armadura de tração
  first_moment: Momento do concreto no limite
  second_moment: Parcela do momento resistida pelo binário das armaduras
  edge_strain: Encurtamento da borda comprimida
  depth: Profundidade da linha neutra
  strain_prime: Encurtamento da armadura de compressão
  stress_prime: Tensão na armadura de compressão
  displaced: Tensão do concreto na posição dessa armadura
  area_prime: Armadura de compressão
  first_area: Armadura que equilibra o retângulo
  area: Armadura de tração
  only_area: Armadura de tração
  area_rest: Armadura da face mais tracionada
  area_tie: Armadura da face menos tracionada
  area_compressed: Armadura da face menos comprimida
  uniform: Encurtamento uniforme
  depth_plain: Linha neutra para a qual o concreto resiste a $<N>$
  depth_intermediate: Linha neutra para a qual o concreto resiste a esse momento
  concrete_force: Força no concreto
  concrete_moment: Seu momento em relação à armadura de tração
  enough: Seu momento em relação à armadura de tração, que alcança $<M>$
  axial_cap: Armadura adicional, pelo limite da força normal
  eccentricity: Medida da excentricidade
  large_eccentricity: Menor $k′$ da grande excentricidade
  ceiling: Momento-teto do concreto
  ceiling_enough: Momento-teto do concreto, que alcança $<M>$
  other_ceiling: Momento-teto em relação à armadura de compressão
  minimum: Armadura mínima de tração
  flange_minimum: Armadura mínima, viga isostática com a mesa tracionada
  flange_relief: Suficiente, se mantida em todas as seções
  fctm: Resistência média à tração
  cracking_force: Força de fissuração, com a excentricidade do carregamento
  cracking_moment: Seu momento
  cracking_steel: Armadura para ela, a $f_{yk}$, na face mais tracionada
  cracking_steel_prime: Armadura para ela, a $f_{yk}$, na outra face
  cracking_total: Armadura mínima de peça tracionada
  column_minimum: Armadura mínima de pilar
  holding_axis: Armadura de compressão que então mantém a linha neutra no limite
  shortfall: Majoração das duas armaduras, sem a qual a seção não resiste
  maximum_each: Armadura máxima de uma face
  maximum: Armadura máxima total
  depth_symmetric: Linha neutra em que áreas iguais equilibram os esforços
  axis_within: Seu limite na flexão, respeitado
  axis_passed: "Seu limite na flexão, excedido: sem ductilidade de viga"
  strain_signed: Deformação de $<As>$, positiva na tração
  prime_signed: Deformação de $<As_prime>$, positiva na compressão
  its_stress: Tensão em $<As>$, positiva na tração
  prime_stress: Tensão em $<As_prime>$, positiva na compressão
  its_stress_net: Tração em $<As>$, descontado o concreto deslocado
  prime_stress_net: Compressão em $<As_prime>$, descontado o concreto deslocado
  area_symmetric: Armadura de cada face
  equal_area: "Armadura simétrica: a maior área nas duas faces"
  least_depth_moment: Momento referido à armadura de tração, na altura mínima
  least_depth_nominal: Momento nominal referido à armadura de tração, na altura mínima
  kh1: Coeficiente de altura no limite
  least_depth: Altura útil mínima com armadura simples
  least_depth_tee: Altura útil mínima com armadura simples, com esta mesa
  least_total_depth: Altura total correspondente
  doubled_moment: Momento para esta direção
  centred_strength: Resistência à compressão simples, com as quatro faces
  biaxial_factor: Fator dos esforços
  biaxial_force: Força para esta direção
  biaxial_moment: Seu momento
  z_over_d: Braço de alavanca
  gamma_s: Braço de alavanca
  face_minimum: Armadura mínima de cada face de um pilar
  any_flange_minimum: Armadura mínima com a mesa tracionada

beam_tables:
  title_kc-ks: "Flexão simples, seção retangular: $k_c$ e $k_s$"
  title_mu-omega: "Flexão simples, seção retangular: $μ$ e $ω$"
  title_rho-rn: "Flexão simples, seção retangular: $R_n$ e $ρ$"
  title_pt: "Flexão simples: porcentagem de armadura"
  title_compression: Armadura dupla
  title_tee: Flexão simples, seção T
  materials: Materiais
  concrete: Concreto
  steel: Aço
  use: Uso
  example: Exemplo
  example_axial: Exemplo com força normal
  least_steel: Armadura mínima
  least_steel_text: Em relação a $<b> <d>$, para $<h> = <ratio> <d>$.
  no_least_steel: O arquivo da norma não a define.
  domain: Domínio
  limit: limite
  yield: escoamento
  nominal: $M_n = <Md> / φ$, com $φ = <phi>$.
  enter: Entre com <entry> e leia <read>.
  area: Logo, $<As> = <area>$.
  units_kc: Comprimentos em cm e momentos em kN·cm.
  limit_kc-ks: >-
    Abaixo da linha em negrito do seu aço, a viga pede mais altura ou armadura dupla. Cada coluna de
    $k_s$ termina onde o aço deixa de escoar, entre os domínios 3 e 4.
  limit_mu-omega: Abaixo da linha em negrito do seu aço, a viga pede mais altura ou armadura dupla.
  grid_limit: Acima de $<limit>$, a viga pede mais altura ou armadura dupla.
  axial: >-
    Com força normal, positiva na compressão, use $<Md> + <N> (<d> − <h>/2)$ no lugar de $<Md>$ e
    desconte $<N> / <factored_stress>$ de $<As>$. Verifique a armadura mínima.
  compression_use: |-
    Fixe a linha neutra no limite, ou numa profundidade menor desta tabela. Com essa linha da tabela da seção retangular,
    $M_1 = <moment>$; $M_2 = <M> − M_1$
    $<first> = <area>$
    $<As_prime> = M_2 / [<net> (<d> − <d_prime>)]$
    $<As> = <first> + M_2 / [<sigma> (<d> − <d_prime>)]$
    As tensões são as de $<eps_prime> = ε_c (1 − <d_prime>/<x>)$. Entre linhas, tome a tensão menor.
  displaced: $σ_c$ é a tensão do concreto na posição das barras, no máximo $<peak>$.
  full_stress: A célula sombreada é a última em que o aço tem sua tensão plena.
  its_omega: seu $ω$
  tee_use: |-
    Entre com $μ = <M> / (<bf> <d>² <peak>)$, $<hf>/<d>$ e $<bf>/<bw>$ e leia $ω$. A tabela traz ambos multiplicados por 1000, com $ω$ arredondado para cima.
    Logo, $<As> = ω <bf> <d> <peak> / <fyd>$.
  tee_ceiling: >-
    Os limites também restringem a zona comprimida a 3/4 do momento estático da seção em relação à
    armadura.
  tee_between: Entre colunas, a mesa mais fina e a alma mais estreita ficam a favor da segurança.
  tee_limit: >-
    Acima de $μ_{lim}$, em negrito, a viga pede mais altura ou armadura dupla. A mesa é a
    colaborante e está comprimida.
  title_kr-rho: "Vigas retangulares: $K_r$ e $ρ$"
  title_k-z: "Vigas retangulares: $K$ e $z/d$"
  title_alpha-xi: "Vigas retangulares: $α_s$, $ξ$ e $γ_s$"
  lever_limit: O braço de alavanca é limitado a $<lever> <d>$; ali, $<x>$ é o que equilibra a armadura.
  least_steel_depth: Vale para $<h>$ = <depth>; uma viga mais baixa exige mais.

book:
  untitled: Ábacos e tabelas de dimensionamento
  subject: Concreto armado
  one_chart: 1 ábaco
  charts: <count> ábacos
  one_table: 1 tabela
  tables: <count> tabelas
  code: Norma
  steel: Aço
  holds: Neste livro
  and_more: <names> e mais <count>
  cover_figure: Desenho feito com os números da página <page>
  cover_planes: Os planos de deformação últimos, da tração uniforme à flexão
  contents: Sumário
  contents_help: >-
    Procure a seção e depois o cobrimento relativo, medido até o centro da barra. Entre dois
    valores, adote o maior.
  contents_help_height: Procure as dimensões e o concreto, depois a altura. Entre duas alturas, adote a maior.
  height_and_page_head: Altura e **página**
  both_and_page_head: Cobrimento relativo ou altura, e **página**
  sheet_head: Folha
  page_head: "**Página**"
  cover_and_page_head: Cobrimento relativo e **página**
  assumptions: Hipóteses de cálculo
  assumptions_detail: Diagramas tensão–deformação, coeficientes de ponderação e domínios
  notes: Anotações
  notes_help: A próxima folha ocupa duas páginas, lado a lado.

carneiro:
  title: Tabelas de Carneiro para o estádio III
  simple: >-
    Flexão simples · segundo F. L. Lobo B. Carneiro, Estrutura 61, 1967, com a numeração de suas
    fórmulas
  compound: >-
    Flexão composta · segundo F. L. Lobo B. Carneiro, Estrutura 61, 1967, com a numeração de suas
    fórmulas
  table_1: Tabela I · Seção retangular, armadura simples
  table_2: Tabela II · Valores-limite da armadura simples
  table_3: Tabela III · Seção retangular com força normal
  reduction: Coeficiente de redução de $σ_e$ (sombreado em $k_{y1}$)
  stress: Tensão na armadura de tração, $σ_{au}$, t/cm² (sombreada em $k_{y1}$)
  hypotheses: Hipóteses
  hypotheses_text: >-
    Qualquer concreto: $<peak>$ na altura $y = <depth> x$, com <strain>. <modulus>. Aços A com
    patamar; aços B em três retas, até $σ_e$ com 2 ‰ de deformação plástica. Segurança só nas
    cargas: em edifícios, $M_r = <factor> M$ e $N_r = <factor> N$. Unidades coerentes quaisquer.
  single: Armadura simples
  single_use: |-
    Entre com $k_{mr} = M_r / (b h² σ_R)$ (7), ou com $k_h = h / √(M_r / b σ_R)$ (6).
    $y = k_y h$ (1); $z = k_z h$ (2); $S_f = M_r / (σ_e z)$ (4).
    A altura mínima é $k_{h1} √(M_r / b σ_R)$ (12).
  reduced: Um aço B pode passar de $k_{y1}$ até o fim de sua coluna, com $σ_e$ vezes o coeficiente.
  double: Armadura dupla, se $k_{mr} > k_{mr1}$
  double_use: |-
    $M_{r1} = k_{mr1} b h² σ_R$ (8); $M_{r2} = M_r − M_{r1}$
    $S_f = M_{r1} / (σ_e k_{z1} h) + M_{r2} / [σ_e (h − h′)]$ (15)
    $S′_f = M_{r2} / [σ′_e (h − h′)]$ (14), $h′ ≤ 4 y / 7$
  tee: Vigas T (mesa $b × d_m$, alma $b_0$)
  tee_use: >-
    Até $M_r = b d_m σ_R (h − d_m/2)$ (16), retângulo de largura $b$. Acima disso, cabe às abas $M =
    (b − b_0) d_m σ_R (h − d_m/2)$ (17), com $S_f = M / [σ_e (h − d_m/2)]$ (18), e à alma o resto
    (19). Em relação à armadura, a zona comprimida terá no máximo 3/4 do momento estático da seção.
  moments: Momentos em relação às armaduras
  moments_use: |-
    $N_r$ é positiva na compressão; $M_r$, sempre. Com as armaduras à mesma distância das faces:
    $M_{er} = M_r + N_r (h − h′)/2$ (21)
    $M′_{er} = M_r − N_r (h − h′)/2$ (22)
    $k_{mr} = M_{er} / (b h² σ_R)$ (23); $k′ = M′_{er} / (b h² σ_R)$
    Momento-teto: $M_{r0} = 0,375 b h² σ_R$ (26)
  large: Grande excentricidade
  large_single: |-
    Se $k′ ≥ −0,5 (0,25 − h′/h)$. Até $M_{r0}$:
    $S_f = [M_{er} / (k_z h) − N_r] / σ_{au}$ (25)
  large_double: |-
    Acima dele, com $k_y = 0,5$ e $h′ ≤ 4 y / 7$:
    $S′_f = (M_{er} − M_{r0}) / [σ′_e (h − h′)]$ (29)
    $S_f = [M_{r0} / (0,75 h) + S′_f σ′_e − N_r] / σ_{au}$ (28)
  alternative: A linha sombreada costuma pedir menos aço (26A a 29A). Serve se $S_f > 0$.
  other: Demais casos
  intermediate: "**Intermediária**, até $k′ = −0,375$: $S′_f$ por (29) e $S_f$ mínima."
  small: >-
    **Pequena**, abaixo disso: $S′_f$ por (29) e $S_f = (−M′_{er} − M_{r0}) / [σ′_e (h − h′)]$ (32).
  tie: >-
    **Tração excêntrica**, $M_{er} < 0$: $S′_f = −M_{er} / [σ_e (h − h′)]$; $S_f = M′_{er} / [σ_e (h
    − h′)]$.
  minimum: >-
    $S_f$ **mínima**: 0,25 % de $b h$ para CA-24 e CA-32, senão 0,15 % (30). Na pequena
    excentricidade, 0,8 % de $b d$ ao todo (33); 0,4 % em cada face se a carga puder ser axial (31).

chart:
  uniaxial: Flexão composta reta
  rosette: Flexão composta oblíqua
  part: folha <letter>
  rectangle: Seção retangular
  circle: Seção circular
  annulus: Seção circular vazada, $<d>_i/<d>$ = <ratio>
  hollow_rectangle: Seção retangular vazada, parede = <ratio> do lado
  corners: 4 barras nos cantos
  two-faces: armadura em duas faces
  four-faces: armadura igual nas quatro faces
  ring: armadura distribuída em anel
  perimeter: <count> barras (<b> ao longo de $<side_b>$, <h> de $<side_h>$)
  ring_top: <count> barras, uma no topo
  ring_between: <count> barras, o topo entre duas
  ring_worst: <count> barras, na orientação mais desfavorável
  points: barras conforme o esquema
  faces: "armadura: <shares>"
  top: em cima
  bottom: embaixo
  left: à esquerda
  right: à direita
  inner: <share> dela junto ao vazio
  definitions: Definições
  materials: Materiais
  example: Exemplo
  areas: "$<as>$: toda a armadura. $<ac>$: o concreto, <area>."
  hole_out: sem o vazio
  larger: <one> é o maior entre <x> e <y>; <two>, o menor.
  compression_positive: Compressão positiva.
  compression_negative: Compressão negativa.
  sign_uniaxial: $<m>$ > 0 comprime a face superior.
  sign_biaxial: $<mx>$ > 0 comprime a face superior; $<my>$ > 0, a face direita.
  bars_at: "Barras ($x/<b>$; $y/<h>$; parcela): <bars>."
  reading: No ábaco, **<curve> = <value>**
  readings: "No ábaco, <first> com <low> e <second> com <high>"
  interpolation: >-
    <curve> = <first> + (<second> − <first>) × <past>/<gap> = **<value>** (exato: <exact>)
  either: <one> ou <two>, conforme as setas de cada setor
  wide_curves: As curvas são espaçadas demais para a tolerância de <tolerance>, que só vale sobre elas.
  scale_uniaxial: "**Escala:** <unit> vale <across> mm (horiz.) e <up> mm (vert.)."
  scale_rosette: "**Escala:** <unit> vale <across> mm nos dois eixos."
  rays_domains: >-
    **Retas:** $ε_c$ / $ε_s$ em ‰, na borda comprimida e na barra mais afastada; nos círculos, os
    domínios.
  rays_stress: "**Retas:** tensão ou alongamento da armadura mais afastada."
  side_cover: $<cover>$ não influi.
  tilted: >-
    Como os lados diferem, a linha neutra se inclina para manter $<my>$ = 0, e não há retas de
    deformação.
  capped: Os trechos horizontais são o limite da norma para a força normal.
  error_safe: >-
    **A interpolação** linear entre curvas e setores vizinhos superestima <curve> em até <excess>: o
    erro é a favor da segurança.
  error_unsafe: >-
    **A interpolação** linear entre curvas e setores vizinhos superestima <curve> em até <excess> (a
    favor da segurança) e **o subestima em até <shortfall> (contra a segurança)**.
  no_curve: fora de todas as curvas
  steps: Um pequeno degrau na curva indica que o bloco de tensões alcançou uma barra.

slender_chart:
  uniaxial: Pilar esbelto
  rosette: Pilar esbelto, flexão oblíqua
  first_order: "**1ª ordem:**"
  approximate-curvature: curvatura aproximada
  nominal-curvature: curvatura nominal
  additional-moment: momentos adicionais
  approximate-stiffness: rigidez $κ$ aproximada
  nominal-stiffness: rigidez nominal
  moment-magnifier: amplificação de momentos
  secant-stiffness: rigidez secante
  model-column: pilar-padrão
  general: método geral
  ei_gross: $EI$ a partir de 0,4 $E_c I_g$
  ei_with-steel: $EI$ a partir de 0,2 $E_c I_g + E_s I_{se}$
  ei_by-load: $EI$ a partir de $E_c I$, conforme a carga
  column: >-
    **Entre com os momentos de 1ª ordem: as curvas já incluem a 2ª ordem.** O pilar é contraventado e
    biarticulado, de comprimento equivalente $l_e$, com momento de 1ª ordem constante.
  held: Ele flete em um só plano; verifique também o outro.
  planes: $λ_x$ refere-se à flexão de $<mx>$, e $λ_y$, à de $<my>$.
  creep: A fluência está incluída<clause>, com <values>.
  no_creep: A fluência não está incluída<clause>.
  parabola: As curvaturas seguem a parábola para deformações<clause>, com $γ_{f3}$ = <gamma>.
  sargin: As curvaturas seguem a lei para análise estrutural<clause>, com $E_{cd}$ = <modulus>.
  limit: Abaixo da esbeltez limite da norma<clause> não há 2ª ordem, e a curva pode ter um degrau.
  magnifier: As curvas param onde o momento total é <ratio> vez o de 1ª ordem<clause>.
  least: O método exige armadura de pelo menos <share>.
  gamma_n1: As curvas já incluem $γ_{n1}$ = <factor><clause>.
  before: "**Antes de entrar:**"
  thin: Multiplique os esforços por $γ_n$ se um lado for menor que <side><clause>.
  imperfection: Some ao momento a imperfeição $<n> θ l_e/2$, com $θ$ de até 1/<theta><clause>.
  minimum: Não use excentricidade menor que <least>, com a altura do próprio plano<clause>.
  minimum_section: A seção isolada também deve resistir a $<n>$ com excentricidade de <least><clause>.
  ends: Com momentos de extremidade diferentes, o maior fica a favor da segurança.

curvature:
  title: Momento–curvatura
  conditions: $N$ = <force>, lado comprimido a <angle>° de +$y$
  laws_title: Diagramas tensão–deformação
  key_points: Pontos notáveis
  state: "Deformações e tensões: <point>"
  point: Ponto
  cracking: fissuração
  yield: escoamento
  peak: máximo
  ultimate: ruptura
  at: curvatura pedida
  secant: secante
  tangent: tangente
  exact: Exata
  bilinear: Baker, bilinear
  trilinear: Macchi, trilinear
  concrete_plot: Concreto
  tension_plot: Concreto tracionado
  steel_plot: Aço
  ends_concrete: A curva termina quando o concreto atinge seu encurtamento último.
  ends_steel: A curva termina quando o aço atinge seu alongamento último.
  ends_axial: A curva termina quando o concreto, no ramo descendente, deixa de resistir a $N$.
  ductility: "Ductilidade em curvatura: $φ_u/φ_y$ = <value>."
  brittle: A flexão não leva o aço a escoar à tração; não há ductilidade em curvatura.
  corners: "<name>, por ($φ$; $M$): <points>."
  no_bilinear: "Sem idealização: o limite L1, escoamento ou 2 ‰ no concreto, não está na curva."
  no_tension: O concreto não resiste à tração; não há ponto de fissuração nem idealização trilinear.
  no_trilinear: A flexão não fissura a seção antes de L1; não há idealização trilinear.
  not_strengths: O concreto tracionado aumenta estes momentos, que por isso não são resistências.
  nominal: "Os momentos são nominais: sem o fator de redução da norma e sem seu limite para $N$."
  conventions: >-
    $M$ é tomado em torno do eixo baricêntrico paralelo à linha neutra, que mantém sua direção.
    Compressão é positiva. $ε_c$ está na borda comprimida, $ε_s$ na armadura mais afastada, e $x$ é
    a profundidade da linha neutra. A secante parte do início da curva.

ductility:
  curvature: Momento–curvatura
  stiffness: Rigidez secante
  rotation: Rotação de rótula plástica
  curvature_is: $φ = 1/r$, a curvatura
  curvature_note: >-
    **Escala:** 1 ‰ vale <across> mm na horizontal e <unit> vale <up> mm na vertical. O círculo
    vazio marca o escoamento da armadura tracionada; o ponto, o estado-limite último. Diagramas de
    cálculo, sem tração no concreto e sem fluência.
  restrained: A linha neutra é mantida horizontal.
  stiffness_note: >-
    **Cheias:** <curve>. **Tracejadas:** $κ$. $(EI)_{sec}$ é a secante até $M_{Rd}/γ_{f3}$ na curva
    de $N_{Rd}/γ_{f3}$, traçada com tensão de pico de <peak> $f_{cd}$ e sem fluência; $γ_{f3}$ =
    <gamma> (NBR 6118, 15.3.1). Leia $κ$ onde <axial> encontra a curva de <curve> do pilar.
  stiffness_reading: No ábaco, **<curve> = <value>** e **$κ$ = <kappa>**
  one_side: Baker–Amarakone, um lado da rótula
  theta_axis: $θ_p$, de um lado (mrad)
  theta_formula: $θ_p = 0,8 (ε_{c2} − ε_{c1}) k_1 k_3 z/d$
  strain_formula: $ε_{c2} = 0,0015 [1 + 150 ρ_s$ $+ (0,7 − 10 ρ_s) d/x] ≤ 0,01$
  depth_formula: $x = A_s f_y / (0,67 b f_c)$
  rotation_symbols: >-
    $ε_{c1}$: encurtamento do concreto quando o aço escoa, até 2 ‰. $z$: da rótula ao ponto de
    momento nulo. $ρ_s$: volume dos estribos sobre o do concreto que eles envolvem.
  rotation_concrete: "Concreto **<name>**: $f_c$ = <fc>; $k_3$ = <k3>."
  rotation_steel: "Aço **<name>**: $f_y$ = <fy>; $E_s$ = <es>; $k_1$ = <k1>, para <kind>."
  unfactored: >-
    Resistências características, sem coeficientes de ponderação. O método não faz parte da norma.
  both_sides: Uma rótula que gira dos dois lados dispõe de <value> mrad.
  rotation_note: >-
    **Escala:** 0,1 vale <across> mm na horizontal e 10 mrad valem <up> mm na vertical. **Estimativa
    empírica, sem coeficiente de segurança:** cerca de um terço das vigas ensaiadas girou menos.
  untested: "**As curvas tracejadas estão fora desses ensaios,** que cobriram <ranges>."

findings:
  one_carried: A seção resiste aos esforços.
  one_failed: A seção NÃO resiste aos esforços.
  all_carried: A seção resiste às <count> combinações.
  one_of_many_failed: A seção NÃO resiste a uma das <count> combinações.
  some_failed: A seção NÃO resiste a <failed> das <count> combinações.
  only: O aproveitamento é <ratio>.
  governing: A combinação crítica é “<name>”, com aproveitamento de <ratio>.
  steel: <steel_area> = <area>, <share> da área de concreto.
  limits: "Armadura de pilares (<clause>): mínima <least>, máxima <most>."
  none: não fixada
  below_minimum: "**A armadura é menor que a mínima da norma para pilares.**"
  above_maximum: "**A armadura é maior que a máxima da norma para pilares.**"
  carried: resiste
  not_carried: NÃO resiste
  beyond_axial: "NÃO resiste: além do limite de força normal"
  off_centre: "NÃO resiste: esta força pede outra excentricidade"
  no_steel: nenhuma armadura admissível é suficiente
  plain: o concreto simples resiste
  minimum: armadura mínima
  provide: Adotar <steel_area> = <area> (<share> da área de concreto).
  load_governs: A combinação crítica é “<name>”.
  minimum_governs: "Prevalece a armadura mínima: a maior área necessária é <required>, em “<name>”."
  plain_serves: O concreto simples resiste, e esta é a armadura mínima da norma.
  no_steel_needed: O concreto simples resiste, e a norma não fixa armadura mínima.
  raised: >-
    Nenhuma combinação isolada pede mais de <required>, mas a armadura assimétrica precisa ser maior
    para resistir também a “<name>”.
  none_serves: Nenhuma armadura admissível é suficiente.
  nothing_carries: A seção não resiste a “<name>” nem com tanto aço quanto concreto.
  needs: A combinação “<name>” pede <area> (<share> da área de concreto).
  limits_cross: A armadura mínima para estes esforços supera a máxima.
  conflict: >-
    A seção resiste a “<name>” com uma área pequena desta armadura assimétrica, mas não com a que
    atende às demais combinações e à mínima.
  failures: Ao todo, <failed> das <count> combinações ficam sem solução.
  remedy: Aumente a seção, reposicione as barras ou use materiais mais resistentes.
  no_bars: >-
    Nenhuma bitola dá esta área dentro das regras de diâmetro e espaçamento da norma e com
    cobrimento suficiente. Mude o arranjo.
  eccentricity: "Excentricidade mínima (<clause>): $e_x$ = <ex>, $e_y$ = <ey>."
  floor: Na compressão, ela substitui outra menor, em um eixo de cada vez e nos dois sentidos.
  added: Na compressão, ela se soma à da combinação, em um eixo de cada vez e nos dois sentidos.
  envelope: Se ambas forem menores, verifica-se também a elipse dos momentos mínimos.
  worst_case: Os momentos indicados são os do pior caso de cada combinação.
  no_verdict: Sem conclusão.
  unsolved_one: O cálculo NÃO convergiu para a combinação “<name>”, que pode ser a crítica.
  unsolved_many: >-
    O cálculo NÃO convergiu para <count> combinações, entre elas “<name>”, que podem ser críticas.
  others_failed: "Combinações não atendidas, entre as outras <count>: <failed>."
  no_answer: SEM resposta
  no_block: >-
    O bloco retangular da norma só vale na ruptura, e a curva usa outro diagrama (<law>). Seu
    momento último não é a resistência dada pela verificação.

hand_methods:
  superposition: superposição
  superposition_rule: >-
    **Método** (Galgoul 1975, §5-2 a): $N$ com $M_x$ dá a armadura das faces superior e inferior,
    $N$ com $M_y$ a das laterais, e as duas se somam. O concreto conta duas vezes.
  venezuelan: norma venezuelana
  venezuelan_rule: >-
    **Método** (Galgoul 1975, §5-2 b): $N$ com $2 M_x$ dá a armadura das faces superior e inferior,
    $N$ com $2 M_y$ a das laterais, e as duas se somam.
  chord: corda
  chord_rule: >-
    **Método** (Galgoul 1975, §5-2 c): a seção deve resistir a $N$ com $M_x + M_y h/b$ em torno de
    $x$, e também a $N$ com $M_y + M_x b/h$ em torno de $y$.
  decomposition: decomposição
  decomposition_rule: >-
    **Método** (Galgoul 1975, §5-2 d): $N$ e a resistência do concreto são repartidos na razão de
    $M_x/h$ para $M_y/b$. Cada parte, com seu momento, dá a armadura de duas faces.
  bresler: Bresler (norma russa)
  bresler_rule: >-
    **Método** (Galgoul 1975, §5-2 e): $1/N ≥ 1/N_1 + 1/N_2 − 1/N_0$, sendo $N_1$ e $N_2$ as forças
    resistentes com cada excentricidade isolada e $N_0$ a força resistente na compressão centrada.
    Vale a partir de $N$ = 0,1 $f_{ck} A_c$.
  aas-jakobsen: Aas-Jakobsen
  aas-jakobsen_rule: >-
    **Método** (Galgoul 1975, §5-3 a): uma só flexão reta com $M_0$, sendo $M_0^2 = M_x^2 + (M_y
    h/b)^2$. A curva de interação é tomada como um círculo.
  parme: Parme, com $β$ exato
  parme_rule: >-
    **Método** (Galgoul 1975, §5-3 b): $(M_x/M_{x0})^α + (M_y/M_{y0})^α ≤ 1$, com os momentos
    resistentes de flexão reta sob o mesmo $N$ e $α$ = log 0,5 / log $β$, com o $β$ da própria
    seção.
  parme-065: Parme com $β$ = 0,65
  parme-065_rule: >-
    **Método** (Galgoul 1975, §5-3 b): $(M_x/M_{x0})^α + (M_y/M_{y0})^α ≤ 1$, com os momentos
    resistentes de flexão reta sob o mesmo $N$ e $α$ = 1,61, do usual $β$ = 0,65.
  parme-065_alpha: $β$ = 0,65 ($α$ = 1,61)
  montoya: Montoya
  montoya_rule: >-
    **Método** (Galgoul 1975, §5-3 c): uma só flexão reta com o maior momento reduzido mais $β$
    vezes o menor. $β$ é tabelado, de 0,4 a 0,9; sobe 0,1 se $ω$ resultar acima de 0,6, e desce 0,1
    abaixo de 0,2.
  carneiro: forças iguais de Carneiro
  carneiro_rule: >-
    **Método** (Carneiro 1967, parte III): a seção deve resistir a $2 N/(1 + N/N_0)$ com cada
    excentricidade isolada, sendo $N_0$ sua força resistente na compressão centrada. Sem força
    normal, deve resistir ao dobro de cada momento.
  carneiro-linear: reta de Carneiro
  carneiro-linear_rule: >-
    **Método** (Carneiro 1967, parte III): $M_x/M_{x0} + M_y/M_{y0} ≤ 1$, com os momentos
    resistentes de flexão reta sob o mesmo $N$.
  carneiro-linear_alpha: $α$ = 1 ($β$ = 0,5)
  nbr6118: NBR 6118, 17.2.5
  nbr6118_rule: >-
    **Método:** $(M_x/M_{x0})^α + (M_y/M_{y0})^α ≤ 1$, com os momentos resistentes de flexão reta
    sob o mesmo $N$. $α$ vale 1,2 na seção retangular cheia, e 1 nas demais.
  nbr6118_alpha: $α$ = 1,2 na seção retangular cheia, ou 1 nas demais
  en1992: EN 1992-1-1, 5.8.9
  en1992_rule: >-
    **Método** (edição de 2004): $(M_x/M_{x0})^α + (M_y/M_{y0})^α ≤ 1$, com os momentos resistentes
    de flexão reta sob o mesmo $N$. $α$ vale 1; 1,5 e 2 para $N/(A_c f_{cd} + A_s f_{yd})$ igual a
    0,1; 0,7 e 1; na seção circular, vale 2.
  en1992_alpha: $α$ = 1; 1,5 e 2 para $N/(A_c f_{cd} + A_s f_{yd})$ igual a 0,1; 0,7 e 1
  is456: IS 456, 39.6
  is456_rule: >-
    **Método:** $(M_x/M_{x0})^α + (M_y/M_{y0})^α ≤ 1$, com os momentos resistentes de flexão reta
    sob o mesmo $N$. $α$ sobe de 1 a 2 quando $N/P_{uz}$ vai de 0,2 a 0,8, sendo $P_{uz} = 0,45
    f_{ck} (A_c − A_s) + 0,75 f_y A_s$.
  is456_alpha: $α$ de 1 a 2 quando $N/P_{uz}$ vai de 0,2 a 0,8

historical:
  one_steel: um só aço em todas as barras
  rectangle: seção retangular cheia
  rectangle_or_round: seção retangular cheia ou circular
  two_axes: simetria em relação a x e a y
  four_axes: faces iguais e cobrimentos proporcionais
  off_axes: armadura afastada dos dois eixos
  no_tension: ausência de força de tração
  compression: compressão de pelo menos 0,1·$f_{ck}·A_c$
  eccentric_compression: compressão com excentricidade
  phi_by_plane: um $φ$ que não dependa da força normal
  unsafe: INSEGURO
  out_of_range: não se aplica
  not_carried: além da resistência axial
  nearly_axial: acima de <share> % da resistência axial
  nowhere: "**Não ocorre nesta folha.**"
  error_title: "Mapa de erros: <method>"
  error_lines: >-
    **Linhas:** o erro, em % da armadura exata. A direção do momento é $θ$, com tg $θ$ = <y>/<x>.
  octant: Acima de 45°, entre com 90° − $θ$.
  key_short: >-
    **INSEGURO:** menos armadura do que este arranjo exige (linhas tracejadas; um círculo marca o
    pior ponto).
  key_failing: "**INSEGURO** com a armadura nas faces em que o método a coloca."
  panel: >-
    **<curve> exato = <value>**: erro de **<least> %** a **<greatest> %**, linhas a cada <step> %
  panel_scale: "Escala: <unit> vale <across> mm; 10° valem <up> mm"
  exact_steel: "Exato: <steel>"
  method_steel: "Método: <steel>"
  read_error: "Em $θ$ = <theta>°, **<error> %: <verdict>**"
  is_safe: a favor da segurança
  is_unsafe: contra a segurança
  beta_title: "$β$ exato, e onde falha: <method>"
  exponent_title: "$α$ exato, e onde falha: <method>"
  beta_lines: >-
    **Linhas: $β$**, o valor de $M_x/M_{x0}$ quando é igual a $M_y/M_{y0}$ na curva exata. $M_{x0}$
    e $M_{y0}$ são os momentos resistentes de flexão reta sob a mesma força normal. A curva de Parme
    é $(M_x/M_{x0})^α + (M_y/M_{y0})^α = 1$, com $α$ = log 0,5 / log $β$.
  exponent_lines: >-
    **Linhas: $α$**, o expoente com que $(M_x/M_{x0})^α + (M_y/M_{y0})^α = 1$ encontra a curva exata
    onde as duas razões têm o mesmo valor, o $β$ de Parme. $M_{x0}$ e $M_{y0}$ são os momentos
    resistentes de flexão reta sob a mesma força normal, e $α$ = log 0,5 / log $β$.
  key_exponent: "**INSEGURO** adotar <rule>: o valor exato é menor."
  given_steel: Com <steel>
  read_beta: No ábaco, **$β$ = <beta>**; **$α$ = <alpha>**
  contour_sum: As duas razões dão $<x>^α + <y>^α$ = **<sum>**

laws:
  concrete: Concreto, em lugar do diagrama da norma
  tension: Concreto tracionado
  steel: Aço, em lugar do diagrama da norma
  not_for_strength: Conta para curvaturas e deformações, e não para a resistência.
  parabola-rectangle: parábola-retângulo
  hognestad: Hognestad
  saenz: Saenz
  points: dado por pontos
  linear: linear até a fissuração
  carreira-chu: Carreira–Chu
  vecchio-collins: Vecchio–Collins
  elastic-plastic: elastoplástico
  chiorean: Chiorean
  chai: Chai

library:
  title: Biblioteca de ábacos
  language: Idioma
  find: Procurar uma folha
  read: Dimensionar um pilar
  books: Livros
  code: Norma
  concrete: Concreto
  steel: Aço
  shape: Forma
  arrangement: Arranjo
  cover: Cobrimento relativo
  kind: Tipo de folha
  search: Palavras ou 20x50
  all: Todos
  clear: Limpar
  count: "Folhas: <found> de <all>"
  more: Mostrar mais
  page: p. <page>
  missing: >-
    Os arquivos do livro <name> faltam ou mudaram. Recarregue esta página ou gere a biblioteca de
    novo.
  rectangle: Retângulo
  circle: Círculo
  annulus: Círculo vazado, vazio <ratio>
  hollow_rectangle: Retângulo vazado, parede <ratio>
  corners: Cantos
  two-faces: Duas faces
  four-faces: Quatro faces
  ring: Anel
  perimeter: "<count> barras: <bars_b> em b, <bars_h> em h"
  ring_top: <bars> barras, uma no topo
  ring_between: <bars> barras, topo entre duas
  ring_worst: <bars> barras, pior orientação
  points: "<count> pontos: <places>"
  top: topo <share> %
  bottom: base <share> %
  left: esquerda <share> %
  right: direita <share> %
  inner: <share> % junto ao vazio
  kind_uniaxial: Flexão composta reta
  kind_rosette: Flexão composta oblíqua
  kind_curvature: Momento–curvatura
  kind_stiffness: Rigidez secante
  kind_rotation: Capacidade de rotação
  kind_method-error: Erro de um método
  kind_contour-exponent: Expoente da curva de interação
  kind_slender-error: Erro dos métodos de pilar esbelto
  kind_capacity: Capacidade de seção real
  kind_k: Tabela de vigas
  kind_carneiro: Tabelas de Carneiro
  kind_compression-steel: Armadura dupla
  kind_t-section: Seções T
  b: Largura b
  h: Altura h
  diameter: Diâmetro
  axis: Distância d′
  n: N
  mx: Mx
  my: My
  signs: >-
    Esforços de cálculo, já com os efeitos de 2ª ordem, salvo se for dado o comprimento equivalente.
    Compressão positiva. Mx atua na direção de h e comprime a face superior; My, na de b, e comprime
    a face direita. d′ vai até o centro das barras.
  le: Comprimento equivalente
  too_short: O comprimento equivalente é menor que a seção. Ele é dado em <unit>.
  needs_length: >-
    A biblioteca só tem ábacos de pilar esbelto para esta seção. Informe o comprimento equivalente e
    os momentos de 1ª ordem.
  needs_slender: >-
    A biblioteca não tem ábaco de pilar esbelto desta seção que alcance a esbeltez do pilar. Use o
    dimensionamento exato.
  first_order: >-
    O pilar tem λx = <x> e λy = <y>. Os momentos são lidos como de 1ª ordem, com o método e a
    fluência do ábaco abaixo. A leitura não inclui γn, imperfeição nem momento mínimo: aplique-os
    como a folha indica. O dimensionamento exato já os inclui.
  other_plane: >-
    Este ábaco é de um só plano. O pilar pode flambar no outro, em que λ = <y>: verifique-o também.
  between_slender: A folha informa o erro da leitura entre seus setores.
  incomplete: Informe as dimensões e N.
  not_a_number: "<field>: escreva só o número, sem separador de milhar, como 1250 ou 12,5."
  too_small: Uma dimensão é pequena demais para um pilar. Informe as dimensões em <unit>.
  too_deep: d′ é grande demais para esta seção. Informe-o em <unit>, da face ao centro das barras.
  no_charts: Esta biblioteca não tem ábacos de flexão composta.
  needs_rosette: >-
    Esta seção e estes esforços pedem um ábaco de flexão oblíqua, e a biblioteca só tem os de flexão
    reta.
  chart: "Ábaco:"
  interpolated: Valor interpolado no ábaco, sem as armaduras mínima e máxima da norma.
  between_sectors: >-
    Entre dois setores, ω pode errar 0,01 e, no pior caso, cerca de 0,03, para mais ou para menos.
  rough: As curvas ou os setores do ábaco estão muito afastados aqui; a leitura é apenas aproximada.
  plain: O concreto simples resiste a estes esforços.
  least_curve: O ponto está dentro da primeira curva do ábaco; uma armadura menor pode bastar.
  cover_safe: >-
    O cobrimento relativo do ábaco (<chart>) é maior que o do pilar (<column>), o que pede mais
    armadura.
  cover_unsafe: >-
    O cobrimento relativo do pilar (<column>) é mais desfavorável que o do ábaco (<chart>). A
    leitura pode estar contra a segurança.
  outside: O ponto está fora do ábaco, além da última curva. Aumente a seção ou use o cálculo exato.
  off_levels: >-
    O ponto está fora do ábaco, que não tem setor para esta força normal. Use o cálculo exato.
  nominal: >-
    Este ábaco é de resistência nominal. Divida os esforços majorados por φ antes de informá-los.
  tension: N é negativo e foi tomado como tração.
  curves_of: curvas de <title>
  plot: "Os esforços no ábaco: <caption>"
  exact: O valor exato
  exact_help: Salve como column.yaml e execute o comando. Os números estão em mm, kN e kN·m.
  save: Salvar column.yaml
  size: Dimensões
  materials: Materiais
  sheet: Folha
  cage: Escolher a armadura
  cage_section: >-
    Esforços de cálculo, já com os efeitos de 2ª ordem, o momento mínimo e γn. Compressão positiva.
    Mx comprime a face superior, e My, a direita, como a folha desenha a seção.
  cage_member: >-
    Esforços de cálculo de 1ª ordem, constantes ao longo do pilar: a folha já considera a esbeltez.
    Compressão positiva. Mx comprime a face superior, e My, a direita, como a folha desenha a seção.
  cage_counts: <b> barras em b e <h> em h.
  cage_incomplete: Informe N.
  cage_on_curve: A armadura mais leve da folha cuja curva envolve os esforços.
  cage_between: >-
    A armadura mais leve da folha que resiste aos esforços, lida entre as curvas a favor da segurança.
  cage_none: >-
    Nenhuma armadura desta folha atende a estes esforços. Aumente a seção ou a classe do concreto.
  cage_none_sure: As curvas não mostram armadura que resista com certeza a estes esforços.
  cage_unsure: >-
    As curvas gravadas não permitem decidir sobre: <cages>. O comando abaixo verifica a primeira.
  cage_below_minimum: "Abaixo da armadura mínima da norma para esta força normal: <cages>."
  cage_contours: <level>, a favor da segurança

materials:
  modified: <code>, modificada
  range: <first> a <last>
  concrete: Concreto <name>.
  concrete_only: Somente concreto **<name>**.
  concrete_range: Concreto **<range>**.
  concrete_and_range: Concreto <name>; vale para **<range>**.
  cube: <fck> é a resistência cúbica.
  unfactored: Sem coeficientes de ponderação das resistências.
  factored: "Resistência de cálculo: <low> (<transverse>) a <high>"
  nominal: Resistência **nominal**, sem $φ$ (<transverse>)
  constant: "Resistência de cálculo: <phi>"
  by_force: <low> acima do ponto balanceado, linear em <n> até <high> na flexão
  axial_limit: de <start> ao ponto balanceado, $φ$ é no máximo linear em <n>
  squash: reta da descompressão à carga centrada, com <stress>
  thin: menos com lado abaixo de <side>
  circle_narrowing: ou × <factor> no círculo
  lower_in_compression: "**A compressão pode reduzir $φ$**: veja os materiais ou use um ábaco de pilares."
  tied: estribos
  spiral: espiral
  parabola-rectangle: Parábola-retângulo até <peak>
  bilinear: Diagrama bilinear até <peak>
  rectangular: Bloco de <peak> na altura <depth>
  narrowing: × <factor> se a zona comprimida se estreita
  displaced: Desconta-se a área das barras.
  steel: Aço <name>
  flat: com patamar
  inclined: ramo inclinado, $k = <k>$
  cold_worked: curva de aço encruado
  knees: curva de aço encruado
  curve: curva dada por pontos
  unlimited: sem limite de alongamento
  overridden: "**Alterado:** <keys>."
  based_on: Baseada na <base>.

member_methods:
  approximate-curvature: pilar-padrão com curvatura aproximada
  approximate-stiffness: pilar-padrão com rigidez $κ$ aproximada
  secant-stiffness: pilar-padrão com a rigidez secante da seção
  nominal-curvature: curvatura nominal
  nominal-stiffness: rigidez nominal
  model-column: pilar-padrão acoplado a diagramas
  moment-magnifier: amplificação de momentos
  additional-moment: momentos adicionais
  general: método geral

members:
  stability_governs: >-
    A pior seção tem folga de resistência. Com menos armadura, o pilar perderia a estabilidade ou
    passaria de um limite de esbeltez ou de segunda ordem.
  check_title: Verificação de pilar
  design_title: Dimensionamento de pilar
  loads: Os esforços são de cálculo e de 1.ª ordem, nas extremidades do pilar.
  pinned: Pilar contraventado, com <length> de comprimento.
  cantilever: Pilar em balanço, com <length> de comprimento.
  lengths: Para <mx>, $l_e$ = <lx> e $λ$ = <sx>; para <my>, $l_e$ = <ly> e $λ$ = <sy>.
  method: "Segunda ordem: <method> (<clause>)."
  minimum: "Excentricidade mínima (<clause>), um eixo de cada vez: $e_x$ = <ex>, $e_y$ = <ey>."
  imperfection: "Imperfeição (<clause>), na direção mais desfavorável: $e_x$ = <ex>, $e_y$ = <ey>."
  gamma_n: As cargas de compressão são multiplicadas por $γ_n$ = <factor> (<clause>).
  gamma_n1: As cargas de compressão são multiplicadas por $γ_{n1}$ = <factor> (<clause>).
  buckles: "NÃO resiste: instabilidade"
  not_allowed: "NÃO resiste: segunda ordem excessiva"
  load_buckles: Sob a carga “<name>” o pilar perde a estabilidade.
  load_not_allowed: >-
    Sob a carga “<name>” o momento total passa de <ratio> vezes o de primeira ordem (<clause>).
  first_order: <moment> dado
  total: <moment> total
  limit: $λ$ limite
  worst_sections: "A pior seção de cada carga, sob os momentos totais:"
  method_head: Método
  refused: "recusado: <reason>"
  deciding: Cada linha traz a carga determinante naquele método. Vale o resultado de “<method>”.
  steps: Efeitos de 2.ª ordem, sob a carga “<name>”
  case: Este é o pior caso da carga, com <n> = <force>.
  raised: O momento mínimo substitui <moment>, em todo o comprimento.
  leaning: A imperfeição é somada a <moment>.
  general: >-
    Os momentos totais são os do pilar deformado em equilíbrio, com a curvatura de cada seção sob os
    seus esforços, qualquer que seja a esbeltez.
  step: Passo
  plane: Flexão de
  clause: Item
  second_order: Efeitos de 2.ª ordem
  slender: sim
  short: não
  steps_key: >-
    $N$ é a força normal, $h$ a altura no plano de flexão, e $i$ e $i_s$ os raios de giração do
    concreto e da armadura. Momentos de mesmo sinal comprimem a mesma face; $r_m$ é positivo em
    curvatura simples. O traço indica passo que não se aplica, ou sem valor porque o pilar perde a
    estabilidade.
  along: Momentos ao longo do pilar, sob a carga “<name>”
  along_key: $z$ é a altura a partir da base. A linha tracejada é o momento de 1.ª ordem.
  along_curve: A linha grossa é o momento total.
  along_sections: >-
    As linhas grossas são os momentos totais nas extremidades e na seção crítica, cuja altura o
    método não determina.
  along_buckled: Não há momento total, pois o pilar perde a estabilidade.
  along_worst: >-
    O ponto vermelho é a pior seção; onde o seu momento é inferior ao mínimo, ela é verificada
    também com o mínimo.

member_steps:
  slenderness: Índice de esbeltez
  greater_end: Maior momento de extremidade, 1.ª ordem
  lesser_end: Momento na outra extremidade
  end_ratio: Razão entre eles, ou 1 se forem pequenos
  effective_creep: Coeficiente de fluência efetivo
  moment_factor: Fator da forma do diagrama
  e1: Excentricidade de 1.ª ordem
  nu: Força normal reduzida
  omega: Taxa mecânica de armadura
  a: Termo da fluência
  b: Termo da armadura
  c: Termo dos momentos de extremidade
  length_ratio: Comprimento sobre altura
  limit: Esbeltez-limite
  ec: Módulo do concreto
  euler_force: Carga de Euler
  lasting_force: Força quase permanente
  creep: Coeficiente de fluência
  creep_eccentricity: Excentricidade de fluência
  with_creep: Momento de extremidade com fluência
  factor_with_creep: Fator da forma, com fluência
  equivalent: Momento constante equivalente
  kr: Fator da força normal
  creep_beta: Peso da fluência
  k_phi: Fator da fluência
  bar_distance: Distância entre as armaduras
  effective_depth: Altura útil
  yield_strain: Deformação de escoamento
  curvature: Curvatura
  divisor: Fator da distribuição da curvatura
  ramp: Fator para esbeltez baixa
  e2: Deslocamento de 2.ª ordem
  second_moment: Momento de 2.ª ordem
  puz: Resistência à compressão centrada
  pb: Força com 3,5 ‰ no concreto e 2 ‰ no aço
  ma: Momento adicional, sem redução
  k: Fator de redução
  k1: Fator do concreto
  k2: Fator da força e da esbeltez
  kc: Parcela da rigidez do concreto
  inertia: Momento de inércia do concreto
  steel_inertia: Momento de inércia da armadura
  ei: Rigidez à flexão
  kappa: Rigidez adimensional
  critical_force: Carga crítica
  beta: Fator para momento constante
  sustained: Parcela da carga de longa duração
  po: Resistência à compressão centrada
  inertia_share: Parcela da seção bruta
  magnifier: Fator de amplificação
  lesser_end_total: Momento total na outra extremidade
  critical: Momento total na seção crítica
  total: Maior momento total deste caso

note_titles:
  layout: Lida como exportação
  unfactored: Casos de carga
  envelope: Envoltórias
  stations: Seções tomadas como extremidades
  creep: Fluência admitida
  creep_unused: Fluência não aplicada
  imperfection: Momento mínimo e imperfeição não aplicados
  braced: O pilar é tomado como contraventado
  own_law: Lei da norma para deformações não aplicada
  min_eccentricity: Excentricidade mínima não aplicada
  gamma_n: Coeficiente adicional de pilares não aplicado
  column_size: Seção pequena demais para um pilar
  ktc: A resistência do concreto supõe carregamento tardio
  flange_strain: Limite de encurtamento da mesa não aplicado
  beam_ductility: Dutilidade insuficiente para uma viga
  min_tension_steel: Armadura mínima de peça tracionada não aplicada
  tension_flange: Armadura mínima de mesa tracionada não aplicada
  stress_block: Esta armadura não passa na verificação da seção
  face_steel: Armadura mínima de uma face não aplicada

notes:
  usual_effective_creep: >-
    O pilar não informa creep; adota-se $φ_{ef}$ = <value> para todas as cargas, o valor implícito
    em $A$ = 0,7. Informe creep e sustained para usar os do pilar.
  usual_creep: O pilar não informa creep; adota-se o coeficiente usual de <value>.
  usual_sustained: Onde falta sustained, admite-se que <value> da carga de cálculo é de longa duração.
  creep_only_above: A norma só a exige acima de $λ$ = <limit>; creep e sustained não são usados.
  creep_never: O método da norma não a considera; creep e sustained não são usados.
  imperfection_included: O arquivo declara que as cargas já os incluem.
  braced: >-
    O comprimento equivalente supera o comprimento real, como em estrutura de nós móveis. Os momentos
    de extremidade não são amplificados, e devem incluir os efeitos globais de segunda ordem.
  own_law: As curvaturas vêm da lei do concreto dada no arquivo.
  heading: Observações
  mapping: <mapping>.
  axes: O eixo local <up> do elemento aponta para o topo da seção, e <right> para a sua direita.
  no_torque: A torção e os cortantes não são verificados.
  other_tables: A tabela é “<name>”. Com --sheet, lê-se <names>.
  some_load_cases: >-
    Entre as combinações há casos de carga, provavelmente não majorados: <names>. Foram verificados
    como estão.
  only_load_cases: >-
    Nenhuma linha é uma combinação, logo estes esforços provavelmente não estão majorados: <names>.
    Exporte as combinações de cálculo.
  envelope: >-
    Uma linha Max ou Min traz o extremo de cada esforço, e eles podem não ser simultâneos. As linhas
    foram verificadas como estão, mas outro pareamento pode ser pior: exporte cada combinação.
  paired_ratio: No pior pareamento, o aproveitamento em “<name>” seria <ratio>.
  paired_area: No pior pareamento, “<name>” pediria <area>.
  paired_fails: No pior pareamento, não haveria como resistir a “<name>”.
  hardest_paired: Só as <count> envoltórias mais desfavoráveis foram testadas.
  stations: >-
    As seções extremas de cada elemento e combinação são as extremidades do pilar. Ele é verificado
    com a maior e a menor força normal entre elas; a linha é a da pior.
  not_straight: >-
    Em <count> de <all> combinações, como “<name>”, as seções não mostram um diagrama de momentos
    reto de ponta a ponta, e esse momento é tomado constante, com seu valor extremo.
  other_length: >-
    **As seções de “<name>” abrangem <span>, mas o pilar foi verificado com <length>.**
  would_use: Só com isso, o aproveitamento em “<name>” seria <ratio>.
  would_need: Só com isso, “<name>” pediria <area>.
  would_need_none: Só com isso, o concreto simples ainda resistiria às combinações afetadas.
  would_provide: Só com isso, “<name>” pediria <bottom> na face inferior e <top> na superior.
  would_fail: Nesse caso, não haveria como resistir a “<name>”.
  hardest_tried: Só foram testadas as <count> combinações afetadas mais desfavoráveis.
  eccentricities: Ela vale $e_x$ = <ex> e $e_y$ = <ey>.
  eccentricity: No plano de flexão, ela vale <e>.
  eccentricity_floor: Um pilar comprimido deve ser verificado ao menos para ela.
  eccentricity_added: Em um pilar comprimido, ela se soma à dos esforços.
  slender_only: A norma só a exige em pilares esbeltos.
  grows_with_length: >-
    Ela cresce com o comprimento livre, aqui desconhecido, e estes valores são os menores possíveis.
  flag: Para aplicá-la, use --min-eccentricity.
  flag_and_length: Para aplicá-la, use --min-eccentricity e --length.
  use_design: Para aplicá-la nos dois eixos, use abaco design com --min-eccentricity.
  gamma_n: >-
    A menor dimensão é <side>, abaixo de <limit>, e os esforços de cálculo de um pilar devem ser
    multiplicados por $γ_n$ = <factor>, se ainda não o foram.
  least_side: A menor dimensão é <size>, e a norma não admite pilares com menos de <limit>.
  least_area: A área é <size>, e a norma não admite pilares com menos de <limit>.
  ktc: >-
    $k_{tc}$ = <own> só vale se a resistência for especificada até os 28 dias e a carga de projeto
    não atuar nos três primeiros meses. O valor geral é <general>.
  set_ktc: Para decidir, redefina o alpha_cc da norma com um dos dois valores.
  flange_strain: >-
    O encurtamento médio de uma mesa sob compressão quase centrada não deve passar de <limit>. Na
    ruptura sob “<name>”, ele é <strain>.
  flange_moment: >-
    Com o limite, o momento resistente sob essa força normal cairia de <before> para <after>.
  brittle_strain: >-
    Na ruptura sob “<name>”, o alongamento da armadura é <value>. Se a peça for uma viga, a norma
    exige ao menos <limit>.
  brittle_depth: >-
    Na ruptura sob “<name>”, $x/d$ = <value>. Se a peça for uma viga, a norma admite no máximo
    <limit>.
  tension_steel: >-
    A armadura, a $f_{yk}$, deve resistir à força que fissura a seção. Com a excentricidade de
    “<name>”, ela não resiste.
  takes: Para isso, são necessários <area> ao todo.
  tension_flange: Se a viga for isostática, a armadura mínima na face superior é <area>.
  relief: >-
    Por <clause>, basta <factor> vez a armadura necessária, se mantida em todas as seções: <area> em
    “<name>”.
  determinate: >-
    Escreva determinate: true no arquivo da viga para aplicá-la, ou false se não for o caso.
  other_law: >-
    A tabela usa um diagrama do concreto diferente do de abaco check. A norma admite ambos.
  short_in_moment: Na verificação de “<name>”, faltam <share> do momento, e o aproveitamento é <ratio>.
  short: Na verificação de “<name>”, o aproveitamento é <ratio>.
  passes: A seção passa com <bottom> na face inferior e <top> na superior.
  more_loads: Outros carregamentos também podem não passar.
  set_law: "Para dimensionar com o diagrama da verificação, defina concrete_law: <law> em code."
  bare_face: >-
    Uma metade da seção não tem armadura. Em um pilar, a norma exige ao menos <area> em cada face.

report:
  check_title: Verificação de seção
  design_title: Dimensionamento de seção
  diagram_title: Diagramas de interação
  data: Seção e materiais
  data_at_limit: Seção e materiais, com a maior armadura admissível
  concrete_area: Concreto, <concrete_area>
  steel_area: Armadura, <steel_area>
  concrete_strength: Concreto, <fcd>
  steel_strength: Aço, <fyd>
  centroid: Centroide no arquivo
  smeared: distribuída
  bar_count: <count> barras
  conventions: >-
    Cotas em <unit>, até o centro das barras. A compressão é positiva. Os eixos passam pelo
    centroide do concreto; <mx> positivo comprime a face superior, e <my> positivo, a direita.
  load_kind: Os esforços são de cálculo e já incluem os efeitos de segunda ordem.
  loads: Esforços e resistências
  steel_for_loads: Armadura de cada combinação
  load: Combinação
  member: Elemento
  row: Linha
  by_member: Cada elemento aparece com a combinação que o governa. --all ou --out dá todas as <count>.
  members_pass: Todos os <count> elementos passam com esta mesma seção.
  members_share: Esta mesma seção serve aos <count> elementos. --member dimensiona só alguns deles.
  members_fail: "Elementos que não passam com esta mesma seção: <failed> de <count>."
  utilisation: Aproveit.
  required: Necessária
  adopted: Adotada
  domain: Domínio
  abridged: >-
    Estas são as <most> mais desfavoráveis das <count> combinações. A opção --out grava todas.
  check_key: >-
    O aproveitamento é o vetor de esforços dividido pelo vetor paralelo que chega à superfície de
    interação, e as deformações são as desse ponto. $M_{Rd}$ é o momento resistente sob o mesmo <n>,
    na direção do momento solicitante.
  design_key: >-
    A armadura necessária vem só do equilíbrio, com todas as barras multiplicadas por um mesmo
    fator; $ω$ e as deformações se referem a ela. A adotada inclui a mínima da norma.
  state_key: >-
    $α$ aponta para o lado comprimido, normal à linha neutra, de +$y$ para +$x$; <x> é a
    profundidade dessa linha; $ε_c$ é a deformação da fibra mais comprimida, e $ε_s$, a do aço mais
    afastado dela.
  axial_range: Com deformação uniforme, os limites da força normal são <least> e <most>.
  bar_choices: Opções de armadura
  bars: Barras
  counts: Por face, linha ou anel
  as_drawn: como no arquivo
  clear_spacing: Espaçamento livre
  cover: Cobrimento
  bars_note: >-
    Cada opção foi verificada em todas as combinações e segue as regras de espaçamento e bitola da
    norma, com cobrimento de ao menos um diâmetro. Este vai até a barra: considere à parte estribos,
    emendas e a classe de agressividade.
  failure: A seção na ruptura sob a combinação “<name>”
  fails_at: >-
    Com <steel_area> = <area>, a seção atinge o estado-limite último sob os esforços divididos por
    <ratio>.
  plane: A deformação (‰) em $x$ e $y$ (<unit>) é então <formula>.
  turned: >-
    O lado comprimido fica em $α$ = <angle>°, e a seção está desenhada com a linha neutra na
    horizontal.
  narrowed: A zona comprimida se estreita, e a tensão do concreto é multiplicada por <factor>.
  equilibrium: Equilíbrio
  part_concrete: Concreto
  part_displaced: Concreto ocupado pelas barras
  part_line: Aço ao longo de uma face
  part_ring: Anel de aço
  bar: Barra <number>
  compressed_bars: <count> barras comprimidas
  stretched_bars: <count> barras tracionadas
  sum: Soma
  on_squash_line: >-
    Este plano é o da descompressão: a resistência fica na reta que vai das suas forças à carga
    centrada última.
  squash: Carga centrada última
  towards_squash: <share> do caminho até ela
  factored: Soma × $φ$ = <phi>
  capped: × <share>, até o limite de <n>
  acting: "Esforços: <n>, <mx>, <my>"
  scaled: Esforços ÷ <ratio>
  rest: Diferença
  balance_key: >-
    No concreto, $A$ é a área sob tensão, $σ$ a tensão média, e $x$ e $y$ a posição da resultante; a
    integração é exata, ao longo do contorno. A soma é a dos valores impressos, e a diferença vem do
    seu arredondamento.
  step: >-
    Aqui ela contém também um degrau: o bloco de tensões termina em uma barra, e a resistência fica
    entre as somas com e sem o concreto que a barra ocupa.
  on_curves: A combinação “<name>” nas curvas de interação
  contour_at: Envoltória para
  meridian_at: No plano do momento,
  no_contour: "Não há envoltória: a seção não resiste a esta força normal."
  point_contour: Esta força normal é um limite, no qual a envoltória se reduz a um ponto.
  curves_key: >-
    O ponto é a solicitação, e o círculo, a resistência na sua direção: à esquerda sob o mesmo <n>,
    o que dá $M_{Rd}$; à direita ao longo do vetor de esforços, o que dá o aproveitamento. Outras
    combinações aparecem quando estão no mesmo plano.
  others: As demais combinações, cada uma na sua envoltória
  next: As combinações mais desfavoráveis a seguir, cada uma na sua envoltória
  curve: Curva
  n-m: Força normal e momento
  n-m_note: >-
    $θ$ é a direção do momento, de +$y$ para +$x$: <mx> = <m> cos $θ$ e <my> = <m> sen $θ$. A linha
    neutra gira conforme o equilíbrio exige.
  mx-my: Momentos sob força normal constante
  mx-my_note: A seção resiste aos esforços que ficam dentro da envoltória do seu <n>.
  ex-ey: Excentricidades sob força normal constante
  ex-ey_note: >-
    A seção, sombreada, resiste à força aplicada dentro da sua curva, em $e_x$ = <my>/<n> e $e_y$ =
    <mx>/<n>.
  surface: Superfície de interação
  surface_note: >-
    Os anéis têm <n> constante; ao longo de cada linha ascendente, a linha neutra mantém a direção.
  no_contours: A seção não resiste a nenhuma das forças normais pedidas.
  n-ex-ey: Força normal em função das excentricidades
  n-ex-ey_note: >-
    A altura é a maior compressão em $e_x$ = <my>/<n> e $e_y$ = <mx>/<n>. A superfície está cortada
    embaixo, onde se alarga sem limite. Ela não é convexa: a reta entre dois anéis pode passar por
    fora.
  fixed-axis: Força normal e momento, com a linha neutra em ângulo fixo
  fixed-axis_note: >-
    $α$ aponta para o lado comprimido, normal à linha neutra, de +$y$ para +$x$, e <m> é a
    resultante de <mx> e <my>. **Se essa direção não é um eixo de simetria, o momento gira ao longo
    da curva, que não é plana: não a use para verificar esforços.**
  fixed-axis_turning: >-
    À direita está a direção $θ$ do momento: <mx> = <m> cos $θ$ e <my> = <m> sen $θ$.

rotation:
  title: Capacidade de rotação de rótula plástica
  data: A rótula
  results: Rotação plástica
  formulas: Fórmulas, reunidas e numeradas por Agostinho (1986)
  ranges: Faixa dos ensaios de cada método
  method: Método
  sides: Lados
  sides_1: um
  sides_2: ambos
  per_side: Por lado
  per_side_axis: $θ_p$ de um lado (mrad)
  hollow_bars: >-
    No gráfico, a barra sem preenchimento indica resultado fora da faixa do método, ou duvidoso.
  validity: Validade
  in_range: dentro da faixa
  outside: "**fora:** <values>"
  doubtful: "**duvidoso:** provável erro de impressão"
  range: <low> a <high>
  unknown_range: não publicada
  sides_note: Uma rótula no vão, ou sobre apoio interno, gira dos dois lados; num engaste, de um só.
  caution: >-
    São estimativas empíricas, sem coeficiente de segurança; a dispersão dos ensaios é grande.
  unconfirmed: >-
    Park–Paulay com $l_p$ de Corley ou de Mattock usa $0,02 b/z$ e, no segundo, $0,05 z$: dez vezes
    o que Agostinho imprime. **Essas correções não foram confirmadas**, e aumentam a rotação.
  lack_stirrups: requer estribos (stirrups)
  lack_confinement: requer fretagem (confinement)
  lack_hardening: requer o encruamento do aço (hardening)
  lack_axial: não vale com força normal
  lack_no_yield: o aço não escoa
  lack_no_depth: armadura comprimida excessiva
  lack_no_ductility: não resulta em rotação plástica
  cold_worked: aço encruado
  mild: aço de dureza natural
  stirrups: estribos
  hardening: encruamento
  helix: hélice
  short-stirrups: estribos curtos
  mesh: malhas
  constant_moment: momento constante em <length>
  given_depth: dada na ruptura
  baker: Baker
  baker-amarakone: Baker–Amarakone
  sampaio: Sampaio
  santos: Santos, estribos comuns
  santos-confined: Santos, com fretagem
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
    $θ_p = c (z/d)/(100 ρ_s)$; $c = 1,4·10^{−6}$, ou $4·10^{−5}$ para aço encruado (3-5)
  formula_santos: >-
    $θ_p = (ε_{c1}/x_1 + ε_{c2}/x) l_p/2$ (3-6); $l_p = (1 − M_y/M_u) z ≥ d/2$ (3-36); $ε_{c2}$ por
    3-2
  formula_santos-confined: >-
    3-6 no trecho fretado; $ε_{c2} = (f_c + 2 ρ_t f_{yt})/E_c$, com 1,7 em lugar de 2 para malhas
  formula_mattock: >-
    $θ_p = (φ_u − φ_y M_u/M_y) l_p$ (3-7); $l_p$ é $d/2$ vezes 3-30; $ε_c = 0,003 + 0,5/z$, em
    polegadas (3-29)
  formula_park-paulay-baker: >-
    $θ_p = (φ_u − φ_y) l_p$ (3-31); $l_p = 0,8 k_1 k_3 (z/d) x$ (3-35) com 3-2; sem estribos, 3-33
    com 3,5 ‰
  formula_park-paulay-santos: 3-31; $l_p$ por 3-36; $ε_c$ por 3-2
  formula_park-paulay-corley: >-
    3-31; $l_p = 0,5 d + 0,2 z/√d$ (3-37); $ε_c = 0,003 + 0,02 b/z + [(ρ_s + ρ′) f_y/20]^2$ (3-38);
    polegadas e ksi
  formula_park-paulay-mattock: >-
    3-31; $l_p = 0,5 d + 0,05 z$ (3-39); $ε_c = 0,003 + 0,02 b/z + 0,2 (ρ_s + ρ′)$ (3-40)
  formula_park-paulay-sawyer: 3-31; $l_p = 0,25 d + 0,075 z$; $ε_c$ = 3,5 ‰

state:
  section: Seção e zona comprimida
  strain: Deformação
  concrete: Concreto
  steel: Aço
  forces: Resultantes
  unbounded: O aço escoa, e a norma não limita sua deformação.

slender_error:
  title: Métodos simplificados ante o método geral
  how: >-
    **Cada célula é uma carga que exige exatamente o <curve> da tabela pelo <general>.** O pilar é
    contraventado e biarticulado, e flete em um plano sob momento de 1ª ordem constante, já com a
    imperfeição. As tabelas do alto dão essa carga; as outras, **o erro da armadura de cada método,
    em %**, sem 2ª ordem abaixo da esbeltez limite da norma.
  creep_above: A fluência só entra acima de $λ$ = <limit>.
  blanks: Em branco, as cargas que o pilar não suporta e as que saem do campo do método.
  loads: "a carga: excentricidade de 1ª ordem <ratio>"
  unsafe: "INSEGURO: falta armadura"
  wasted: sobra (∞ se nenhuma armadura basta)

control_points:
  point: Ponto notável
  compression: Carga centrada
  decompression: Descompressão
  balance: Ponto balanceado
  tension_controlled: Controle por tração
  bending: Flexão simples
  tension: Tração
  decompression_edge: Na descompressão, a deformação é nula na borda oposta do concreto.
  decompression_steel: Na descompressão, a deformação é nula no aço mais afastado.
  balance_note: No ponto balanceado, o aço mais afastado começa a escoar quando o concreto esmaga.
  tension_controlled_note: No limite do controle por tração, a deformação do aço já não reduz $φ$.
  absent: >-
    O traço indica um ponto que a curva não tem: ele fica acima do limite de <n>, ou nenhuma linha
    neutra o traz para este plano.

redistribution:
  title: Redistribuição de momentos
  beam: A viga
  results: Rotação necessária e capacidade
  working: Rotação necessária, pela teoria bilinear de Baker
  hinge: Rótula em <name>
  furlong: Projeto limite de Furlong
  span: Vão
  support: Apoio
  hinge_head: Rótula
  point_loads: Cargas concentradas
  point_load: <force> a <at>
  greatest_moment: Momento máximo
  moment: Momento
  elastic: elástico
  final: final
  chosen: adotado
  position: posição
  reduction: Redução
  strength: Resistência
  rotation: Rotação
  needed: necessária
  capacity: capacidade
  capacity_head: Capacidade
  left: Esquerda
  right: Direita
  section: seção
  formulas: A memória de “abaco rotation” dá a fórmula e a faixa de cada método.
  ratio: Razão
  verdict: Resultado
  enough: suficiente
  short: "**rotação insuficiente**"
  weak: "**não resiste ao momento**"
  unproven: "**não comprovada**"
  all_enough: "**Todas as rótulas têm a capacidade de rotação necessária**, pelo método de <method>."
  not_enough: "**A redistribuição não está verificada**, pelo método de <method>."
  unproven_why: "Em <name> o método não se aplica (<why>)."
  furlong_fails: A verificação de Furlong, à parte, não é atendida em <names>.
  no_side: vão de cisalhamento menor que $d$
  caution: >-
    As capacidades são estimativas empíricas, sem coeficiente de segurança; a dispersão dos ensaios
    é grande. O restante da viga deve resistir aos momentos finais sem escoar.
    Só se verifica este arranjo
    de cargas, e não se aplicam os limites de redistribuição das normas.
  signs: As cargas são as de ruptura. O momento positivo traciona a face inferior.
  cracked: >-
    Onde o arquivo não dá $EI$, vale $M_y/φ_y$ da rótula menos rígida, fissurada. A rotação
    necessária é inversamente proporcional a ele.
  diagram: >-
    Momentos em <unit>, do lado tracionado. **Linha cheia:** finais. **Tracejada,** e entre parênteses: elásticos. O
    círculo marca uma rótula.
  working_text: >-
    Com todos os apoios articulados, as cargas giram o apoio $i$ de $δ_{i0}$, e um momento unitário
    em $k$ o gira de $δ_{ik}$: $Σ l/3EI$ nos seus vãos, e $l/6EI$ de um vizinho. Então $θ_i =
    δ_{i0} + Σ δ_{ik} M_k$, que é nulo em apoio sem rótula (Agostinho 1986, equações 2-1 e 2-2).
  sides: "Cada lado gira com o seu vão de cisalhamento, até o ponto de momento nulo: <spans>."
  side_left: <z> à esquerda
  side_right: <z> à direita
  strength_note: A resistência da rótula é a do bloco do ACI, sem coeficientes de ponderação.
  bars_axis: Capacidade da rótula (mrad). A linha tracejada é a rotação necessária
  least_moment: Resistência mínima
  hogging: engaste
  sagging: vão
  design_for: Dimensionar o vão para
  least: mínimo
  met: atende
  not_met: "**não atende**"
  furlong_text: >-
    É um método à parte, que não entra no resultado da rotação. As resistências mínimas são frações
    de $M_F$, o momento máximo do vão biapoiado (Agostinho 1986, Tabela II-1). O mínimo de
    $φ_u/φ_y$ é $1 + 0,25 l_n/d$, com $φ_u$ a 3 ‰ e $φ_y$ no início do escoamento.

capacity:
  rectangle: <size>
  circle: Círculo <size>
  annulus: Anel <size>
  hollow: Vazada <size>
  T: T <size>
  L: L <size>
  I: I <size>
  U: U <size>
  polygon: Polígono <size>
  alone: seção isolada
  cantilever: em balanço
  first_order: esforços de 1ª ordem
  axis_distance: centro das barras a <distance> da face
  placed: barras conforme o desenho, de “<name>”
  cover: cobrimento de <cover>, com estribos de <link>
  member: "**Entre com os esforços de cálculo de 1ª ordem: as curvas já incluem o que segue.**"
  greater_end: Os momentos são constantes ao longo do pilar; se variarem, é seguro usar o maior.
  unequal_ends: Os momentos são constantes ao longo do pilar; se variarem, verifique com abaco check.
  section: >-
    **Entre com esforços de cálculo que já incluam a 2ª ordem: as curvas são da seção isolada.**
  steps: Há um degrau onde começa a 2ª ordem.
  creep: O coeficiente de fluência é <value>.
  sustained: A parcela de longa duração da carga é <value>.
  reading: Leitura
  read: >-
    Marque os esforços nos dois ábacos de cima, e os momentos nos quadros logo abaixo e acima de <n>.
    **Adote a primeira armadura cujas curvas envolvam todas as marcas.** Com um só momento, basta o
    seu ábaco.
  signs: <n> > 0 é compressão. <mx> > 0 comprime o topo, e <my> > 0, o lado direito.
  dashed: "**Tracejado**, e <mark>: abaixo da armadura mínima da norma para esse <n>."
  example: >-
    **Exemplo**, em vermelho: <load>. Fica entre os quadros de <low> e <high>, e dá **<cage>**
    (aproveitamento de <ratio>).
  scale: → <across> mm; ↑ <up> mm
  read_signed: >-
    Marque os esforços com os sinais: um só momento, no seu ábaco de <n>; dois, nos quadros logo abaixo
    e acima de <n>. **Adote a primeira armadura cujas curvas envolvam todas as marcas.**
  cage: Armadura
  counts: barras em $x$ × em $y$
  centred: Carga centrada máxima (<unit>)
  points: Os pontos da tabela são da seção isolada, em <force> e <moment>.
  load_table: Tabela de cargas
  load_table_detail: A carga centrada máxima de cada seção, armadura e altura
  load_table_unit: Carga centrada máxima de cálculo <n>, em <unit>
  load_table_help: >-
    Para o pré-dimensionamento. **As cargas não têm momento: verifique os momentos na folha do
    próprio pilar.**
  load_table_member: A carga de um pilar já inclui a 2ª ordem, seus limites e o momento mínimo da norma.
  load_table_alone: A de uma seção isolada não inclui nada disso, e não vale para um pilar.
  page: Página
  height: Altura
  concrete: Concreto
  by_least_steel: <mark> Limitada pela armadura mínima da norma, e não pela resistência.
  breaks_a_rule: "<rule_mark> **Não atende à norma** quanto à taxa, à bitola ou ao espaçamento."
  margin: Nos quadros, deixe <share> de folga até a curva.

strengths:
  tabulated: <symbol> da tabela da norma
  whole_diagram: <factor> sobre a tensão do aço em qualquer deformação

serve:
  chart: Criar um ábaco
  column: Dimensionar um pilar
  needs_scripts: Esta página precisa de JavaScript.
  no_server: O servidor não respondeu. Execute abaco serve de novo e recarregue esta página.
  working: Calculando…
  preview: A folha
  usual_concretes: Classes usuais
  usual_steels: Aços usuais
  method: Método aproximado
  annulus: Coroa circular
  hollow: Retângulo vazado
  single_bars: Barras isoladas
  hole_ratio: Furo ÷ diâmetro
  wall_ratio: Parede ÷ lado
  bars: Número de barras
  bars_b: Barras ao longo de b
  bars_h: Barras ao longo de h
  cover_x: Cobrimento d′/b
  cover_y: Cobrimento d′/h
  slenderness: Esbeltez λ
  section_alone: Só a seção
  d_inner: Diâmetro interno
  wall: Parede
  bw: Espessura da alma
  hf: Espessura da mesa
  length: Comprimento do pilar
  supports: Apoios
  pinned: Biapoiado
  cantilever: Em balanço
  by_supports: Conforme os apoios
  second_order: Segunda ordem
  method_curvature: Curvatura
  method_stiffness: Rigidez
  method_coupled: Acoplado
  method_general: Método geral
  by_code: Conforme a norma
  creep: Coeficiente de fluência
  sustained: Parcela permanente
  units: >-
    Um número sem unidade está em mm; ou escreva a unidade, como em 25 cm ou 2,8 m. d′ vai da face
    ao centro das barras.
  add: Adicionar ao livro
  more: Outras chaves
  more_keys: Qualquer chave de um item do livro, em YAML. Ela substitui o seu campo.
  book: Livro
  title: Título
  paper: Papel
  empty_book: O livro está vazio. Adicione uma folha ou abra o YAML de um livro.
  entry_count: "Itens no livro: <count>"
  sheet_count: primeira de <count> folhas
  remove: Remover
  edit: Editar
  replace: Substituir no livro
  save_pdf: Baixar PDF
  save_yaml: Baixar YAML
  save_table: Todos os esforços em XLSX (--out)
  open_book: Abrir YAML…
  section: Seção
  bar_size: Bitola
  to_design: A dimensionar
  min_eccentricity: Excentricidade mínima (--min-eccentricity)
  unsupported: Comprimento livre (--length)
  loads: Esforços
  typed: Digite, ou cole de uma planilha com os cabeçalhos
  open_loads: Abrir tabela ou exportação…
  section_loads: Esforços de cálculo, já com os efeitos de 2ª ordem.
  member_loads: >-
    Esforços de cálculo de 1ª ordem. Para momentos de extremidade, use as colunas Mx_top, Mx_bottom,
    My_top e My_bottom; sinais iguais dão curvatura simples.
  signs: >-
    Compressão positiva. Mx comprime a face superior; My, a direita.
    Esforços sem unidade estão em kN e kN·m.
  reading: Como ler a tabela
  member: Elemento (--member)
  all_members: Todos, com uma só seção
  program: Programa (--from)
  worksheet: Planilha (--sheet)
  decimal: Separador (--decimal)
  columns: Colunas (--columns)
  columns_hint: Como em N=-P,Mx=M3,My=M2
  recognised: Automático
  point: Ponto
  comma: Vírgula
  tension_positive: Tração positiva (--tension-positive)
  report: Memória de cálculo
  result: Resultado
  at_limit: no limite, <steel>
  as_typed: como no desenho
  check: Verificar
  design_again: Dimensionar a armadura
