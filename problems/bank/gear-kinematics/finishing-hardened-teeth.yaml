format: 1
id: gear-kinematics/finishing-hardened-teeth
title: Teeth that moved in the furnace
difficulty: easy
tags: [manufacture, finishing]
statement: |
  A batch of hobbed steel gears has been carburised and quenched to about 60 HRC. The heat treatment
  has distorted the flanks by several hundredths of a millimetre.

steps:
  choice:
    ask: Which process will restore an accurate profile?
    options:
      grinding: Grinding
      shaving: Shaving
      burnishing: Burnishing
      peening: Shot peening
      rolling: Cold rolling
    answer: grinding
    feedback:
      shaving: A shaving cutter is itself of steel, and cannot cut a flank this hard.
      burnishing: It smooths soft flanks by pressure, and removes no metal.
      peening: It improves fatigue strength, but does not correct a shape.
      rolling: The hard case would crack before it flowed.
    explanation: |
      A hardened flank is usually corrected with an abrasive wheel, which removes a controlled amount
      of metal. Shaving and burnishing are done before hardening, so they cannot undo its distortion.
