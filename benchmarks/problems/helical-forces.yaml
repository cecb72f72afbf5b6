format: 1
id: other-shapes/helical-forces
title: Forces on a helical pinion
statement: |
  A helical pinion with {{ T }} teeth of normal module {{ m_n }} delivers {{ P }} at {{ N }}. Its
  helix angle is {{ psi }} and its normal pressure angle {{ phi_n }}. Find the three components of
  the tooth load.
given:
  P:     {label: Power, unit: kW, range: [4, 45], by: 0.5}
  N:     {label: Speed, unit: rpm, one_of: [580, 720, 960, 1450, 2900]}
  T:     {label: Teeth, range: [17, 34], by: 1}
  m_n:   {label: Normal module, unit: mm, one_of: [2.5, 3, 4, 5]}
  psi:   {label: Helix angle, unit: deg, range: [15, 35], by: 1}
  phi_n: {label: Normal pressure angle, unit: deg, value: 20}
steps:
  omega: {ask: Angular velocity, unit: rad/s, formula: 2 * pi * N / 60}
  M: {ask: Torque, unit: N*m, formula: 1000 * P / omega}
  d: {ask: Pitch diameter, unit: mm, formula: m_n * T / cos(psi)}
  F_t: {ask: Tangential load, unit: kN, formula: 2 * M / d}
  phi_t: {ask: Transverse pressure angle, unit: deg, formula: atan(tan(phi_n) / cos(psi))}
  F_r: {ask: Radial load, unit: kN, formula: F_t * tan(phi_t)}
  F_a: {ask: Axial load, unit: kN, formula: F_t * tan(psi)}
