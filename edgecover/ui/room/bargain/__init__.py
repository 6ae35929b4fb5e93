"""A round of bargaining on the projector: its lobby, its tables in play, and its results."""
