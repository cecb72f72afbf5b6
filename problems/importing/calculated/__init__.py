"""Moodle's calculated questions, and what the Formulas type shares with them."""
