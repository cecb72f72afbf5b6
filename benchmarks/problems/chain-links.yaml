format: 1
id: other-shapes/chain-links
title: Length of a roller chain
statement: |
  A chain of pitch {{ p }} joins sprockets with {{ z_1 }} and {{ z_2 }} teeth, about {{ a_0 }} apart.
  The small one turns at {{ N }}. Round the chain up to an even number of links, and find the centre
  distance that results.
given:
  p:   {label: Pitch, unit: mm, one_of: [12.7, 15.875, 19.05, 25.4]}
  z_1: {label: Teeth on the small sprocket, range: [17, 25], by: 2}
  z_2: {label: Teeth on the large sprocket, range: [38, 76], by: 1}
  a_0: {label: Trial centre distance, unit: mm, range: [450, 1000], by: 10}
  N:   {label: Speed of the small sprocket, unit: rpm, one_of: [300, 480, 720, 960]}
require:
  - 25 * p <= a_0 <= 45 * p
steps:
  d_1: {ask: Pitch diameter of the small sprocket, unit: mm, formula: p / sin(180 / z_1)}
  v: {ask: Mean speed of the chain, unit: m/s, formula: z_1 * p * N / 60000}
  k: {label: Correction for unequal sprockets, formula: ((z_2 - z_1) / (2 * pi))^2}
  x: {ask: Length in pitches at the trial distance, formula: 2 * a_0 / p + (z_1 + z_2) / 2 + k * p / a_0}
  links: {ask: Number of links, formula: 2 * ceil(x / 2), tolerance: exact}
  a:
    ask: Centre distance
    unit: mm
    solve: links == 2 * a / p + (z_1 + z_2) / 2 + k * p / a
    between: [300, 2000]
