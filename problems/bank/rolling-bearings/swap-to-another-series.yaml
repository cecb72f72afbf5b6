format: 1
id: rolling-bearings/swap-to-another-series
title: Swapping a 208 for a 308
difficulty: easy
tags: [designation, dimensions]
statement: |
  A deep groove ball bearing, number 208, keeps failing early. A fitter suggests a 308 in its place.

steps:
  choice:
    ask: Which of these will be larger with the new bearing?
    options:
      outside: The outside diameter
      width: The width
      rating: The dynamic load rating
      bore: The bore
      speed: The greatest safe speed
    answer: [outside, width, rating]
    feedback:
      bore: The last two digits, which give the bore, are the same.
      speed: Larger balls on a larger circle lower the limiting speed.
    explanation: |
      Both have a bore of 8 × 5 = 40 mm. The first digit is the series: the medium series has a
      deeper, wider section than the light, and larger balls. So the shaft seat keeps its diameter,
      but the housing must be bored out.
