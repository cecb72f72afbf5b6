"""One module for each kind of figure. Its `draw` fills a canvas and returns a description."""
