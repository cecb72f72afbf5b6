format: 1
id: rolling-bearings/explain-scattered-lives
title: A complaint about scattered lives
difficulty: medium
tags: [life, reliability, failure]
statement: |
  A quarry runs 50 like pumps. The drive-end ball bearing of each has a rating life of 12 000 hours,
  and is correctly loaded, mounted and lubricated. By 12 000 hours, four of these bearings have
  failed with flaking raceways. The manager says that the batch must be faulty, and wants no more
  than 1 % to fail so soon in future.

steps:
  account:
    ask: |
      Explain what caused the flaking, and whether the failures show a faulty batch. Say how the
      bearings should be chosen to meet the manager's wish.
    rubric:
      - Puts the flaking down to fatigue under repeated contact stress
      - Says that the rating life is the life that 90 % of like bearings reach
      - Concludes that four in fifty is in line with that, so it does not show a fault
      - Says that 99 % reliability needs a rating life several times the life wanted
      - Calls for a higher dynamic rating, or a lower load, to get that rating life
    answer: |
      Each passing ball stresses the raceway, until a fatigue crack grows and a flake breaks away.
      Fatigue lives are widely scattered even among like bearings. The rating life is the life that
      90 % reach, so about five of the fifty were expected to fail by now. Four is no sign of a
      fault.

      The life at 99 % reliability is only about 0.13 of the rating life, so the bearings need a
      rating life of about 90 000 hours. Since life goes as $(C/W)^3$, that means nearly twice the
      dynamic rating, or half the load.
