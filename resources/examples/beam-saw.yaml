format: 2
name: Kitchens on a beam saw
units: mm
cutting: {kerf: 4.4, stages: 3, book_height: 76, seconds_per_cycle: 120, seconds_per_cut: 15, hourly_rate: 110}
solver: {time: 4}
stock:
  - {name: Full board, material: White melamine, thickness: 18, length: 2800, width: 2070, cost: 42, trim: 10}
  - {name: Veneered board, material: Oak veneer, thickness: 19, length: 2440, width: 1220, cost: 96, trim: 10}
  - {name: Scratched board, material: Oak veneer, thickness: 19, length: 2440, width: 1220, quantity: 1, cost: 60,
     trim: 10, defects: [{x: 1850, y: 880, length: 320, width: 140}]}
parts:
  - {name: Top drawer, material: Oak veneer, thickness: 19, length: 140, width: 596, grain: length, match: Drawer unit}
  - {name: Deep drawer, material: Oak veneer, thickness: 19, length: 284, width: 596, quantity: 2, grain: length,
     match: Drawer unit}
  - {name: Sink panel, material: Oak veneer, thickness: 19, length: 140, width: 796, grain: length, match: Sink unit,
     match_row: 1}
  - {name: Sink door, material: Oak veneer, thickness: 19, length: 572, width: 396, quantity: 2, grain: length,
     match: Sink unit, match_row: 2}
  - {name: Upper door, material: Oak veneer, thickness: 19, length: 1380, width: 596, grain: length, match: Tall unit}
  - {name: Lower door, material: Oak veneer, thickness: 19, length: 716, width: 596, grain: length, match: Tall unit}
  - {name: Wall door, material: Oak veneer, thickness: 19, length: 716, width: 296, quantity: 6, grain: length}
  - {name: Base side, material: White melamine, thickness: 18, length: 720, width: 560, quantity: 48}
  - {name: Base floor, material: White melamine, thickness: 18, length: 564, width: 560, quantity: 24}
  - {name: Base shelf, material: White melamine, thickness: 18, length: 562, width: 520, quantity: 12}
  - {name: Tall side, material: White melamine, thickness: 18, length: 2100, width: 560, quantity: 12}
  - {name: Tall shelf, material: White melamine, thickness: 18, length: 564, width: 540, quantity: 30}
  - {name: Wall side, material: White melamine, thickness: 18, length: 720, width: 320, quantity: 48}
  - {name: Wall floor, material: White melamine, thickness: 18, length: 564, width: 320, quantity: 48}
  - {name: Top rail, material: White melamine, thickness: 18, length: 564, width: 100, quantity: 36, extra: 12}
