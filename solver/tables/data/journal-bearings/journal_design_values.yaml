title: Design values for journal bearings
standard: Common machine-design practice; no standard
notes: |
  A range fills a pair of columns. Where practice gives one figure, both columns hold it.

  The journal has diameter $d$, and the bearing has length $l$ and diametral clearance $c$. Under a
  load $W$ the bearing pressure is $p = W/(l d)$. In $ZN/p$ and in every formula here, the viscosity
  $Z$ is in Pa·s, which is kg/(m·s), the speed $N$ is in rpm and $p$ is in MPa, which is N/mm².

  **Friction.** McKee's equation gives the coefficient of friction of a full film:

  $$\mu = \frac{33}{10^8} \, \frac{ZN}{p} \, \frac{d}{c} + k$$

  The term $k$ allows for leakage at the ends. It is 0.002 for $l/d$ from 0.75 to 2.8.

  **Critical pressure.** The film breaks down at a pressure, in MPa, of

  $$p_c = \frac{ZN}{4.75 \times 10^6} \left(\frac{d}{c}\right)^2 \frac{l}{d + l}$$

  **Sommerfeld number.** In these units it is $(ZN/p)(d/c)^2$, and a usual design value is
  $14.3 \times 10^6$. Divide by $6 \times 10^7$ for the dimensionless form, in rev/s and pascals.

  **Density of oil.** At $t$ °C, in kg/m³, it is $\rho_t = \rho_{15.5} - 0.657\,(t - 15.5)$.
columns:
  machinery: {label: Machinery}
  bearing: {label: Bearing}
  p_least: {label: "Maximum pressure, from", unit: MPa, symbol: p}
  p_greatest: {label: "Maximum pressure, to", unit: MPa, symbol: p}
  Z_least: {label: "Operating viscosity, from", unit: Pa*s, symbol: Z}
  Z_greatest: {label: "Operating viscosity, to", unit: Pa*s, symbol: Z}
  ZN_p: {label: Operating characteristic number, symbol: ZN/p}
  c_d: {label: Clearance ratio, symbol: c/d}
  l_d_least: {label: "Length ratio, from", symbol: l/d}
  l_d_greatest: {label: "Length ratio, to", symbol: l/d}
rows: |
  automobile and aircraft engines, main, 5.6, 12, 0.007, 0.007, 2.1, -, 0.8, 1.8
  automobile and aircraft engines, crank pin, 10.5, 24.5, 0.008, 0.008, 1.4, -, 0.7, 1.4
  automobile and aircraft engines, wrist pin, 16, 35, 0.008, 0.008, 1.12, -, 1.5, 2.2
  four-stroke gas and oil engines, main, 5, 8.5, 0.02, 0.02, 2.8, 0.001, 0.6, 2
  four-stroke gas and oil engines, crank pin, 9.8, 12.6, 0.04, 0.04, 1.4, 0.001, 0.6, 1.5
  four-stroke gas and oil engines, wrist pin, 12.6, 15.4, 0.065, 0.065, 0.7, 0.001, 1.5, 2
  two-stroke gas and oil engines, main, 3.5, 5.6, 0.02, 0.02, 3.5, 0.001, 0.6, 2
  two-stroke gas and oil engines, crank pin, 7, 10.5, 0.04, 0.04, 1.8, 0.001, 0.6, 1.5
  two-stroke gas and oil engines, wrist pin, 8.4, 12.6, 0.065, 0.065, 1.4, 0.001, 1.5, 2
  marine steam engines, main, 3.5, 3.5, 0.03, 0.03, 2.8, 0.001, 0.7, 1.5
  marine steam engines, crank pin, 4.2, 4.2, 0.04, 0.04, 2.1, 0.001, 0.7, 1.2
  marine steam engines, wrist pin, 10.5, 10.5, 0.05, 0.05, 1.4, 0.001, 1.2, 1.7
  slow stationary steam engines, main, 2.8, 2.8, 0.06, 0.06, 2.8, 0.001, 1, 2
  slow stationary steam engines, crank pin, 10.5, 10.5, 0.08, 0.08, 0.84, 0.001, 0.9, 1.3
  slow stationary steam engines, wrist pin, 12.6, 12.6, 0.06, 0.06, 0.7, 0.001, 1.2, 1.5
  fast stationary steam engines, main, 1.75, 1.75, 0.015, 0.015, 3.5, 0.001, 1.5, 3
  fast stationary steam engines, crank pin, 4.2, 4.2, 0.03, 0.03, 0.84, 0.001, 0.9, 1.5
  fast stationary steam engines, wrist pin, 12.6, 12.6, 0.025, 0.025, 0.7, 0.001, 1.3, 1.7
  reciprocating pumps and compressors, main, 1.75, 1.75, 0.03, 0.03, 4.2, 0.001, 1, 2.2
  reciprocating pumps and compressors, crank pin, 4.2, 4.2, 0.05, 0.05, 2.8, 0.001, 0.9, 1.7
  reciprocating pumps and compressors, wrist pin, 7, 7, 0.08, 0.08, 1.4, 0.001, 1.5, 2
  steam locomotives, driving axle, 3.85, 3.85, 0.1, 0.1, 4.2, 0.001, 1.6, 1.8
  steam locomotives, crank pin, 14, 14, 0.04, 0.04, 0.7, 0.001, 0.7, 1.1
  steam locomotives, wrist pin, 28, 28, 0.03, 0.03, 0.7, 0.001, 0.8, 1.3
  railway cars, axle, 3.5, 3.5, 0.1, 0.1, 7, 0.001, 1.8, 2
  steam turbines, main, 0.7, 2, 0.002, 0.016, 14, 0.001, 1, 2
  "generators, motors and centrifugal pumps", rotor, 0.7, 1.4, 0.025, 0.025, 28, 0.0013, 1, 2
  transmission shafts, light fixed, 0.175, 0.175, 0.025, 0.06, 7, 0.001, 2, 3
  transmission shafts, self-aligning, 1.05, 1.05, 0.025, 0.06, 2.1, 0.001, 2.5, 4
  transmission shafts, heavy, 1.05, 1.05, 0.025, 0.06, 2.1, 0.001, 2, 3
  machine tools, main, 2.1, 2.1, 0.04, 0.04, 0.14, 0.001, 1, 4
  punching and shearing machines, main, 28, 28, 0.1, 0.1, -, 0.001, 1, 2
  punching and shearing machines, crank pin, 56, 56, 0.1?, 0.1?, -, 0.001, 1?, 2?
  rolling mills, main, 21, 21, 0.05, 0.05, 1.4, 0.0015, 1, 1.5
corrections:
  - The viscosity for transmission shafts is often split over two rows. It is one range, 0.025 to 0.06, for all three bearings.
  - The clearance ratio is often printed once for a kind of machinery. It holds for each of its bearings.
  - The viscosity and length ratio of a punching machine's crank pin are often left blank. Those of its main bearing are shown, as doubtful.
  - The density is often printed as ρ − 0.000657 t. That coefficient is in g/cm³, and the temperature must be counted from 15.5 °C.
  - The Sommerfeld number is often printed as equal to 14.3 × 10⁶. That is a value to design for, and not an identity.
