format: 1
id: rolling-bearings/notches-in-the-rings
title: A bearing with notches in its rings
difficulty: medium
tags: [bearing types, ball bearings]
statement: |
  Two single-row ball bearings have the same outside dimensions and the same size of ball. One is an
  ordinary deep groove bearing. The other has a filling notch in each ring.

steps:
  choice:
    ask: What does the notched bearing gain?
    options:
      radial: More radial capacity, from extra balls
      thrust: More thrust capacity, from higher shoulders
      tilt: More freedom to tilt, from a wider track
      cool: Cooler running, from a better flow of oil
    answer: radial
    feedback:
      thrust: A notch cuts into the shoulder, and thrust pushes the balls towards it.
      tilt: The tracks are as closely fitted to the balls as before.
      cool: The notches are used once, when the bearing is put together.
    explanation: |
      A deep groove bearing holds only the balls that will go in with its rings pushed off centre.
      Notches let more be pressed in, which raises the radial rating. The price is poor thrust
      capacity, since thrust moves the balls towards the notches.
