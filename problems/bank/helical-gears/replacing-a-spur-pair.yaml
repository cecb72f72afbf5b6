format: 1
id: helical-gears/replacing-a-spur-pair
title: New gears from the same hob
difficulty: medium
tags: [normal module, centre distance]
statement: |
  A spur pair of 24 and 72 teeth was cut with a hob of module 4 mm. It is to be replaced by a helical
  pair with the same numbers of teeth, cut with the same hob at a helix angle of 20°. Neither pair has
  any addendum modification.

steps:
  choice:
    ask: What happens to the centre distance?
    options:
      grows: It grows by about 6 %
      shrinks: It shrinks by about 6 %
      same: It stays exactly the same
      much: It grows by about 21 %
    answer: grows
    feedback:
      shrinks: Ask whether teeth are further apart square to themselves or round the pitch circle.
      same: A hob fixes the pitch square to the teeth, which is no longer the pitch round the circle.
      much: That is the growth in the formative number of teeth, which is not a real dimension.
    explanation: |
      The hob sets the normal module. In the plane of rotation the module becomes $4/\cos 20^\circ =
      4.26$ mm, so both pitch diameters grow by 6.4 %, and the centres go from 192 mm to 204.3 mm.
      Designers use this to fit a given centre distance by the choice of helix angle.
