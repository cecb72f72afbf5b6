"""Copies a whole site to one file and back, on either database engine."""
