format: 1
id: bevel-gears/cutting-the-teeth
title: Milling a replacement bevel gear
difficulty: medium
tags: [manufacture, tooth forms, velocity factor]
statement: |
  A repair shop mills a straight bevel gear with a form cutter, one tooth space at a time. However
  carefully the work is indexed, the gear is fit only for low speeds.

steps:
  reason:
    ask: Why can the cutter not give the true tooth shape?
    options:
      varies: The profile changes size along the face
      curved: The tooth spaces curve around the cone
      cycloid: The profile has to be a true cycloid
      hard: The blank has to be cut after hardening
    answer: varies
    feedback:
      curved: The teeth of a straight bevel gear run straight towards the apex.
      cycloid: Bevel teeth are very nearly involute, and a cutter could be ground to either curve.
      hard: Milled gears are cut soft, and hardened afterwards if at all.
    explanation: |
      A form cutter leaves its own fixed outline, but a bevel tooth shrinks steadily towards the apex.
      The outline can be right at only one section. Generating machines make the tapering flank by a
      rolling motion, so their gears earn a better velocity factor.
