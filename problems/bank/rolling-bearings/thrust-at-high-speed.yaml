format: 1
id: rolling-bearings/thrust-at-high-speed
title: Thrust on a fast spindle
difficulty: medium
tags: [thrust bearings, speed, bearing types]
statement: |
  A spindle carries a modest thrust on a flat-faced thrust ball bearing, and runs well at 900 rpm. A
  new motor will drive it at 9000 rpm.

steps:
  choice:
    ask: What should take the thrust at the new speed?
    options:
      angular: An angular contact ball bearing
      larger: A larger thrust ball bearing
      double: A double-direction thrust ball bearing
      needle: A radial needle roller bearing
    answer: angular
    feedback:
      larger: Heavier balls on a larger circle are flung outwards harder still.
      double: A second row takes reversed thrust. It does nothing about speed.
      needle: Its rollers lie along the axis and cannot take thrust.
    explanation: |
      At speed, centrifugal force drives the balls of a flat thrust bearing out of their shallow
      tracks, so the type is kept below about 2000 rpm. In an angular contact bearing the outer ring
      wraps round the balls and holds them in.
