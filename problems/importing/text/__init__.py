"""Moodle's text, in any of its formats, to prose and images."""
