"""Writing problems on the site. It stands above `grading`, since authors try the marker."""
