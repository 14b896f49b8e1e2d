format: 1
name: Shop signs
units: mm
cutting: {style: free, kerf: 5}
stock:
  - {name: Vinyl roll, material: White vinyl, width: 1370, cost: 8.4, trim: {top: 10, bottom: 10}}
parts:
  - {name: Fascia, material: White vinyl, length: 2200, width: 450, quantity: 1}
  - {name: Window poster, material: White vinyl, length: 841, width: 594, quantity: 4}
  - {name: Van door, material: White vinyl, length: 700, width: 380, quantity: 2}
  - {name: Pavement sign, material: White vinyl, length: 594, width: 420, quantity: 4}
  - {name: Aisle sign, material: White vinyl, length: 600, width: 150, quantity: 8}
  - {name: Opening hours, material: White vinyl, length: 297, width: 210, quantity: 6}
  - {name: Sticker, material: White vinyl, length: 140, width: 140, quantity: 12}
