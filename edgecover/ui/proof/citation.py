"""The paper that the app follows."""

from markupsafe import Markup

from edgecover.display.markup import tag
from edgecover.ui.widgets.text import words

_AUTHORS = "Lu, Xiao and Fang"
_TITLE = "Approximate Core Allocations for Edge Cover Games"
_ARXIV = "2308.11222"


def citation(lead: str = "The paper is") -> Markup:
    """A line of small print. Its link opens a new tab, so that the drawing stays."""
    address = f"https://arxiv.org/abs/{_ARXIV}"
    link = tag(
        "a", tag("cite", _TITLE), css="ec-citation", href=address, target="_blank", rel="noopener"
    )
    return words((f"{lead} ", link, f", by {_AUTHORS} (arXiv {_ARXIV})."), "small")
