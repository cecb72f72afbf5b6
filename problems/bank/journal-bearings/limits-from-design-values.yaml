format: 1
id: journal-bearings/limits-from-design-values
title: Limits for a crankshaft bearing
difficulty: easy
tags: [design values, bearing pressure, clearance]
statement: |
  A workshop is rebuilding an old machine that comes under “{{ machine }}”. Its {{ part }}
  bearing has a journal {{ d }} in diameter. The new bush is to be as short as usual practice allows.
  Do not round its length to a stock size.

  Take every figure that you need from the table *Design values for journal bearings*. Its $ZN/p$
  has the viscosity $Z$ in Pa·s, the speed $N$ in rpm and the bearing pressure $p$ in MPa.

given:
  machine:
    label: Machinery
    symbol: \text{machinery}
    one_of:
      - marine steam engines
      - slow stationary steam engines
      - fast stationary steam engines
      - reciprocating pumps and compressors
  part: {label: Bearing, symbol: '\text{bearing}', one_of: [main, crank pin]}
  d:    {label: Journal diameter, unit: mm, range: [80, 200], by: 5}
  f:    {label: "Working load, as a share of the greatest", unit: "%", range: [50, 90], by: 2}

steps:
  ratio:
    label: Least length ratio
    symbol: (l/d)
    formula: lookup(journal_design_values.l_d_least, machinery == machine, bearing == part)
    tolerance: exact
  l:
    ask: Length of the bush, not rounded to a stock size
    unit: mm
    formula: ratio * d
  p_max:
    ask: Maximum bearing pressure
    unit: MPa
    formula: lookup(journal_design_values.p_greatest, machinery == machine, bearing == part)
    tolerance: exact
  W_max:
    ask: Greatest load that the bush may carry
    unit: kN
    formula: p_max * l * d / 1000
    mistakes:
      - formula: p_max * pi * l * d / 1000
        says: Bearing pressure is taken on the projected area, not on the curved surface.
  c:
    ask: Diametral clearance
    unit: mm
    formula: d * lookup(journal_design_values.c_d, machinery == machine, bearing == part)
  Z:
    label: Operating viscosity
    unit: Pa*s
    formula: lookup(journal_design_values.Z_least, machinery == machine, bearing == part)
    tolerance: exact
  B:
    label: Operating characteristic number
    symbol: (ZN/p)
    formula: lookup(journal_design_values.ZN_p, machinery == machine, bearing == part)
    tolerance: exact
  N:
    ask: Speed at which $ZN/p$ has the table's value, with the table's viscosity and {{ f }} of the greatest load
    unit: rpm
    formula: B * (f / 100) * p_max / Z
    empirical: true
    points: 2

examples:
  - given: {machine: reciprocating pumps and compressors, part: crank pin, d: 100, f: 80}
    expect: {l: 90, p_max: 4.2, W_max: 37.8, c: 0.1, N: 188.16}
