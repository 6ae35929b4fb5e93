"""The Class page: the form for joining, and the lecturer's projector."""
