format: 1
id: flat-belts/explain-a-slipping-belt
title: A belt that slips after a motor is moved
difficulty: medium
tags: [slip, layout, belt tensions]
statement: |
  A small motor pulley drives a large pulley through a horizontal, open flat belt. To save floor
  space, the motor is moved much closer and the belt is shortened. It is fitted with the same initial
  tension as before, but now it slips at full load. The foreman proposes to tighten it until it grips.

steps:
  cause:
    ask: |
      Explain where and why the belt slips. Say what the foreman's cure would cost, and propose a
      better one that keeps the motor where it is.
    rubric:
      - Says that closer centres reduce the angle of contact on the smaller pulley, where it slips
      - text: Uses the limiting ratio of tensions to show that less wrap gives less effective pull
        points: 2
      - Gives a cost of more tension, such as a shorter belt life or greater loads on shafts and bearings
      - Gives a sound remedy, such as an idler on the slack span, a facing with more friction, or V-belts
    answer: |
      With unequal pulleys, closer centres make the spans slope more steeply, so the belt wraps less of
      the smaller pulley. The greatest ratio of tensions that friction can hold there is
      $e^{\mu\theta}$. The sum of the tensions is set by the initial tension, so a lower ratio means a
      smaller difference between them. That difference is now less than the load needs.

      Tightening would raise the difference, but it would also raise the stress in the belt and the
      loads on both shafts and their bearings. The belt would stretch, and fail sooner.

      It is better to press an idler against the outside of the slack span, close to the smaller
      pulley. That restores the wrap without a high tension.
