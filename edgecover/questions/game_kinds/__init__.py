"""The kinds of question on a table game."""
