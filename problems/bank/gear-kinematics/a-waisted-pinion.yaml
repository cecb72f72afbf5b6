format: 1
id: gear-kinematics/a-waisted-pinion
title: A pinion with waisted teeth
difficulty: medium
tags: [undercutting, manufacture, interference]
statement: |
  A 10-tooth pinion is cut with a standard 20° full-depth hob, with no addendum modification. Each
  tooth comes out with a hollow on both sides, just above its root.

steps:
  choice:
    ask: What does this mean for the pinion in service?
    options:
      weak: It clears its mate's tips, but is weaker in bending
      jam: It jams on its mate's tips, but is no weaker in bending
      longer: It has a longer path of contact, and so runs more quietly
      ratio: It turns its mate at a lower average speed than designed
    answer: weak
    feedback:
      jam: The hob's tips have already swept through the space that a mate's tips need.
      longer: Part of the involute has been cut away, which cannot lengthen contact.
      ratio: The average ratio is set by the numbers of teeth.
    explanation: |
      With so few teeth, the hob's tips pass the interference point and cut into the flank. This
      undercut makes room for the mating teeth. It also thins the tooth where the bending moment is
      greatest, and removes some of the working involute.
