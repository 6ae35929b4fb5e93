"""Finds the edges among titles, counts, lists of vertices and queries."""
