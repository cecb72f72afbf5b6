title: Standard pitch lengths of V-belts
standard: "IS 2494: 1974"
notes: |
  With pitch diameters $D$ and $d$, and centres $x$ apart, the pitch length is

  $$L = \frac{\pi}{2}(D + d) + 2x + \frac{(D - d)^2}{4x}$$

  A belt of a standard length $L$ therefore needs the centre distance

  $$x = A + \sqrt{A^2 - \frac{(D - d)^2}{8}}, \quad A = \frac{L}{4} - \frac{\pi (D + d)}{8}$$

  To find the inside length, subtract the allowance in the table “V-belt sections”. A belt of
  exactly the standard length has the grade number 50. Oversize and undersize belts have other
  grade numbers.
columns:
  section: {label: Section}
  L: {label: Pitch length, unit: mm}
rows: |
  A, 645
  A, 696
  A, 747
  A, 823
  A, 848
  A, 925
  A, 950
  A, 1001
  A, 1026
  A, 1051
  A, 1102
  A, 1128
  A, 1204
  A, 1255
  A, 1331
  A, 1433
  A, 1458
  A, 1509
  A, 1560
  A, 1636
  A, 1661
  A, 1687
  A, 1763
  A, 1814
  A, 1941
  A, 2017
  A, 2068
  A, 2093
  A, 2195
  A, 2322
  A, 2474
  A, 2703
  A, 2880
  A, 3084
  A, 3287
  A, 3693
  B, 932
  B, 1008
  B, 1059
  B, 1110
  B, 1212
  B, 1262
  B, 1339
  B, 1415
  B, 1440
  B, 1466
  B, 1567
  B, 1694
  B, 1770
  B, 1821
  B, 1948
  B, 2024
  B, 2101
  B, 2202
  B, 2329
  B, 2507
  B, 2583
  B, 2710
  B, 2888
  B, 3091
  B, 3294
  B, 3701
  B, 4056
  B, 4158
  B, 4437
  B, 4615
  B, 4996
  B, 5377
  C, 1275
  C, 1351
  C, 1453
  C, 1580
  C, 1681
  C, 1783
  C, 1834
  C, 1961
  C, 2088
  C, 2113
  C, 2215
  C, 2342
  C, 2494
  C, 2723
  C, 2901
  C, 3104
  C, 3205
  C, 3307
  C, 3459
  C, 3713
  C, 4069
  C, 4171
  C, 4450
  C, 4628
  C, 5009
  C, 5390
  C, 6101
  C, 6863
  C, 7625
  C, 8387
  C, 9149
  D, 3127
  D, 3330
  D, 3736
  D, 4092
  D, 4194
  D, 4473
  D, 4651
  D, 5032
  D, 5413
  D, 6124
  D, 6886
  D, 7648
  D, 8410
  D, 9172
  D, 9934
  D, 10696
  D, 12220
  D, 13744
  D, 15268
  D, 16792
  E, 5426
  E, 6137
  E, 6899
  E, 7661
  E, 8423
  E, 9185
  E, 9947
  E, 10709
  E, 12233
  E, 13757
  E, 15283
  E, 16805
corrections:
  - In section A, 1102 mm and 1128 mm are two lengths. They are sometimes printed run together.
