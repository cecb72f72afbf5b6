format: 1
id: chain-drives/quiet-fast-drive
title: A fast drive that must be quiet
difficulty: easy
tags: [types of chain, permissible speed]
statement: |
  An enclosed, pump-lubricated chain drive in a vehicle's transfer box will run at 28 m/s. Noise
  must be kept low.

steps:
  choice:
    ask: Which kind of chain suits it?
    options:
      inverted: An inverted-tooth chain
      roller: A large-pitch roller chain
      oval: A welded oval-link chain
      hook: A detachable hook-joint chain
    answer: inverted
    feedback:
      roller: Its heavy rollers strike the teeth, and this speed is beyond its range.
      oval: That is a hoisting chain, for very low speeds.
      hook: That is a rough, cast or pressed chain for slow conveyors.
    explanation: |
      An inverted-tooth, or silent, chain has toothed plates that slide into mesh with little
      impact. It may run at up to about 40 m/s, where a well-lubricated roller chain is limited to
      about 20 m/s. It is heavier and dearer, so it is kept for fast or quiet drives.
