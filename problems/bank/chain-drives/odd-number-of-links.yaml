format: 1
id: chain-drives/odd-number-of-links
title: A chain of 113 links
difficulty: easy
tags: [chain length, construction]
statement: |
  A layout calls for a roller chain 113 pitches long. The designer changes it to 114, and moves one
  shaft slightly.

steps:
  choice:
    ask: What is the main reason for the change?
    options:
      cranked: The ends can be joined without a weaker, cranked link
      ratio: The speed ratio becomes exactly that of the teeth
      chordal: The pulsing due to chordal action is cancelled out
      share: The tight and slack spans then carry equal tensions
    answer: cranked
    feedback:
      ratio: The mean ratio is set by the teeth, whatever the length of the chain.
      chordal: That pulsing depends on how many teeth the sprocket has.
      share: With equal tensions, no torque would be transmitted.
    explanation: |
      Inner and outer links alternate, so an ordinary chain closes only with an even number of them.
      An odd number needs a cranked link, which is inner at one end and outer at the other. Its
      plates are bent as well as pulled, so it is weaker in fatigue.
