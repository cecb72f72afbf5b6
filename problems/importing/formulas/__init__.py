"""Moodle's Formulas question type, whose parts become a graph of steps."""
