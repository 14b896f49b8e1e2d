format: 1
name: Bookcase
units: in
cutting: {kerf: 1/8}
stock:
  - {name: 4 x 8 sheet, material: Maple ply, thickness: 3/4, length: 96, width: 48, cost: 89, trim: 1/4}
  - {name: Leftover, material: Maple ply, thickness: 3/4, length: 40, width: 24, quantity: 1, offcut: true}
  - {name: 4 x 8 sheet, material: Maple ply, thickness: 1/4, length: 96, width: 48, cost: 42, trim: 1/4}
parts:
  - {name: Side panel, material: Maple ply, thickness: 3/4, length: 72, width: 11 1/4, quantity: 2, grain: length}
  - {name: Top panel, material: Maple ply, thickness: 3/4, length: 33 1/2, width: 12, quantity: 1, grain: length}
  - {name: Fixed shelf, material: Maple ply, thickness: 3/4, length: 31 1/4, width: 11, quantity: 2, grain: length}
  - {name: Loose shelf, material: Maple ply, thickness: 3/4, length: 30 3/8, width: 10 3/4, quantity: 3, grain: length}
  - {name: Door, material: Maple ply, thickness: 3/4, length: 26 7/8, width: 15 13/16, quantity: 2, grain: length}
  - {name: Toe kick, material: Maple ply, thickness: 3/4, length: 30 1/2, width: 3 1/2, quantity: 1, grain: length}
  - {name: Nailer, material: Maple ply, thickness: 3/4, length: 30 1/2, width: 2 1/2, quantity: 2}
  - {name: Back panel, material: Maple ply, thickness: 1/4, length: 68 1/2, width: 31 1/4, quantity: 1, grain: length}
