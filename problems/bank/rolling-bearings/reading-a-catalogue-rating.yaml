format: 1
id: rolling-bearings/reading-a-catalogue-rating
title: What a catalogue rating promises
difficulty: medium
tags: [dynamic rating, life]
statement: |
  A catalogue gives a ball bearing a basic dynamic load rating of 30 kN. A trainee plans to run it
  at 1000 rpm under a steady radial load of 30 kN.

steps:
  choice:
    ask: What rating life does the load–life relation give?
    options:
      short: About 17 hours
      five: About 500 hours
      million: About a million hours
      endless: An unlimited life
    answer: short
    feedback:
      five: That holds only at 33⅓ rpm.
      million: Check the unit in which the relation gives the life.
      endless: The rating is not an endurance limit.
    explanation: |
      The dynamic rating is the load for a rating life of one million revolutions, which take 1000
      minutes at this speed. It is a figure for comparing bearings, and working loads are usually a
      small fraction of it.
