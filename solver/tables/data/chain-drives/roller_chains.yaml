title: Roller chain dimensions and breaking loads
standard: "IS 2403: 1991"
notes: |
  The number of a chain is its pitch in sixteenths of an inch, except that 05B has a pitch of 8 mm.
  A simple chain has one strand, a duplex chain two and a triplex chain three. The transverse pitch
  is the distance between strands. Breaking loads are the least that the standard allows.

  A sprocket with $T$ teeth has a pitch diameter $D = p / \sin(180°/T)$. At $N$ rpm the chain's mean
  speed is $v = T p N / 60\,000$ in m/s, with $p$ in mm.

  With centres $x$ apart, the number of links is

  $$K = \frac{T_1 + T_2}{2} + \frac{2x}{p} + \left(\frac{T_2 - T_1}{2\pi}\right)^2 \frac{p}{x}$$

  Take the nearest even number. A taut chain of that many links has the centre distance

  $$x = \frac{p}{4}\left[K - \frac{T_1 + T_2}{2} + \sqrt{\left(K - \frac{T_1 + T_2}{2}\right)^2 - 8\left(\frac{T_2 - T_1}{2\pi}\right)^2}\right]$$

  Set the shafts 2 to 5 mm closer than this, so that the chain can sag.
columns:
  chain: {label: Chain number}
  p: {label: Pitch, unit: mm}
  d_1: {label: Greatest roller diameter, unit: mm}
  b_1: {label: Least width between inner plates, unit: mm}
  p_1: {label: Transverse pitch, unit: mm}
  W_simple: {label: "Breaking load, simple", unit: kN, symbol: "W_{B1}"}
  W_duplex: {label: "Breaking load, duplex", unit: kN, symbol: "W_{B2}"}
  W_triplex: {label: "Breaking load, triplex", unit: kN, symbol: "W_{B3}"}
rows: |
  05B, 8, 5, 3, 5.64, 4.4, 7.8, 11.1
  06B, 9.525, 6.35, 5.72, 10.24, 8.9, 16.9, 24.9
  08B, 12.7, 8.51, 7.75, 13.92, 17.8, 31.1, 44.5
  10B, 15.875, 10.16, 9.65, 16.59, 22.2, 44.5, 66.7
  12B, 19.05, 12.07, 11.68, 19.46, 28.9, 57.8, 86.7
  16B, 25.4, 15.88, 17.02, 31.88, 42.3, 84.5, 126.8
  20B, 31.75, 19.05, 19.56, 36.45, 64.5, 129, 193.5
  24B, 38.1, 25.4, 25.4, 48.36, 97.9, 195.7, 293.6
  28B, 44.45, 27.94, 30.99, 59.56, 129, 258, 387
  32B, 50.8, 29.21, 30.99, 58.55, 169, 338, 507.1
  40B, 63.5, 39.37, 38.1, 72.29, 262.4, 524.9, 787.3
  48B, 76.2, 48.26, 45.72, 91.21, 400.3, 800.7, 1201
corrections:
  - The transverse pitch of 32B is sometimes printed as 68.55 mm. Other lists of ISO chains give 58.55 mm, a little less than that of 28B.
  - The width between the inner plates is sometimes headed as a maximum. It is a minimum, since the sprocket's teeth must fit within it.
