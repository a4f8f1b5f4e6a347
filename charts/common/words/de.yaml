# The text of every page in German, translated by a language model. en.yaml explains the format.
language:
  name: Deutsch
  decimal_mark: ","
  nouns: capital

assumptions:
  title: Annahmen
  subtitle: Grenzzustand der Tragfähigkeit für Biegung mit Längskraft
  hypotheses: Grundlagen
  plane: Ebene Querschnitte bleiben eben.
  bond: Jeder Stab dehnt sich wie der Beton, der ihn umgibt.
  no_tension: Der Beton nimmt keinen Zug auf.
  gross: Die Fläche der Stäbe wird nicht vom Beton abgezogen.
  displaced: Der von den Stäben verdrängte gedrückte Beton wird abgezogen.
  failure: >-
    Ein Querschnitt versagt, wenn Beton oder Stahl die Grenzdehnung erreicht, in einer der unten
    gezeichneten Ebenen.
  failure_unlimited: >-
    Ein Querschnitt versagt, wenn der Beton die Grenzdehnung erreicht, in einer der unten
    gezeichneten Ebenen. Die Stahldehnung ist nicht begrenzt.
  loads: >-
    Die Lasten sind Bemessungswerte samt Theorie II. Ordnung. Schlankheit, Querkraft, Rissbildung
    und bauliche Durchbildung werden nicht nachgewiesen.
  loads_slender: >-
    Die Lasten sind Bemessungswerte: nach Theorie I. Ordnung, wenn der Titel der Tafel $λ$ oder eine
    Länge nennt, sonst samt Theorie II. Ordnung. Querkraft, Rissbildung und bauliche Durchbildung
    werden nicht nachgewiesen.
  load_factor: >-
    Die Lasten sind Bruchlasten: im Hochbau das <factor>-Fache der Gebrauchslasten. Querkraft,
    Rissbildung und bauliche Durchbildung werden nicht nachgewiesen.
  conventions: Vereinbarungen
  compression_positive: Druck ist positiv, bei Kräften und bei Dehnungen.
  compression_negative: Druck ist in den Diagrammen negativ, in den Datendateien positiv.
  moments: >-
    Momente beziehen sich auf den Schwerpunkt des Bruttoquerschnitts: $<mx> = <sign><n> e_y$ drückt
    den oberen Rand, $<my> = <sign><n> e_x$ den rechten.
  cover: >-
    $<cover>$ reicht vom Rand bis zur Stabachse. $<steel_area>$ ist die gesamte Bewehrung einer
    Stütze.
  beam_symbols: $<h>$ ist die Gesamthöhe, $<d>$ die Nutzhöhe und $<x>$ die Druckzonenhöhe.
  concrete: Beton
  parabola: Bis $ε_{c2}$ gilt $σ_c = <peak> [1 − (1 − ε_c/ε_{c2})^<n>]$.
  dashed: gestrichelt
  dashed_law: "Balkentabellen (gestrichelt): <law>."
  beams_law: "Balkentabellen: <law>."
  steel: Betonstahl
  flat: elastisch bis $<fyd>$, dann horizontal.
  inclined: elastisch bis $<fyd>$, dann ansteigend auf $<k> <fyd>$ bei <eps_uk>.
  cold_worked: >-
    $ε_s = σ_s/E_s + <coefficient> (σ_s/<fyd> − <onset>)^{<power>}$ von $<onset> <fyd>$ bis $<fyd>$,
    dann horizontal.
  knees: >-
    elastisch bis $<first> <fyd>$; Geraden bis $<fyd>$, bei einer plastischen Dehnung von <plastic>;
    dann horizontal.
  curve: Geraden durch <points>, dann horizontal.
  symmetric: Für Zug und Druck gleich.
  capped: Die Druckbewehrung wirkt mit $<stress>$.
  domains: Dehnungsbereiche im Grenzzustand
  elongation: Dehnung
  shortening: Stauchung
  zone_1: Ganz gezogen. Die Ebene dreht sich um A.
  zone_2: Um A, bis der Druckrand $ε_{cu}$ erreicht.
  zone_3: "Um B: Der Beton versagt, nachdem die Zugbewehrung fließt."
  zone_4: "Um B: Der Beton versagt, bevor diese Bewehrung fließt."
  zone_4a: Um B, die gesamte Bewehrung ist gedrückt.
  zone_5: >-
    Überdrückt. Die Ebene dreht sich um C, in der Tiefe $(1 − <peak>/ε_{cu}) <h>$, bis die Stauchung
    überall $<peak>$ ist.
  zone_5_no_pivot: Überdrückt, weiter um B, bis die Stauchung überall $ε_{cu}$ ist.
  zone_tension_controlled: >-
    **Zugversagen.** Die äußerste Zugbewehrung dehnt sich um $ε_{tc} = <eps_yd>$ + <transition> oder
    mehr<high>.
  zone_tension_controlled_fixed: >-
    **Zugversagen.** Die äußerste Zugbewehrung dehnt sich um $ε_{tc}$ = <fixed> oder mehr<high>.
  zone_5_squash: >-
    Überdrückt. Die Tragfähigkeit liegt auf einer Geraden von der Dekompression bis zur mittigen
    Traglast.
  phi_at_most: ; $φ$ ist höchstens linear in ihrer Dehnung
  zone_transition: "**Übergang.** Diese Bewehrung fließt<between>."
  phi_between: ; $φ$ ist linear in ihrer Dehnung
  zone_compression_controlled: "**Druckversagen.** Diese Bewehrung fließt nicht auf Zug<low>."
  zone_yielded: Der Beton versagt, nachdem die Zugbewehrung $<fyd>$ erreicht hat.
  zone_not_yielded: >-
    Der Stahl bleibt unter $<fyd>$, bis zur größten Druckzonenhöhe, die die Norm zulässt.
  values: Bemessungswerte und Grenzen
  diagram: Linie
  factors: Sicherheit
  column_steel: Stützenbewehrung
  eccentricity: Mindestausmitte
  added_eccentricity: Zusatzausmitte
  ductility: Balken
  choices: Festlegungen
  not_applied: In den Diagrammen nicht enthalten.
  by_material: Die Grenze für <ratio> liegt je nach Beton und Stahl zwischen <least> und <most>.
  unconfirmed: "**Unbestätigte Regeln, anhand der Norm zu prüfen:** <rules>."
  each_face: je Seite ≥ <bounds>
  lever_arm: Hebelarm

beam:
  title: Bemessung eines Balkens
  subtitle: Biegung, mit der Bemessungstabelle der Norm
  data: Angaben
  results: Bewehrung
  signs: >-
    Die Lasten sind Bemessungswerte im Schwerpunkt des Betons. Druck ist positiv, und ein positives
    Moment drückt den oberen Rand. Die Tabellenwerte sind genau berechnet, nicht interpoliert. Für
    jede Last wird einzeln bemessen. Querkraft, Gebrauchstauglichkeit und bauliche Durchbildung
    werden nicht nachgewiesen.
  own_limit: Die Druckzonenhöhe ist auf <limit> begrenzt.
  references: Die Zahlen in Klammern sind Carneiros Formelnummern (1967).
  load: "Last: <name>"
  load_head: Last
  hogging: "Das Moment drückt den unteren Rand, daher wird von dort gemessen: <d>; <d_prime>."
  case: Fall
  required: Gleichgewicht
  provided: Einzulegen
  bottom: unten
  top: oben
  most: Größtwert
  single: Einfache Bewehrung
  double: Doppelte Bewehrung
  large: "Große Ausmitte: <case>"
  tension: Zug mit kleiner Ausmitte
  plain: Der Beton allein genügt
  intermediate: Mittlere Ausmitte
  compression: Kleine Ausmitte
  impossible: Keine Bewehrung reicht aus
  too_much: Mehr Bewehrung, als die Norm zulässt
  impossible_why: >-
    Die Druckbewehrung läge außerhalb der Druckzone. Näher an ihren Rand legen oder den Querschnitt
    vergrößern.
  too_much_why: Nötig wären <areas>. Querschnitt vergrößern.
  provide: "Einzulegen: <areas>."
  provide_minimum: "Mit den Grenzen der Norm einzulegen: <areas>."
  at_bottom: "**<area>** unten"
  at_top: "**<area>** oben"
  and: " und "
  no_steel: statisch keine Bewehrung
  at_ky1: "**Alternative** bei $k_{y1}$, mit $σ_e$ in der Zugbewehrung:"
  beyond_ky1: "**Alternative** über $k_{y1}$, mit abgeminderter Spannung:"
  saves: <areas>, also <difference> weniger.
  costs: <areas>, also <difference> mehr.
  left: links
  right: rechts
  at_left: "**<area>** links"
  at_right: "**<area>** rechts"
  load_faces: "Last: <name> · unten und oben"
  load_sides: "Last: <name> · Seiten"
  sideways: "Der Querschnitt ist so gedreht, dass der Rand <face> nach oben kommt: <sizes>"
  turned: >-
    Bei gleicher Bewehrung ist der Rand <face> stärker gedrückt, daher wird von dort gemessen: <d>;
    <d_prime>.
  venezuelan: >-
    Nach Carneiros Teil III, gemäß der venezolanischen Norm, erhält jede Ebene ihr doppeltes Moment,
    allein wirkend.
  carneiro: >-
    Nach Carneiros Teil III erhält jede Ebene eine größere Kraft mit ihrer eigenen Ausmitte, allein
    wirkend.
  rejected: >-
    **Carneiros gleiche Kräfte werden verworfen:** Nach der Verträglichkeit der Dehnungen ergäbe
    ihre Bewehrung eine Ausnutzung von <ratio>.
  biaxial: Bei schiefer Biegung zeigen diese Tabellen, wofür jede Ebene bemessen ist.
  bars_venezuelan: >-
    Die Bewehrung jeder Seite mittig zu dieser Seite anordnen. Ein Eckstab zählt für beide Seiten.
  bars_carneiro: >-
    Die Bewehrung jeder Seite über diese Seite verteilen. Kein Stab zählt für zwei Seiten.
  equal_faces: Gegenüberliegende Seiten sind gleich bewehrt.
  symmetric: Symmetrische Bewehrung
  enlarge: Querschnitt vergrößern.
  brittle: Druckzone zu hoch
  brittle_why: >-
    Gleiche Bewehrung hält ihre Grenze nicht ein. Querschnitt vergrößern oder die Seiten verschieden
    bewehren.

beam_steps:
  centroid: Tiefe des Schwerpunkts
  moment_about_steel: Moment um die Zugbewehrung
  moment_about_upper_steel: Moment um die Druckbewehrung
  phi: Abminderungsbeiwert
  nominal_moment: Nennmoment
  nominal_force: Nennlängskraft
  peak: Spannung des Blocks
  in_flange: "Moment der ganzen Platte, nicht überschritten: Rechteck der Breite $<bf>$"
  in_web: "Moment der ganzen Platte, überschritten: Gurte und Steg"
  mean_stress: Mittlere Spannung in den Gurten
  overhang_lever: Hebelarm der Gurte
  overhang_force: Kraft in den Gurten
  overhang_moment: Moment der Gurte
  web_moment: Restmoment für den Steg
  entry: Eingangswert der Tabelle
  within_limit: "Grenze eingehalten: nur Zugbewehrung"
  beyond_limit: "Grenze überschritten: auch Druckbewehrung"
  read: "Aus der Tabelle: Druckzonenhöhe"
  read_limit: "An der Grenze: Druckzonenhöhe"
  beta_z: Hebelarm
  zeta: Hebelarm
  kz: Hebelarm
  ks: Bewehrungsbeiwert
  omega: Mechanischer Bewehrungsgrad
  rho: Bewehrungsgrad
  pt: Bewehrungsgrad in Prozent
  kh: Höhenbeiwert
  strain: Dehnung der Zugbewehrung
  stress: Spannung der Zugbewehrung
  first_moment: Moment des Betons an der Grenze
  second_moment: Restmoment für ein Kräftepaar im Stahl
  edge_strain: Stauchung des Druckrands
  depth: Druckzonenhöhe
  strain_prime: Stauchung der Druckbewehrung
  stress_prime: Spannung der Druckbewehrung
  displaced: Spannung des verdrängten Betons
  area_prime: Druckbewehrung
  first_area: Bewehrung für das Rechteck
  area: Zugbewehrung
  only_area: Zugbewehrung
  area_rest: Bewehrung am stärker gezogenen Rand
  area_tie: Bewehrung am weniger gezogenen Rand
  area_compressed: Bewehrung am weniger gedrückten Rand
  uniform: Gleichmäßige Dehnung
  depth_plain: Druckzonenhöhe, bei der der Beton $<N>$ trägt
  depth_intermediate: Druckzonenhöhe, bei der der Beton dieses Moment liefert
  concrete_force: Betondruckkraft
  concrete_moment: Ihr Moment um die Zugbewehrung
  enough: Ihr Moment um die Zugbewehrung, das $<M>$ erreicht
  axial_cap: Mehr Bewehrung, wegen der Obergrenze der Längskraft
  eccentricity: Maß der Ausmitte
  large_eccentricity: Kleinstes $k′$ einer großen Ausmitte
  ceiling: Grenzmoment des Betons
  ceiling_enough: Grenzmoment des Betons, das $<M>$ erreicht
  other_ceiling: Grenzmoment um die Druckbewehrung
  minimum: Mindestzugbewehrung
  flange_minimum: Mindestbewehrung, statisch bestimmt mit gezogener Platte
  flange_relief: Genügt stattdessen, wenn in jedem Schnitt vorhanden
  fctm: Mittlere Zugfestigkeit
  cracking_force: Risskraft, mit der Ausmitte der Last
  cracking_moment: Ihr Moment
  cracking_steel: Bewehrung dafür bei $f_{yk}$, stärker gezogener Rand
  cracking_steel_prime: Bewehrung dafür bei $f_{yk}$, anderer Rand
  cracking_total: Mindestbewehrung bei Längszug
  column_minimum: Mindestbewehrung einer Stütze
  holding_axis: Druckbewehrung, die dann die Druckzone an ihrer Grenze hält
  shortfall: Faktor für beide Seiten, ohne den der Querschnitt nicht ausreicht
  maximum_each: Höchstbewehrung einer Seite
  maximum: Höchstbewehrung insgesamt
  depth_symmetric: Druckzonenhöhe, bei der gleiche Flächen die Last aufnehmen
  axis_within: Ihre Grenze bei Biegung, eingehalten
  axis_passed: "Ihre Grenze bei Biegung, überschritten: als Balken nicht duktil"
  strain_signed: Dehnung von $<As>$, Zug positiv
  prime_signed: Dehnung von $<As_prime>$, Druck positiv
  its_stress: Spannung in $<As>$, Zug positiv
  prime_stress: Spannung in $<As_prime>$, Druck positiv
  its_stress_net: Zug in $<As>$, ohne den verdrängten Beton
  prime_stress_net: Druck in $<As_prime>$, ohne den verdrängten Beton
  area_symmetric: Bewehrung je Seite
  equal_area: "Symmetrisch: die größere Fläche auf beiden Seiten"
  least_depth_moment: Moment um die Zugbewehrung bei der Mindesthöhe
  least_depth_nominal: Nennmoment um die Zugbewehrung bei der Mindesthöhe
  kh1: Höhenbeiwert an der Grenze
  least_depth: Kleinste Nutzhöhe ohne Druckbewehrung
  least_depth_tee: Kleinste Nutzhöhe ohne Druckbewehrung, mit dieser Platte
  least_total_depth: Zugehörige Gesamthöhe
  doubled_moment: Moment für diese Ebene
  centred_strength: Mittige Tragfähigkeit, mit der Bewehrung aller vier Seiten
  biaxial_factor: Faktor für die Last
  biaxial_force: Kraft für diese Ebene
  biaxial_moment: Ihr Moment
  z_over_d: Hebelarm
  gamma_s: Hebelarm
  face_minimum: Mindestbewehrung je Seite einer Stütze
  any_flange_minimum: Mindestbewehrung bei gezogener Platte

beam_tables:
  title_kc-ks: "Rechteckbalken: $k_c$ und $k_s$"
  title_mu-omega: "Rechteckbalken: $μ$ und $ω$"
  title_rho-rn: "Rechteckbalken: $R_n$ und $ρ$"
  title_pt: "Rechteckbalken: Bewehrungsgrad in Prozent"
  title_compression: Balken mit Druckbewehrung
  title_tee: Plattenbalken
  materials: Baustoffe
  concrete: Beton
  steel: Betonstahl
  use: Anwendung
  example: Beispiel
  example_axial: Beispiel mit Längskraft
  least_steel: Mindestzugbewehrung
  least_steel_text: Bezogen auf $<b> <d>$, mit $<h> = <ratio> <d>$.
  no_least_steel: Die Datei der Norm nennt keine.
  domain: Bereich
  limit: Grenze
  yield: Fließen
  nominal: $M_n = <Md> / φ$, mit $φ = <phi>$.
  enter: Mit <entry> eingehen und <read> ablesen.
  area: Dann ist $<As> = <area>$.
  units_kc: Längen in cm, Momente in kN·cm.
  limit_kc-ks: >-
    Unterhalb der fetten Zeile seines Stahls braucht der Balken mehr Höhe oder Druckbewehrung. Jede
    Spalte von $k_s$ endet, wo dieser Stahl nicht mehr fließt, zwischen den Bereichen 3 und 4.
  limit_mu-omega: >-
    Unterhalb der fetten Zeile seines Stahls braucht der Balken mehr Höhe oder Druckbewehrung.
  grid_limit: Jenseits von $<limit>$ braucht der Balken mehr Höhe oder Druckbewehrung.
  axial: >-
    Mit einer Längskraft, Druck positiv, $<Md> + <N> (<d> − <h>/2)$ statt $<Md>$ ansetzen und $<N> /
    <factored_stress>$ von $<As>$ abziehen. Die Mindestbewehrung der Norm prüfen.
  compression_use: |-
    Die Druckzonenhöhe an ihrer Grenze oder bei einem kleineren Wert dieser Tabelle festhalten. Mit dieser Zeile der Tabelle für Rechteckbalken:
    $M_1 = <moment>$; $M_2 = <M> − M_1$
    $<first> = <area>$
    $<As_prime> = M_2 / [<net> (<d> − <d_prime>)]$
    $<As> = <first> + M_2 / [<sigma> (<d> − <d_prime>)]$
    Die Spannungen gehören zu $<eps_prime> = ε_c (1 − <d_prime>/<x>)$. Zwischen zwei Zeilen gilt die kleinere Spannung.
  displaced: $σ_c$ ist die Spannung des von den Stäben verdrängten Betons, höchstens $<peak>$.
  full_stress: Das getönte Feld ist das letzte, in dem der Stahl seine volle Spannung hat.
  its_omega: zug. $ω$
  tee_use: |-
    Mit $μ = <M> / (<bf> <d>² <peak>)$, $<hf>/<d>$ und $<bf>/<bw>$ eingehen und $ω$ ablesen. Die Tabelle nennt $μ$ und $ω$ 1000-fach, $ω$ aufgerundet.
    Dann ist $<As> = ω <bf> <d> <peak> / <fyd>$.
  tee_ceiling: >-
    Die Grenzen beschränken die Druckzone auch auf 3/4 des statischen Moments des Querschnitts um
    die Bewehrung.
  tee_between: >-
    Zwischen zwei Spalten liegen die dünnere Platte und der schmalere Steg auf der sicheren Seite.
  tee_limit: >-
    Über $μ_{lim}$ (fett) braucht der Balken mehr Höhe oder Druckbewehrung. Die Platte ist die
    mitwirkende und liegt im Druck.
  title_kr-rho: "Rechteckbalken: $K_r$ und $ρ$"
  title_k-z: "Rechteckbalken: $K$ und $z/d$"
  title_alpha-xi: "Rechteckbalken: $α_s$, $ξ$ und $γ_s$"
  lever_limit: >-
    Der Hebelarm ist auf $<lever> <d>$ begrenzt; dort ist $<x>$ der Wert, der mit der Bewehrung im
    Gleichgewicht steht.
  least_steel_depth: Sie gilt für $<h>$ = <depth>; ein niedrigerer Balken braucht mehr.

book:
  untitled: Bemessungstafeln
  subject: Stahlbeton
  one_chart: 1 Diagramm
  charts: <count> Diagramme
  one_table: 1 Tabelle
  tables: <count> Tabellen
  code: Norm
  steel: Betonstahl
  holds: In diesem Band
  and_more: <names> und <count> weitere
  cover_figure: Gezeichnet aus den Zahlen von Seite <page>
  cover_planes: Die Grenzdehnungsebenen, vom reinen Zug bis zur Biegung
  contents: Inhalt
  contents_help: >-
    Erst den Querschnitt suchen, dann den bezogenen Randabstand, bis zur Stabachse. Zwischen zwei
    Werten gilt der größere.
  contents_help_height: >-
    Erst Abmessungen und Beton suchen, dann die Höhe. Zwischen zwei Höhen gilt die größere.
  height_and_page_head: Höhe und **Seite**
  both_and_page_head: Bezogener Randabstand oder Höhe, und **Seite**
  sheet_head: Tafel
  page_head: "**Seite**"
  cover_and_page_head: Bezogener Randabstand und **Seite**
  assumptions: Annahmen
  assumptions_detail: Spannungs-Dehnungs-Linien, Teilsicherheitsbeiwerte und Dehnungsbereiche
  notes: Notizen
  notes_help: Die nächste Tafel füllt eine Doppelseite.

carneiro:
  title: Carneiros Tabellen für die Bruchbemessung
  simple: Reine Biegung · nach F. L. Lobo B. Carneiro, Estrutura 61, 1967, mit seinen Formelnummern
  compound: >-
    Biegung mit Längskraft · nach F. L. Lobo B. Carneiro, Estrutura 61, 1967, mit seinen
    Formelnummern
  table_1: Tabelle I · Rechteck ohne Druckbewehrung
  table_2: Tabelle II · Grenzen ohne Druckbewehrung
  table_3: Tabelle III · Rechteck mit Längskraft
  reduction: Faktor für $σ_e$ (getönt bei $k_{y1}$)
  stress: Spannung der Zugbewehrung, $σ_{au}$, t/cm² (getönt bei $k_{y1}$)
  hypotheses: Grundlagen
  hypotheses_text: >-
    Jeder Beton: $<peak>$ über $y = <depth> x$, mit <strain>. <modulus>. A-Stähle sind
    elastisch-plastisch; B-Stähle folgen drei Geraden bis $σ_e$ bei 2 ‰ plastischer Dehnung. Die
    Sicherheit liegt allein in den Lasten: im Hochbau $M_r = <factor> M$ und $N_r = <factor> N$.
    Beliebige konsistente Einheiten.
  single: Nur Zugbewehrung
  single_use: |-
    Eingang mit $k_{mr} = M_r / (b h² σ_R)$ (7) oder $k_h = h / √(M_r / b σ_R)$ (6).
    $y = k_y h$ (1); $z = k_z h$ (2); $S_f = M_r / (σ_e z)$ (4).
    Die Mindesthöhe ist $k_{h1} √(M_r / b σ_R)$ (12).
  reduced: >-
    Ein B-Stahl darf $k_{y1}$ überschreiten, soweit seine Spalte reicht, mit $σ_e$ mal dem Faktor.
  double: Druckbewehrung, für $k_{mr} > k_{mr1}$
  double_use: |-
    $M_{r1} = k_{mr1} b h² σ_R$ (8); $M_{r2} = M_r − M_{r1}$
    $S_f = M_{r1} / (σ_e k_{z1} h) + M_{r2} / [σ_e (h − h′)]$ (15)
    $S′_f = M_{r2} / [σ′_e (h − h′)]$ (14), $h′ ≤ 4 y / 7$
  tee: Plattenbalken (Platte $b × d_m$, Steg $b_0$)
  tee_use: >-
    Bis $M_r = b d_m σ_R (h − d_m/2)$ (16) ein Rechteck der Breite $b$. Darüber tragen die Gurte $M
    = (b − b_0) d_m σ_R (h − d_m/2)$ (17) mit $S_f = M / [σ_e (h − d_m/2)]$ (18), der Steg den Rest
    (19). Um die Bewehrung darf die Druckzone höchstens 3/4 des statischen Moments des Querschnitts
    haben.
  moments: Momente um die beiden Lagen
  moments_use: |-
    $N_r$ ist als Druck positiv, $M_r$ immer. Bei gleichen Randabständen:
    $M_{er} = M_r + N_r (h − h′)/2$ (21)
    $M′_{er} = M_r − N_r (h − h′)/2$ (22)
    $k_{mr} = M_{er} / (b h² σ_R)$ (23); $k′ = M′_{er} / (b h² σ_R)$
    Grenzmoment: $M_{r0} = 0,375 b h² σ_R$ (26)
  large: Große Ausmitte
  large_single: |-
    Für $k′ ≥ −0,5 (0,25 − h′/h)$. Bis $M_{r0}$:
    $S_f = [M_{er} / (k_z h) − N_r] / σ_{au}$ (25)
  large_double: |-
    Darüber, mit $k_y = 0,5$ und $h′ ≤ 4 y / 7$:
    $S′_f = (M_{er} − M_{r0}) / [σ′_e (h − h′)]$ (29)
    $S_f = [M_{r0} / (0,75 h) + S′_f σ′_e − N_r] / σ_{au}$ (28)
  alternative: Die getönte Zeile braucht oft weniger Stahl (26A bis 29A). Sie gilt für $S_f > 0$.
  other: Weitere Fälle
  intermediate: "**Mittlere Ausmitte**, bis $k′ = −0,375$: $S′_f$ nach (29), $S_f$ als Mindestwert."
  small: >-
    **Kleine Ausmitte**, darunter: $S′_f$ nach (29) und $S_f = (−M′_{er} − M_{r0}) / [σ′_e (h −
    h′)]$ (32).
  tie: >-
    **Ausmittiger Zug**, $M_{er} < 0$: $S′_f = −M_{er} / [σ_e (h − h′)]$; $S_f = M′_{er} / [σ_e (h −
    h′)]$.
  minimum: >-
    **Mindestwert** von $S_f$: 0,25 % von $b h$ für CA-24 und CA-32, sonst 0,15 % (30). Bei kleiner
    Ausmitte insgesamt 0,8 % von $b d$ (33); 0,4 % je Seite, wenn die Last mittig sein kann (31).

chart:
  uniaxial: Einachsige Biegung mit Längskraft
  rosette: Schiefe Biegung mit Längskraft
  part: Blatt <letter>
  rectangle: Rechteck
  circle: Kreis
  annulus: Kreisring, $<d>_i/<d>$ = <ratio>
  hollow_rectangle: Hohlkasten, Wand = <ratio> der Seite
  corners: 4 Eckstäbe
  two-faces: zweiseitig bewehrt
  four-faces: vierseitig gleich bewehrt
  ring: ringförmig bewehrt
  perimeter: <count> Stäbe (<b> längs $<side_b>$, <h> längs $<side_h>$)
  ring_top: <count> Stäbe, einer im Scheitel
  ring_between: <count> Stäbe, Scheitel zwischen zweien
  ring_worst: <count> Stäbe, in ungünstigster Lage
  points: Stäbe nach Skizze
  faces: "Bewehrung: <shares>"
  top: oben
  bottom: unten
  left: links
  right: rechts
  inner: davon <share> am Innenrand
  definitions: Definitionen
  materials: Baustoffe
  example: Beispiel
  areas: "$<as>$: gesamte Bewehrung. $<ac>$: Beton, <area>."
  hole_out: ohne die Öffnung
  larger: <one> ist der größere Wert von <x> und <y>, <two> der kleinere.
  compression_positive: Druck ist positiv.
  compression_negative: Druck ist negativ.
  sign_uniaxial: $<m>$ > 0 drückt den oberen Rand.
  sign_biaxial: $<mx>$ > 0 drückt den oberen Rand, $<my>$ > 0 den rechten.
  bars_at: "Stäbe ($x/<b>$; $y/<h>$; Anteil): <bars>."
  reading: "Abgelesen: **<curve> = <value>**"
  readings: "Abgelesen: <first> bei <low> und <second> bei <high>"
  interpolation: >-
    <curve> = <first> + (<second> − <first>) × <past>/<gap> = **<value>** (genau: <exact>)
  either: <one> oder <two>, nach den Pfeilen jedes Sektors
  wide_curves: >-
    Die Kurven liegen zu weit auseinander für die Toleranz von <tolerance>, die nur auf ihnen gilt.
  scale_uniaxial: "**Maßstab:** <unit> sind <across> mm waagerecht und <up> mm senkrecht."
  scale_rosette: "**Maßstab:** <unit> sind <across> mm auf beiden Achsen."
  rays_domains: >-
    **Strahlen:** $ε_c$ / $ε_s$ in ‰, am Druckrand und in der entferntesten Bewehrung; die Bereiche
    sind eingekreist.
  rays_stress: "**Strahlen:** Zugspannung oder Dehnung der entferntesten Bewehrung."
  side_cover: $<cover>$ hat keinen Einfluss.
  tilted: >-
    Links und rechts sind verschieden, daher neigt sich die Nulllinie, damit $<my>$ = 0 bleibt, und
    kein Strahl hat eine einheitliche Dehnung.
  capped: Die waagerechten Enden sind die Obergrenze der Norm für die Längskraft.
  error_safe: >-
    Lineare **Interpolation** zwischen Kurven und Nachbarsektoren überschätzt <curve> um höchstens
    <excess>: Sie liegt auf der sicheren Seite.
  error_unsafe: >-
    Lineare **Interpolation** zwischen Kurven und Nachbarsektoren überschätzt <curve> um höchstens
    <excess> (sicher) und **unterschätzt es um bis zu <shortfall> (unsicher)**.
  no_curve: außerhalb aller Kurven
  steps: Eine kleine Stufe in einer Kurve entsteht, wo der Spannungsblock einen Stab erreicht.

slender_chart:
  uniaxial: Schlanke Stütze
  rosette: Schlanke Stütze, zweiachsig
  first_order: "**I. Ordnung**"
  approximate-curvature: genäherte Krümmung
  nominal-curvature: Nennkrümmung
  additional-moment: Zusatzmomente
  approximate-stiffness: genäherte Steifigkeit $κ$
  nominal-stiffness: Nennsteifigkeit
  moment-magnifier: Momentenvergrößerung
  secant-stiffness: Sekantensteifigkeit
  model-column: Modellstütze
  general: allgemeines Verfahren
  ei_gross: $EI$ aus 0,4 $E_c I_g$
  ei_with-steel: $EI$ aus 0,2 $E_c I_g + E_s I_{se}$
  ei_by-load: $EI$ aus $E_c I$, je nach Last
  column: >-
    **Mit Momenten nach Theorie I. Ordnung eingehen: Die Kurven enthalten die II. Ordnung.** Die
    Stütze ist unverschieblich und gelenkig gelagert, mit der Knicklänge $l_e$ und konstantem Moment
    I. Ordnung.
  held: Sie biegt sich nur in einer Ebene; die andere ist ebenfalls nachzuweisen.
  planes: $λ_x$ gilt für die Biegung aus $<mx>$, $λ_y$ für die aus $<my>$.
  creep: Kriechen ist enthalten<clause>, mit <values>.
  no_creep: Kriechen ist nicht enthalten<clause>.
  parabola: Die Krümmungen folgen der Parabel für Verformungen<clause>, mit $γ_{f3}$ = <gamma>.
  sargin: >-
    Die Krümmungen folgen der Linie für die Schnittgrößenermittlung<clause>, mit $E_{cd}$ =
    <modulus>.
  limit: >-
    Unter der Grenzschlankheit der Norm<clause> entfällt die II. Ordnung, daher kann eine Kurve
    springen.
  magnifier: >-
    Die Kurven enden, wo das Gesamtmoment das <ratio>-Fache des Moments I. Ordnung ist<clause>.
  least: Das Verfahren verlangt mindestens <share> Bewehrung.
  gamma_n1: Die Kurven enthalten $γ_{n1}$ = <factor><clause>.
  before: "**Vor dem Ablesen:**"
  thin: Die Lasten mit $γ_n$ multiplizieren, wenn eine Seite kleiner als <side> ist<clause>.
  imperfection: Die Imperfektion $<n> θ l_e/2$ zum Moment addieren, mit $θ$ bis 1/<theta><clause>.
  minimum: Keine Ausmitte unter <least> ansetzen, mit der Querschnittshöhe in ihrer Ebene<clause>.
  minimum_section: >-
    Der Querschnitt allein muss $<n>$ auch mit einer Ausmitte von <least> tragen<clause>.
  ends: Bei ungleichen Endmomenten liegt das größere auf der sicheren Seite.

curvature:
  title: Momenten-Krümmungs-Linie
  conditions: $N$ = <force>, Druckseite unter <angle>° zu +$y$
  laws_title: Spannungs-Dehnungs-Linien
  key_points: Kennpunkte
  state: "Dehnungen und Spannungen: <point>"
  point: Punkt
  cracking: Erstriss
  yield: Fließen
  peak: Höchstwert
  ultimate: Bruch
  at: wie verlangt
  secant: Sekante
  tangent: Tangente
  exact: Genau
  bilinear: Baker, bilinear
  trilinear: Macchi, trilinear
  concrete_plot: Beton
  tension_plot: Beton unter Zug
  steel_plot: Betonstahl
  ends_concrete: Die Kurve endet, wenn der Beton seine Grenzdehnung erreicht.
  ends_steel: Die Kurve endet, wenn der Stahl seine Grenzdehnung erreicht.
  ends_axial: Die Kurve endet, wo der entfestigende Beton $N$ nicht mehr trägt.
  ductility: "Krümmungsduktilität: $φ_u/φ_y$ = <value>."
  brittle: >-
    Die Biegung bringt keinen Stahl auf Zug zum Fließen, daher gibt es keine Krümmungsduktilität.
  corners: "<name>, durch ($φ$; $M$): <points>."
  no_bilinear: >-
    Keine Idealisierung: Ihre Grenze L1, Fließen oder 2 ‰ im Beton, liegt nicht auf der Kurve.
  no_tension: Der Beton nimmt keinen Zug auf, daher fehlen Erstriss und trilineare Idealisierung.
  no_trilinear: >-
    Der Querschnitt reißt durch die Biegung nicht vor L1, daher fehlt die trilineare Idealisierung.
  not_strengths: >-
    Der gezogene Beton trägt zu diesen Momenten bei, sie sind daher keine Tragfähigkeiten.
  nominal: >-
    Dies sind Nennmomente: Die Abminderung der Norm und ihre Obergrenze für $N$ sind nicht
    angesetzt.
  conventions: >-
    $M$ dreht um die Schwerachse parallel zur Nulllinie, die ihre Richtung behält. Druck ist
    positiv. $ε_c$ gilt am Druckrand, $ε_s$ in der entferntesten Bewehrung, und $x$ ist die
    Druckzonenhöhe. Die Sekante geht vom Anfang der Kurve aus.

ductility:
  curvature: Momenten-Krümmungs-Linien
  stiffness: Sekantensteifigkeit
  rotation: Rotation eines plastischen Gelenks
  curvature_is: $φ = 1/r$, die Krümmung
  curvature_note: >-
    **Maßstab:** 1 ‰ sind <across> mm waagerecht, <unit> sind <up> mm senkrecht. Ein Ring zeigt den
    Fließbeginn der Zugbewehrung, ein Punkt den Grenzzustand. Es gelten die Linien für die
    Bemessung, ohne Zug im Beton und ohne Kriechen.
  restrained: Die Nulllinie wird waagerecht gehalten.
  stiffness_note: >-
    **Durchgezogen:** <curve>. **Gestrichelt:** $κ$. $(EI)_{sec}$ ist die Sekante zu $M_{Rd}/γ_{f3}$
    auf der Kurve für $N_{Rd}/γ_{f3}$, mit der Höchstspannung <peak> $f_{cd}$ und ohne Kriechen;
    $γ_{f3}$ = <gamma> (NBR 6118, 15.3.1). $κ$ dort ablesen, wo <axial> das <curve> der Stütze
    trifft.
  stiffness_reading: "Abgelesen: **<curve> = <value>** und **$κ$ = <kappa>**"
  one_side: Baker–Amarakone, eine Seite des Gelenks
  theta_axis: $θ_p$, eine Seite (mrad)
  theta_formula: $θ_p = 0,8 (ε_{c2} − ε_{c1}) k_1 k_3 z/d$
  strain_formula: $ε_{c2} = 0,0015 [1 + 150 ρ_s$ $+ (0,7 − 10 ρ_s) d/x] ≤ 0,01$
  depth_formula: $x = A_s f_y / (0,67 b f_c)$
  rotation_symbols: >-
    $ε_{c1}$: Betonstauchung beim Fließbeginn des Stahls, höchstens 2 ‰. $z$: vom Gelenk bis zum
    Momentennullpunkt. $ρ_s$: Volumen der Bügel, bezogen auf das des umschlossenen Betons.
  rotation_concrete: "Beton **<name>**: $f_c$ = <fc>; $k_3$ = <k3>."
  rotation_steel: "Stahl **<name>**: $f_y$ = <fy>; $E_s$ = <es>; $k_1$ = <k1> (<kind>)."
  unfactored: >-
    Die Festigkeiten sind charakteristische Werte, ohne Teilsicherheitsbeiwert. Das Verfahren ist
    nicht Teil der Norm.
  both_sides: Ein Gelenk, das sich beidseitig dreht, hat <value> mrad.
  rotation_note: >-
    **Maßstab:** 0,1 sind <across> mm waagerecht, 10 mrad sind <up> mm senkrecht. **Empirische
    Schätzung ohne Sicherheitsbeiwert:** Etwa ein Drittel der dafür geprüften Balken drehte sich
    weniger.
  untested: "**Gestrichelte Kurven liegen außerhalb dieser Versuche.** Geprüft wurde: <ranges>."

findings:
  one_carried: Die Last ist aufnehmbar.
  one_failed: Die Last ist NICHT aufnehmbar.
  all_carried: Alle <count> Lasten sind aufnehmbar.
  one_of_many_failed: Eine der <count> Lasten ist NICHT aufnehmbar.
  some_failed: <failed> der <count> Lasten sind NICHT aufnehmbar.
  only: Die Ausnutzung ist <ratio>.
  governing: Last „<name>“ ist maßgebend, mit einer Ausnutzung von <ratio>.
  steel: <steel_area> = <area>, <share> des Betons.
  limits: "Stützenbewehrung (<clause>): Mindestwert <least>, Höchstwert <most>."
  none: nicht festgelegt
  below_minimum: "**Die Bewehrung liegt unter dem Mindestwert der Norm für Stützen.**"
  above_maximum: "**Die Bewehrung liegt über dem Höchstwert der Norm für Stützen.**"
  carried: aufnehmbar
  not_carried: NICHT aufnehmbar
  beyond_axial: "NICHT aufnehmbar: über der Grenzlängskraft"
  off_centre: "NICHT aufnehmbar: Diese Kraft braucht eine andere Ausmitte"
  no_steel: keine zulässige Bewehrung reicht aus
  plain: der Beton allein genügt
  minimum: Mindestbewehrung
  provide: "Einzulegen: <steel_area> = <area> (<share> des Betons)."
  load_governs: Last „<name>“ ist maßgebend.
  minimum_governs: >-
    Der Mindestwert der Norm ist maßgebend: Eine Last braucht höchstens <required>, nämlich
    „<name>“.
  plain_serves: Der Beton allein genügt, dies ist daher der Mindestwert der Norm.
  no_steel_needed: Der Beton allein genügt, und die Norm nennt keinen Mindestwert.
  raised: >-
    Keine Last allein braucht mehr als <required>, doch die unsymmetrische Bewehrung muss darüber
    hinaus wachsen, bis sie auch Last „<name>“ trägt.
  none_serves: Keine zulässige Bewehrung reicht aus.
  nothing_carries: Last „<name>“ ist selbst mit so viel Stahl wie Beton nicht aufnehmbar.
  needs: Last „<name>“ braucht <area> (<share> des Betons).
  limits_cross: Der Mindestwert der Norm für diese Lasten liegt über ihrem Höchstwert.
  conflict: >-
    Last „<name>“ ist mit wenig dieser unsymmetrischen Bewehrung aufnehmbar, aber nicht mehr, sobald
    diese die anderen Lasten und den Mindestwert abdeckt.
  failures: Insgesamt haben <failed> der <count> Lasten keine Lösung.
  remedy: Querschnitt vergrößern, Stäbe versetzen oder festere Baustoffe wählen.
  no_bars: >-
    Keine Stabwahl ergibt diese Fläche nach den Regeln der Norm für Durchmesser und Abstand und mit
    genug Betondeckung. Stäbe versetzen oder ergänzen.
  eccentricity: "Mindestausmitte (<clause>): $e_x$ = <ex>, $e_y$ = <ey>."
  floor: Bei Druck wird eine kleinere auf sie angehoben, je um eine Achse und mit beiden Vorzeichen.
  added: Bei Druck wird sie zur Lastausmitte addiert, je um eine Achse und mit beiden Vorzeichen.
  envelope: Sind beide kleiner, wird auch die Ellipse durch die zwei Mindestwerte nachgewiesen.
  worst_case: Angegeben sind die Momente des ungünstigsten Falls jeder Last.
  no_verdict: Keine Aussage möglich.
  unsolved_one: Die Berechnung fand KEINE Lösung für Last „<name>“, die maßgebend sein kann.
  unsolved_many: >-
    Die Berechnung fand KEINE Lösung für <count> Lasten, darunter „<name>“, die maßgebend sein
    können.
  others_failed: "Nicht aufnehmbar, unter den übrigen <count> Lasten: <failed>."
  no_answer: KEIN Ergebnis
  no_block: >-
    Der Spannungsblock der Norm gilt nur im Bruchzustand, daher folgt die Kurve einer anderen Linie
    (<law>). Ihr Bruchmoment ist nicht die Tragfähigkeit, die ein Nachweis ergibt.

hand_methods:
  superposition: Überlagerung
  superposition_rule: >-
    **Verfahren** (Galgoul 1975, §5-2 a): $N$ mit $M_x$ trägt die Bewehrung oben und unten, $N$ mit
    $M_y$ die an den Seiten, und beide werden addiert. Der Beton zählt doppelt.
  venezuelan: venezolanische Norm
  venezuelan_rule: >-
    **Verfahren** (Galgoul 1975, §5-2 b): $N$ mit $2 M_x$ trägt die Bewehrung oben und unten, $N$
    mit $2 M_y$ die an den Seiten, und beide werden addiert.
  chord: Sehne
  chord_rule: >-
    **Verfahren** (Galgoul 1975, §5-2 c): Der Querschnitt muss $N$ mit $M_x + M_y h/b$ um $x$
    tragen, und auch $N$ mit $M_y + M_x b/h$ um $y$.
  decomposition: Zerlegung
  decomposition_rule: >-
    **Verfahren** (Galgoul 1975, §5-2 d): $N$ und die Betonfestigkeit werden im Verhältnis $M_x/h$
    zu $M_y/b$ aufgeteilt. Jeder Teil ergibt mit seinem Moment die Bewehrung seiner zwei Seiten.
  bresler: Breslers Kehrwertformel
  bresler_rule: >-
    **Verfahren** (Galgoul 1975, §5-2 e): $1/N ≥ 1/N_1 + 1/N_2 − 1/N_0$, mit den Traglasten $N_1$
    und $N_2$ bei je einer Ausmitte allein und der mittigen Traglast $N_0$. Es gilt ab $N$ = 0,1
    $f_{ck} A_c$.
  aas-jakobsen: Aas-Jakobsen
  aas-jakobsen_rule: >-
    **Verfahren** (Galgoul 1975, §5-3 a): eine einachsige Bemessung für $M_0$, mit $M_0^2 = M_x^2 +
    (M_y h/b)^2$. Die Interaktionslinie gilt als Kreis.
  parme: Parme, mit genauem $β$
  parme_rule: >-
    **Verfahren** (Galgoul 1975, §5-3 b): $(M_x/M_{x0})^α + (M_y/M_{y0})^α ≤ 1$, mit den einachsigen
    Tragfähigkeiten bei gleichem $N$ und $α$ = log 0,5 / log $β$ aus dem $β$ des Querschnitts.
  parme-065: Parmes $β$ = 0,65
  parme-065_rule: >-
    **Verfahren** (Galgoul 1975, §5-3 b): $(M_x/M_{x0})^α + (M_y/M_{y0})^α ≤ 1$, mit den einachsigen
    Tragfähigkeiten bei gleichem $N$ und $α$ = 1,61 aus dem üblichen $β$ = 0,65.
  parme-065_alpha: $β$ = 0,65 ($α$ = 1,61)
  montoya: Montoya
  montoya_rule: >-
    **Verfahren** (Galgoul 1975, §5-3 c): eine einachsige Bemessung für das größere bezogene Moment
    plus $β$ mal das kleinere. $β$ ist vertafelt, von 0,4 bis 0,9; es steigt um 0,1, wenn $ω$ über
    0,6 liegt, und sinkt um 0,1 unter 0,2.
  carneiro: Carneiros gleiche Kräfte
  carneiro_rule: >-
    **Verfahren** (Carneiro 1967, Teil III): Der Querschnitt muss $2 N/(1 + N/N_0)$ mit jeder
    Ausmitte allein tragen; $N_0$ ist seine mittige Traglast. Ohne Längskraft muss er jedes Moment
    doppelt tragen.
  carneiro-linear: Carneiros Gerade
  carneiro-linear_rule: >-
    **Verfahren** (Carneiro 1967, Teil III): $M_x/M_{x0} + M_y/M_{y0} ≤ 1$, mit den einachsigen
    Tragfähigkeiten bei gleichem $N$.
  carneiro-linear_alpha: $α$ = 1 ($β$ = 0,5)
  nbr6118: NBR 6118, 17.2.5
  nbr6118_rule: >-
    **Verfahren:** $(M_x/M_{x0})^α + (M_y/M_{y0})^α ≤ 1$, mit den einachsigen Tragfähigkeiten bei
    gleichem $N$. $α$ ist 1,2 für ein Vollrechteck und 1 für jeden anderen Querschnitt.
  nbr6118_alpha: $α$ = 1,2 für ein Vollrechteck oder 1 für jeden anderen Querschnitt
  en1992: EN 1992-1-1, 5.8.9
  en1992_rule: >-
    **Verfahren** (Ausgabe 2004): $(M_x/M_{x0})^α + (M_y/M_{y0})^α ≤ 1$, mit den einachsigen
    Tragfähigkeiten bei gleichem $N$. $α$ ist 1; 1,5 und 2 für $N/(A_c f_{cd} + A_s f_{yd})$ = 0,1;
    0,7 und 1; für runde Querschnitte ist es 2.
  en1992_alpha: $α$ = 1; 1,5 und 2 für $N/(A_c f_{cd} + A_s f_{yd})$ = 0,1; 0,7 und 1
  is456: IS 456, 39.6
  is456_rule: >-
    **Verfahren:** $(M_x/M_{x0})^α + (M_y/M_{y0})^α ≤ 1$, mit den einachsigen Tragfähigkeiten bei
    gleichem $N$. $α$ steigt von 1 auf 2 für $N/P_{uz}$ von 0,2 bis 0,8, mit $P_{uz} = 0,45 f_{ck}
    (A_c − A_s) + 0,75 f_y A_s$.
  is456_alpha: $α$ von 1 bis 2 für $N/P_{uz}$ von 0,2 bis 0,8

historical:
  one_steel: einen Stahl für alle Stäbe
  rectangle: ein Vollrechteck
  rectangle_or_round: ein Vollrechteck oder einen runden Querschnitt
  two_axes: Symmetrie zu x und zu y
  four_axes: gleiche Seiten und gleiche bezogene Randabstände
  off_axes: Bewehrung abseits beider Achsen
  no_tension: eine Last ohne Längszug
  compression: eine Druckkraft von mindestens 0,1·$f_{ck}·A_c$
  eccentric_compression: eine ausmittige Druckkraft
  phi_by_plane: ein $φ$, das nicht von der Längskraft abhängt
  unsafe: UNSICHER
  out_of_range: nicht anwendbar
  not_carried: über der mittigen Traglast
  nearly_axial: über <share> % der mittigen Traglast
  nowhere: "**Nirgends auf dieser Tafel.**"
  error_title: "Fehlerkarte: <method>"
  error_lines: >-
    **Linien:** der Fehler, in % der genauen Bewehrung. Die Lastrichtung ist $θ$, mit tan $θ$ =
    <y>/<x>.
  octant: Über 45° mit 90° − $θ$ eingehen.
  key_short: >-
    **UNSICHER:** weniger Bewehrung, als diese Anordnung braucht (gestrichelte Linien; ein Ring
    zeigt den ungünstigsten Punkt).
  key_failing: "**UNSICHER** mit der Bewehrung an den Seiten, an die das Verfahren sie legt."
  panel: >-
    **Genaues <curve> = <value>**: Fehler von **<least> %** bis **<greatest> %**, eine Linie je
    <step> %
  panel_scale: "Maßstab: <unit> sind <across> mm; 10° sind <up> mm"
  exact_steel: "Genau: <steel>"
  method_steel: "Verfahren: <steel>"
  read_error: "Bei $θ$ = <theta>°: **<error> %, <verdict>**"
  is_safe: sicher
  is_unsafe: unsicher
  beta_title: Genaues $β$, und wo <method> unsicher ist
  exponent_title: Genaues $α$, und wo <method> unsicher ist
  beta_lines: >-
    **Linien: $β$**, der Wert von $M_x/M_{x0}$, wo er auf der genauen Interaktionslinie gleich
    $M_y/M_{y0}$ ist. $M_{x0}$ und $M_{y0}$ sind die einachsigen Tragfähigkeiten bei gleicher
    Längskraft. Parmes Linie ist $(M_x/M_{x0})^α + (M_y/M_{y0})^α = 1$, mit $α$ = log 0,5 / log $β$.
  exponent_lines: >-
    **Linien: $α$**, der Exponent, mit dem $(M_x/M_{x0})^α + (M_y/M_{y0})^α = 1$ die genaue
    Interaktionslinie dort trifft, wo beide Verhältnisse denselben Wert haben, Parmes $β$. $M_{x0}$
    und $M_{y0}$ sind die einachsigen Tragfähigkeiten bei gleicher Längskraft, und $α$ = log 0,5 /
    log $β$.
  key_exponent: "**UNSICHER** ist der Ansatz <rule>: Der genaue Wert ist kleiner."
  given_steel: Mit <steel>
  read_beta: "Abgelesen: **$β$ = <beta>**, **$α$ = <alpha>**"
  contour_sum: Die zwei Verhältnisse ergeben $<x>^α + <y>^α$ = **<sum>**

laws:
  concrete: Beton, statt der Linie der Norm
  tension: Beton unter Zug
  steel: Betonstahl, statt der Linie der Norm
  not_for_strength: Sie gilt für Krümmung und Dehnungen, nicht für die Tragfähigkeit.
  parabola-rectangle: Parabel-Rechteck
  hognestad: Hognestad
  saenz: Saenz
  points: punktweise gegeben
  linear: linear bis zum Riss
  carreira-chu: Carreira–Chu
  vecchio-collins: Vecchio–Collins
  elastic-plastic: elastisch-plastisch
  chiorean: Chiorean
  chai: Chai

library:
  title: Tafelsammlung
  language: Sprache
  find: Tafel suchen
  read: Stütze ablesen
  books: Bände
  code: Norm
  concrete: Beton
  steel: Betonstahl
  shape: Form
  arrangement: Anordnung
  cover: Bez. Randabstand
  kind: Art der Tafel
  search: Wörter, ID oder 20x50
  all: Alle
  clear: Leeren
  count: "Tafeln: <found> von <all>"
  more: Mehr zeigen
  page: S. <page>
  missing: >-
    Die Dateien des Bandes <name> fehlen oder wurden geändert. Seite neu laden oder die Sammlung neu
    erzeugen.
  rectangle: Rechteck
  circle: Kreis
  annulus: Kreisring, Öffnung <ratio>
  hollow_rectangle: Hohlkasten, Wand <ratio>
  corners: Ecken
  two-faces: Zweiseitig
  four-faces: Vierseitig
  ring: Ring
  perimeter: "<count> Stäbe: <bars_b> längs b, <bars_h> längs h"
  ring_top: <bars> Stäbe, einer im Scheitel
  ring_between: <bars> Stäbe, Scheitel zwischen zweien
  ring_worst: <bars> Stäbe, ungünstigste Lage
  points: "<count> Punkte: <places>"
  top: oben <share> %
  bottom: unten <share> %
  left: links <share> %
  right: rechts <share> %
  inner: <share> % am Innenrand
  kind_uniaxial: Einachsig
  kind_rosette: Rosette
  kind_curvature: Momenten-Krümmungs-Linien
  kind_stiffness: Sekantensteifigkeit
  kind_rotation: Rotationsfähigkeit
  kind_method-error: Fehler eines Verfahrens
  kind_contour-exponent: Interaktionsexponent
  kind_slender-error: Fehler der Verfahren für schlanke Stützen
  kind_capacity: Tragfähigkeit eines konkreten Querschnitts
  kind_k: Balkentabelle
  kind_carneiro: Carneiros Tabellen
  kind_compression-steel: Druckbewehrung
  kind_t-section: Plattenbalken
  b: Breite b
  h: Höhe h
  diameter: Durchmesser
  axis: Achsabstand d′
  n: N
  mx: Mx
  my: My
  signs: >-
    Bemessungslasten samt Theorie II. Ordnung, sofern keine Knicklänge angegeben ist. Druck ist
    positiv. Mx wirkt über h und drückt den oberen Rand; My wirkt über b und drückt den rechten. d′
    reicht bis zur Stabachse.
  le: Knicklänge
  too_short: Die Knicklänge ist kleiner als der Querschnitt. Sie wird in <unit> angegeben.
  needs_length: >-
    Für diesen Querschnitt hat die Sammlung nur Diagramme schlanker Stützen. Knicklänge und Momente
    nach Theorie I. Ordnung eingeben.
  needs_slender: >-
    Die Sammlung hat für diesen Querschnitt kein Diagramm, das die Schlankheit der Stütze erreicht.
    Die genaue Bemessung verwenden.
  first_order: >-
    Die Stütze hat λx = <x> und λy = <y>. Ihre Momente gelten als solche I. Ordnung, mit Verfahren
    und Kriechen des Diagramms unten. Die Ablesung enthält weder γn noch Imperfektion oder
    Mindestmoment: Diese sind nach der Tafel anzusetzen. Die genaue Bemessung setzt sie selbst an.
  other_plane: >-
    Dieses Diagramm gilt für eine Ebene. Die Stütze kann in der anderen knicken, mit λ = <y>: Auch
    das ist nachzuweisen.
  between_slender: Die Tafel nennt den Fehler beim Ablesen zwischen ihren Sektoren.
  incomplete: Abmessungen und N eingeben.
  not_a_number: >-
    <field>: eine einfache Zahl ohne Tausendertrennzeichen eingeben, etwa 1250 oder 12,5.
  too_small: Eine Abmessung ist für eine Stütze zu klein. Die Einheit ist <unit>.
  too_deep: d′ ist für diesen Querschnitt zu groß. Es reicht vom Rand bis zur Stabachse, in <unit>.
  no_charts: >-
    Diese Sammlung hat kein einachsiges Diagramm und keine Rosette zum Ablesen einer Stütze.
  needs_rosette: >-
    Dieser Querschnitt und diese Last brauchen eine Rosette, doch die Sammlung hat dafür nur
    einachsige Diagramme.
  chart: "Diagramm:"
  interpolated: Aus dem Diagramm interpoliert, ohne Mindest- und Höchstbewehrung der Norm.
  between_sectors: >-
    Zwischen zwei Sektoren kann ω um 0,01 abweichen, schlimmstenfalls um etwa 0,03, nach beiden
    Seiten.
  rough: Die Kurven oder Sektoren liegen hier weit auseinander, die Ablesung ist daher nur grob.
  plain: Der Beton allein trägt diese Last.
  least_curve: Der Punkt liegt innerhalb der ersten Kurve, weniger Bewehrung kann also genügen.
  cover_safe: >-
    Der bezogene Randabstand des Diagramms (<chart>) ist größer als der der Stütze (<column>), was
    mehr Bewehrung ergibt.
  cover_unsafe: >-
    Der bezogene Randabstand der Stütze (<column>) ist ungünstiger als der des Diagramms (<chart>).
    Die Ablesung kann auf der unsicheren Seite liegen.
  outside: >-
    Der Punkt liegt außerhalb des Diagramms, jenseits der letzten Kurve. Querschnitt vergrößern oder
    die genaue Bemessung verwenden.
  off_levels: >-
    Der Punkt liegt außerhalb des Diagramms, das für diese Längskraft keinen Sektor hat. Die genaue
    Bemessung verwenden.
  nominal: >-
    Dieses Diagramm zeigt Nenntragfähigkeiten. Die Bemessungslasten vor der Eingabe durch φ teilen.
  tension: N ist negativ und gilt daher als Zug.
  curves_of: Kurven für <title>
  plot: "Die Last im Diagramm: <caption>"
  exact: Das genaue Ergebnis
  exact_help: >-
    Dies als column.yaml speichern und den Befehl ausführen. Die Zahlen sind in mm, kN und kN·m.
  save: column.yaml speichern
  size: Abmessungen
  materials: Baustoffe
  sheet: Tafel
  cage: Korb wählen
  cage_section: >-
    Bemessungslasten samt Theorie II. Ordnung, Mindestmoment und etwaigem Faktor für dünne Stützen.
    Druck ist positiv. Mx drückt den oberen Rand, My den rechten, so wie die Tafel den Querschnitt
    zeigt.
  cage_member: >-
    Bemessungslasten nach Theorie I. Ordnung, konstant über die Stütze: Die Tafel berücksichtigt die
    Schlankheit. Druck ist positiv. Mx drückt den oberen Rand, My den rechten, so wie die Tafel den
    Querschnitt zeigt.
  cage_counts: <b> Stäbe längs b und <h> längs h.
  cage_incomplete: N eingeben.
  cage_on_curve: Der leichteste Korb der Tafel, dessen Kurve die Last umschließt.
  cage_between: >-
    Der leichteste Korb der Tafel, der die Last trägt, zwischen ihren Linien auf der sicheren Seite
    abgelesen.
  cage_none: >-
    Kein Korb dieser Tafel reicht für diese Last. Größeren Querschnitt oder festeren Beton wählen.
  cage_none_sure: Die Kurven zeigen keinen Korb, der diese Last sicher trägt.
  cage_unsure: >-
    Die gespeicherten Kurven erlauben keine Entscheidung für: <cages>. Der Befehl unten weist den
    ersten genau nach.
  cage_below_minimum: "Unter der Mindestbewehrung der Norm für dieses N: <cages>."
  cage_contours: <level>, auf der sicheren Seite

materials:
  modified: <code>, geändert
  range: <first> bis <last>
  concrete: Beton <name>.
  concrete_only: "Beton: **nur <name>**."
  concrete_range: Beton **<range>**.
  concrete_and_range: Beton <name>; gilt für **<range>**.
  cube: <fck> ist eine Würfelfestigkeit.
  unfactored: Keine Teilsicherheitsbeiwerte für die Baustoffe.
  factored: "Bemessungswert: <low> (<transverse>) bis <high>"
  nominal: "**Nenntragfähigkeit**, ohne $φ$ (<transverse>)"
  constant: "Bemessungswert: <phi>"
  by_force: >-
    Bemessungswert: <low> ab dem Balancepunkt aufwärts, linear in <n> bis <high> bei reiner Biegung
  axial_limit: von <start> bis zum Balancepunkt ist $φ$ höchstens linear in <n>
  squash: eine Gerade von der Dekompression bis zur mittigen Traglast, mit <stress> im Beton
  thin: weniger bei einer Seite unter <side>
  circle_narrowing: oder × <factor> beim Kreis
  lower_in_compression: >-
    **Druck kann $φ$ verringern**: siehe Baustoffe, oder ein Stützendiagramm verwenden.
  tied: Bügel
  spiral: Wendel
  parabola-rectangle: Parabel-Rechteck bis <peak>
  bilinear: Bilineare Linie bis <peak>
  rectangular: Spannungsblock <peak> über <depth>
  narrowing: × <factor>, wo die Druckzone schmaler wird
  displaced: Die Stäbe verdrängen Beton.
  steel: Betonstahl <name>
  flat: horizontaler Ast
  inclined: ansteigender Ast, $k = <k>$
  cold_worked: Linie für kaltverformten Stahl
  knees: Linie für kaltverformten Stahl
  curve: punktweise gegebene Linie
  unlimited: keine Grenzdehnung
  overridden: "**Geändert:** <keys>."
  based_on: Auf Grundlage von <base>.

member_methods:
  approximate-curvature: Standardstütze mit genäherter Krümmung
  approximate-stiffness: Standardstütze mit genäherter Steifigkeit $κ$
  secant-stiffness: Standardstütze mit der Sekantensteifigkeit des Querschnitts
  nominal-curvature: Verfahren mit Nennkrümmung
  nominal-stiffness: Verfahren mit Nennsteifigkeit
  model-column: Modellstützenverfahren
  moment-magnifier: Momentenvergrößerung
  additional-moment: Zusatzmomente
  general: allgemeines Verfahren

members:
  stability_governs: >-
    Der ungünstigste Querschnitt hat Reserven. Mit weniger Bewehrung würde die Stütze knicken oder
    eine Grenze ihrer Schlankheit oder der II. Ordnung überschreiten.
  check_title: Nachweis einer Stütze
  design_title: Bemessung einer Stütze
  loads: Die Lasten sind Bemessungswerte nach Theorie I. Ordnung, an den Enden der Stütze.
  pinned: Unverschiebliche Stütze, <length> lang.
  cantilever: Kragstütze, <length> lang.
  lengths: "Für <mx>: $l_e$ = <lx> und $λ$ = <sx>; für <my>: $l_e$ = <ly> und $λ$ = <sy>."
  method: "Theorie II. Ordnung: <method> (<clause>)."
  minimum: "Mindestausmitte (<clause>), je um eine Achse: $e_x$ = <ex>, $e_y$ = <ey>."
  imperfection: >-
    Imperfektion (<clause>), in der ungünstigeren Richtung: $e_x$ = <ex>, $e_y$ = <ey>.
  gamma_n: Lasten mit Druck werden mit $γ_n$ = <factor> multipliziert (<clause>).
  gamma_n1: Lasten mit Druck werden mit $γ_{n1}$ = <factor> multipliziert (<clause>).
  buckles: "NICHT aufnehmbar: knickt"
  not_allowed: "NICHT aufnehmbar: II. Ordnung zu groß"
  load_buckles: Unter Last „<name>“ knickt die Stütze.
  load_not_allowed: >-
    Unter Last „<name>“ übersteigt das Gesamtmoment das <ratio>-Fache des Moments I. Ordnung
    (<clause>).
  first_order: <moment> gegeben
  total: <moment> gesamt
  limit: Grenz-$λ$
  worst_sections: "Der ungünstigste Querschnitt jeder Last, unter seinen Gesamtmomenten:"
  method_head: Verfahren
  refused: "nicht anwendbar: <reason>"
  deciding: >-
    Jede Zeile nennt die nach diesem Verfahren maßgebende Last. Das Ergebnis ist das von „<method>“.
  steps: Theorie II. Ordnung, unter Last „<name>“
  case: Dies ist der ungünstigste Fall der Last, mit <n> = <force>.
  raised: Das Mindestmoment ersetzt <moment>, über die ganze Länge.
  leaning: Die Imperfektion wird zu <moment> addiert.
  general: >-
    Die Gesamtmomente sind die der verformten Stütze im Gleichgewicht, mit der Krümmung jedes
    Querschnitts unter seinen Schnittgrößen, bei jeder Schlankheit.
  step: Schritt
  plane: Biegung aus
  clause: Abschnitt
  second_order: Theorie II. Ordnung
  slender: angesetzt
  short: entfällt
  steps_key: >-
    $N$ ist die Längskraft, $h$ die Höhe in der Biegeebene, $i$ und $i_s$ sind die Trägheitsradien
    von Beton und Bewehrung. Momente gleichen Vorzeichens drücken dieselbe Seite, $r_m$ ist also bei
    einsinniger Krümmung positiv. Ein Strich steht für einen Schritt, der entfällt oder keinen Wert
    hat, weil die Stütze knickt.
  along: Momente entlang der Stütze, unter Last „<name>“
  along_key: $z$ ist die Höhe über dem Fuß. Die gestrichelte Linie ist das Moment I. Ordnung.
  along_curve: Die dicke Linie ist das Gesamtmoment.
  along_sections: >-
    Die dicken Linien sind die Gesamtmomente an den Enden und im kritischen Querschnitt, dessen Lage
    das Verfahren nicht bestimmt.
  along_buckled: Es gibt kein Gesamtmoment, weil die Stütze knickt.
  along_worst: >-
    Der rote Punkt ist der ungünstigste Querschnitt; liegt sein Moment unter dem Mindestmoment, wird
    er auch mit diesem nachgewiesen.

member_steps:
  slenderness: Schlankheit
  greater_end: Größeres Endmoment, I. Ordnung
  lesser_end: Das andere Endmoment
  end_ratio: Ihr Verhältnis; 1, wenn vernachlässigbar
  effective_creep: Effektive Kriechzahl
  moment_factor: Beiwert für den Momentenverlauf
  e1: Ausmitte I. Ordnung
  nu: Bezogene Längskraft
  omega: Mechanischer Bewehrungsgrad
  a: Anteil des Kriechens
  b: Anteil der Bewehrung
  c: Anteil der Endmomente
  length_ratio: Länge durch Querschnittshöhe
  limit: Grenzschlankheit
  ec: E-Modul des Betons
  euler_force: Eulerlast
  lasting_force: Dauerlast
  creep: Kriechzahl
  creep_eccentricity: Kriechausmitte
  with_creep: Endmoment mit Kriechen
  factor_with_creep: Beiwert für den Verlauf, mit Kriechen
  equivalent: Konstantes Ersatzmoment
  kr: Beiwert für die Längskraft
  creep_beta: Gewicht des Kriechens
  k_phi: Beiwert für das Kriechen
  bar_distance: Abstand der Bewehrungslagen
  effective_depth: Nutzhöhe
  yield_strain: Fließdehnung
  curvature: Krümmung
  divisor: Beiwert für den Krümmungsverlauf
  ramp: Beiwert für geringe Schlankheit
  e2: Verformung II. Ordnung
  second_moment: Moment II. Ordnung
  puz: Längskrafttragfähigkeit
  pb: Kraft bei 3,5 ‰ im Beton, 2 ‰ im Stahl
  ma: Zusatzmoment, voll
  k: Seine Abminderung
  k1: Beiwert für den Beton
  k2: Beiwert für Kraft und Schlankheit
  kc: Anteil der Betonsteifigkeit
  inertia: Trägheitsmoment des Betons
  steel_inertia: Trägheitsmoment der Bewehrung
  ei: Biegesteifigkeit
  kappa: Bezogene Steifigkeit
  critical_force: Knicklast
  beta: Beiwert für konstantes Moment
  sustained: Dauerlastanteil
  po: Längskrafttragfähigkeit
  inertia_share: Anteil des Bruttoquerschnitts
  magnifier: Vergrößerungsfaktor
  lesser_end_total: Gesamtmoment am anderen Ende
  critical: Gesamtmoment im kritischen Querschnitt
  total: Größtes Gesamtmoment dieses Falls

note_titles:
  layout: Als Export gelesen
  unfactored: Lastfälle
  envelope: Umhüllende
  stations: Stellen als Endmomente genommen
  creep: Kriechen angenommen
  creep_unused: Kriechen nicht angesetzt
  imperfection: Mindestmoment und Imperfektion nicht angesetzt
  braced: Die Stütze gilt als unverschieblich
  own_law: Linie der Norm für Verformungen nicht angesetzt
  min_eccentricity: Mindestausmitte nicht angesetzt
  gamma_n: Faktor für dünne Stützen nicht angesetzt
  column_size: Zu klein für eine Stütze
  ktc: Die Betonfestigkeit setzt späte Belastung voraus
  flange_strain: Grenze der Gurtstauchung nicht angesetzt
  beam_ductility: Zu spröde für einen Balken
  min_tension_steel: Mindestbewehrung bei Zug nicht angesetzt
  tension_flange: Mindestbewehrung für eine gezogene Platte nicht angesetzt
  stress_block: Im Querschnittsnachweis reicht diese Bewehrung nicht
  face_steel: Mindestbewehrung einer Seite nicht angesetzt

notes:
  usual_effective_creep: >-
    Das Bauteil nennt kein creep, daher gilt $φ_{ef}$ = <value> für jede Last: der Wert hinter $A$ =
    0,7 der Norm. Für die Werte dieser Stütze creep und sustained angeben.
  usual_creep: Das Bauteil nennt kein creep, daher gilt die übliche Kriechzahl <value>.
  usual_sustained: Wo sustained fehlt, gilt der Anteil <value> der Bemessungslast als Dauerlast.
  creep_only_above: >-
    Die Norm verlangt es erst über $λ$ = <limit>, daher bleiben creep und sustained ungenutzt.
  creep_never: >-
    Das Verfahren der Norm hat dafür keinen Anteil, daher bleiben creep und sustained ungenutzt.
  imperfection_included: Laut Bauteil sind sie in seinen Lasten enthalten.
  braced: >-
    Ihre Knicklänge ist größer als ihre Länge, wie in einem verschieblichen Rahmen. Die Endmomente
    werden nicht vergrößert und müssen daher die Wirkung jeder Verschiebung enthalten.
  own_law: Die Krümmungen folgen der eigenen Betonlinie der Datei.
  heading: Hinweise
  mapping: <mapping>.
  axes: Die lokale Achse <up> des Bauteils zeigt im Querschnitt nach oben, <right> nach rechts.
  no_torque: Torsion und Querkräfte werden nicht nachgewiesen.
  other_tables: Die Tabelle ist „<name>“. --sheet liest stattdessen <names>.
  some_load_cases: >-
    Unter den Kombinationen sind Lastfälle, vermutlich ohne Sicherheitsbeiwerte: <names>. Sie wurden
    unverändert nachgewiesen.
  only_load_cases: >-
    Keine Zeile ist eine Kombination, diese Schnittgrößen sind daher vermutlich ohne
    Sicherheitsbeiwerte: <names>. Die Bemessungskombinationen exportieren.
  envelope: >-
    Eine Max- oder Min-Zeile enthält den Extremwert jeder Schnittgröße, und diese müssen nicht
    zugleich wirken. Die Zeilen wurden unverändert nachgewiesen, doch eine andere Paarung kann
    ungünstiger sein: die einzelnen Kombinationen exportieren.
  paired_ratio: In der ungünstigsten Paarung hätte Last „<name>“ eine Ausnutzung von <ratio>.
  paired_area: In der ungünstigsten Paarung bräuchte Last „<name>“ <area>.
  paired_fails: In der ungünstigsten Paarung wäre Last „<name>“ nicht aufnehmbar.
  hardest_paired: Nur die <count> ungünstigsten Umhüllenden wurden untersucht.
  stations: >-
    Die äußeren Stellen jedes Bauteils und Falls sind die Enden der Stütze. Sie wird mit der größten
    und der kleinsten Längskraft ihrer Stellen nachgewiesen; die Zeile ist die der ungünstigeren.
  not_straight: >-
    Bei <count> von <all> Lasten, etwa „<name>“, zeigen die Stellen keinen geraden Momentenverlauf
    von Ende zu Ende; dieses Moment wird daher mit seinem Extremwert konstant angesetzt.
  other_length: >-
    **Die Stellen von „<name>“ reichen über <span>, die Stütze wurde aber mit <length> Länge
    nachgewiesen.**
  would_use: Allein damit hätte Last „<name>“ eine Ausnutzung von <ratio>.
  would_need: Allein damit bräuchte Last „<name>“ <area>.
  would_need_none: Allein damit trüge der unbewehrte Beton die betroffenen Lasten noch.
  would_provide: Allein damit bräuchte Last „<name>“ unten <bottom> und oben <top>.
  would_fail: Last „<name>“ wäre dann nicht aufnehmbar.
  hardest_tried: Nur die <count> ungünstigsten betroffenen Lasten wurden untersucht.
  eccentricities: Sie beträgt $e_x$ = <ex> und $e_y$ = <ey>.
  eccentricity: In der Biegeebene beträgt sie <e>.
  eccentricity_floor: Eine gedrückte Stütze ist mindestens dafür nachzuweisen.
  eccentricity_added: Bei einer gedrückten Stütze wird sie zur Lastausmitte addiert.
  slender_only: Die Norm verlangt das nur für schlanke Stützen.
  grows_with_length: >-
    Sie wächst mit der freien Länge, die hier unbekannt ist; diese Werte sind daher die kleinsten,
    die eine Länge ergeben kann.
  flag: Mit --min-eccentricity ansetzen.
  flag_and_length: Mit --min-eccentricity und --length ansetzen.
  use_design: Um beide Achsen setzt sie abaco design mit --min-eccentricity an.
  gamma_n: >-
    Die kleinste Seite misst <side>, weniger als <limit>; die Bemessungsschnittgrößen einer Stütze
    sind daher mit $γ_n$ = <factor> zu multiplizieren, sofern sie es nicht schon enthalten.
  least_side: Die kleinste Seite misst <size>, und die Norm lässt keine Stütze unter <limit> zu.
  least_area: Die Fläche ist <size>, und die Norm lässt keine Stütze unter <limit> zu.
  ktc: >-
    $k_{tc}$ = <own> gilt nur, wenn die Festigkeit für höchstens 28 Tage festgelegt ist und in den
    ersten drei Monaten keine Bemessungslast wirkt. Der allgemeine Wert ist <general>.
  set_ktc: Zur Festlegung alpha_cc der Norm mit einem der beiden Werte überschreiben.
  flange_strain: >-
    Die mittlere Stauchung eines nahezu mittig gedrückten Gurts soll <limit> nicht überschreiten. Im
    Bruchzustand unter Last „<name>“ beträgt sie <strain>.
  flange_moment: >-
    Mit der Grenze sänke das aufnehmbare Moment bei dieser Längskraft von <before> auf <after>.
  brittle_strain: >-
    Im Bruchzustand unter Last „<name>“ erreicht die Zugbewehrung eine Dehnung von <value>. Ist das
    Bauteil ein Balken, verlangt die Norm mindestens <limit>.
  brittle_depth: >-
    Im Bruchzustand unter Last „<name>“ ist $x/d$ = <value>. Ist das Bauteil ein Balken, lässt die
    Norm höchstens <limit> zu.
  tension_steel: >-
    Bei $f_{yk}$ soll die Bewehrung die Risskraft des Querschnitts aufnehmen. Mit der Ausmitte von
    Last „<name>“ tut sie das nicht.
  takes: Dazu sind insgesamt <area> nötig.
  tension_flange: Ist der Balken statisch bestimmt, beträgt die Mindestbewehrung oben <area>.
  relief: >-
    Nach <clause> genügt das <factor>-Fache der erforderlichen Bewehrung, wenn es in jedem Schnitt
    vorhanden ist: <area> für Last „<name>“.
  determinate: >-
    In der Balkendatei determinate: true schreiben, um sie anzusetzen, oder false, wenn das nicht
    zutrifft.
  other_law: >-
    Die Tabelle beruht auf einer anderen Betonlinie als abaco check. Die Norm lässt beide zu.
  short_in_moment: >-
    Im Nachweis fehlen für Last „<name>“ <share> des Moments, bei einer Ausnutzung von <ratio>.
  short: Der Nachweis ergibt für Last „<name>“ eine Ausnutzung von <ratio>.
  passes: Er gelingt mit <bottom> unten und <top> oben.
  more_loads: Auch für weitere Lasten kann Bewehrung fehlen.
  set_law: "Um mit der Linie des Nachweises zu bemessen, unter code concrete_law: <law> setzen."
  bare_face: >-
    Eine Hälfte des Querschnitts ist unbewehrt. Bei einer Stütze verlangt die Norm mindestens <area>
    je Seite.

report:
  check_title: Nachweis eines Querschnitts
  design_title: Bemessung eines Querschnitts
  diagram_title: Interaktionsdiagramme
  data: Querschnitt und Baustoffe
  data_at_limit: Querschnitt und Baustoffe, mit der Höchstbewehrung
  concrete_area: Beton, <concrete_area>
  steel_area: Bewehrung, <steel_area>
  concrete_strength: Beton, <fcd>
  steel_strength: Betonstahl, <fyd>
  centroid: Schwerpunkt in der Datei
  smeared: verschmiert
  bar_count: <count> Stäbe
  conventions: >-
    Die Maße (<unit>) reichen bis zu den Stabachsen. Druck ist positiv. Die Achsen gehen durch den
    Schwerpunkt des Betons; ein positives <mx> drückt den oberen Rand, ein positives <my> den
    rechten.
  load_kind: Die Lasten sind Bemessungswerte, samt etwaigen Anteilen nach Theorie II. Ordnung.
  loads: Lasten und Widerstände
  steel_for_loads: Die Bewehrung für jede Last
  load: Last
  member: Bauteil
  row: Zeile
  by_member: >-
    Jedes Bauteil steht mit seiner maßgebenden Last. --all oder --out gibt alle <count> Lasten aus.
  members_pass: Alle <count> Bauteile sind mit diesem einen Querschnitt nachgewiesen.
  members_share: >-
    Dieser eine Querschnitt gilt für alle <count> Bauteile. --member bemisst für einige davon.
  members_fail: "Bauteile, die mit diesem einen Querschnitt versagen: <failed> von <count>."
  utilisation: Ausnutzung
  required: Erforderlich
  adopted: Maßgebend
  domain: Bereich
  abridged: >-
    Dies sind die <most> ungünstigsten der <count> Lasten. --out speichert die Ergebnisse aller.
  check_key: >-
    Die Ausnutzung ist die ganze Last, geteilt durch den parallelen Vektor bis zur
    Interaktionsfläche; die Dehnungen sind die in diesem Punkt. $M_{Rd}$ ist das aufnehmbare Moment
    beim <n> der Last, in Richtung ihres Moments.
  design_key: >-
    Die erforderliche Bewehrung folgt allein aus dem Gleichgewicht, alle Stäbe mit einem Faktor
    skaliert; $ω$ und die Dehnungen gehören zu ihr. Die maßgebende enthält den Mindestwert der Norm.
  state_key: >-
    $α$ zeigt zur Druckseite, senkrecht zur Nulllinie, von +$y$ nach +$x$; <x> ist die
    Druckzonenhöhe; $ε_c$ gilt in der am stärksten gedrückten Faser, $ε_s$ in der davon
    entferntesten Bewehrung.
  axial_range: Bei gleichmäßiger Dehnung sind die Grenzlängskräfte <least> und <most>.
  bar_choices: Mögliche Stäbe
  bars: Stäbe
  counts: Je Seite, Lage oder Ring
  as_drawn: wie in der Datei
  clear_spacing: Lichter Abstand
  cover: Betondeckung
  bars_note: >-
    Jede Wahl ist für jede Last nachgewiesen und hält die Regeln der Norm für Abstand und
    Durchmesser der Stäbe ein, mit mindestens einem Durchmesser Betondeckung. Die Deckung gilt bis
    zum Stab: Bügel, Stöße und Exposition sind gesondert zu berücksichtigen.
  failure: Der Querschnitt im Bruchzustand unter Last „<name>“
  fails_at: >-
    Mit <steel_area> = <area> erreicht der Querschnitt seinen Grenzzustand unter der durch <ratio>
    geteilten Last.
  plane: Die Dehnung (‰) bei $x$ und $y$ (<unit>) ist dann <formula>.
  turned: >-
    Die Druckseite liegt bei $α$ = <angle>°, und der Querschnitt ist mit waagerechter Nulllinie
    gezeichnet.
  narrowed: Die Druckzone wird schmaler, daher wird die Betonspannung mit <factor> multipliziert.
  equilibrium: Gleichgewicht
  part_concrete: Beton
  part_displaced: Vom Stahl verdrängter Beton
  part_line: Bewehrung einer Seite
  part_ring: Bewehrungsring
  bar: Stab <number>
  compressed_bars: <count> gedrückte Stäbe
  stretched_bars: <count> gezogene Stäbe
  sum: Summe
  on_squash_line: >-
    Dies ist die Ebene der Dekompression: Der Widerstand liegt auf der Geraden von ihren
    Schnittgrößen zur mittigen Traglast.
  squash: Mittige Traglast
  towards_squash: <share> des Weges dorthin
  factored: Summe × $φ$ = <phi>
  capped: × <share>, auf die Obergrenze von <n>
  acting: "Last: <n>, <mx>, <my>"
  scaled: Last ÷ <ratio>
  rest: Differenz
  balance_key: >-
    Beim Beton ist $A$ die Fläche unter Spannung, $σ$ ihre mittlere Spannung, und $x$ und $y$ sind
    der Ort der Resultierenden; integriert wird genau, entlang des Umrisses. Die Summe ist die der
    gedruckten Zahlen, die Differenz also deren Rundung.
  step: >-
    Hier enthält sie auch einen echten Sprung: Der Spannungsblock endet an einem Stab, und der
    Widerstand liegt zwischen den Summen mit und ohne den Beton, den der Stab verdrängt.
  on_curves: Last „<name>“ auf den Interaktionslinien
  contour_at: Schnitt bei
  meridian_at: In der Ebene des Moments,
  no_contour: "Es gibt keine Linie: Der Querschnitt kann diese Längskraft nicht aufnehmen."
  point_contour: Diese Kraft ist eine Grenzlängskraft, bei der die Linie zu einem Punkt schrumpft.
  curves_key: >-
    Ein Punkt ist eine Last, ein Ring der Widerstand in ihrer Richtung: links bei gleichem <n>, was
    $M_{Rd}$ ergibt; rechts entlang der ganzen Last, was die Ausnutzung ergibt. Andere Lasten sind
    markiert, wenn sie in derselben Ebene liegen.
  others: Die übrigen Lasten, jede mit ihrer Linie
  next: Die nächstungünstigen Lasten, jede mit ihrer Linie
  curve: Kurve
  n-m: Längskraft und Moment
  n-m_note: >-
    $θ$ ist die Richtung des Moments, von +$y$ nach +$x$: <mx> = <m> cos $θ$ und <my> = <m> sin $θ$.
    Die Nulllinie dreht sich, wie das Gleichgewicht es verlangt.
  mx-my: Momente bei konstanter Längskraft
  mx-my_note: Eine Last ist aufnehmbar, wenn sie innerhalb der Linie ihres <n> liegt.
  ex-ey: Ausmitten bei konstanter Längskraft
  ex-ey_note: >-
    Eine Kraft ist aufnehmbar, wenn sie innerhalb ihrer Kurve angreift, bei $e_x$ = <my>/<n> und
    $e_y$ = <mx>/<n>. Der Querschnitt ist getönt.
  surface: Interaktionsfläche
  surface_note: >-
    Die Ringe sind Linien gleichen <n>; entlang jeder aufsteigenden Linie behält die Nulllinie ihre
    Richtung.
  no_contours: Der Querschnitt trägt keine der verlangten Längskräfte.
  n-ex-ey: Längskraft über den Ausmitten
  n-ex-ey_note: >-
    Die Höhe ist die größte Druckkraft bei $e_x$ = <my>/<n> und $e_y$ = <mx>/<n>. Die Fläche ist
    unten abgeschnitten, wo sie sich unbegrenzt weitet. Sie ist nicht konvex: Eine Gerade zwischen
    zwei Ringen kann außerhalb liegen.
  fixed-axis: Längskraft und Moment, bei festem Winkel der Nulllinie
  fixed-axis_note: >-
    $α$ zeigt zur Druckseite, senkrecht zur Nulllinie, von +$y$ nach +$x$, und <m> ist die
    Resultierende aus <mx> und <my>. **Ist diese Richtung keine Symmetrieachse, dreht sich das
    Moment entlang der Kurve, die nicht in einer Ebene liegt: Keine Last mit ihr nachweisen.**
  fixed-axis_turning: >-
    Rechts steht die Richtung $θ$ des Moments: <mx> = <m> cos $θ$ und <my> = <m> sin $θ$.

rotation:
  title: Rotationsfähigkeit eines plastischen Gelenks
  data: Das Gelenk
  results: Plastische Rotation
  formulas: Formeln, gesammelt und nummeriert von Agostinho (1986)
  ranges: Bereich der Versuche hinter jedem Verfahren
  method: Verfahren
  sides: Seiten
  sides_1: eine
  sides_2: beide
  per_side: Je Seite
  per_side_axis: $θ_p$ auf einer Seite (mrad)
  hollow_bars: >-
    Ein nicht gefüllter Diagrammbalken liegt außerhalb des Bereichs seines Verfahrens oder ist
    zweifelhaft.
  validity: Gültigkeit
  in_range: im Bereich
  outside: "**außerhalb:** <values>"
  doubtful: "**zweifelhaft:** wohl ein Druckfehler"
  range: <low> bis <high>
  unknown_range: nicht veröffentlicht
  sides_note: >-
    Ein Gelenk im Feld oder über einem Innenauflager dreht sich auf beiden Seiten, eines an einer
    Einspannung auf einer.
  caution: >-
    Dies sind empirische Schätzungen ohne Sicherheitsbeiwert, und die Versuche streuen stark um sie.
  unconfirmed: >-
    Park–Paulay mit $l_p$ nach Corley oder Mattock verwendet $0,02 b/z$, letzteres auch $0,05 z$:
    das Zehnfache dessen, was Agostinho druckt. **Diese Korrekturen sind unbestätigt** und erhöhen
    die Rotation.
  lack_stirrups: braucht Bügel
  lack_confinement: braucht Umschnürung
  lack_hardening: braucht die Verfestigung des Stahls
  lack_axial: nicht bei Längskraft
  lack_no_yield: der Stahl fließt nicht
  lack_no_depth: zu viel Druckbewehrung
  lack_no_ductility: ergibt keine plastische Rotation
  cold_worked: kaltverformter Stahl
  mild: warmgewalzter Stahl
  stirrups: Bügel
  hardening: Verfestigung
  helix: Wendel
  short-stirrups: kurze Bügel
  mesh: Matten
  constant_moment: konstantes Moment über <length>
  given_depth: für den Bruch vorgegeben
  baker: Baker
  baker-amarakone: Baker–Amarakone
  sampaio: Sampaio
  santos: Santos, einfache Bügel
  santos-confined: Santos, umschnürt
  mattock: Mattock
  park-paulay-baker: Park–Paulay, Bakers $l_p$
  park-paulay-santos: Park–Paulay, Santos’ $l_p$
  park-paulay-corley: Park–Paulay, Corleys $l_p$
  park-paulay-mattock: Park–Paulay, Mattocks $l_p$
  park-paulay-sawyer: Park–Paulay, Sawyers $l_p$
  formula_baker: $θ_p = (0,0035 − 0,002) l_p/x$; $l_p = k_1 k_2 k_3 (z/d)^{1/4} d$ (3-33)
  formula_baker-amarakone: >-
    $θ_p = 0,8 (ε_{c2} − ε_{c1}) k_1 k_3 z/d$ (3-4); $ε_{c2} = 0,0015 [1 + 150 ρ_s + (0,7 − 10 ρ_s)
    d/x] ≤ 0,01$ (3-2)
  formula_sampaio: >-
    $θ_p = c (z/d)/(100 ρ_s)$; $c = 1,4·10^{−6}$, oder $4·10^{−5}$ für kaltverformten Stahl (3-5)
  formula_santos: >-
    $θ_p = (ε_{c1}/x_1 + ε_{c2}/x) l_p/2$ (3-6); $l_p = (1 − M_y/M_u) z ≥ d/2$ (3-36); $ε_{c2}$ nach
    3-2
  formula_santos-confined: >-
    3-6 über die umschnürte Länge; $ε_{c2} = (f_c + 2 ρ_t f_{yt})/E_c$, mit 1,7 statt 2 für Matten
  formula_mattock: >-
    $θ_p = (φ_u − φ_y M_u/M_y) l_p$ (3-7); $l_p$ ist $d/2$ mal 3-30; $ε_c = 0,003 + 0,5/z$, in Zoll
    (3-29)
  formula_park-paulay-baker: >-
    $θ_p = (φ_u − φ_y) l_p$ (3-31); $l_p = 0,8 k_1 k_3 (z/d) x$ (3-35) mit 3-2; ohne Bügel 3-33 mit
    3,5 ‰
  formula_park-paulay-santos: 3-31; $l_p$ nach 3-36; $ε_c$ nach 3-2
  formula_park-paulay-corley: >-
    3-31; $l_p = 0,5 d + 0,2 z/√d$ (3-37); $ε_c = 0,003 + 0,02 b/z + [(ρ_s + ρ′) f_y/20]^2$ (3-38);
    Zoll und ksi
  formula_park-paulay-mattock: >-
    3-31; $l_p = 0,5 d + 0,05 z$ (3-39); $ε_c = 0,003 + 0,02 b/z + 0,2 (ρ_s + ρ′)$ (3-40)
  formula_park-paulay-sawyer: 3-31; $l_p = 0,25 d + 0,075 z$; $ε_c$ = 3,5 ‰

state:
  section: Querschnitt und Druckzone
  strain: Dehnung
  concrete: Beton
  steel: Stahl
  forces: Resultierende
  unbounded: Der Stahl fließt, und die Norm begrenzt seine Dehnung nicht.

slender_error:
  title: Näherungen und allgemeines Verfahren
  how: >-
    **Jedes Feld ist eine Last, die genau das <curve> ihrer Tabelle braucht (Bezug: <general>).**
    Die Stütze ist unverschieblich und gelenkig gelagert und biegt sich in einer Ebene, unter einem
    konstanten Moment I. Ordnung samt etwaiger Imperfektion. Die oberen Tabellen nennen diese Last,
    die übrigen **den Fehler der Bewehrung jedes Verfahrens dafür, in %**, ohne II. Ordnung unter
    der Grenzschlankheit der Norm.
  creep_above: Kriechen zählt erst über $λ$ = <limit>.
  blanks: >-
    Ein leeres Feld ist eine Last, die die Stütze nicht trägt, oder eine außerhalb des Verfahrens.
  loads: "die Last: Ausmitte I. Ordnung <ratio>"
  unsafe: "UNSICHER: zu wenig Stahl"
  wasted: zu viel Stahl (∞, wenn keiner reicht)

control_points:
  point: Kennpunkt
  compression: Mittiger Druck
  decompression: Dekompression
  balance: Balancepunkt
  tension_controlled: Zugversagen
  bending: Reine Biegung
  tension: Zug
  decompression_edge: Bei Dekompression ist die Dehnung am abgewandten Betonrand null.
  decompression_steel: Bei Dekompression ist die Dehnung der entferntesten Bewehrung null.
  balance_note: >-
    Im Balancepunkt beginnt die entfernteste Bewehrung zu fließen, wenn der Beton versagt.
  tension_controlled_note: >-
    An der Grenze des Zugversagens mindert die Stahldehnung $φ$ nicht mehr ab.
  absent: >-
    Ein Strich ist ein Punkt, der der Kurve fehlt: Er liegt über der Obergrenze von <n>, oder keine
    Nulllinie bringt ihn in diese Ebene.

redistribution:
  title: Momentenumlagerung
  beam: Der Balken
  results: Erforderliche und mögliche Rotation
  working: Erforderliche Rotation, nach Bakers bilinearer Theorie
  hinge: Gelenk bei <name>
  furlong: Traglastbemessung nach Furlong
  span: Feld
  support: Auflager
  hinge_head: Gelenk
  point_loads: Einzellasten
  point_load: <force> bei <at>
  greatest_moment: Größtes Moment
  moment: Moment
  elastic: elastisch
  final: umgelagert
  chosen: gewählt
  position: bei
  reduction: Abminderung
  strength: Widerstand
  rotation: Rotation
  needed: nötig
  capacity: möglich
  capacity_head: Möglich
  left: Links
  right: Rechts
  section: Querschnitt
  formulas: Das Blatt von „abaco rotation“ nennt Formel und Bereich jedes Verfahrens.
  ratio: Verhältnis
  verdict: Ergebnis
  enough: ausreichend
  short: "**zu wenig Rotation**"
  weak: "**schwächer als sein Moment**"
  unproven: "**nicht nachgewiesen**"
  all_enough: >-
    **Jedes Gelenk kann sich so weit drehen wie nötig**, nach dem Verfahren von <method>.
  not_enough: "**Die Umlagerung ist nicht nachgewiesen**, nach dem Verfahren von <method>."
  unproven_why: Bei <name> gilt das Verfahren nicht (<why>).
  furlong_fails: Furlongs gesonderter Nachweis ist bei <names> nicht erfüllt.
  no_side: Schubspannweite unter $d$
  caution: >-
    Die möglichen Rotationen sind empirische Schätzungen ohne Sicherheitsbeiwert, und die Versuche
    streuen stark um sie. Der übrige Balken muss seine umgelagerten Momente ohne Fließen tragen. Nur
    diese Laststellung wird nachgewiesen, und die Umlagerungsgrenze keiner Norm ist angesetzt.
  signs: Die Lasten sind Bruchlasten. Ein Moment mit Zug unten ist positiv.
  cracked: >-
    Nennt die Datei kein $EI$, gilt $M_y/φ_y$ des weichsten Gelenks, gerissen. Die erforderliche
    Rotation ist dazu umgekehrt proportional.
  diagram: >-
    Momente in <unit>, auf der Zugseite angetragen. **Durchgezogen:** umgelagert. **Gestrichelt**
    und in Klammern: elastisch. Ein Ring zeigt ein Gelenk.
  working_text: >-
    Sind alle Auflager gelenkig, verdrehen die Lasten das Auflager $i$ um $δ_{i0}$, und ein
    Einheitsmoment bei $k$ verdreht es um $δ_{ik}$: $Σ l/3EI$ über die eigenen Felder und $l/6EI$
    vom Nachbarn. Dann ist $θ_i = δ_{i0} + Σ δ_{ik} M_k$, und das ist null an einem Auflager ohne
    Gelenk (Agostinho 1986, Gleichungen 2-1 und 2-2).
  sides: >-
    Jede Seite dreht sich über ihre eigene Schubspannweite, bis zum Momentennullpunkt: <spans>.
  side_left: <z> nach links
  side_right: <z> nach rechts
  strength_note: >-
    Der Widerstand eines Gelenks folgt dem Spannungsblock des ACI, ohne Teilsicherheitsbeiwert.
  bars_axis: Mögliche Rotation des Gelenks (mrad). Die gestrichelte Linie ist die erforderliche
  least_moment: Mindestwiderstand
  hogging: Einspannung
  sagging: Feld
  design_for: Feld bemessen für
  least: mindestens
  met: erfüllt
  not_met: "**nicht erfüllt**"
  furlong_text: >-
    Ein gesondertes Verfahren, das in das Ergebnis zur Rotation nicht eingeht. Die
    Mindestwiderstände sind Anteile von $M_F$, dem größten Moment des Feldes bei gelenkigen Enden
    (Agostinho 1986, Tabelle II-1). Das kleinste $φ_u/φ_y$ ist $1 + 0,25 l_n/d$, mit $φ_u$ bei 3 ‰
    und $φ_y$ bei Fließbeginn.

capacity:
  rectangle: <size>
  circle: Kreis <size>
  annulus: Kreisring <size>
  hollow: Hohlkasten <size>
  T: T <size>
  L: L <size>
  I: I <size>
  U: U <size>
  polygon: Polygon <size>
  alone: nur Querschnitt
  cantilever: Kragstütze
  first_order: Lasten I. Ordnung
  axis_distance: Stabachsen <distance> vom Rand
  placed: Stäbe nach Skizze, aus „<name>“
  cover: Betondeckung <cover> bis zum Bügel von <link>
  member: "**Mit Bemessungslasten I. Ordnung eingehen: Die Kurven enthalten alles Folgende.**"
  greater_end: >-
    Die Momente sind über die Stütze konstant; bei ungleichen liegt das größere Ende auf der
    sicheren Seite.
  unequal_ends: Die Momente sind über die Stütze konstant; ungleiche mit abaco check nachweisen.
  section: >-
    **Mit Bemessungslasten samt etwaiger II. Ordnung eingehen: Die Kurven gelten nur für den
    Querschnitt.**
  steps: Eine Kurve springt, wo die II. Ordnung einsetzt.
  creep: Die Kriechzahl ist <value>.
  sustained: Der Dauerlastanteil ist <value>.
  reading: Ablesen
  read: >-
    Die Last in beide oberen Diagramme eintragen, ihre Momente in die Felder direkt unter und über
    ihrem <n>. **Den ersten Korb wählen, dessen Kurven alle Punkte umschließen.** Bei nur einem
    Moment genügt sein oberes Diagramm.
  signs: <n> > 0 ist Druck. <mx> > 0 drückt den oberen Rand, <my> > 0 den rechten.
  dashed: "**Gestrichelt** und <mark>: unter der Mindestbewehrung der Norm für dieses <n>."
  example: >-
    **Beispiel**, rot: <load>. Es liegt zwischen den Feldern für <low> und <high> und ergibt
    **<cage>** (Ausnutzung <ratio>).
  scale: → <across> mm; ↑ <up> mm
  read_signed: >-
    Die Last mit Vorzeichen eintragen: ein Moment in sein Diagramm mit <n>, zwei in die Felder
    direkt unter und über ihrem <n>. **Den ersten Korb wählen, dessen Kurven alle Punkte
    umschließen.**
  cage: Korb
  counts: Stäbe längs $x$ × längs $y$
  centred: Größte mittige Last (<unit>)
  points: Die Punkte der Tabelle gelten nur für den Querschnitt, in <force> und <moment>.
  load_table: Traglasttabelle
  load_table_detail: Die größte mittige Last je Querschnitt, Korb und Höhe
  load_table_unit: Größte mittige Bemessungslast <n>, in <unit>
  load_table_help: >-
    Zur schnellen Vorbemessung. **Die Lasten haben kein Moment: Jedes Moment ist auf der Tafel der
    Stütze nachzuweisen.**
  load_table_member: >-
    Die Last einer Stütze enthält ihre II. Ordnung, deren etwaige Grenze und das Mindestmoment der
    Norm.
  load_table_alone: >-
    Die eines Querschnitts allein enthält nichts davon und gilt nicht für eine Stütze.
  page: Seite
  height: Höhe
  concrete: Beton
  by_least_steel: >-
    <mark> Durch die Mindestbewehrung der Norm begrenzt, nicht durch die Tragfähigkeit.
  breaks_a_rule: >-
    <rule_mark> **Verletzt eine Regel der Norm** zu Menge, Durchmesser oder Abstand der Stäbe.
  margin: In den Feldern <share> Abstand zu einer Kurve halten.

strengths:
  tabulated: <symbol> aus der Tabelle der Norm
  whole_diagram: <factor> auf die Stahlspannung bei jeder Dehnung

serve:
  chart: Tafel erstellen
  column: Stütze bemessen
  needs_scripts: Diese Seite braucht JavaScript.
  no_server: Der Server antwortet nicht. abaco serve neu starten und die Seite neu laden.
  working: Berechnung läuft …
  preview: Die Tafel
  usual_concretes: Übliche Klassen
  usual_steels: Übliche Stähle
  method: Näherungsverfahren
  annulus: Kreisring
  hollow: Hohlkasten
  single_bars: Einzelstäbe
  hole_ratio: Innen- ÷ Außenmaß
  wall_ratio: Wand ÷ Seite
  bars: Anzahl der Stäbe
  bars_b: Stäbe entlang b
  bars_h: Stäbe entlang h
  cover_x: Randabstand d′/b
  cover_y: Randabstand d′/h
  slenderness: Schlankheit λ
  section_alone: Nur Querschnitt
  d_inner: Innendurchmesser
  wall: Wanddicke
  bw: Stegdicke
  hf: Gurtdicke
  length: Stützenlänge
  supports: Lagerung
  pinned: Unverschieblich, gelenkig
  cantilever: Kragstütze
  by_supports: Nach der Lagerung
  second_order: Theorie II. Ordnung
  method_curvature: Krümmung
  method_stiffness: Steifigkeit
  method_coupled: Gekoppelt
  method_general: Allgemeines Verfahren
  by_code: Nach Norm
  creep: Kriechzahl
  sustained: Dauerlastanteil
  units: >-
    Eine Zahl ohne Einheit gilt in mm; sonst mit Einheit, etwa 25 cm oder 2,8 m. d′ reicht vom Rand
    bis zur Stabachse.
  add: In den Band aufnehmen
  more: Weitere Schlüssel
  more_keys: Jeder Schlüssel eines Eintrags, in YAML. Er ersetzt sein Feld.
  book: Band
  title: Titel
  paper: Papier
  empty_book: Der Band ist leer. Eine Tafel aufnehmen oder die YAML-Datei eines Bandes öffnen.
  entry_count: "Einträge im Band: <count>"
  sheet_count: erste von <count> Tafeln
  remove: Entfernen
  edit: Ändern
  replace: Im Band ersetzen
  save_pdf: PDF speichern
  save_yaml: YAML speichern
  save_table: Alle Lasten als XLSX (--out)
  open_book: YAML öffnen …
  section: Querschnitt
  bar_size: Stabdurchmesser
  to_design: Zu bemessen
  min_eccentricity: Mindestausmitte (--min-eccentricity)
  unsupported: Freie Länge (--length)
  loads: Lasten
  typed: Eingeben oder samt Kopfzeile aus einer Tabelle einfügen
  open_loads: Tabelle oder Export öffnen …
  section_loads: Bemessungslasten samt Theorie II. Ordnung.
  member_loads: >-
    Bemessungslasten nach Theorie I. Ordnung. Endmomente stehen in den Spalten Mx_top, Mx_bottom,
    My_top und My_bottom; gleiche Vorzeichen bedeuten einsinnige Krümmung.
  signs: >-
    Druck ist positiv. Mx drückt den oberen Rand, My den rechten.
    Lasten ohne Einheit gelten in kN und kN·m.
  reading: Wie die Tabelle gelesen wird
  member: Bauteil (--member)
  all_members: Alle, mit einem Querschnitt
  program: Programm (--from)
  worksheet: Blatt (--sheet)
  decimal: Trennzeichen (--decimal)
  columns: Spalten (--columns)
  columns_hint: Etwa N=-P,Mx=M3,My=M2
  recognised: Automatisch
  point: Punkt
  comma: Komma
  tension_positive: Zug ist positiv (--tension-positive)
  report: Rechenblatt
  result: Ergebnis
  at_limit: an der Obergrenze, <steel>
  as_typed: wie gezeichnet
  check: Nachweisen
  design_again: Bewehrung bemessen
