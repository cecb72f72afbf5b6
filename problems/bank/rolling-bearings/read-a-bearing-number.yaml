format: 1
id: rolling-bearings/read-a-bearing-number
title: Reading and writing bearing numbers
difficulty: easy
tags: [designation, dimensions, data book]
statement: |
  You are listing spares for a pulp mill's grinder and log saw. The grinder's worn ball bearing is
  stamped {{ number }}. Identify it, with the help of *Dimensions of radial ball bearings* in the
  data book.

  It will be packed with a grease for which speed times mean diameter must not exceed {{ k }}. The
  mean diameter is half-way between the bore and the outside diameter.

  The saw's bearing is lost. Its drawing calls for the {{ weight }} series, on a seat of {{ d_s }}.

given:
  number: {label: Number of the grinder's bearing, symbol: '\text{bearing}', one_of: "list(ball_bearing_sizes.bearing, d >= 20, d <= 60)"}
  k:      {label: Limit for the grease, unit: mm*rpm, range: [250000, 450000], by: 25000}
  weight: {label: Series of the saw's bearing, symbol: '\text{series}', one_of: [light, medium, heavy]}
  d_s:    {label: Diameter of the saw's seat, unit: mm, range: [20, 90], by: 5}

steps:
  family:
    ask: Series of the grinder's bearing
    symbol: '\text{name}'
    options: [extra light, light, medium, heavy]
    formula: lookup(ball_bearing_series.name, series <= number)
  d:
    ask: Bore of the grinder's bearing
    unit: mm
    formula: lookup(ball_bearing_sizes.d, bearing == number)
    tolerance: exact
    mistakes:
      - formula: number - 100 * floor(number / 100)
        says: The last two digits are a code for the bore, not the bore itself.
  D:
    ask: Outside diameter of the grinder's bearing
    unit: mm
    formula: lookup(ball_bearing_sizes.D, bearing == number)
    tolerance: exact
  N_max:
    ask: Greatest speed that the grease allows in the grinder's bearing
    unit: rpm
    formula: k / ((d + D) / 2)
  spare:
    ask: Three-digit number of the saw's bearing
    symbol: '\text{spare}'
    formula: lookup(ball_bearing_sizes.bearing, series == lookup(ball_bearing_series.series, name == weight), d == d_s)
    tolerance: exact
    mistakes:
      - formula: lookup(ball_bearing_series.series, name == weight) + d_s
        says: The last two digits are a code for the bore, not the bore itself.

examples:
  - given: {number: 308, k: 300000, weight: heavy, d_s: 55}
    expect: {family: medium, d: 40, D: 90, N_max: 4615.384615, spare: 411}
