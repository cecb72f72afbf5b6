format: 1
id: gear-kinematics/material-for-a-sliding-mesh
title: A wheel for a hardened worm
difficulty: easy
tags: [materials, sliding velocity]
statement: |
  A hardened and ground steel worm is to run all day in oil, under a heavy load. It slides over the
  teeth of its wheel at about 8 m/s.

steps:
  choice:
    ask: What should the rim of the wheel be made of?
    options:
      bronze: Phosphor bronze
      steel: The same steel as the worm
      iron: Grey cast iron
      fabric: Compressed fabric
      mild: Soft mild steel
    answer: bronze
    feedback:
      steel: Like metals weld together readily when a sliding oil film fails.
      iron: It serves at low sliding speeds, but would score at this one.
      fabric: It is quiet, but too weak for the load and a poor conductor of the heat.
      mild: Soft steel is torn and picked up by a hard steel mate.
    explanation: |
      Bronze on hard steel has low friction and little tendency to weld. It also beds in to the worm
      and carries heat away. That makes it the usual choice where sliding is fast, although steel is
      stronger.
