format: 1
id: spur-gears/body-of-a-large-gear
title: The body of a large gear
difficulty: easy
tags: [construction, arms]
statement: |
  A cast spur wheel has a pitch diameter of 1.1 m and a module of 10 mm. It is to be keyed to a
  shaft of 90 mm diameter.

steps:
  form:
    ask: Which form of body is usual for such a wheel?
    options:
      arms: A hub and a rim, joined by six arms
      disc: A solid disc, as thick as the face is wide
      integral: Teeth cut on an enlarged part of the shaft
      two: A hub and a rim, joined by two heavy arms
    answer: arms
    feedback:
      disc: That suits a small pinion. Here most of the metal would be idle weight.
      integral: That suits a pinion whose root circle is little larger than its shaft.
      two: The rim would span half a circle unsupported, and would flex under the tooth load.
    explanation: |
      As gears grow they are cut on the shaft, made as solid discs, given a thin web, and at last
      given arms. Arms save weight and metal, and their number rises with the diameter so that the
      rim stays well supported. Six is usual from 0.5 m to 1.5 m.
