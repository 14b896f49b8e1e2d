format: 3
name: Workbench
units: mm
cutting: {kerf: 3.2}
stock:
  - {material: Birch ply, thickness: 18, length: 2440, width: 1220, cost: 78, trim: 10}
  - {material: Pine 70x70, length: 3000, cost: 21, trim: 10}
  - {material: Pine 45x95, length: 4200, cost: 19, trim: 10}
  - {material: Pine 45x95, length: 3000, cost: 14, trim: 10}
parts:
  - {name: Worktop, material: Birch ply, thickness: 18, length: 1800, width: 700, quantity: 2, grain: length}
  - {name: Lower shelf, material: Birch ply, thickness: 18, length: 1560, width: 480, quantity: 1, grain: length}
  - {name: Tool board, material: Birch ply, thickness: 18, length: 1800, width: 450, quantity: 1, grain: length}
  - {name: Drawer front, material: Birch ply, thickness: 18, length: 500, width: 140, quantity: 3, grain: length}
  - {name: Drawer side, material: Birch ply, thickness: 18, length: 450, width: 120, quantity: 6}
  - {name: Leg, material: Pine 70x70, length: 864, quantity: 6}
  - {name: Long rail, material: Pine 45x95, length: 1560, quantity: 4}
  - {name: Cross rail, material: Pine 45x95, length: 480, quantity: 7}
  - {name: Corner brace, material: Pine 45x95, length: 350, quantity: 4, mitre_left: 45, mitre_right: 45}
