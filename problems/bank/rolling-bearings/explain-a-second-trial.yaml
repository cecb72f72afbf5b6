format: 1
id: rolling-bearings/explain-a-second-trial
title: Why one trial is not enough
difficulty: hard
tags: [selection, iteration, deep groove]
statement: |
  A trainee must choose a deep groove ball bearing for a radial load and a thrust of similar size.
  He supposes that $W_A/C_0 = 0.5$, reads $X$ and $Y$, works out the dynamic rating needed and
  orders the smallest bearing that has it. That bearing's static rating is fifteen times the thrust.

steps:
  account:
    ask: |
      Explain why his choice may be unsound, and which way it errs. Describe how to finish the
      selection, and how to know when to stop.
    rubric:
      - Says that the axial factor depends on the static rating of the bearing actually chosen, which does not match his guess
      - Says that the true ratio is smaller, so the axial factor and the equivalent load are larger than he took
      - Concludes that he has underestimated the rating needed, so the life may fall short
      - Describes working out the factors and the rating again with the chosen bearing's static rating, and choosing again
      - Stops only when a bearing is adequate with the factors for its own static rating
    answer: |
      The factor $Y$ depends on $W_A/C_0$, and $C_0$ is not known until a bearing is chosen. For his
      bearing the ratio is about 0.07, not 0.5, so $Y$ is about 1.6 and not 1.0. The equivalent
      load, and the rating needed, are therefore higher than he thinks. As life goes inversely with
      the cube of the load, it may fall far short.

      He should work out $Y$, the load and the rating again with this bearing's $C_0$. If it is too
      weak he must try a larger one, whose larger $C_0$ raises $Y$ again. He can stop when a bearing
      has the rating that is needed with its own $C_0$.
