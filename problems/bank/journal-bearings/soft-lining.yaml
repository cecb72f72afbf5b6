format: 1
id: journal-bearings/soft-lining
title: Why line a bearing with white metal
difficulty: easy
tags: [materials, white metal]
statement: |
  A compressor's hard steel crankshaft runs in steel shells with a thin lining of white metal, also
  called babbitt.

steps:
  merits:
    ask: What does white metal offer that a hard bronze lining would do less well?
    options:
      embeds: It lets fine grit sink in below the surface
      conforms: It yields to suit a slightly tilted shaft
      fatigue: It resists fatigue under heavy pulsing loads
      hot: It keeps its strength at high temperatures
      stiff: It supports the shaft with greater stiffness
    answer: [embeds, conforms]
    feedback:
      fatigue: Fatigue strength is a weakness of white metal. The lining is kept thin for that reason.
      hot: Alloys of tin and lead soften at quite modest temperatures.
      stiff: White metal has about half the Young's modulus of bronze.
    explanation: |
      Softness is the point. Grit that is buried cannot score the journal, and a lining that yields
      spreads an edge load. The price is low strength, above all in fatigue and when hot.
