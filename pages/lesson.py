"""The Lesson page."""

from edgecover.ui.lesson import page

page.show()
