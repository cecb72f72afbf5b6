"""A bank as a zip of YAML files, going out and coming in."""
