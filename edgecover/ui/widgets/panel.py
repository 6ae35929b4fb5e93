"""The way that markup gets onto a page."""

from edgecover.display.markup import Content, joined
from edgecover.ui.state.channel import mount


def panel(key: str, *content: Content) -> None:
    """The browser changes only what differs, so focus, typed text and a pressed button survive.

    The panel's place on the page has the class `st-key-<key>`.
    """
    mount("panel", key, {"html": str(joined(content))})
