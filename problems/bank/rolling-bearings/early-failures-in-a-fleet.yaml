format: 1
id: rolling-bearings/early-failures-in-a-fleet
title: Early failures among 200 fans
difficulty: easy
tags: [life, reliability]
statement: |
  A factory has 200 like fans. The drive-end bearing of each has a rating life of 20 000 hours at
  its true load, and is well mounted and lubricated.

steps:
  choice:
    ask: About how many of these bearings should be expected to show fatigue by 20 000 hours?
    options:
      twenty: 20
      none: 0
      half: 100
      most: 180
    answer: twenty
    feedback:
      none: The rating life is not a guarantee for every bearing.
      half: That would make the rating life the median life.
      most: The rating life is an early point in the scatter of lives, not a late one.
    explanation: |
      The rating life is the life that 90 % of like bearings reach, so about one in ten fails
      sooner. Lives are widely scattered: half of the bearings last about five times as long.
