format: 1
id: spur-gears/etched-teeth-after-an-oil-change
title: Marks on the teeth after a change of oil
difficulty: medium
tags: [failure, lubrication]
statement: |
  A lightly loaded gearbox with a bronze wheel was refilled with an oil that has chemically active
  extreme-pressure additives. Some months later the wheel is darkened and finely etched wherever the
  oil wets it, even on flanks that never carry load.

steps:
  remedy:
    ask: Which measure deals with the cause?
    options:
      oil: An oil with milder additives
      filter: A finer filter in the oil line
      face: A wider face on both gears
      thick: A thicker grade of the same oil
    answer: oil
    feedback:
      filter: Grit does its harm only where the flanks rub together.
      face: That lowers the contact stress, but some of these surfaces have none.
      thick: A thicker film parts the flanks better, but the marks are not confined to the contact.
    explanation: |
      Damage on surfaces that never touch cannot come from load or sliding. This is corrosive wear:
      active sulphur in some additives attacks copper alloys. The cure is an oil that suits the
      metal, with a corrosion inhibitor.
