format: 1
id: rolling-bearings/steel-for-the-balls
title: A material for balls and rings
difficulty: easy
tags: [materials, manufacture]
statement: |
  A works is to make ball bearings for ordinary industrial gearboxes. Each point of a raceway will
  see millions of cycles of very high contact stress.

steps:
  choice:
    ask: Which material is the usual choice?
    options:
      chromium: High-carbon chromium steel, hardened
      mild: Low-carbon structural steel, normalised
      iron: Pearlitic grey cast iron, stress relieved
      stainless: Austenitic stainless steel, annealed
    answer: chromium
    feedback:
      mild: It is tough, but so soft that the balls would dent it.
      iron: Its graphite flakes would start fatigue cracks.
      stainless: It resists rust, but cannot be hardened by quenching.
    explanation: |
      The contacts need great hardness and clean, uniform metal. A steel with about 1 % carbon and
      1.5 % chromium hardens right through, and is then tempered for toughness.
