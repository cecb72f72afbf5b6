format: 1
id: chain-drives/drive-for-a-capping-head
title: Keeping a capping head in step
difficulty: easy
tags: [choice of drive, speed ratio]
statement: |
  The capping head of a bottling line must stay in step with the bottle feed, shift after shift.
  Their parallel shafts are 900 mm apart. The designer joins them with a roller chain, although
  V-belts could carry the power.

steps:
  choice:
    ask: Which property of the chain decides the matter?
    options:
      ratio: Its mean speed ratio is the same at any load
      steady: Its speed is steadier within each revolution
      length: Its length stays the same throughout its life
      shock: It gives way more readily if a bottle jams
    answer: ratio
    feedback:
      steady: A sprocket is a polygon, so a chain's speed pulses more than a belt's.
      length: A chain grows longer as its joints wear.
      shock: Belts can slip in a jam, but a chain passes the whole load on.
    explanation: |
      A chain engages teeth, so the tooth counts fix its mean speed ratio and the shafts cannot drift
      out of step. Friction belts creep, and lose a little motion at every turn. The loss changes
      with the load, so no choice of pulleys can cancel it.
