format: 1
id: helical-gears/geometry
title: Dimensions of a hobbed helical pair
difficulty: easy
tags: [helix angle, normal module, centre distance, formative teeth]
statement: |
  The first stage of a lift's gearbox is a pair of external helical gears on parallel shafts, with
  {{ T_P }} and {{ T_G }} teeth. They are cut with a hob of normal module {{ m_N }} and normal pressure
  angle {{ phi_N }}. The helix angle, measured from the axis, is {{ alpha }}.

  For quiet running, the face is to be {{ k }} times as wide as the axial pitch, so that each tooth
  overlaps the next. The transverse plane is the plane of rotation.

given:
  T_P:   {label: Teeth on the pinion, range: [17, 29], by: 1}
  T_G:   {label: Teeth on the gear, range: [48, 110], by: 1}
  m_N:   {label: Normal module, unit: mm, one_of: [2, 2.5, 3, 4, 5]}
  phi_N: {label: Normal pressure angle, unit: deg, value: 20}
  alpha: {label: Helix angle, unit: deg, range: [18, 32], by: 1}
  k:     {label: Face width in axial pitches, one_of: [1.15, 1.25, 1.5]}

steps:
  m:
    ask: Transverse module
    unit: mm
    formula: m_N / cos(alpha)
    mistakes:
      - formula: m_N * cos(alpha)
        says: The shortest way from one tooth to the next is square to the teeth, so the normal module is the smaller.
  D_P:
    ask: Pitch diameter of the pinion
    unit: mm
    formula: m * T_P
    mistakes:
      - formula: m_N * T_P
        says: The pitch circle lies in the plane of rotation, so it takes the transverse module.
  A:
    ask: Centre distance
    unit: mm
    formula: (D_P + m * T_G) / 2
  phi:
    ask: Transverse pressure angle
    unit: deg
    formula: atan(tan(phi_N) / cos(alpha))
    mistakes:
      - formula: atan(tan(phi_N) * cos(alpha))
        says: In the plane of rotation a tooth is wider but no taller, so its flank leans more.
  p_x:
    ask: Axial pitch
    unit: mm
    formula: pi * m / tan(alpha)
  b:
    ask: Face width
    unit: mm
    formula: k * p_x
  T_E:
    ask: Formative (equivalent spur) number of teeth of the pinion, not rounded to a whole number
    formula: T_P / cos(alpha)^3
    mistakes:
      - formula: T_P / cos(alpha)^2
        says: That allows for the flatter curve of the normal section, but not for its smaller module.

examples:
  - given: {T_P: 23, T_G: 77, m_N: 3, alpha: 25, k: 1.15}
    expect:
      {m: 3.310133757, D_P: 76.13307641, A: 165.5066878, phi: 21.88023267, p_x: 22.30092453,
       b: 25.64606321, T_E: 30.89588939}
