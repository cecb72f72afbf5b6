format: 1
id: journal-bearings/winter-and-summer
title: One oil for frost and heat
difficulty: medium
tags: [oils, viscosity, temperature]
statement: |
  A quarry crusher stands outdoors. Its bearing oil must flow to the bearings on a start at −5 °C, and
  still keep a full film at 80 °C. Several oils have the right viscosity at 80 °C.

steps:
  property:
    ask: Which further property most helps it to do both?
    options:
      index: A high viscosity index
      pour: A high pour point
      flash: A high flash point
      density: A high relative density
    answer: index
    feedback:
      pour: The pour point is the lowest temperature at which the oil will still flow.
      flash: That tells when the vapour can be lit, and says nothing of flow in the cold.
      density: Mineral oils differ little in density, and it is no guide to how they flow.
    explanation: |
      The higher an oil's viscosity index, the less its viscosity changes with temperature. Of oils
      that are alike when hot, the one with the highest index thickens least in the cold.
