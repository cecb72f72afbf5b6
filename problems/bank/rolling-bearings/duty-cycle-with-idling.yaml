format: 1
id: rolling-bearings/duty-cycle-with-idling
title: Rating for a duty cycle with idling, at high reliability
difficulty: medium
tags: [duty cycle, reliability, dynamic rating]
statement: |
  The arbor of a cross-cut saw turns at one speed all day. The radial load on one of its ball
  bearings depends on the work:

  | Work | Share of the time | Load |
  |---|---|---|
  | Hardwood | {{ t_1 }} | {{ W_1 }} |
  | Softwood | {{ t_2 }} | {{ W_2 }} |
  | Trimming | {{ t_3 }} | {{ W_3 }} |

  For the rest of the time the arbor still turns, but the load is negligible. The bearing must reach
  {{ L }} with a reliability of {{ R }}. Find the basic dynamic load rating that it needs, with a
  service factor of 1. With $R$ as a fraction, the life $L$ is related to the rating life by

  $$\frac{L}{L_{90}} = \left[\frac{\ln R}{\ln 0.9}\right]^{1/1.17}$$

given:
  t_1: {label: Time on hardwood, unit: "%", range: [10, 20], by: 5}
  t_2: {label: Time on softwood, unit: "%", range: [15, 30], by: 5}
  t_3: {label: Time trimming, unit: "%", range: [15, 30], by: 5}
  W_1: {label: Load on hardwood, unit: kN, range: [2.8, 4.4], by: 0.2}
  W_2: {label: Load on softwood, unit: kN, range: [1.6, 2.6], by: 0.2}
  W_3: {label: Load when trimming, unit: kN, range: [0.6, 1.2], by: 0.2}
  L:   {label: Life wanted, unit: Mrev, range: [300, 1200], by: 50}
  R:   {label: Reliability, unit: "%", range: [94, 99], by: 1}

figures:
  - kind: duty-cycle
    caption: The arbor idles for the last part of the time.
    with:
      loads: [W_1, W_2, W_3, 0]
      shares: [t_1, t_2, t_3, 100 - t_1 - t_2 - t_3]

steps:
  W_e:
    ask: Equivalent steady load over the whole day
    unit: kN
    formula: ((t_1 * W_1^3 + t_2 * W_2^3 + t_3 * W_3^3) / 100)^(1/3)
    points: 2
    mistakes:
      - formula: ((t_1 * W_1^3 + t_2 * W_2^3 + t_3 * W_3^3) / (t_1 + t_2 + t_3))^(1/3)
        says: The idle revolutions count towards the life too. Average over all of them.
      - formula: (t_1 * W_1 + t_2 * W_2 + t_3 * W_3) / 100
        says: That is the plain mean. In a ball bearing, damage goes as the cube of the load.
  a:
    ask: Life ratio $L/L_{90}$
    formula: (ln(R / 100) / ln(0.9))^(1/1.17)
  L_90:
    ask: Rating life needed
    unit: Mrev
    formula: L / a
    mistakes:
      - formula: L * a
        says: A higher reliability needs a longer rating life, so divide by the life ratio.
  C:
    ask: Basic dynamic load rating needed
    unit: kN
    formula: W_e * L_90^(1/3)
    empirical: true
    mistakes:
      - formula: W_e * L^(1/3)
        says: The catalogue rating goes with the life at 90 % reliability.

examples:
  - given: {t_1: 10, t_2: 20, t_3: 30, W_1: 3, W_2: 2, W_3: 1, L: 20, R: 95}
    expect: {W_e: 1.663103499, a: 0.5405124868, L_90: 37.00192038, C: 5.541925696}
