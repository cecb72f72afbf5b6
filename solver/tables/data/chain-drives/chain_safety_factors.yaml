title: Least factors of safety for chains
standard: Common machine-design practice; no standard
notes: |
  A chain's factor of safety is its breaking load over its working load, $n = W_B / W$. It should be
  no less than the entry for its pitch and for the speed of the smaller sprocket. The working load
  is $W = P / v$, where $v$ is the chain's speed.

  The bands leave out several standard pitches, so each problem says which band to use, and how to
  read between speeds. No factor is given where an entry is blank.
columns:
  type: {label: Type of chain}
  p_least: {label: Pitch from, unit: mm, symbol: 'p_\text{from}'}
  p_greatest: {label: Pitch to, unit: mm, symbol: 'p_\text{to}'}
  N: {label: Speed of the smaller sprocket, unit: rpm, across: [50, 200, 400, 600, 800, 1000, 1200, 1600, 2000]}
  n: {label: Least factor of safety}
rows: |
  roller, 12, 15, 7, 7.8, 8.55, 9.35, 10.2, 11, 11.7, 13.2, 14.8
  roller, 20, 25, 7, 8.2, 9.35, 10.3, 11.7, 12.9, 14, 16.3, -
  roller, 30, 35, 7, 8.55, 10.2, 13.2?, 14.8?, 16.3?, 19.5?, -, -
  silent, 12.7, 15.87, 20, 22.2, 24.4, 28.7?, 29, 31, 33.4, 37.8, 42
  silent, 19.05, 25.4, 20, 23.4, 26.7, 30, 33.4, 36.8, 40, 46.5, 53.5
corrections:
  - For roller chain of 30 to 35 mm pitch, the entries from 600 rpm are doubtful. They rise by about 1.55 for each 200 rpm but for two jumps of twice that, so they have probably slipped to the left.
  - For silent chain of 12.7 to 15.87 mm pitch, 28.7 at 600 rpm is doubtful. Its neighbours suggest about 26.7.
