title: Dimensions of radial ball bearings
standard: International boundary dimensions for radial bearings
notes: |
  The last three digits of a bearing's number give its size. The first of them is the series. From
  04 upwards, the other two are a fifth of the bore in millimetres. The size and number of the balls
  are left to the maker.
columns:
  bearing: {label: Bearing number}
  series: {label: Series}
  d: {label: Bore, unit: mm}
  D: {label: Outside diameter, unit: mm}
  B: {label: Width, unit: mm}
rows: |
  200, 200, 10, 30, 9
  201, 200, 12, 32, 10
  202, 200, 15, 35, 11
  203, 200, 17, 40, 12
  204, 200, 20, 47, 14
  205, 200, 25, 52, 15
  206, 200, 30, 62, 16
  207, 200, 35, 72, 17
  208, 200, 40, 80, 18
  209, 200, 45, 85, 19
  210, 200, 50, 90, 20
  211, 200, 55, 100, 21
  212, 200, 60, 110, 22
  213, 200, 65, 120, 23
  214, 200, 70, 125, 24
  215, 200, 75, 130, 25
  216, 200, 80, 140, 26
  217, 200, 85, 150, 28
  218, 200, 90, 160, 30
  300, 300, 10, 35, 11
  301, 300, 12, 37, 12
  302, 300, 15, 42, 13
  303, 300, 17, 47, 14
  304, 300, 20, 52, 15
  305, 300, 25, 62, 17
  306, 300, 30, 72, 19
  307, 300, 35, 80, 21
  308, 300, 40, 90, 23
  309, 300, 45, 100, 25
  310, 300, 50, 110, 27
  311, 300, 55, 120, 29
  312, 300, 60, 130, 31
  313, 300, 65, 140, 33
  314, 300, 70, 150, 35
  315, 300, 75, 160, 37
  316, 300, 80, 170, 39
  317, 300, 85, 180, 41
  318, 300, 90, 190, 43
  403, 400, 17, 62, 17
  404, 400, 20, 72, 19
  405, 400, 25, 80, 21
  406, 400, 30, 90, 23
  407, 400, 35, 100, 25
  408, 400, 40, 110, 27
  409, 400, 45, 120, 29
  410, 400, 50, 130, 31
  411, 400, 55, 140, 33
  412, 400, 60, 150, 35
  413, 400, 65, 160, 37
  414, 400, 70, 180, 42
  415, 400, 75, 190, 45
  416, 400, 80, 200, 48
  417, 400, 85, 210, 52
  418, 400, 90, 225, 54
corrections:
  - The width of bearing 304 is often printed as 14 mm. It is 15 mm, between those of 303 and 305.
