format: 1
id: spur-gears/oil-for-a-turbine-gear
title: Lubricating a turbine gear
difficulty: medium
tags: [lubrication, classification]
statement: |
  An enclosed gear pair passes 2 MW from a turbine, day and night, at a pitch line velocity of 45
  m/s.

steps:
  method:
    ask: How should its teeth be lubricated?
    options:
      jet: By jets of cooled oil from a pump
      bath: By running the wheel deep in an oil bath
      grease: By packing the casing with grease
      drip: By a drip feed above the mesh
    answer: jet
    feedback:
      bath: At this speed the wheel would churn the oil into hot foam and fling it off.
      grease: Grease is thrown clear, and carries no heat away.
      drip: A few drops cannot remove the heat that even a 1 % loss makes here.
    explanation: |
      The lubricant must both part the flanks and cool them: a loss of 1 % here is 20 kW. Grease
      suits slow or open gears, and a dipping wheel serves to roughly 15 m/s. High-speed gears need
      a pumped supply, filtered, cooled and sprayed at the teeth.
