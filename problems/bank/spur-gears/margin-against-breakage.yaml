format: 1
id: spur-gears/margin-against-breakage
title: Margin against a broken tooth in a winch
difficulty: easy
tags: [static load, endurance limit, weaker member]
statement: |
  The spur gears of a winch carry a {{ load }} load, which Buckingham's equation puts at a dynamic
  load of {{ W_D }}. The pinion is of steel with a Brinell hardness of {{ BHN }}, and has {{ T_P }}
  teeth. The gear is of {{ material }}, and has {{ T_G }}. The teeth are {{ system }}, of module
  {{ m }}, on a face {{ b }} wide.

  Find the static tooth load $\sigma_e b \pi m y$ of each wheel. Read $\sigma_e$ from the rows of
  *Flexural endurance limits*, and use *Lewis form factors*. Judge the pair by *Margins against tooth
  breakage*.

given:
  system:   {label: Tooth system, one_of: [20° full depth, 20° stub]}
  m:        {label: Module, unit: mm, one_of: [5, 6, 7]}
  k:        {label: Face width in modules, one_of: [10, 11, 12]}
  b:        {label: Face width, unit: mm, formula: k * m}
  T_P:      {label: Teeth on the pinion, range: [18, 25], by: 1}
  T_G:      {label: Teeth on the gear, range: [56, 100], by: 4}
  BHN:      {label: Brinell hardness of the pinion, symbol: '\mathrm{BHN}', one_of: [150, 200, 240, 280]}
  material: {label: Material of the gear, one_of: [grey cast iron, semi-steel, phosphor bronze]}
  load:     {label: Load, one_of: [steady, pulsating, shock]}
  W_D:      {label: Dynamic load, unit: N, range: [9000, 24000], by: 500}

require:
  # Near enough to the margins to be worth checking.
  - 0.9 <= n <= 2.1

steps:
  sigma_P:
    ask: Flexural endurance limit of the pinion
    symbol: \sigma_{eP}
    unit: MPa
    formula: lookup(flexural_endurance.sigma_e, material == 'steel', BHN == BHN)
    tolerance: exact
  sigma_G:
    ask: Flexural endurance limit of the gear
    symbol: \sigma_{eG}
    unit: MPa
    formula: lookup(flexural_endurance.sigma_e, material == material)
    tolerance: exact
  A: {label: Constant term of the form factor, formula: "lookup(lewis_form_factors.A, system == system)", tolerance: exact}
  B: {label: Coefficient in the form factor, formula: "lookup(lewis_form_factors.B, system == system)", tolerance: exact}
  y_P:
    ask: Form factor of the pinion
    formula: A - B / T_P
  y_G:
    ask: Form factor of the gear
    formula: A - B / T_G
  W_P:
    ask: Static tooth load of the pinion
    symbol: W_{SP}
    unit: N
    formula: sigma_P * b * pi * m * y_P
  W_G:
    ask: Static tooth load of the gear
    symbol: W_{SG}
    unit: N
    formula: sigma_G * b * pi * m * y_G
  n:
    ask: Ratio of static to dynamic load that governs the pair
    formula: min(W_P, W_G) / W_D
    mistakes:
      - formula: max(W_P, W_G) / W_D
        says: Both wheels carry the same load, so the one with the smaller static load governs.
  n_min:
    ask: Least ratio that this kind of load calls for
    formula: lookup(breakage_margins.margin, load == load)
    tolerance: exact
  verdict:
    ask: Is the margin against breakage enough?
    options: [enough, not enough]
    formula: "'enough' if n >= n_min else 'not enough'"

examples:
  - given:
      {system: 20° stub, m: 6, k: 10, T_P: 20, T_G: 80, BHN: 200, material: semi-steel, load: shock,
       W_D: 16500}
    expect:
      {sigma_P: 350, sigma_G: 126, y_P: 0.13295, y_G: 0.1644875, W_P: 52627.01766, W_G: 23439.90345,
       n: 1.420600209, n_min: 1.5, verdict: not enough}
