title: Bearing lives for kinds of machine
standard: Common machine-design practice; no standard
notes: |
  These are the lives that designers usually ask of a rolling bearing.
columns:
  duty: {label: Duty}
  machines: {label: Typical machines}
  L_least: {label: Least life, unit: h, symbol: 'L_{\min}'}
  L_greatest: {label: Greatest life, unit: h, symbol: 'L_{\max}'}
rows: |
  rare use, demonstration rigs; sliding-door gear, 500, 500
  aircraft service, aircraft engines, 1000, 2000
  short spells where a breakdown matters little, hand tools; workshop hoists; farm and household machines; erecting cranes, 4000, 8000
  intermittent work where a breakdown is serious, power-station auxiliaries; production conveyors; lifts; piece-goods cranes; machine tools, 8000, 12000
  eight hours a day at part capacity, stationary motors; general-purpose gearboxes, 12000, 20000
  eight hours a day at full capacity, factory machines; bulk cranes; ventilating fans; countershafts, 20000, 30000
  continuous running, separators; compressors; pumps; mine hoists; naval machinery, 40000, 60000
  continuous running with high reliability, paper machines; power stations; mine pumps; waterworks, 100000, 200000
