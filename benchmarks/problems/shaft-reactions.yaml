format: 1
id: other-shapes/shaft-reactions
title: Reactions on a shaft with an overhung pulley
statement: |
  A shaft of diameter {{ d }} runs in bearings A and B, {{ L }} apart. A gear {{ a }} from A presses
  down with {{ W }} and sideways with {{ H }}. A pulley {{ c }} beyond B is pulled down with {{ F }}.
  Count upward reactions and sagging moments as positive. Is the bending stress at the gear and at B
  within {{ sigma_a }}?
given:
  L: {label: Span, unit: mm, range: [400, 800], by: 50}
  a: {label: Distance from A to the gear, unit: mm, range: [120, 300], by: 20}
  c: {label: Overhang, unit: mm, range: [150, 300], by: 10}
  W: {label: Downward load on the gear, unit: N, range: [600, 2400], by: 50}
  H: {label: Sideways load on the gear, unit: N, range: [1500, 5000], by: 100}
  F: {label: Pull on the pulley, unit: N, range: [1200, 4200], by: 50}
  d: {label: Diameter of the shaft, unit: mm, one_of: [40, 45, 50, 55]}
  sigma_a: {label: Allowable bending stress, unit: MPa, one_of: [60, 70, 80]}
require:
  - abs(V_A) >= 150
steps:
  V_B: {ask: Vertical reaction at B, unit: N, formula: (W * a + F * (L + c)) / L}
  V_A: {ask: Vertical reaction at A, unit: N, formula: W + F - V_B}
  H_A: {ask: Size of the sideways reaction at A, unit: N, formula: H * (L - a) / L}
  R_A: {ask: Resultant load on bearing A, unit: N, formula: sqrt(V_A^2 + H_A^2)}
  M_v: {ask: Vertical bending moment at the gear, unit: N*m, formula: V_A * a / 1000}
  M_h: {ask: Size of the sideways bending moment at the gear, unit: N*m, formula: H_A * a / 1000}
  M_B: {ask: Bending moment at B, unit: N*m, formula: -F * c / 1000}
  M: {ask: Greatest resultant moment, unit: N*m, formula: "max(sqrt(M_v^2 + M_h^2), abs(M_B))"}
  sigma: {ask: Greatest bending stress, unit: MPa, formula: 32000 * M / (pi * d^3)}
  verdict:
    ask: Is the shaft strong enough?
    options: [strong enough, too weak]
    formula: "'strong enough' if sigma <= sigma_a else 'too weak'"
