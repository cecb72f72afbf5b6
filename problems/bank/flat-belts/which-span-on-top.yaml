format: 1
id: flat-belts/which-span-on-top
title: Arranging a long horizontal belt
difficulty: easy
tags: [layout, angle of contact]
statement: |
  A long, open flat belt joins two shafts at the same height. The motor can be placed so that either
  span is the tight one.

steps:
  choice:
    ask: Which arrangement grips better, and why?
    options:
      slack_top: Slack span on top, as its sag adds to the wrap
      tight_top: Tight span on top, as its pull adds to the wrap
      friction: Slack span on top, as its sag raises the friction coefficient
      weight: Tight span on top, as it then carries less of its own weight
    answer: slack_top
    feedback:
      tight_top: The tight span is nearly straight. Sketch what the other one does as it hangs.
      friction: The coefficient depends on the two surfaces, not on the layout.
      weight: Each span carries its own weight, wherever it is.
    explanation: |
      The slack span sags more than the tight one. On top, it sags towards the line of centres and
      wraps further round both pulleys. Below, it would fall away from them. The limiting ratio of
      tensions, $e^{\mu\theta}$, grows with the wrap.
