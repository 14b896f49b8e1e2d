# The 59 rectangles of Table I in H. Liu, J. Zhou, X. Wu and P. Yuan, "Optimization Algorithm for Rectangle Packing
# Problem Based on Varied-factor Genetic Algorithm and Lowest Front-Line Strategy", 2014, who took them from
# Gong Zhihui and Huang Xingmei, 2003. The paper gives no unit.
format: 1
name: Table I of Liu, Zhou, Wu and Yuan (2014)
units: mm
cutting: {style: free}
stock:
  - {name: Strip, width: 400}
parts:
  - {name: Type 1, length: 25, width: 36, quantity: 4}
  - {name: Type 2, length: 18, width: 24, quantity: 5}
  - {name: Type 3, length: 79, width: 84, quantity: 3}
  - {name: Type 4, length: 121, width: 30, quantity: 4}
  - {name: Type 5, length: 29, width: 48, quantity: 11}
  - {name: Type 6, length: 64, width: 98, quantity: 2}
  - {name: Type 7, length: 36, width: 21, quantity: 2}
  - {name: Type 8, length: 48, width: 59, quantity: 3}
  - {name: Type 9, length: 11, width: 17, quantity: 2}
  - {name: Type 10, length: 46, width: 121, quantity: 2}
  - {name: Type 11, length: 55, width: 22, quantity: 1}
  - {name: Type 12, length: 87, width: 41, quantity: 2}
  - {name: Type 13, length: 39, width: 72, quantity: 2}
  - {name: Type 14, length: 31, width: 25, quantity: 2}
  - {name: Type 15, length: 41, width: 65, quantity: 2}
  - {name: Type 16, length: 78, width: 24, quantity: 3}
  - {name: Type 17, length: 19, width: 11, quantity: 2}
  - {name: Type 18, length: 63, width: 36, quantity: 2}
  - {name: Type 19, length: 10, width: 30, quantity: 3}
  - {name: Type 20, length: 50, width: 61, quantity: 2}
