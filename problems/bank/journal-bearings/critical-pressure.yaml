format: 1
id: journal-bearings/critical-pressure
title: How near a line shaft's film is to breaking down
difficulty: medium
tags: [critical pressure, film breakdown, viscosity]
statement: |
  A heavy line shaft in a paper mill turns at {{ N }}. One of its bearings is {{ l }} long and
  carries {{ W }} on a journal {{ d }} in diameter, with a diametral clearance of {{ c }}. The oil
  is {{ grade }}, and its film runs at {{ t_o }}. Read the viscosity $Z$ from the table
  *Absolute viscosity of lubricating oils*.

  The film breaks down when the bearing pressure reaches the critical pressure,

  $$p_c = \frac{ZN}{4.75 \times 10^6} \left(\frac{d}{c}\right)^2 \frac{l}{d + l}$$

  which is in MPa when $Z$ is in Pa·s and $N$ in rpm.

given:
  d:     {label: Journal diameter, unit: mm, range: [60, 80], by: 5}
  l:     {label: Bearing length, unit: mm, range: [160, 180], by: 5}
  c:     {label: Diametral clearance, unit: mm, range: [0.065, 0.085], by: 0.005}
  W:     {label: Load, unit: kN, range: [6, 11], by: 0.5}
  N:     {label: Speed, unit: rpm, range: [240, 400], by: 20}
  grade: {label: Oil, symbol: '\text{oil}', one_of: [SAE 30, SAE 40]}
  t_o:   {label: Temperature of the film, unit: degC, one_of: [55, 60, 65]}

figures:
  - kind: journal
    with:
      diameter: d
      length: l
      load: W
      speed: N
      clearance: c

require:
  - 1.3 <= n <= 6

steps:
  Z:
    ask: Viscosity of the oil in the film
    unit: Pa*s
    formula: lookup(oil_viscosity.Z, oil == grade, t == t_o)
    tolerance: exact
  ratio:
    label: Ratio of diameter to clearance
    symbol: (d/c)
    formula: d / c
  p_c:
    ask: Critical pressure
    unit: MPa
    formula: Z * N / (4.75 * 10^6) * ratio^2 * l / (d + l)
    tolerance: 2%
    empirical: true
    points: 2
  W_c:
    ask: Load that would break the film at this speed
    unit: kN
    formula: p_c * l * d / 1000
    tolerance: 2%
  n:
    ask: Factor of safety on the load against breakdown of the film
    formula: W_c / W
    tolerance: 2%
  N_min:
    ask: Speed at which the film breaks as the shaft slows, with the load and viscosity unchanged
    unit: rpm
    formula: N / n
    tolerance: 2%

examples:
  - given: {d: 70, l: 170, c: 0.07, W: 9, N: 300, grade: SAE 40, t_o: 60}
    expect: {Z: 0.046, p_c: 2.057894737, W_c: 24.48894737, n: 2.720994152, N_min: 110.2538202}
