"""HTML in which text stays text."""

from collections.abc import Iterable
from typing import Any

from markupsafe import Markup, escape

Content = str | Iterable["Content"] | None
"""Text, `Markup`, nothing, or any nesting of them."""

_WITHOUT_END = ("input", "br", "img")


def joined(content: Content) -> Markup:
    if content is None or isinstance(content, str):
        return escape(content or "")
    return Markup("".join(map(joined, content)))


def tag(element: str, /, *content: Content, css: str = "", **attributes: Any) -> Markup:
    """`aria_label=` gives `aria-label`. An attribute that is None or False is left out."""
    pairs = "".join(
        f' {name.replace("_", "-")}="{escape("" if value is True else value)}"'
        for name, value in {"class": css or None, **attributes}.items()
        if value is not None and value is not False
    )
    end = "" if element in _WITHOUT_END else f"{joined(content)}</{element}>"
    return Markup(f"<{element}{pairs}>{end}")


def row(*content: Content, css: str = "") -> Markup:
    return tag("div", content, css=f"ec-row {css}".strip())
