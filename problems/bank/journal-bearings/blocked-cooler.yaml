format: 1
id: journal-bearings/blocked-cooler
title: A blocked oil cooler
difficulty: easy
tags: [oils, viscosity, temperature]
statement: |
  A journal bearing runs on a full film of mineral oil. Its cooler becomes partly blocked, and the film
  warms from 50 °C to 70 °C. The load and speed are unchanged, and the film is still complete.

steps:
  effect:
    ask: What happens to the least film thickness and to the friction?
    options:
      both_fall: The film thins, and the friction falls
      thin_rise: The film thins, and the friction rises
      thick_fall: The film thickens, and the friction falls
      both_rise: The film thickens, and the friction rises
    answer: both_fall
    feedback:
      thin_rise: The surfaces are still apart, so the friction comes only from shearing the oil.
      thick_fall: Consider what warming does to the viscosity, which is what builds the pressure.
      both_rise: A gas grows more viscous as it warms. Does an oil?
    explanation: |
      The viscosity roughly halves over these twenty degrees, and $ZN/p$ with it. The oil shears more
      easily, so friction falls. But the journal must run further off centre to carry the load, so
      the margin against contact shrinks.
