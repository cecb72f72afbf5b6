format: 1
id: spur-gears/stub-teeth-for-a-crusher
title: Stub teeth for a crusher
difficulty: medium
tags: [tooth systems, strength]
statement: |
  A crusher's gears are changed from 20° full-depth teeth to 20° stub teeth, with the same module,
  numbers of teeth and face width.

steps:
  trade:
    ask: What is gained, and what is given up?
    options:
      right: Bending strength is gained, and contact ratio is given up
      reverse: Contact ratio is gained, and bending strength is given up
      bearing: Lighter bearing loads are gained, and efficiency is given up
      centres: Shorter centres are gained, and an exact ratio is given up
    answer: right
    feedback:
      reverse: Think of a shorter cantilever, and of where the addendum circles cut the line of action.
      bearing: The tooth force and its direction depend on torque, radius and pressure angle, and none has changed.
      centres: The pitch circles are unchanged, and the flanks are still involutes.
    explanation: |
      A stub tooth has an addendum of 0.8 modules in place of one. The load acts on a shorter
      cantilever, so the form factor is higher. The smaller addendum circles also cut off a shorter
      path of contact, so two pairs share the load for less of the time.
