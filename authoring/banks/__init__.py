"""Banks and their problems: who may use them, their history, and zip files."""
