"""A lesson while it is written: its edits, their undoing, and its slips."""
