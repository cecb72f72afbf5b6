"""Moodle XML and GIFT to problem files. `report.convert` is the way in. No Django."""
