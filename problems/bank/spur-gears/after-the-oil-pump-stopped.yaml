format: 1
id: spur-gears/after-the-oil-pump-stopped
title: Damage after an oil pump stopped
difficulty: easy
tags: [failure, lubrication]
statement: |
  The oil pump of a fast, heavily loaded gearbox stopped for a few minutes. The flanks, sound that
  morning, are now rough and torn in streaks from root to tip. The damage is worst near the tips and
  roots, and the pitch line is almost untouched.

steps:
  mode:
    ask: What is this damage?
    options:
      scoring: Scoring
      pitting: Pitting
      abrasion: Abrasive wear
      corrosion: Corrosive wear
      bending: Bending fatigue
    answer: scoring
    feedback:
      pitting: Pits take a great many cycles to form, and gather near the pitch line.
      abrasion: That needs hard particles, and leaves fine scratches rather than torn metal.
      corrosion: Chemical attack is slow, and does not follow the pattern of sliding.
      bending: That starts as a crack in the root fillet, not on the working flank.
    explanation: |
      When the oil film fails, high spots weld together and are torn apart as the teeth slide. This
      is scoring, or scuffing. It can happen in moments, and is worst where sliding is fastest, far
      from the pitch line. It is prevented by a reliable flow of cool oil, and by limiting pressure
      and speed.
