format: 1
id: gear-kinematics/a-gear-for-a-plating-line
title: A pinion for a plating line
difficulty: easy
tags: [materials, corrosion, noise]
statement: |
  A lightly loaded pinion turns the barrel of an electroplating tank, in damp and corrosive air. It
  must not conduct current to the motor, and it will seldom be oiled.

steps:
  choice:
    ask: Which material suits it?
    options:
      fabric: Compressed fabric and resin
      bronze: Chill-cast phosphor bronze
      stainless: Stainless steel
      iron: Grey cast iron
      case: Case-hardened steel
    answer: fabric
    feedback:
      bronze: It resists corrosion, but it conducts.
      stainless: It conducts, and it galls readily when it runs dry.
      iron: It tolerates scanty oil, but it rusts and conducts.
      case: Its strength is not needed here, and it rusts and conducts.
    explanation: |
      A laminate of fabric and resin insulates, does not rust, runs quietly and needs little
      lubricant. It is far weaker than metal and sheds heat poorly, so it suits light loads.
