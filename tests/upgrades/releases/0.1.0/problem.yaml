format: 1
id: upgrades/every-feature
title: A belt, a shaft and a pinion
difficulty: hard
tags: [torsion, standard sizes]
allow_few_variants: true
statement: |
  {{ driver }} gives {{ P }} at {{ N }} to a **{{ belt }}** belt, and so to a shaft of {{ steel }}.

  | Allowable | Value |
  |---|---|
  | $\tau$ | {{ tau }} |

  $$T = \frac{\pi}{16} \tau d^3$$

  ![A shaft between two bearings](shaft.svg)
tables:
  belts:
    title: Belts in stock
    standard: Works list
    notes: Masses are for a belt *100 mm* wide.
    corrections: [Rubber was listed as 7.4.]
    columns:
      material: {label: Material}
      mass: {label: Mass of a metre, unit: kg/m, symbol: m_b}
    rows: |
      leather, 0.62
      rubber, 0.74
      balata, 0.69
  bars:
    title: Prices of bar
    columns:
      size: {label: Diameter, unit: mm}
      grade: {label: Steel, across: [C20, C45]}
      price: {label: Price}
    rows: |
      10, 5, 7
      40, 17, 22?
      60, 29, -
      100, 61, 80
given:
  P: {label: Power, unit: kW, range: [5, 30], by: 0.1}
  N: {label: Speed, symbol: N_1, unit: rpm, one_of: [300, 360, 420, 480, 540]}
  tau: {label: Allowable shear stress, unit: MPa, value: 40}
  K: {label: Service factor for an engine, value: 1.25}
  D: {label: Bars in stock, unit: mm, value: [25, 30, 35, 40, 45, 50, 55, 60]}
  driver: {label: Driver, one_of: [A motor, An engine]}
  belt: {label: Belt, one_of: belts.material}
  steel: {label: Steel, one_of: [C20, C45]}
  module: {label: Module, unit: mm, one_of: 'list(gear_modules.m, m >= 4, m <= 8)'}
  Z: {label: Pinion teeth, range: [18, 40], by: 1}
  d_p: {label: Pitch diameter, unit: mm, formula: module * Z, decimals: 1}
  twice: {unit: kW, formula: 2 * P, hidden: true, significant: 3}
figures:
  - kind: belt-drive
    caption: The motor turns at {{ N }}.
    with: {diameters: [d_p, 2 * d_p], speeds: N, names: [Motor, Shaft]}
require:
  - d_min >= 25 and not d_min > 52
steps:
  P_d:
    label: Design power
    unit: kW
    formula: K * P if driver == 'An engine' else P
  T:
    ask: Torque
    symbol: T_d
    unit: N*m
    formula: 60000 * P_d / (2 * pi * N)
    mistakes:
      - formula: 1000 * P_d / N
        says: Turn the speed into radians per second first.
      - {formula: 60000 * P_d / (2 * pi * N), tolerance: 5%, credit: 0.5}
    when_right: That is the design torque.
    when_partly_right: Keep more figures.
    when_wrong: Start from the design power.
    explanation: Power is torque times angular speed.
  d_min:
    ask: Least diameter
    unit: mm
    solve: 1000 * T == pi / 16 * tau * d_min^3
    between: [1, 500]
    points: 2
  d:
    ask: The bar that you choose
    unit: mm
    formula: next_up(d_min, D)
    accept: d in D and d_min <= d <= 1.3 * d_min
    tolerance: exact
  cost:
    ask: Its price, between the rows
    formula: interpolate(bars.price, grade == steel, size == d)
    tolerance: 0.05
    strict: true
  listed:
    ask: The price in the nearest row
    formula: nearest(bars.price, grade == steel, size == d)
  v: {ask: Pitch line velocity, unit: m/s, formula: pi * d_p * N / 60000}
  T_c:
    ask: Centrifugal tension
    unit: N
    formula: lookup(belts.mass, material == belt) * v^2
    tolerance: 2%
  C_v: {ask: Velocity factor, formula: 3 / (3 + v), empirical: true}
  oiling:
    ask: Splash serves up to 4 m/s. How should it be lubricated?
    options: [splash, jet]
    formula: "'splash' if v < 4 or v == 4 else 'jet'"
    shuffle: true
  b:
    ask: A face width of 40, 60, 80 or 100 mm, from 9 to 15 modules
    unit: mm
    accept: b in [40, 60, 80, 100] and 9 * module <= b <= 15 * module
    tolerance: exact
  mix:
    ask: A sum of every function
    formula: >-
      sqrt(Z) + exp(Z / 40) + ln(Z) + log10(Z) + abs(1 - Z) + min(Z, 30) + max(Z, 30)
      + floor(Z / 7) + ceil(Z / 7) + round(Z / 7) + degrees(radians(Z)) + sin(Z) + cos(Z) + tan(Z)
      + asin(1 / Z) + acos(1 / Z) + atan(Z) + (1 if Z != 20 else 0)
    empirical: true
  greatest:
    ask: Where is the shear stress greatest?
    options: {skin: At the surface, axis: On the axis, even: It is the same throughout}
    answer: skin
    feedback: {axis: The axis is not strained at all.}
    explanation: Strain grows in proportion to the radius.
    points: 0.5
  stiffer:
    ask: Which changes reduce the angle of twist?
    options: [A larger diameter, A shorter shaft, A stronger steel]
    answer: [A larger diameter, A shorter shaft]
    credit: {A larger diameter: 0.5, A shorter shaft: 0.5, A stronger steel: -0.5}
    shuffle: false
  doubled:
    ask: What power would the same torque give at twice the speed?
    options: {more: '{{ twice }}', same: '{{ P }}', vague: More than before}
    answer: more
    credit: {vague: 0.25}
    feedback: {same: 'It is {{ P }} at the first speed.'}
    when_right: Power goes with speed.
    when_partly_right: By how much?
    when_wrong: The torque stays the same.
  stress:
    ask: The greatest shear stress
    symbol: \tau_m
    expression: 16 * M / (pi * a^3)
    variables: {M: torque, a: {label: diameter, range: [10, 100]}}
    mistakes:
      - formula: 32 * M / (pi * a^3)
        says: Use the polar second moment of area.
    explanation: It follows from the torsion equation.
    points: 2
  hollow:
    ask: Why is a hollow shaft lighter for the same strength?
    rubric:
      - {text: Says that the core carries little stress, points: 2}
      - Notes that the outer diameter must grow
    answer: The core does little work, so a slightly wider tube can replace it.
    explanation: Compare the two polar moments.
explanation: The shaft is sized first, and the pinion is then fitted to it.
examples:
  - given: {P: 15, N: 300, driver: A motor}
    expect: {T: 477.5, d_min: 39.32, d: 40}
images:
  shaft.svg: data:image/svg+xml;base64,PHN2ZyB4bWxucz0iaHR0cDovL3d3dy53My5vcmcvMjAwMC9zdmciIHdpZHRoPSIyMDAiIGhlaWdodD0iNDAiPjxwYXRoIGQ9Ik0wIDIwaDIwME0yMCA1djMwTTE4MCA1djMwIiBzdHJva2U9IiMwMDAiIHN0cm9rZS13aWR0aD0iNiIvPjwvc3ZnPg==
