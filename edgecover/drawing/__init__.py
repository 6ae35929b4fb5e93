"""What is on the board: the drawing, its edits, and pictures of it as plain data."""
