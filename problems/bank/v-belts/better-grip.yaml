format: 1
id: v-belts/better-grip
title: Why a V-belt grips so well
difficulty: easy
tags: [wedge action, friction]
statement: |
  A V-belt and a flat belt have the same rubber surface, the same tight-side tension and the same
  wrap on cast-iron pulleys. The V-belt carries much more torque before it slips.

steps:
  choice:
    ask: Why is that?
    options:
      normal: The groove raises the normal force on the belt
      area: The groove gives the belt more area of contact
      mu: The groove raises the true coefficient of friction
      bottom: The groove lets the belt bear on three faces
    answer: normal
    feedback:
      area: Dry friction depends very little on the area of contact.
      mu: The two materials in contact are the same in both drives.
      bottom: A belt that fits its groove touches only two.
    explanation: |
      The groove's sides lean at $\beta$ to the pulley's plane, so they must press with a total
      force $1/\sin\beta$ times the radial load. Friction grows in the same ratio. In a 38° groove
      it is about three times that on a flat rim.
