format: 1
id: v-belts/choose-a-section
title: Choosing the belt section for a blower
difficulty: easy
tags: [belt section, selection, centrifugal tension]
statement: |
  A motor passes {{ P }} to a blower through V-belts, with a service factor of {{ K_s }}. The motor's
  pulley is the smaller. It has a pitch diameter of {{ d }}, and turns at {{ N }}.

  From the table “V-belt sections”, choose any section whose range of power holds the design power,
  and which may run on this pulley. Then find the centrifugal tension, with $g$ = {{ g }}.

given:
  P:   {label: Power transmitted, unit: kW, one_of: [1.1, 1.5, 1.8, 2.2, 3, 3.7, 4, 5.5, 7.5, 9.3, 11, 15, 18.5, 22, 30, 37, 45]}
  K_s: {label: Service factor, range: [1.1, 1.5], by: 0.1}
  d:   {label: Pitch diameter of the smaller pulley, unit: mm, one_of: [90, 100, 112, 125, 140, 160, 180, 200, 224, 250, 280, 315, 355, 400]}
  N:   {label: Speed of the smaller pulley, unit: rpm, one_of: [710, 720, 730, 940, 950, 960, 970, 980, 1410, 1420, 1430, 1440, 1450, 1460, 1470]}
  g:   {label: Acceleration of gravity, unit: m/s^2, value: 9.81}

require:
  - P_d <= (3.5 if d < 125 else 15 if d < 200 else 75)
  - P_d >= (1 if d < 200 else 4 if d < 315 else 10)
  - 4.5 <= v <= 25

steps:
  P_d:
    ask: Design power
    unit: kW
    formula: K_s * P
  size:
    ask: The section that you choose
    options: [A, B, C, D, E]
    accept: >-
      lookup(v_belt_sections.P_least, section == size) <= P_d
      and P_d <= lookup(v_belt_sections.P_greatest, section == size)
      and d >= lookup(v_belt_sections.d_min, section == size)
    points: 2
  w:
    label: Weight per metre
    unit: N/m
    formula: lookup(v_belt_sections.w, section == size)
  m:
    ask: Mass per metre of one belt of your section
    unit: kg/m
    formula: w / g
    mistakes:
      - formula: w
        says: The table gives a weight in newtons, not a mass.
  v:
    ask: Speed of the belts
    unit: m/s
    formula: pi * d * N / 60000
  T_c:
    ask: Centrifugal tension in one belt
    unit: N
    formula: m * v^2

examples:
  - given:
      {P: 7.5, K_s: 1.2, d: 160, N: 1440}
    expect:
      {P_d: 9, size: B, m: 0.1926605505, v: 12.06371579, T_c: 28.03851387}
