format: 1
id: journal-bearings/sealed-in-a-fan
title: A bush that nobody will oil
difficulty: easy
tags: [materials, bearing types, maintenance]
statement: |
  A cheap desk fan has a lightly loaded 6 mm steel shaft. It must run quietly for years, with no oil
  bath, no pump and no attention.

steps:
  bush:
    ask: Which bush suits it best?
    options:
      porous: Porous bronze, made by sintering
      babbitt: White metal, on a steel back
      steel: Hardened steel, ground and lapped
      rubber: Fluted rubber, in a brass sleeve
    answer: porous
    feedback:
      babbitt: This lining needs a steady supply of oil from outside.
      steel: Steel on steel soon scuffs once its first smear of oil has gone.
      rubber: These bushes need water flowing through them, as on a boat's propeller shaft.
    explanation: |
      A bush pressed from powder and sintered is about a quarter pores by volume. The maker fills them
      with oil. They give it up to the shaft as it runs, and draw it back at rest. That suits light
      loads and no upkeep.
