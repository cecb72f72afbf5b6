format: 1
id: journal-bearings/explain-a-hot-bearing
title: A thicker oil for a hot bearing
difficulty: hard
tags: [heat balance, oil choice, friction]
statement: |
  A fast fan's journal bearing runs too hot, though it shows no sign of rubbing. Its $ZN/p$ is three
  times the usual design value. A fitter proposes a more viscous oil, “to cut the friction”.

steps:
  advice:
    ask: |
      Say where the heat comes from and what fixes the running temperature. Judge the proposal, give a
      better remedy, and say what you would check before adopting it.
    rubric:
      - Says that the heat comes from shearing the oil in a full film
      - Says that the temperature settles where the heat generated equals the heat removed
      - Rejects the proposal, because more viscosity raises the friction and the temperature
      - Gives a sound remedy, such as a thinner oil, more cooling or a little more clearance
      - Calls for a check that the film or the heat balance is adequate at the new running temperature
    answer: |
      So high a $ZN/p$ means a thick film, so the heat comes from shearing the oil and not from
      contact. The bearing warms until the housing and the oil flow remove heat as fast as friction
      makes it.

      In a full film, friction rises with viscosity. A thicker oil would make more heat, and the bearing
      would run hotter still. I would use a thinner oil, or else pass the oil through a cooler.

      First I would estimate the new running temperature from the heat balance, and read the viscosity
      there. The value of $ZN/p$ must still reach the design value at the greatest load and the lowest
      running speed.
