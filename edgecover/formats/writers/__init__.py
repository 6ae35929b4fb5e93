"""One writer per module."""
