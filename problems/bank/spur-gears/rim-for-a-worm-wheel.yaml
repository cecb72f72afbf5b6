format: 1
id: spur-gears/rim-for-a-worm-wheel
title: A rim for a worm wheel
difficulty: easy
tags: [materials, wear]
statement: |
  A hardened steel worm drives a lift for many hours a day. Its threads slide quickly across the
  teeth of the wheel under a heavy load.

steps:
  material:
    ask: Which material is the usual choice for the wheel's teeth?
    options:
      bronze: Phosphor bronze
      same: Hardened alloy steel
      mild: Normalised mild steel
      resin: Laminated resin
    answer: bronze
    feedback:
      same: Two steel surfaces that slide quickly under load tend to weld and tear.
      mild: Soft steel picks up readily on a steel worm.
      resin: It is weak, and cannot carry away the heat of heavy sliding.
    explanation: |
      Worm gearing works almost wholly by sliding, so the pair is chosen for low friction and
      resistance to seizure. Bronze on hard steel gives both, and the softer wheel beds in to the
      worm. Bronze is dear, so it is often only a rim on an iron centre.
