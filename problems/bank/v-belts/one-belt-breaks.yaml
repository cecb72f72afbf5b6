format: 1
id: v-belts/one-belt-breaks
title: One belt of five has broken
difficulty: easy
tags: [maintenance, load sharing]
statement: |
  One of five V-belts on a compressor breaks after long service. The other four are worn, but whole.

steps:
  choice:
    ask: What should the fitter do?
    options:
      all: Fit five new belts as a matched set
      one: Fit one new belt of the same nominal length
      four: Run on four belts, at a higher tension
      larger: Fit one new belt of the next larger section
    answer: all
    feedback:
      one: Think how its length compares with that of belts that have stretched and worn.
      four: Each would be overloaded, and they are already near the end of their lives.
      larger: It would not seat in the groove, and would run at another diameter.
    explanation: |
      Belts side by side share the load only if their lengths are very nearly equal. Old belts have
      stretched and sit lower in the grooves, so one new belt would take most of the pull and soon
      fail. Sets are matched for length, and replaced together.
