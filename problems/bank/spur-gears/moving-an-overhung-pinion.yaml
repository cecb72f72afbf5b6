format: 1
id: spur-gears/moving-an-overhung-pinion
title: Moving an overhung pinion
difficulty: easy
tags: [shafts, forces]
statement: |
  To clear a guard, an overhung spur pinion is moved along its shaft to twice its distance from the
  nearer bearing. The bearings stay where they are, and the power and speed do not change.

steps:
  effect:
    ask: What happens in the shaft at that bearing?
    options:
      bending: The bending moment doubles, and the torque is unchanged
      both: The bending moment doubles, and so does the torque
      torque: The bending moment is unchanged, and the torque doubles
      square: The bending moment is four times as great, and the torque is unchanged
    answer: bending
    feedback:
      both: Torque is fixed by the power and the speed.
      torque: The lever arm for torque is the pitch radius, which has not changed.
      square: The tooth load is a single force, not a load spread along the shaft.
    explanation: |
      The tooth load is unchanged. Its moment about the bearing is the load times the overhang,
      while its moment about the shaft's axis is the tangential load times the pitch radius. A long
      overhang also tilts the pinion and crowds the load to one end of the teeth, so a gear should
      sit close to its bearing.
