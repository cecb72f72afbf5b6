format: 1
id: spur-gears/assumptions-of-lewis
title: What the Lewis equation assumes
difficulty: medium
tags: [lewis equation, strength]
statement: |
  A designer sizes a spur pinion with the plain Lewis equation, $W_T = \sigma b \pi m y$, and wants
  to know what it takes for granted.

steps:
  assumed:
    ask: Which of these does the equation assume? Choose all that it does.
    options:
      one: One tooth carries the whole load
      even: The load is spread evenly across the face
      radial: The direct stress from the radial load is negligible
      notch: The fillet raises the stress by a known factor
      contact: The tooth fails by crushing of its flank
    answer: [one, even, radial]
    feedback:
      notch: The plain equation has no stress concentration in it.
      contact: The equation deals with bending at the root, and says nothing of the flank.
    explanation: |
      Lewis treats a single tooth as a cantilever, loaded at its tip and evenly along its width, and
      keeps only the bending stress. Stress concentration, misalignment, dynamic load and surface
      fatigue must all be allowed for in other ways.
