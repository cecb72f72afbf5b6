format: 1
id: journal-bearings/worn-clearance
title: A bush that has worn slack
difficulty: medium
tags: [clearance, sommerfeld number, wear]
statement: |
  A worn bush is still round, but has twice its original clearance. The journal, load, speed and
  viscosity are as they were. Take the Sommerfeld number in the form that is proportional to $ZN/p$.

steps:
  number:
    ask: What has happened to the bearing's Sommerfeld number?
    options:
      quarter: It is a quarter of what it was
      half: It is half of what it was
      same: It is the same as it was
      double: It is twice what it was
      four: It is four times what it was
    shuffle: false
    answer: quarter
    feedback:
      half: Check the power to which the ratio of diameter to clearance is raised.
      same: The value of $ZN/p$ is unchanged, but that is only one part of the number.
      double: A slack bearing builds pressure less well. Should its number rise?
      four: A slack bearing builds pressure less well. Should its number rise?
    explanation: |
      The Sommerfeld number is $(ZN/p)(d/c)^2$, so doubling $c$ divides it by four. The journal runs
      further off centre, just as if the load on the new bush had been made four times as great.
