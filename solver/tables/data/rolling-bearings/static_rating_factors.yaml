title: Factors for the static rating of rolling bearings
standard: IS 3823:1984
notes: |
  The factors are for hardened steel. With lengths in millimetres, $C_0$ is in newtons.

  | Bearing | Basic static load rating |
  |---|---|
  | Radial ball | $C_0 = f_0\, i Z D^2 \cos\alpha$ |
  | Radial roller | $C_0 = f_0\, i Z l_e D \cos\alpha$ |
  | Thrust ball | $C_0 = f_0 Z D^2 \sin\alpha$ |
  | Thrust roller | $C_0 = f_0 Z l_e D \sin\alpha$ |

  There are $i$ rows, each of $Z$ balls or rollers of diameter $D$, at a contact angle $\alpha$. In a
  thrust bearing, $Z$ counts those that carry thrust in one direction. A roller's effective length
  $l_e$ leaves out its chamfers, and a taper roller's $D$ is its mean diameter.
columns:
  type: {label: Type of bearing}
  f_0: {label: Factor, unit: MPa}
rows: |
  self-aligning ball, 3.33
  deep groove ball, 12.3
  angular contact ball, 12.3
  radial roller, 21.6
  thrust ball, 49
  thrust roller, 98.1
