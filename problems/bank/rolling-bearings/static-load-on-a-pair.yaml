format: 1
id: rolling-bearings/static-load-on-a-pair
title: Static check of a pair of angular contact bearings
difficulty: easy
tags: [static equivalent load, angular contact, data book]
statement: |
  An indexing table stands still while a part is pressed on it. Its spindle is held by two like
  single-row angular contact ball bearings, mounted {{ mounting }}, with a contact angle of
  {{ alpha }}. Together they carry {{ W_R }} radially and {{ W_A }} axially.

  Each bearing has a basic static load rating of {{ C_0 }}, and the pair has twice that. The pair's
  rating must be at least {{ s_min }} times its static equivalent load. Use *Static load factors for
  angular contact ball bearings*, and its notes.

given:
  mounting: {label: Mounting, symbol: '\text{mounting}', one_of: [back to back, face to face, in tandem]}
  alpha:    {label: Contact angle, unit: deg, range: [15, 40], by: 5}
  C_0:      {label: Static rating of one bearing, unit: kN, range: [15, 34], by: 0.5}
  W_R:      {label: Radial load on the pair, unit: kN, range: [8, 18], by: 0.5}
  W_A:      {label: Axial load on the pair, unit: kN, range: [8, 26], by: 0.5}
  s_min:    {label: Least static safety factor, one_of: [1.5, 2, 2.5]}

require:
  - s_0 >= 1

steps:
  rows:
    ask: Which factors apply to the pair?
    label: The pair counts as a
    options: [single row, double row]
    symbol: '\text{rows}'
    formula: "'single row' if mounting == 'in tandem' else 'double row'"
  X_0:
    ask: Static radial factor $X_0$
    formula: lookup(angular_contact_static_factors.X_0, layout == rows, alpha == alpha)
    tolerance: exact
  Y_0:
    ask: Static axial factor $Y_0$
    formula: lookup(angular_contact_static_factors.Y_0, layout == rows, alpha == alpha)
    tolerance: exact
  W_0:
    ask: Static equivalent radial load on the pair
    unit: kN
    formula: max(X_0 * W_R + Y_0 * W_A, W_R)
    points: 2
  s_0:
    ask: Static safety factor of the pair
    formula: 2 * C_0 / W_0
    mistakes:
      - formula: C_0 / W_0
        says: That uses the rating of one bearing against the load on both.
  verdict:
    ask: Is the pair adequate?
    options: [adequate, not adequate]
    formula: "'adequate' if s_0 >= s_min else 'not adequate'"

examples:
  - given: {mounting: back to back, alpha: 25, C_0: 20, W_R: 12, W_A: 15, s_min: 2}
    expect: {X_0: 1, Y_0: 0.76, W_0: 23.4, s_0: 1.709401709, verdict: not adequate}
  - given: {mounting: in tandem, alpha: 40, C_0: 20, W_R: 12, W_A: 15, s_min: 2}
    expect: {X_0: 0.5, Y_0: 0.26, W_0: 12, s_0: 3.333333333, verdict: adequate}
