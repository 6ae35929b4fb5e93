"""A lesson's Markdown with mathematics: parsed once, and written as HTML, LaTeX or plain words.

It may come from a stranger's link, so it has no raw HTML, no image, and only web links.
"""

from edgecover.lessons.text.html import to_html
from edgecover.lessons.text.latex import to_latex
from edgecover.lessons.text.parsing import check
from edgecover.lessons.text.plain import to_plain

__all__ = ["check", "to_html", "to_latex", "to_plain"]
