format: 1
id: spur-gears/teeth-left-as-cast
title: Teeth left as cast
difficulty: medium
tags: [manufacture, face width]
statement: |
  The teeth of a slow, open wheel are to be used just as they come from the mould. Its designer
  keeps the face to about 8 modules, though he would allow 12 for cut teeth.

steps:
  why:
    ask: Why is a wider face of little use here?
    options:
      corner: Inaccurate teeth may bear on one end only
      form: The form factor falls as the face is widened
      thrust: A wide face sets up end thrust in the shaft
      ratio: The contact ratio falls as the face is widened
    answer: corner
    feedback:
      form: The form factor describes the profile, and does not depend on the face.
      thrust: Straight teeth give no end thrust, however wide they are.
      ratio: The contact ratio of spur gears is settled in the plane of rotation.
    explanation: |
      The Lewis equation counts on the load being spread across the whole face. Cast teeth have
      draft and errors of alignment, so contact may fall near one corner, and extra width then
      carries little. Accurate cutting and stiff mountings are what make a wide face useful.
