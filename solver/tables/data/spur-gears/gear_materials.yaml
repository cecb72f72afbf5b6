title: Properties of gear materials
standard: Common machine-design practice; no standard
notes: |
  Where a steel has a hard case, the first hardness is that of its core. The column after it tells
  whether that figure is a limit. For a steel, the allowable static stress in the Lewis equation is
  about a third of the tensile strength.
columns:
  material: {label: Material}
  condition: {label: Condition}
  BHN: {label: Brinell hardness, symbol: '\mathrm{BHN}'}
  bound: {label: Limit}
  BHN_case: {label: Brinell hardness of the case, symbol: '\mathrm{BHN}_{case}'}
  sigma_u: {label: Least tensile strength, unit: MPa}
rows: |
  white heart malleable iron grade B, -, 217, at most, -, 280
  black heart malleable iron grade B, -, 149, at most, -, 320
  cast iron grade 20, as cast, 179, at least, -, 200
  cast iron grade 25, as cast, 197, at least, -, 250
  cast iron grade 35, as cast, 207, at least, -, 250?
  cast iron grade 35, heat treated, 300, at least, -, 350
  cast steel, -, 145, -, -, 550
  0.3 % carbon steel, normalised, 143, -, -, 500
  0.3 % carbon steel, hardened and tempered, 152, -, -, 600
  0.4 % carbon steel, normalised, 152, -, -, 580
  0.4 % carbon steel, hardened and tempered, 179, -, -, 600
  0.35 % carbon steel?, normalised, 201, -, -, 720
  0.55 % carbon steel, hardened and tempered, 223, -, -, 700
  0.4 % carbon chromium steel, hardened and tempered, 229, -, -, 800
  0.55 % carbon chromium steel, hardened and tempered, 225?, -, -, 900
  0.27 % carbon manganese steel, hardened and tempered, 170, -, -, 600
  0.37 % carbon manganese steel, hardened and tempered, 201, -, -, 700
  manganese molybdenum steel 35 Mn 2 Mo 28, hardened and tempered, 201, -, -, 700
  manganese molybdenum steel 35 Mn 2 Mo 45, hardened and tempered, 229, -, -, 800
  chromium molybdenum steel 40 Cr 1 Mo 28, hardened and tempered, 201, -, -, 700
  chromium molybdenum steel 40 Cr 1 Mo 60, hardened and tempered, 248, -, -, 900
  nickel steel 40 Ni 3, hardened and tempered, 229, -, -, 800
  nickel chromium steel 30 Ni 4 Cr 1, hardened and tempered, 444, -, -, 1540
  nickel chromium molybdenum steel 40 Ni 2 Cr 1 Mo 28, hardened and tempered, 255, -, -, 900
  0.4 % carbon steel, surface hardened, 145, -, 460, 551
  0.55 % carbon steel, surface hardened, 200, -, 520, 708
  0.55 % carbon chromium steel, surface hardened, 250, -, 500, 866
  1 % chromium steel, surface hardened, -, -, 500, 708
  3 % nickel steel, surface hardened, 200, -, 300?, 708
  0.12 to 0.22 % carbon steel, case hardened, -, -, 650, 504
  3 % nickel steel, case hardened, 200, -, 600, 708
  5 % nickel steel, case hardened, 250, -, 600, 866
  phosphor bronze, sand cast, 60, at least, -, 160
  phosphor bronze, chill cast, 70, at least, -, 240
  phosphor bronze, centrifugally cast, 90, -, -, 260
corrections:
  - Cast iron of grade 35, as cast, is printed with the 250 MPa of grade 25. A grade names its strength, so 350 MPa is likely.
  - The normalised steel of 720 MPa is printed as 0.35 % carbon, yet it is stronger than 0.4 % steel. It is probably 0.55 % carbon.
  - The hardness of 0.55 % carbon chromium steel is printed as 225. The other steels of 900 MPa have 248 and 255, so about 255 is likely.
  - The case of surface hardened 3 % nickel steel is printed as 300. The other such cases run from 460 to 520.
