format: 1
id: gear-kinematics/metal-in-the-first-oil
title: Metal in the first oil change
difficulty: medium
tags: [tooth failure, running-in, wear]
statement: |
  The first oil drained from a new gearbox holds fine metal dust. Later changes hold less and less,
  and then almost none. The cutter marks on the flanks have given way to a smooth, even polish, and
  the gears run quietly.

steps:
  choice:
    ask: What has been happening?
    options:
      running: High spots have worn off as the flanks ran in
      abrasion: Grit from outside has been lapping the flanks
      pitting: Fatigue has been lifting flakes from the flanks
      scoring: The oil film has failed and the flanks have welded
    answer: running
    feedback:
      abrasion: That would go on for as long as the grit came in, and would leave scratches.
      pitting: That leaves craters, not a polish.
      scoring: That leaves the flanks rough and torn.
    explanation: |
      New flanks touch only on the peaks left by the cutter. These wear quickly until the load is
      spread and the oil film can part the surfaces, and then the wear stops. The first oil is changed
      early so that its debris does not start abrasion.
