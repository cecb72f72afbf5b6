format: 1
id: chain-drives/where-to-oil
title: Aiming a drip feed
difficulty: medium
tags: [lubrication, wear]
statement: |
  A drip feed is being fitted to a horizontal roller chain drive. The aim is to get oil to the
  surfaces whose wear limits the chain's life.

steps:
  choice:
    ask: Where should the drops fall?
    options:
      edges: On the plate edges, on the inside of the slack span
      rollers: On the roller centres, on the outside of the tight span
      teeth: On the tooth tips, on the free side of the large sprocket
      ends: On the pin heads, on the outer faces of the tight span
    answer: edges
    feedback:
      rollers: Little oil gets from there into a joint, and the sprocket flings the rest off.
      teeth: Most of it would be thrown off before it met the chain.
      ends: The pins are a press fit in the outer plates, so oil cannot enter there.
    explanation: |
      The oil must reach the pins inside their bushes, and its way in is the gap between the inner
      and outer plates. The joints are unloaded in the slack span, so it can enter there. Oil put on
      the inside of the loop is then driven through the chain as it rounds the sprocket.
