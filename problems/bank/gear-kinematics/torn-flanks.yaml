format: 1
id: gear-kinematics/torn-flanks
title: Damage after a hot run
difficulty: medium
tags: [tooth failure, lubrication, sliding velocity]
statement: |
  A new, fast, heavily loaded gearbox ran very hot for an hour. Its oil is clean. The flanks are now
  rough and torn in streaks that run from root to tip, with smears of metal from the mating teeth. A
  band at the pitch line is unharmed.

steps:
  choice:
    ask: What is this damage?
    options:
      scoring: Scoring, from a failed oil film
      pitting: Pitting, from surface fatigue
      abrasion: Abrasion, from grit in the mesh
      flow: Plastic flow, from soft teeth
    answer: scoring
    feedback:
      pitting: That leaves small craters, usually near the pitch line and after very many cycles.
      abrasion: Grit scratches the flanks, but does not move metal from one gear to the other.
      flow: That leaves a smooth groove or ridge along the pitch line itself.
    explanation: |
      Heat thinned the oil until the film broke. High spots then welded together and were torn apart
      as the teeth slid. This scoring, also called scuffing or seizure, is worst near the tips and
      roots, where sliding is fastest. Cooler oil and extreme-pressure additives guard against it.
