format: 1
id: gear-kinematics/oil-for-a-turbine-gearbox
title: Lubricating a turbine gearbox
difficulty: easy
tags: [lubrication, heat]
statement: |
  A gearbox is to pass 2 MW without a stop, at a pitch line velocity of 45 m/s. About 30 kW will be
  lost as heat in its teeth and bearings.

steps:
  choice:
    ask: How should the teeth be lubricated?
    options:
      jets: By jets of oil from a pump
      splash: By dipping the large gear in a sump
      grease: By packing the casing with grease
      drip: By a drip feed above the mesh
    answer: jets
    feedback:
      splash: At this speed the oil is churned and flung off, and the casing alone cannot shed the heat.
      grease: Grease carries almost no heat away, and holds on to wear debris.
      drip: A few drops may wet the teeth, but cannot cool them.
    explanation: |
      In a circulating system the oil is a coolant as much as a lubricant. It is sprayed at the mesh,
      and passes through a cooler and a filter before it returns. Splash suits smaller enclosed
      drives, and grease suits slow or lightly loaded ones.
