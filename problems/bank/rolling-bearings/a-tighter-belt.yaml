format: 1
id: rolling-bearings/a-tighter-belt
title: What a tighter belt does to a bearing
difficulty: easy
tags: [life, load]
statement: |
  A belt is overtightened, which doubles the equivalent load on a motor's ball bearing. The speed is
  unchanged.

steps:
  choice:
    ask: What fraction of its former rating life does the bearing now have?
    options:
      eighth: One eighth
      half: One half
      quarter: One quarter
      sixteenth: One sixteenth
    answer: eighth
    feedback:
      half: Life is not simply in inverse proportion to load.
      quarter: Life falls faster than the square of the load.
      sixteenth: That power of the load is too high.
    explanation: |
      For a ball bearing $L = (C/W)^3$, so twice the load gives $1/2^3$ of the life. Even 26 % more
      load halves it.
