format: 1
id: spur-gears/explain-pitting
title: Pits on the teeth of a conveyor drive
difficulty: medium
tags: [failure, wear, lewis equation]
statement: |
  After a year's service, the steel pinion of a conveyor drive has small pits on its working flanks,
  in a band near the pitch line. No tooth is cracked at the root, and the oil is clean. The designer
  had checked the teeth by the Lewis equation alone.

steps:
  cause:
    ask: |
      Explain how the pits formed, and why the designer's check gave no warning. Say what should have
      been checked, and give one change that would prevent them.
    rubric:
      - text: Puts the pits down to fatigue of the surface, under repeated contact stress
        points: 2
      - Says that the Lewis equation deals only with bending at the root
      - Calls for a check of the wear load against the dynamic load, or of the contact stress
      - Gives a sound remedy, such as harder flanks, a wider face or a larger pinion
    answer: |
      Each time a tooth meshes, a narrow strip of its flank carries a very high contact stress. Here
      that stress is above the surface endurance limit, so fatigue cracks grow at or just under the
      surface until flakes of metal break away.

      The Lewis equation treats the tooth as a cantilever, and guards only against its breaking at
      the root. The designer should also have checked that the limiting wear load is greater than
      the dynamic load. Hardening the flanks would raise the surface endurance limit, and with it
      the wear load.
