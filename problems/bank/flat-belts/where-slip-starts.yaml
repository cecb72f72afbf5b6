format: 1
id: flat-belts/where-slip-starts
title: An overloaded open belt
difficulty: medium
tags: [slip, angle of contact]
statement: |
  An open flat belt joins a 200 mm pulley and a 600 mm pulley, both of dry cast iron. The load is
  raised slowly until the belt slides.

steps:
  choice:
    ask: Where does it slide first?
    options:
      small: On the smaller pulley, whichever is driving
      large: On the larger pulley, whichever is driving
      driver: On the driving pulley, whichever size it is
      both: On both pulleys, at the very same load
    answer: small
    feedback:
      large: It carries more torque, but the same two tensions act at both pulleys.
      driver: The limiting ratio of tensions is the same whether a pulley drives or is driven.
      both: That needs the product of friction coefficient and wrap to be the same on both.
    explanation: |
      Both pulleys have the same ratio of tensions across them. Each can hold a ratio of up to
      $e^{\mu\theta}$. With equal friction, the one with less wrap reaches its limit first, and in
      an open drive that is the smaller pulley.
