format: 1
id: rolling-bearings/what-the-grease-is-for
title: Why a rolling bearing needs grease
difficulty: easy
tags: [lubrication]
statement: |
  A student argues that balls roll and do not slide, so the bearings of a farm machine could run
  dry.

steps:
  choice:
    ask: Which of these jobs does the grease really do?
    options:
      cage: It eases the rubbing of the balls on the cage
      rust: It guards the polished steel against rust
      dirt: It helps the seals to keep out dust and water
      static: It raises the static load rating of the bearing
      align: It lets the rings run further out of line
    answer: [cage, rust, dirt]
    feedback:
      static: That rating depends on the steel, and on the size and number of the balls.
      align: That is set by the shape of the tracks and the clearance.
    explanation: |
      There is sliding at the cage, and a little within each contact, so a lubricant is needed.
      Grease also coats the steel and forms a barrier at the seals. It does not change the geometry
      or strength of the bearing.
