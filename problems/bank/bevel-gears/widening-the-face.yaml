format: 1
id: bevel-gears/widening-the-face
title: A proposal for a wider face
difficulty: medium
tags: [face width, design, manufacture]
statement: |
  A straight bevel pair has a face width of a third of its cone distance. To carry twice the torque,
  a trainee proposes to double the face width by carrying the teeth on towards the apex.

steps:
  objection:
    ask: What is the sound objection?
    options:
      small: The added part would carry a much smaller torque
      ratio: The added part would turn at a different speed ratio
      fast: The added part would have a higher pitch line velocity
      angle: The added part would need a different pitch angle
    answer: small
    feedback:
      ratio: The two cones have the same ratio of radii all along their line of contact.
      fast: Pitch line velocity is in proportion to radius. Which way does the radius go?
      angle: A cone has one angle along its whole length.
    explanation: |
      The teeth and their radius both shrink in proportion to the distance from the apex, so doubling the
      face adds under 40 % at best. The slender end is also hard to cut, and may break if deflection
      throws the load onto it. That is why the face is kept to about a third of the cone
      distance.
