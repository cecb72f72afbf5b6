format: 1
id: spur-gears/cycloidal-and-involute-compared
title: Two tooth forms compared
difficulty: medium
tags: [tooth forms, cycloidal teeth]
statement: |
  A restorer finds cycloidal teeth in a turret clock, and wonders what would change if new wheels
  were cut with involute teeth.

steps:
  claims:
    ask: Which of these are true of cycloidal teeth? Choose all that are.
    options:
      centres: They need exact centres to keep a steady ratio
      curves: Face and flank are two different curves
      angle: Their pressure angle is constant through the mesh
      few: They interfere if the pinion has few teeth
      rack: Their basic rack has straight sides
    answer: [centres, curves]
    feedback:
      angle: It falls to zero at the pitch point and rises again. The constant angle belongs to the involute.
      few: Interference is a weakness of the involute, which has no curve inside its base circle.
      rack: Its sides are cycloids. The straight-sided rack belongs to the involute.
    explanation: |
      A cycloidal tooth has an epicycloid for its face and a hypocycloid for its flank. They meet on
      the pitch circle, so the pitch circles must touch exactly. The form is free from interference,
      which suits the very small pinions of clocks. Machines use the involute because it tolerates
      errors in the centres, keeps one line of action and is cut with simple tools.
