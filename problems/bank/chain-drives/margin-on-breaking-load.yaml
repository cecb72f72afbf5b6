format: 1
id: chain-drives/margin-on-breaking-load
title: A large margin on the breaking load
difficulty: medium
tags: [factor of safety, breaking load]
statement: |
  A student finds that a roller chain's breaking load is twelve times its steady working load, and
  proposes a much lighter chain. The drive runs at 1000 rpm, all day.

steps:
  choice:
    ask: Which of these are sound reasons for keeping so large a margin? Choose all that apply.
    options:
      fatigue: Each link is loaded and unloaded on every circuit
      impact: The rollers strike the teeth as they engage
      wear: High pressure in the joints makes them wear quickly
      preload: The chain needs a high initial tension to grip
      slip: The chain must be able to slip under an overload
    answer: [fatigue, impact, wear]
    feedback:
      preload: A chain drives by its teeth, and runs with one span slack.
      slip: A chain in good order cannot slip, whatever its size.
    explanation: |
      The breaking load comes from one slow pull. In service the plates suffer fatigue as they pass
      from the tight span to the slack, the rollers suffer impact, and the pins wear. All three set
      limits far below the breaking load, and the required factor rises with speed.
