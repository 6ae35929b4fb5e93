"""Any small cooperative game, given by the value of each coalition."""
