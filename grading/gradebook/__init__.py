"""Scores as staff see and change them."""
