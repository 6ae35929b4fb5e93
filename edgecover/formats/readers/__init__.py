"""One file format, or one step of reading, per module. `formats.reading` is the way in."""
