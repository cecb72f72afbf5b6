format: 1
id: rolling-bearings/making-the-balls
title: The order of making a bearing ball
difficulty: medium
tags: [manufacture, materials]
statement: |
  Bearing balls start as steel rod. They must end up very hard, smooth, and round to within a
  micrometre.

steps:
  choice:
    ask: Which order of work achieves that?
    options:
      right: Forge, heat-treat, finish-grind, polish
      late: Forge, finish-grind, polish, heat-treat
      early: Heat-treat, forge, finish-grind, polish
      rough: Forge, heat-treat, polish, finish-grind
    answer: right
    feedback:
      late: Think of what quenching does to size and surface.
      early: Hard steel cannot be forged cold, and forging it hot would undo the treatment.
      rough: The last operation decides the finish.
    explanation: |
      The blank is shaped while it is soft. Hardening distorts it slightly and marks its surface, so
      the final grinding and polishing come afterwards. The rings are made in the same order.
