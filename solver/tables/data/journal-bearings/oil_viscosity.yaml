title: Absolute viscosity of lubricating oils
standard: Typical values for SAE grades; no standard
notes: |
  Read the viscosity at the temperature of the oil film. 1 Pa·s is 1 kg/(m·s), or 1000 centipoise.
  Each problem says how to read between two temperatures.

  The kinematic viscosity is $Z/\rho$, where $\rho$ is the density at the same temperature.
columns:
  oil: {label: Oil}
  t: {label: Temperature, unit: degC, across: [30, 35, 40, 45, 50, 55, 60, 65, 70, 75, 80, 90]}
  Z: {label: Absolute viscosity, unit: Pa*s}
rows: |
  SAE 10, 0.05, 0.036, 0.027, 0.0245, 0.021, 0.017, 0.014, 0.012, 0.011, 0.009, 0.008, 0.005
  SAE 20, 0.069, 0.055, 0.042, 0.034, 0.027, 0.023, 0.020, 0.017, 0.014, 0.011, 0.010, 0.0075
  SAE 30, 0.13, 0.10, 0.078, 0.057, 0.048, 0.040, 0.034, 0.027, 0.022, 0.019, 0.016, 0.010
  SAE 40, 0.21, 0.17, 0.12, 0.096, 0.078, 0.06, 0.046, 0.04, 0.034, 0.027, 0.022, 0.013
  SAE 50, 0.30, 0.25, 0.20, 0.17, 0.12, 0.09, 0.076, 0.06, 0.05, 0.038, 0.034, 0.020
  SAE 60, 0.45, 0.32, 0.27, 0.20, 0.16, 0.12, 0.09, 0.072, 0.057, 0.046, 0.040, 0.025
  SAE 70, 1.0, 0.69, 0.45, 0.31, 0.21, 0.165, 0.12, 0.087, 0.067, 0.052, 0.043, 0.033
corrections:
  - SAE 40 at 50 °C is often printed as 0.78. Its neighbours, 0.096 and 0.06, require 0.078.
