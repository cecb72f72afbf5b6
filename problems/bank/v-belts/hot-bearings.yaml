format: 1
id: v-belts/hot-bearings
title: Hot bearings after a belt change
difficulty: medium
tags: [failure, maintenance]
statement: |
  After new V-belts are fitted to a fan, the motor's drive-end bearing runs hot and the motor's
  shaft bends visibly towards the fan. The pulleys are in line, and the belts are silent even at
  starting.

steps:
  choice:
    ask: What is the most likely fault?
    options:
      tight: The belts have too much initial tension
      slack: The belts have too little initial tension
      oil: The belts have oil on their working faces
      grip: The belts have too high a friction coefficient
    answer: tight
    feedback:
      slack: Slack belts squeal at starting, and load the shaft lightly.
      oil: That would make them slip, and would add no load to the shaft.
      grip: Better grip allows a drive to work with less load on its shafts.
    explanation: |
      The shaft carries roughly the sum of the tensions in all the spans, while only their
      difference does any work. Tension beyond what prevents slip gains nothing. It overloads the
      bearings and the shaft, and shortens the life of the belts.
