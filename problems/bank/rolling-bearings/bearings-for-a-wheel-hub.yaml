format: 1
id: rolling-bearings/bearings-for-a-wheel-hub
title: Bearings for a lorry's wheel hub
difficulty: easy
tags: [bearing types, combined load]
statement: |
  A lorry's front hub carries a heavy radial load. In corners it also takes heavy thrust, in either
  direction, and the wheel must not rock on its stub axle.

steps:
  choice:
    ask: Which pair of bearings, suitably mounted, is best for the hub?
    options:
      taper: Two taper roller bearings
      needle: Two needle roller bearings
      thrust: Two thrust ball bearings
      aligning: Two self-aligning ball bearings
    answer: taper
    feedback:
      needle: Nothing in them can take thrust.
      thrust: Nothing in them can carry the lorry's weight.
      aligning: Their shallow outer track gives a low rating, above all for thrust.
    explanation: |
      Conical rollers make line contact at an angle to the axis, so they take heavy radial and axial
      loads together. Each bearing takes thrust one way only, so two are opposed and adjusted
      against each other.
