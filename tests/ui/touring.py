"""Every part and menu of a page, found from the page itself, so that a new one is never missed."""

import json
import re
from html import unescape

from edgecover.ui.actions.places import OPEN_MENU

_CHOICE = re.compile(r'role="radiogroup" aria-label="(.*?)" data-do="(.*?)">(.*?)</div>')
_PARTS = ("View", "Panel", "Part", "Chapter")
_MENU = re.compile(r'data-do="\[&#34;toggle_menu&#34;,&#34;(.*?)&#34;\]"')


def each_part(page):
    """Brings up each in turn, and yields the page."""
    yield page
    for label, action, options in _CHOICE.findall(page.markup):
        if label in _PARTS:
            for value in reversed(re.findall(r'value="(.*?)"', options)):  # to end on the first
                yield page.act(*json.loads(unescape(action)), value)


def each_menu(page):
    for title in dict.fromkeys(_MENU.findall(page.markup)):
        yield page.act("remember", OPEN_MENU.name, unescape(title))
    page.act("remember", OPEN_MENU.name, None)
