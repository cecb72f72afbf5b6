format: 1
id: chain-drives/derive-chordal-action
title: The sprocket as a polygon
difficulty: medium
tags: [chordal action, sprockets, derivation]
statement: |
  A sprocket with $T$ teeth turns steadily at $\omega$ radians per second, and draws in a chain of
  pitch $p$. The pins on the sprocket lie at the corners of a regular polygon. The tight span is long,
  so it stays parallel to one direction as it rises and falls.

  Write any angle inside a sine, cosine or tangent in degrees.

steps:
  v_max:
    ask: The greatest speed of the chain along its span
    expression: omega * p / (2 * sin(180 / T))
    variables: &sprocket
      omega: angular speed in rad/s
      p: pitch
      T: {label: number of teeth, range: [6, 30]}
    mistakes:
      - formula: omega * p / sin(180 / T)
        says: The pin moves at the angular speed times the pitch radius, not the diameter.
    explanation: |
      Half a pitch subtends $180°/T$ at the centre, so the pitch radius is $R = p / (2\sin(180°/T))$.
      The span is fastest when the pin that pulls it is moving straight along it, at $\omega R$.
  v_min:
    ask: The least speed of the chain along its span
    expression: omega * p / (2 * tan(180 / T))
    variables: *sprocket
    mistakes:
      - formula: omega * p * cos(360 / T) / (2 * sin(180 / T))
        says: The pin swings only half a tooth's angle to each side of its highest point.
    explanation: |
      As the next pin seats, the span lies along a side of the polygon. Its distance from the centre is
      then only $R\cos(180°/T)$, and its speed is $\omega$ times that distance.
