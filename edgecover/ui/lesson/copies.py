"""The link and the file by which students get their copy of a lesson."""

from urllib.parse import urlencode

from edgecover.addresses import is_local
from edgecover.display.markup import Content
from edgecover.errors import EdgeCoverError
from edgecover.lessons import links
from edgecover.lessons.copies import copy_for
from edgecover.lessons.files import to_toml
from edgecover.lessons.model import Lesson, Mode
from edgecover.ui.exports.downloads import download_button, file_stem
from edgecover.ui.lesson.opened import MODE, Opened
from edgecover.ui.menu.reach import public_addresses
from edgecover.ui.menu.sharing import copy_box
from edgecover.ui.widgets.text import words

_LOCAL = (
    "This link opens on this computer only. Send students at home the file, or open this lesson "
    "in an edgecover on the web, such as on Community Cloud, and copy the link there."
)


def query_for(opened: Opened, lesson: Lesson, mode: Mode) -> dict[str, str] | None:
    """None if there is no such link. A shipped lesson's name would lead to its keys too."""
    if opened.source == links.SHIPPED and mode is Mode.STUDY:
        return {links.SHIPPED: opened.name, MODE: mode.value}
    try:
        return links.query_for(lesson, mode)
    except EdgeCoverError:
        return None


def link(query: dict[str, str] | None) -> Content:
    if query is None:
        return words("This lesson is too long for a link, so send the file.", "warn")
    here = public_addresses()[0]
    local = words(_LOCAL, "small") if is_local(here.hostname or "") else None
    return copy_box(here._replace(query=urlencode(query)).geturl()), local


def download(lesson: Lesson, mode: Mode) -> Content:
    name = f"{file_stem(lesson.title) or 'lesson'}-{mode}.toml"
    return download_button(
        "Download their copy", name, "application/toml", lambda: to_toml(copy_for(lesson, mode))
    )
