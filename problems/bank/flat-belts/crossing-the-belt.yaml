format: 1
id: flat-belts/crossing-the-belt
title: From an open belt to a crossed one
difficulty: medium
tags: [crossed belt, layout]
statement: |
  An open flat belt joins two unequal pulleys. It is replaced by a crossed belt of the same section,
  on the same pulleys and at the same centre distance.

steps:
  choice:
    ask: Which of these follow? Choose all that apply.
    options:
      reverse: The driven shaft turns the other way
      equal: The two angles of contact become equal
      longer: The belt has to be longer
      ratio: The driven shaft turns much faster
      life: The belt wears more slowly
    answer: [reverse, equal, longer]
    feedback:
      ratio: The diameters still set the ratio of speeds.
      life: The spans twist, and rub where they cross.
    explanation: |
      A crossed belt reverses the driven shaft, and wraps both pulleys by the same angle, which is
      over 180°. It is longer by about $Dd/x$. It grips better, but it twists and rubs at the
      crossing, so it is kept to low speeds and long centres.
