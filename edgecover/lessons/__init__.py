"""A lesson as plain data: its file, its text, its questions, and the copies that students get."""
