name: Office frame program
forces: {N: -Axial, Mx: Major, My: -Minor}
shears: {Mx: Vmajor, My: Vminor}
axes: {up: +z, right: +y}
member: [Piece, Part]
storey: Floor
case: Combo
station: At
load_case: ^LC
envelope: (max|min)$
starts_at_bottom: true
