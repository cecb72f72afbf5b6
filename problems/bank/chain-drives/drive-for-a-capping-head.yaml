format: 1
id: chain-drives/drive-for-a-capping-head
title: Keeping a capping head in step
difficulty: easy
tags: [choice of drive, slip]
statement: |
  The capping head of a bottling line must stay in step with the bottle feed, shift after shift.
  Their parallel shafts are 900 mm apart, and the space between them is narrow and oily.

steps:
  choice:
    ask: Which drive suits these shafts best?
    options:
      chain: A roller chain on two sprockets
      flat: A flat belt on two crowned pulleys
      vee: A set of V-belts on grooved pulleys
      gears: A single pair of spur gears
    answer: chain
    feedback:
      flat: Any friction drive creeps, and oil would make it slip as well.
      vee: Wedging improves the grip, but the belts still creep under load.
      gears: Think how large two gears must be to span this distance.
    explanation: |
      A chain engages teeth, so its mean speed ratio is fixed and the shafts cannot drift out of
      step. It spans the distance with two small sprockets, and oil does it no harm. Friction belts
      lose a little motion at every turn, and a pair of gears would need pitch diameters that add up
      to 1.8 m.
