"""The problem editor."""
