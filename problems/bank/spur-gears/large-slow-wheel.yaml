format: 1
id: spur-gears/large-slow-wheel
title: Material for a large, slow wheel
difficulty: easy
tags: [materials, manufacture]
statement: |
  A slow, steadily loaded wheel of 1.2 m diameter, with a hub, six arms and a rim, is to be made in
  grey cast iron rather than steel.

steps:
  reasons:
    ask: Which are sound reasons for that choice? Choose all that are.
    options:
      shape: The shape is cheap to cast in one piece
      machine: The teeth are easy to machine
      wear: The flanks wear well
      shock: The teeth stand heavy blows better
      small: The teeth can be of a smaller module
    answer: [shape, machine, wear]
    feedback:
      shock: Grey iron is brittle. Shock calls for a tough steel.
      small: Grey iron has a lower allowable bending stress, so its teeth must be larger.
    explanation: |
      Grey iron flows well into an intricate mould, and its graphite makes it easy to cut and kind
      in sliding contact. The same graphite flakes make it weak in tension and brittle, so it suits
      large gears with smooth loads.
