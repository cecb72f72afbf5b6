format: 1
id: journal-bearings/telescope-mount
title: Floating a telescope mount
difficulty: medium
tags: [lubrication regimes, bearing types]
statement: |
  A telescope of 200 tonnes turns about once a day, and often stands still. Its sliding bearings must
  have a full film of oil at all times.

steps:
  regime:
    ask: Which kind of lubrication can give that?
    options:
      hydrostatic: Hydrostatic lubrication
      hydrodynamic: Hydrodynamic lubrication
      boundary: Boundary lubrication
      squeeze: Squeeze-film lubrication
    answer: hydrostatic
    feedback:
      hydrodynamic: That film is made by sliding speed, and there is almost none.
      boundary: There the high spots touch, with only a layer of molecules between them.
      squeeze: That film lasts only while the surfaces approach each other. A steady load soon expels it.
    explanation: |
      In a hydrostatic bearing a pump forces oil into pockets under the load. The film does not depend
      on motion, so it is there even at rest, and the friction is almost nil at very low speeds.
