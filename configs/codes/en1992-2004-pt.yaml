# EN 1992-1-1:2004 with the Portuguese National Annex (NP EN 1992-1-1:2010).
# The factors are the recommended ones; `unconfirmed` says how far that is confirmed.
name: NP EN 1992-1-1:2004
aliases: [EN 1992-1-1:2004 PT, NP EN 1992-1-1:2010, NP EN 1992-1-1]
base: EN 1992-1-1:2004

steels:
  A400 NR: {fyk: 400, class: B, aliases: [A400]}
  A400 NR SD: {fyk: 400, class: C}
  A500 NR: {fyk: 500, class: B, aliases: [A500]}
  A500 NR SD: {fyk: 500, class: C}
  A500 ER: {fyk: 500, class: A}
usual_steels: [A400 NR, A500 NR]

columns:
  bars: {least_diameter: 10, least_in_circle: 6, clause: 8.2 and 9.5.2}
bars: [10, 12, 16, 20, 25, 32]

notation:
  symbols: {cover: a}
  units: metric

unconfirmed:
  alpha_cc:
    en: αcc = 1.0, where some programs take the safer 0.85
    pt-BR: αcc = 1,0, para o qual alguns programas adotam 0,85, mais seguro
  annex:
    en: the other recommended values
    pt-BR: os demais valores recomendados
  columns.bars:
    en: the rules for bars
    pt-BR: as regras para as barras
