"""The parts of the Proof page."""
