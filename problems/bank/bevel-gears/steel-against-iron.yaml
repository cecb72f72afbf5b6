format: 1
id: bevel-gears/steel-against-iron
title: Stresses in a pair of two materials
difficulty: medium
tags: [contact stress, bending stress, materials]
statement: |
  A hardened steel bevel pinion with 20 teeth drives a cast iron gear with 60. The teeth have standard
  proportions and the same face width.

steps:
  equal:
    ask: Which of these are the same for the pinion as for the gear?
    options:
      contact: The contact stress where the flanks touch
      force: The tangential force at the middle of the face
      bending: The bending stress at the root of a tooth
      cycles: The number of times that each tooth is loaded
      allowable: The contact stress that the flanks can endure
    answer: [contact, force]
    feedback:
      bending: The gear has more virtual teeth, and so a thicker root.
      cycles: The pinion turns three times for each turn of the gear.
      allowable: That is a property of each material and its hardness.
    explanation: |
      The two flanks share one force and one patch of contact, so they share one contact stress. The
      softer iron endures less of it, so a design that suits the pinion must still be checked for the
      gear. The bending stresses are in the inverse ratio of the form factors.
