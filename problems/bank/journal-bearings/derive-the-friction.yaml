format: 1
id: journal-bearings/derive-the-friction
title: Deriving the friction of a centred journal
difficulty: medium
tags: [friction, petroff equation, derivation]
statement: |
  A lightly loaded journal of diameter $d$ turns at $n$ revolutions per second, in a bush with a
  diametral clearance $c$. Take the journal as centred, and the thin gap as full of oil of absolute
  viscosity $Z$. The load divided by the projected area is $p$. Use consistent units.

steps:
  mu:
    ask: The coefficient of friction, which is the drag at the journal's surface divided by the load
    expression: 2 * pi^2 * Z * n * d / (p * c)
    variables:
      Z: absolute viscosity
      n: revolutions per second
      d: journal diameter
      c: diametral clearance
      p: bearing pressure
    mistakes:
      - formula: pi^2 * Z * n * d / (p * c)
        says: A centred journal shares the diametral clearance between its two sides.
      - formula: 2 * pi * Z * n * d / (p * c)
        says: The oil drags on the whole curved surface, not on the projected area.
    explanation: |
      The surface moves at $\pi d n$ over a film $c/2$ thick, so the shear stress is
      $2 \pi Z d n / c$. In a bush of length $l$ it acts on an area $\pi d l$, and the load is $p l d$.
      The ratio of drag to load is Petroff's equation, $\mu = 2\pi^2 (Z n/p)(d/c)$. With the speed in
      rpm and $p$ in MPa, its constant becomes the $33/10^8$ of McKee's equation.
