# The columns of one size in a braced frame, under a made-up export in the layout of ETABS.
#   abaco check etabs-columns etabs-columns
#   abaco design etabs-columns etabs-columns --member "*(L2)"
title: Columns from an ETABS table
code: EN 1992-1-1:2004
concrete: C30/37
steel: B500B

# h lies along the column's local axis 2.
section: {shape: rectangle, b: 300, h: 450}
bars:
  - {arrangement: {bars_b: 2, bars_h: 3}, axis_distance: 50, diameter: 25}

member:
  length: 3.2 m
  creep: 2.0
  sustained: 0.6
