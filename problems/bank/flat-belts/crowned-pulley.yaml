format: 1
id: flat-belts/crowned-pulley
title: A rim that is not quite flat
difficulty: easy
tags: [pulleys, construction]
statement: |
  The drawing of a flat-belt pulley shows its diameter about 2 mm greater at the middle of the face
  than at the edges.

steps:
  choice:
    ask: What is this for?
    options:
      track: To keep the belt running centrally
      wedge: To wedge the belt for a better grip
      burst: To lower the hoop stress in the rim
      even: To even out the stress across the belt
    answer: track
    feedback:
      wedge: Wedging needs the belt to be squeezed between two faces.
      burst: Hoop stress depends on the rim's speed and density.
      even: It does the opposite, since the middle of the belt is stretched most.
    explanation: |
      A belt that runs onto a conical surface is bent sideways, and climbs towards the larger
      diameter. A crowned pulley is like two such cones, so a belt that wanders is steered back to
      the middle. Too much crown overstresses the centre of the belt.
