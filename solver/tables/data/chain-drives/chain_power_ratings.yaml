title: Power ratings of simple roller chains
standard: Common machine-design practice; no standard
notes: |
  A chain is adequate if its rating, at the speed of the smaller sprocket, is no less than the design
  power. The design power is the power transmitted times the service factor $K_S = K_1 K_2 K_3$,
  which is the product of the load, lubrication and rating factors.

  The ratings are for one strand. A 16B chain has no rating above 1400 rpm.
columns:
  N: {label: Speed of the smaller sprocket, unit: rpm}
  chain: {label: Chain number, across: [06B, 08B, 10B, 12B, 16B]}
  P: {label: Power rating, unit: kW}
rows: |
  100, 0.25, 0.64, 1.18, 2.01, 4.83
  200, 0.47, 1.18, 2.19, 3.75, 8.94
  300, 0.61?, 1.70, 3.15, 5.43, 13.06
  500, 1.09, 2.72, 5.01, 8.53, 20.57
  700, 1.48, 3.66, 6.71, 11.63, 27.73
  1000, 2.03, 5.09, 8.97, 15.65, 34.89
  1400, 2.73, 6.81, 11.67, 18.15, 38.47
  1800, 3.44, 8.10, 13.03, 19.85, -
  2000, 3.80, 8.67, 13.49, 20.57, -
corrections:
  - For 06B at 300 rpm, 0.61 kW is doubtful. Its neighbours grow as the speed to the power 0.9, which suggests about 0.68 kW.
