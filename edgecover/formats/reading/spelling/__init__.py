"""How files spell numbers, names and titles."""
