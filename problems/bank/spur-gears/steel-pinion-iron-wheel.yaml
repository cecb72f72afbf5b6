format: 1
id: spur-gears/steel-pinion-iron-wheel
title: A steel pinion with an iron wheel
difficulty: medium
tags: [lewis equation, materials]
statement: |
  A steel pinion has an allowable static stress of 140 MPa and a form factor of 0.108. It drives an
  iron wheel of the same face width, whose figures are 70 MPa and 0.143.

steps:
  governs:
    ask: Which member limits the load by the Lewis equation, and why?
    options:
      product: The wheel, as its stress times form factor is lower
      torque: The wheel, as its teeth carry the greater force
      form: The pinion, as its form factor is the lower of the two
      speed: The pinion, as its pitch line moves the faster
    answer: product
    feedback:
      torque: The wheel has the greater torque, but action and reaction at the mesh are equal.
      form: That would settle it only if both were of one material.
      speed: The pitch circles roll together, so they share one velocity.
    explanation: |
      Both members have the same load, module, face and pitch line velocity. Only $\sigma_o y$
      differs: 15.1 MPa for the pinion and 10.0 MPa for the wheel. The lower product governs, so
      here the wheel is the weaker, though its teeth are the better shape.
