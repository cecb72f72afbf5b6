format: 1
id: gear-kinematics/material-for-a-sluice-gear
title: A large gear for a hand-wound sluice
difficulty: medium
tags: [materials, open drives]
statement: |
  A sluice is wound by hand through a large open gear with spokes. The teeth move at well under 1 m/s,
  and the designer proposes grey cast iron in place of steel.

steps:
  choice:
    ask: Which of these are sound reasons for that choice?
    options:
      cast: It is easily cast to a spoked shape
      wear: It wears well with scanty lubrication
      shock: It stands up to blows better than steel
      bending: Its teeth are stronger in bending than steel
      weld: It is easier to mend by welding than steel
    answer: [cast, wear]
    feedback:
      shock: Grey iron is brittle.
      bending: Its tensile strength is well below that of steel.
      weld: Grey iron tends to crack beside a weld.
    explanation: |
      Grey iron pours and machines easily, and its graphite helps it to resist wear and to damp noise.
      It is weak in tension and brittle, so it is kept for slow drives with little shock.
