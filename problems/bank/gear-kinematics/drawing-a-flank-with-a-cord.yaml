format: 1
id: gear-kinematics/drawing-a-flank-with-a-cord
title: Drawing a flank with a cord
difficulty: easy
tags: [involute, tooth forms, base circle]
statement: |
  A pattern maker draws the flank of a large tooth by unwinding a taut cord from a disc, with a pencil
  at the cord's end. The gear is to have a pitch diameter of 600 mm, a module of 20 mm and a pressure
  angle of 20°.

steps:
  choice:
    ask: What diameter should the disc have?
    options:
      base: 564 mm
      root: 550 mm
      pitch: 600 mm
      tip: 640 mm
      sine: 205 mm
    answer: base
    feedback:
      root: That is the root circle, which sets the depth of the space but not the curve.
      pitch: A curve drawn from this disc would cross the pitch circle with no pressure angle at all.
      tip: An involute lies wholly outside the circle from which it is unwound.
      sine: Check which side of the triangle is the radius of the disc.
    explanation: |
      The pencil traces an involute, and the disc is its base circle. The cord is always normal to the
      curve, so it lies along the line of action. That line passes the centre at $r \cos\phi$, so the
      disc's diameter is $600 \cos 20^\circ = 564$ mm.
