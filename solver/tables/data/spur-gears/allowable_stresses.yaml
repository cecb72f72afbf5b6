title: Allowable static stresses for gear teeth
standard: Common machine-design practice; no standard
notes: |
  This is the stress $\sigma_o$ of the Lewis equation, before the velocity factor is applied. Where
  a material has a range, the last column gives its top. For a steel that is not listed, take about
  a third of the tensile strength.
columns:
  material: {label: Material}
  sigma_o: {label: Allowable static stress, unit: MPa}
  sigma_o_max: {label: Rising to, unit: MPa, symbol: '\sigma_{o,\max}'}
rows: |
  ordinary cast iron, 56, -
  medium grade cast iron, 70, -
  highest grade cast iron, 105, -
  untreated cast steel, 140, -
  heat treated cast steel, 196, -
  case hardened forged carbon steel, 126, -
  untreated forged carbon steel, 140, 210
  heat treated forged carbon steel, 210, 245
  case hardened alloy steel, 350, -
  heat treated alloy steel, 455, 472
  phosphor bronze, 84, -
  rawhide, 42, -
  Fabroil, 42, -
  Bakelite, 56, -
  Micarta, 56, -
  Celoron, 56, -
