"""The gradebook as a file."""
