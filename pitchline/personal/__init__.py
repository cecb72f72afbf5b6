"""Exporting and erasing what the site holds on one person."""
