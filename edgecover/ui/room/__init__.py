"""The Class page: the way in, the projector and a student's phone."""
