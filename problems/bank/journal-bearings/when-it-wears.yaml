format: 1
id: journal-bearings/when-it-wears
title: Two pumps, and one worn bush
difficulty: easy
tags: [lubrication regimes, wear, starting]
statement: |
  Two like pumps have oil-film journal bearings, with the same load and the same clean oil. One runs
  day and night. The other starts and stops forty times a day and runs for fewer hours, yet its bushes
  wear out first.

steps:
  reason:
    ask: What best explains this?
    options:
      rubbing: The surfaces touch whenever the speed is low
      cooler: The oil is more viscous after each rest
      pressure: The mean bearing pressure is higher at rest
      turbulent: The film turns turbulent during each start
    answer: rubbing
    feedback:
      cooler: More viscous oil gives a thicker film, other things being equal.
      pressure: The load and the projected area are the same at any speed.
      turbulent: Turbulence appears only at very high speeds.
    explanation: |
      A hydrodynamic film needs speed. At each start and stop the bearing passes through boundary and
      mixed lubrication, where high spots rub. On a full film of clean oil there is almost no wear,
      however long it runs.
