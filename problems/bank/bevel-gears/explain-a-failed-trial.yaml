format: 1
id: bevel-gears/explain-a-failed-trial
title: When a trial design fails in bending
difficulty: medium
tags: [design, second trial, bending stress, contact stress]
statement: |
  A student sizes a pair of surface-hardened steel bevel gears from their design contact stress, and
  takes the next standard module. The contact check passes, but the bending stress in the pinion is
  half as much again as its design stress. The student suggests making the flanks harder still.

steps:
  advice:
    ask: |
      Explain how one check can pass while the other fails, and judge the suggestion. Give a change
      that would work, and say what must then be worked out again.
    rubric:
      - Says that the contact check guards the flanks against pitting, and the bending check guards the root against breaking
      - Explains that hard flanks allow small gears, whose teeth are then too small for the strength of the core
      - Rejects harder flanks, because they raise the design contact stress and not the design bending stress
      - Gives a sound remedy, such as a larger module or a steel with a stronger core
      - Says that the sizes or design stresses that change must be found again, and both checks repeated
    answer: |
      The two checks guard against different failures. Contact stress pits the flanks, and the limit
      on it depends on their hardness. Bending stress cracks the root, and the limit on it depends on
      the endurance limit of the core. Hard flanks allow a short cone distance and so a small module,
      which leaves the root too thin.

      Harder flanks would only improve the check that already passes. I would take a larger module.
      With the same teeth and proportions, the bending stress falls as the cube of the module, so about
      15 % more is enough. The cone distance, face width and velocity all change, so I would find them
      again, review the load factors and repeat both checks.
