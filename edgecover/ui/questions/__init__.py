"""Any question on a page: its editor, its verdict, and a class's answers."""
