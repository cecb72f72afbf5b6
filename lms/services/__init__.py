"""LTI Advantage: scores go to the platform, and the roster comes from it."""
