"""Charts as plain SVG, with their words. The same markup serves a page, a phone and a file."""
