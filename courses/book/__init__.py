"""The data book: the bundled tables, and those that a course adds."""
