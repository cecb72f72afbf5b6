format: 1
id: helical-gears/steepening-the-helix
title: Steepening the helix
difficulty: medium
tags: [helix angle, axial thrust, overlap]
statement: |
  A designer raises the helix angle of a single helical pair from 15° to 30°. The numbers of teeth,
  the pitch diameters, the face width and the torque all stay the same.

steps:
  choice:
    ask: Which of these increase?
    options:
      thrust: The axial thrust
      overlap: The overlap of teeth across the face
      tangential: The tangential force
      normal: The normal module
      axial: The axial pitch
    answer: [thrust, overlap]
    feedback:
      tangential: The torque and the pitch radius fix it, and neither has changed.
      normal: The transverse module is unchanged, and the normal one is that times the cosine of the helix angle.
      axial: Steeper teeth cross a line along the axis more often.
    explanation: |
      The tangential force $W_T$ is unchanged, so the thrust $W_T \tan\alpha$ more than doubles. The
      axial pitch $\pi m / \tan\alpha$ shrinks in the same proportion, so more teeth overlap across
      the face. The choice of angle trades smoothness against bearing load.
