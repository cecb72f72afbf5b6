format: 1
id: v-belts/small-motor-pulley
title: A pulley below the least diameter
difficulty: medium
tags: [belt section, pulleys]
statement: |
  To get a larger reduction, a mechanic fits a 140 mm motor pulley, correctly grooved, to a drive
  with section C belts. The least diameter listed for that section is 200 mm. The power and the
  motor's speed are unchanged.

steps:
  choice:
    ask: Which of these increase? Choose all that apply.
    options:
      bending: The bending strain in the belts
      pull: The effective pull that the belts must carry
      centrifugal: The centrifugal tension in the belts
      wrap: The angle of contact on the motor's pulley
      rating: The power that each belt is rated to carry
    answer: [bending, pull]
    feedback:
      centrifugal: The belts now travel more slowly.
      wrap: The pulleys now differ more in size.
      rating: The rating falls with the diameter.
    explanation: |
      A smaller pulley bends the belts more sharply. It also slows them, so the same power needs a
      greater pull. Both shorten their fatigue life. A smaller section, with more belts, is the
      usual way to use a small pulley.
