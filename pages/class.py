"""The Class page."""

from edgecover.ui.room import page

page.show()
