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
      mild: Medium-carbon plain steel, hardened
      iron: Pearlitic grey cast iron, flame hardened
      stainless: Austenitic stainless steel, work hardened
    answer: chromium
    feedback:
      mild: It suits shafts, but does not get hard enough, deep enough, for these contacts.
      iron: Its graphite flakes would start fatigue cracks.
      stainless: It resists rust, but cannot be hardened by quenching.
    explanation: |
      The contacts need great hardness and clean, uniform metal. A steel with about 1 % carbon and
      1.5 % chromium hardens right through, and is then tempered for toughness.
