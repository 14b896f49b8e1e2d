format: 1
name: Kitchen
units: mm
cutting: {kerf: 4.4, stages: 3, subtract_banding: true}
solver: {time: 3}
stock:
  - {name: Full board, material: White melamine, thickness: 18, length: 2800, width: 2070, cost: 58, trim: 10}
  - {name: Veneered board, material: Oak veneer, thickness: 19, length: 2440, width: 1220, cost: 96, trim: 10}
  - {name: Backing, material: Hardboard, thickness: 3, length: 2440, width: 1220, cost: 14, trim: 5}
  - {name: Leftover, material: Hardboard, thickness: 3, length: 1200, width: 620, quantity: 1, offcut: true}
parts:
  - {name: Base side, material: White melamine, thickness: 18, length: 720, width: 560, quantity: 8,
     banding: {length1: {name: White ABS, thickness: 1}}}
  - {name: Base floor, material: White melamine, thickness: 18, length: 564, width: 560, quantity: 3,
     banding: {length1: {name: White ABS, thickness: 1}}}
  - {name: Sink floor, material: White melamine, thickness: 18, length: 764, width: 560, quantity: 1,
     banding: {length1: {name: White ABS, thickness: 1}}}
  - {name: Base shelf, material: White melamine, thickness: 18, length: 562, width: 520, quantity: 2,
     banding: {length1: {name: White ABS, thickness: 1}}}
  - {name: Top rail, material: White melamine, thickness: 18, length: 564, width: 100, quantity: 6,
     banding: {length1: {name: White ABS, thickness: 1}}}
  - {name: Tall side, material: White melamine, thickness: 18, length: 2100, width: 560, quantity: 2,
     banding: {length1: {name: White ABS, thickness: 1}}}
  - {name: Tall shelf, material: White melamine, thickness: 18, length: 564, width: 540, quantity: 5,
     banding: {length1: {name: White ABS, thickness: 1}}}
  - {name: Wall side, material: White melamine, thickness: 18, length: 720, width: 320, quantity: 8,
     banding: {length1: {name: White ABS, thickness: 1}}}
  - {name: Wall floor, material: White melamine, thickness: 18, length: 564, width: 320, quantity: 8,
     banding: {length1: {name: White ABS, thickness: 1}}}
  - {name: Wall shelf, material: White melamine, thickness: 18, length: 562, width: 300, quantity: 6,
     banding: {length1: {name: White ABS, thickness: 1}}}
  - {name: Drawer side, material: White melamine, thickness: 18, length: 500, width: 150, quantity: 6,
     banding: {length1: {name: White ABS, thickness: 1}}}
  - {name: Base door, material: Oak veneer, thickness: 19, length: 716, width: 596, quantity: 2, grain: length,
     banding: {length1: {name: Oak, thickness: 2}, length2: {name: Oak, thickness: 2},
               width1: {name: Oak, thickness: 2}, width2: {name: Oak, thickness: 2}}}
  - {name: Sink door, material: Oak veneer, thickness: 19, length: 716, width: 396, quantity: 2, grain: length,
     banding: {length1: {name: Oak, thickness: 2}, length2: {name: Oak, thickness: 2},
               width1: {name: Oak, thickness: 2}, width2: {name: Oak, thickness: 2}}}
  - {name: Wall door, material: Oak veneer, thickness: 19, length: 716, width: 296, quantity: 8, grain: length,
     banding: {length1: {name: Oak, thickness: 2}, length2: {name: Oak, thickness: 2},
               width1: {name: Oak, thickness: 2}, width2: {name: Oak, thickness: 2}}}
  - {name: Tall door, material: Oak veneer, thickness: 19, length: 1380, width: 596, quantity: 1, grain: length,
     banding: {length1: {name: Oak, thickness: 2}, length2: {name: Oak, thickness: 2},
               width1: {name: Oak, thickness: 2}, width2: {name: Oak, thickness: 2}}}
  - {name: Drawer front, material: Oak veneer, thickness: 19, length: 236, width: 596, quantity: 3, grain: length,
     banding: {length1: {name: Oak, thickness: 2}, length2: {name: Oak, thickness: 2},
               width1: {name: Oak, thickness: 2}, width2: {name: Oak, thickness: 2}}}
  - {name: Plinth, material: Oak veneer, thickness: 19, length: 2400, width: 140, quantity: 1, grain: length,
     banding: {length1: {name: Oak, thickness: 2}}}
  - {name: Back panel, material: Hardboard, thickness: 3, length: 716, width: 596, quantity: 5}
  - {name: Drawer base, material: Hardboard, thickness: 3, length: 520, width: 490, quantity: 3}
