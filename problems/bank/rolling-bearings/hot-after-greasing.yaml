format: 1
id: rolling-bearings/hot-after-greasing
title: A bearing that runs hot after servicing
difficulty: easy
tags: [lubrication, failure]
statement: |
  A motor's ball bearing ran at 55 °C. A fitter pumps in fresh grease of the right grade until the
  housing is full, and disturbs nothing else. The bearing now runs at 100 °C.

steps:
  choice:
    ask: What is the likeliest cause?
    options:
      churn: The balls are churning the excess grease
      fatigue: The raceways have begun to flake by fatigue
      starved: The contacts are being starved of lubricant
      skid: The fresh grease has raised the radial load
    answer: churn
    feedback:
      fatigue: That would not begin just because grease was added.
      starved: There is plenty within their reach.
      skid: The load comes from the rotor and its drive, which have not changed.
    explanation: |
      A rolling bearing needs very little lubricant. With no free space, the surplus cannot be
      pushed aside, and is sheared on every turn. Housings are left partly empty, and the bearing
      should be kept below about 90 °C.
