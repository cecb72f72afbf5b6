format: 1
id: rolling-bearings/a-faster-conveyor
title: Running a conveyor twice as fast
difficulty: easy
tags: [life, speed]
statement: |
  A conveyor's speed is doubled. The loads on its ball bearings stay the same, and they remain cool
  and well lubricated.

steps:
  choice:
    ask: What happens to their rating life?
    options:
      hours: It is the same in revolutions, and halved in hours
      revs: It is the same in hours, and doubled in revolutions
      both: It is halved in revolutions, and quartered in hours
      cube: It is the same in revolutions, and an eighth in hours
    answer: hours
    feedback:
      revs: Fatigue counts cycles of stress, not time.
      both: Does speed appear in the relation between load and life?
      cube: The cube law belongs to load, not to speed.
    explanation: |
      Each revolution applies the same stress cycles as before, so $L = (C/W)^3$ is unchanged. Those
      revolutions are now used up in half the time.
