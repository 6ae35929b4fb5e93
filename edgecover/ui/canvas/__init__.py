"""The two-way canvas and its scripts."""
