format: 1
id: bevel-gears/design-stresses
title: Design stresses for a steel pinion and an iron gear
difficulty: medium
tags: [design stress, life factor, endurance limit, data-book method]
statement: |
  A clay mill's bevel drive must run {{ daily }} a day, on {{ days }} days a year, for {{ years }}
  years. It always turns the same way. A surface-hardened forged steel pinion (1) turns at {{ N_1 }}
  and drives a cast iron gear (2), with a reduction of {{ i }} to 1.

  For each member, the design stress in bending is

  $$[\sigma_b] = \frac{1.4 \, K_{bl} \, \sigma_{-1}}{n \, K_\sigma}$$

  The endurance limit $\sigma_{-1}$, in MPa, is $0.25(\sigma_u + \sigma_y) + 50$ for the steel and
  $0.45\,\sigma_u$ for the iron. The design contact stress $[\sigma_c]$ is
  $C_R \cdot \mathrm{HRC} \cdot K_{cl}$ for the steel and $C_B \cdot \mathrm{HB} \cdot K_{cl}$ for
  the iron.

  Take both life factors as 1 for the steel. For the iron they are $K_{bl} = (10/L)^{1/9}$ and
  $K_{cl} = (10/L)^{1/6}$, with no lower limit, where $L$ is that member's own life in millions of
  revolutions.

given:
  N_1:      {label: Pinion speed, unit: rpm, one_of: [300, 360, 480, 600, 720]}
  i:        {label: Reduction, one_of: [2, 2.5, 3, 4]}
  daily:    {label: Running time each day, symbol: t, unit: h, one_of: [4, 6, 8, 10, 12, 16]}
  days:     {label: Days each year, symbol: D, one_of: [250, 300, 365]}
  years:    {label: Years of service, symbol: Y, range: [4, 10], by: 1}
  sigma_u1: {label: Tensile strength of the steel, unit: MPa, range: [630, 710], by: 10}
  sigma_y1: {label: Yield strength of the steel, unit: MPa, range: [340, 400], by: 20}
  HRC:      {label: Rockwell C hardness of the steel's surface, symbol: '\mathrm{HRC}', range: [40, 55], by: 1}
  C_R:      {label: Contact coefficient of the steel, unit: MPa, value: 23}
  n_1:      {label: Factor of safety of the steel, value: 2.5}
  K_s1:     {label: Stress concentration factor of the steel, symbol: 'K_{\sigma 1}', value: 1.5}
  sigma_u2: {label: Tensile strength of the iron, unit: MPa, value: 350}
  HB:       {label: Brinell hardness of the iron, symbol: '\mathrm{HB}', range: [200, 260], by: 10}
  C_B:      {label: Contact coefficient of the iron, unit: MPa, value: 2.3}
  n_2:      {label: Factor of safety of the iron, value: 2}
  K_s2:     {label: Stress concentration factor of the iron, symbol: 'K_{\sigma 2}', value: 1.2}

steps:
  sigma_e1:
    ask: Endurance limit of the pinion
    symbol: \sigma_{-1}
    unit: MPa
    formula: 0.25 * (sigma_u1 + sigma_y1) + 50
  S_b1:
    ask: Design bending stress of the pinion
    symbol: '[\sigma_{b1}]'
    unit: MPa
    formula: 1.4 * sigma_e1 / (n_1 * K_s1)
  S_c1:
    ask: Design contact stress of the pinion
    symbol: '[\sigma_{c1}]'
    unit: MPa
    formula: C_R * HRC
  L_h:
    ask: Life of the drive in hours
    unit: h
    formula: daily * days * years
  L_1:
    label: Life of the pinion
    unit: Mrev
    formula: 60 * N_1 * L_h / 10^6
  L_2:
    ask: Life of the gear in millions of revolutions
    unit: Mrev
    formula: L_1 / i
    mistakes:
      - formula: 60 * N_1 * L_h / 10^6
        says: That counts the pinion's revolutions. The gear turns more slowly.
  K_bl:
    ask: Life factor of the gear in bending
    formula: (10 / L_2)^(1/9)
  K_cl:
    ask: Life factor of the gear in contact
    formula: (10 / L_2)^(1/6)
  S_b2:
    ask: Design bending stress of the gear
    symbol: '[\sigma_{b2}]'
    unit: MPa
    formula: 1.4 * K_bl * 0.45 * sigma_u2 / (n_2 * K_s2)
  S_c2:
    ask: Design contact stress of the gear
    symbol: '[\sigma_{c2}]'
    unit: MPa
    formula: C_B * HB * K_cl

examples:
  - given:
      {N_1: 360, i: 3, daily: 10, days: 365, years: 10, sigma_u1: 700, sigma_y1: 360, HRC: 50,
       HB: 260}
    expect:
      {sigma_e1: 315, S_b1: 117.6, S_c1: 1150, L_h: 36500, L_1: 788.4, L_2: 262.8,
       K_bl: 0.695446697, K_cl: 0.5799569713, S_b2: 63.89416529, S_c2: 346.8142688}
