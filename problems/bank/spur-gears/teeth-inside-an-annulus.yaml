format: 1
id: spur-gears/teeth-inside-an-annulus
title: Cutting the teeth of an annulus
difficulty: medium
tags: [manufacture, internal gears]
statement: |
  A few internal spur gears are needed for an epicyclic reducer. Each is a cup, whose teeth end at a
  narrow groove just short of its closed end.

steps:
  process:
    ask: How should the teeth be cut?
    options:
      shape: By shaping with a pinion cutter
      hob: By hobbing with a standard hob
      rack: By planing with a rack cutter
      broach: By pulling a broach through it
    answer: shape
    feedback:
      hob: A hob needs room to lie across the teeth, and to run out beyond them.
      rack: A straight rack cannot mesh with the inside of a ring.
      broach: A broach that is pulled through needs an opening at both ends.
    explanation: |
      A gear shaper's cutter is itself a pinion. It strokes along the teeth while it and the blank
      turn slowly in mesh, so it can work inside a ring, and it needs only a narrow groove in which
      to end its stroke.
