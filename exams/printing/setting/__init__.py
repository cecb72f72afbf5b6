"""Sets papers and keys as PDF. What people wrote reaches Typst only as JSON, never as source."""
