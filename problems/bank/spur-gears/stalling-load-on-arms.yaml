format: 1
id: spur-gears/stalling-load-on-arms
title: The load for the arms of a wheel
difficulty: hard
tags: [construction, lewis equation]
statement: |
  The teeth of a cast wheel are just strong enough, by the Lewis equation, for a tangential load
  $W_T$ at a velocity factor $C_v$. Its arms are then designed for the larger load $W_T / C_v$.

steps:
  why:
    ask: What does that larger load represent?
    options:
      stall: The load that the teeth could bear at rest
      normal: The whole load along the line of action
      spin: The pull of the rim as the wheel spins
      share: The share that falls on the worst arm
    answer: stall
    feedback:
      normal: That is found from the pressure angle, and does not depend on speed.
      spin: That acts along the arms, and depends on the mass of the rim.
      share: The sharing depends on the number of arms, which is not in this expression.
    explanation: |
      At rest the velocity factor is 1, so the teeth reach their allowable stress only at $W_T /
      C_v$. A drive that stalls or starts against a jam may apply this load. Designing the arms for
      it makes the body of the wheel as strong as its teeth.
