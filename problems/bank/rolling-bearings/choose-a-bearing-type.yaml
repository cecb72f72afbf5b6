format: 1
id: rolling-bearings/choose-a-bearing-type
title: Bearings for a long fan shaft
difficulty: easy
tags: [bearing types, misalignment]
statement: |
  A drying kiln's fan sits on a long, slender shaft. Its two bearing housings are bolted to separate
  steel frames, and the shaft may lie as much as 2° out of line with either of them. The load is
  mainly radial.

steps:
  bearing:
    ask: Which bearing suits these housings?
    options:
      self_aligning: A self-aligning ball bearing
      deep_groove: A deep groove ball bearing
      cylindrical: A cylindrical roller bearing
      needle: A needle roller bearing
    answer: self_aligning
    feedback:
      deep_groove: Its clearance lets the rings tilt by only a small fraction of a degree.
      cylindrical: A tilt throws the whole load onto one end of each roller.
      needle: Long, thin rollers need the two races to be very nearly parallel.
    explanation: |
      The outer race of a self-aligning bearing is part of a sphere, so the inner ring and the balls
      can swivel within it by two or three degrees.
  gains:
    ask: The fan used to run in plain, oil-film journal bearings. What is gained by the change?
    options:
      starting: Less friction when the fan starts
      length: Less length of shaft taken up by each bearing
      damping: Better damping of vibration
      noise: Quieter running at high speed
      fatigue: Freedom from failure by fatigue
    answer: [starting, length]
    feedback:
      damping: An oil film cushions the shaft, whereas balls make stiff, metal contacts.
      noise: Rolling bearings are the noisier kind at high speed.
      fatigue: Fatigue of the races is what sets the life of a rolling bearing.
    explanation: |
      A journal bearing has no full oil film until it is turning, so it rubs as it starts. A ball
      bearing rolls from the first instant, and is narrow for its bore.
