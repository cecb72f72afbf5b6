format: 1
id: journal-bearings/what-lifts-the-shaft
title: What holds a running journal clear
difficulty: easy
tags: [lubrication regimes, oil film]
statement: |
  A motor's plain bearing is fed by a loose ring that lifts oil from a bath. It has no pump. Yet at
  full speed the journal floats clear of the bush, on oil at a pressure of over 1 MPa.

steps:
  source:
    ask: Where does that pressure come from?
    options:
      wedge: The journal drags oil into a narrowing gap
      spin: The journal flings oil out against the bush
      heat: The oil expands as friction warms it up
      buoyancy: The oil buoys up the submerged journal
    answer: wedge
    feedback:
      spin: That effect is tiny, and would act equally all round the journal.
      heat: The ends of the bearing are open, so the oil is free to expand.
      buoyancy: Steel is about nine times as dense as oil.
    explanation: |
      The loaded journal runs off centre, so the gap tapers. Viscosity makes the oil follow the
      journal into the taper, and its pressure rises until it carries the load. This is hydrodynamic
      lubrication, and it needs no outside supply of pressure.
