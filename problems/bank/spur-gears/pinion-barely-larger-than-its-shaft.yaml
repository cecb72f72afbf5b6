format: 1
id: spur-gears/pinion-barely-larger-than-its-shaft
title: A pinion barely larger than its shaft
difficulty: easy
tags: [construction, shafts]
statement: |
  A steel pinion has 16 full-depth teeth of module 3 mm. For stiffness, its shaft must be 36 mm in
  diameter where the pinion sits.

steps:
  form:
    ask: How should the pinion be built?
    options:
      integral: Cut on the shaft itself
      keyed: As a solid disc, bored and keyed
      web: With a hub, a thin web and a rim
      arms: With a hub, four arms and a rim
    answer: integral
    feedback:
      keyed: Find the root diameter, and see how much metal would be left over a keyway.
      web: A hub alone would be larger than the root circle.
      arms: Arms save weight in large wheels. There is no room for them here.
    explanation: |
      The root diameter is 48 − 2 × 3.75 = 40.5 mm, which leaves only 2.25 mm of metal round a 36 mm
      bore, less than the depth of a keyway. So the teeth are cut integral with the shaft. As gears
      grow they are made as solid discs, then with a web, and then with arms.
