"""A problem with three independent branches, and its answers worked out without the solver."""

from math import pi

SHAFT = """\
format: 1
id: samples/shaft
title: A line shaft
statement: A shaft of {{ d }} takes {{ P }} at {{ N }}, and {{ F }} midway along {{ L }}.
given:
  P: {label: Power, unit: kW, range: [5, 50], by: 0.5}
  N: {label: Speed, unit: rpm, range: [200, 1500], by: 10}
  d: {label: Size, unit: mm, range: [30, 90], by: 1}
  F: {label: Load, unit: N, range: [500, 9000], by: 50}
  L: {label: Span, unit: mm, range: [300, 1500], by: 10}
steps:
  T: {ask: Torque, unit: N*m, formula: 9550 * P / N}
  Z: {ask: Section modulus $Z$, unit: mm^3, formula: pi * d^3 / 32}
  M: {ask: Bending moment, unit: N*m, formula: F * L / 4000}
  tau: {ask: Shear stress, unit: MPa, formula: 500 * T / Z}
  sigma: {ask: Bending stress, unit: MPa, formula: 1000 * M / Z}
"""
NAMES = ("P", "N", "d", "F", "L")
OWN = dict(zip(NAMES, (12.0, 710.0, 41.0, 2350.0, 830.0), strict=True))
OTHERS = dict(zip(NAMES, (43.5, 290.0, 79.0, 8150.0, 1370.0), strict=True))


def worked(givens, **slips):
    T = slips.get("T", 9550 * givens["P"] / givens["N"])
    Z = pi * givens["d"] ** 3 / 32
    M = givens["F"] * givens["L"] / 4000
    values = {"T": T, "Z": Z, "M": M, "tau": 500 * T / Z, "sigma": 1000 * M / Z}
    return {name: f"{value:.4g}" for name, value in values.items()}
