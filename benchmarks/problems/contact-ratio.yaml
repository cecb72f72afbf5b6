format: 1
id: other-shapes/contact-ratio
title: Contact ratio of a spur pair
statement: |
  A pinion with {{ T_P }} teeth of module {{ m }} drives a gear with {{ T_G }} teeth. The pressure
  angle is {{ phi }}, and each addendum is one module. How many pairs of teeth are in mesh, on
  average?
given:
  m:   {label: Module, unit: mm, one_of: [2.5, 3, 4, 5, 6, 8]}
  T_P: {label: Teeth on the pinion, range: [19, 31], by: 1}
  T_G: {label: Teeth on the gear, range: [41, 83], by: 1}
  phi: {label: Pressure angle, unit: deg, one_of: [20, 22.5, 25]}
steps:
  r_P: {ask: Pitch radius of the pinion, unit: mm, formula: m * T_P / 2}
  r_G: {ask: Pitch radius of the gear, unit: mm, formula: m * T_G / 2}
  ra_P: {ask: Tip radius of the pinion, unit: mm, formula: r_P + m}
  ra_G: {ask: Tip radius of the gear, unit: mm, formula: r_G + m}
  approach:
    ask: Path of approach
    unit: mm
    formula: sqrt(ra_G^2 - (r_G * cos(phi))^2) - r_G * sin(phi)
  recess:
    ask: Path of recess
    unit: mm
    formula: sqrt(ra_P^2 - (r_P * cos(phi))^2) - r_P * sin(phi)
  p_b: {ask: Base pitch, unit: mm, formula: pi * m * cos(phi)}
  ratio: {ask: Contact ratio, formula: (approach + recess) / p_b}
