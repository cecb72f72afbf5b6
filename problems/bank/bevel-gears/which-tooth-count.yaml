format: 1
id: bevel-gears/which-tooth-count
title: Reading a form factor for a bevel gear
difficulty: medium
tags: [virtual teeth, form factor, tooth forms]
statement: |
  A bevel gear has 30 teeth and a pitch angle of 60°. To find its strength, a designer reads a chart
  of form factors that was drawn up for spur gears.

steps:
  teeth:
    ask: At how many teeth should the chart be read?
    options: {cosine: 15 teeth, real: 30 teeth, sine: 35 teeth, virtual: 60 teeth, cubed: 240 teeth}
    shuffle: false
    answer: virtual
    feedback:
      cosine: The back cone's slant length is greater than the pitch radius, not less.
      real: The tooth's profile lies on the back cone, not in a plane square to the axis.
      sine: That unrolls the pitch cone. The profile lies on the back cone.
      cubed: The cube of the cosine belongs to helical gears.
    explanation: |
      The profile at the large end lies on the back cone. Unrolled, that cone is part of a spur gear
      whose pitch radius is $r/\cos\delta$. With the same module it has $30/\cos 60° = 60$ teeth.
