"""The parts of the Gap page."""
