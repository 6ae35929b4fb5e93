"""A slide: the lecturer's words and picture on the phones. Students only look."""

import json
from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING, Any, NamedTuple

from markupsafe import Markup

from edgecover.display.charts.chart import Chart
from edgecover.display.markup import Content, joined
from edgecover.drawing.scene import Scene
from edgecover.errors import LimitError
from edgecover.rooms.activities.base import Activity, PhoneView, Plan, State, compact_json
from edgecover.rooms.activities.phone_picture import phone_picture
from edgecover.rooms.model import Student

if TYPE_CHECKING:
    from edgecover.rooms.store import Store

LONGEST_SLIDE = 200_000  # characters, which every phone fetches at once


class SlideContent(NamedTuple):
    title: str
    html: Markup
    svg: Markup
    words: str  # the picture, for a screen reader
    graph: dict[str, Any] | None  # the rest of a `phone_picture`, unless it is a chart


def slide_plan(title: str, text: Content = None, picture: Scene | Chart | None = None) -> Plan:
    """`text` stays text unless it is `Markup`, which must be ours and never a visitor's."""
    svg, words, graph = "", "", None
    if isinstance(picture, Chart):
        svg, words = picture.svg(), picture.words
    elif picture:
        graph = phone_picture(picture)
        svg, words = graph.pop("svg"), graph.pop("words")
    content = SlideContent(title, joined(text), Markup(svg), words, graph)
    task = json.dumps(content._asdict(), ensure_ascii=False, separators=(",", ":"))
    if len(task) > LONGEST_SLIDE:
        raise LimitError(
            f"This picture is too large for phones: a slide has at most {LONGEST_SLIDE:,} "
            "characters. Show a smaller graph."
        )
    return Plan(Slide.kind, task)


@dataclass(frozen=True)
class Slide(Activity):
    kind = noun = "slide"
    is_replaced_in_place = True

    @cached_property
    def content(self) -> SlideContent:
        stored = json.loads(self.task)
        html, svg = Markup(stored["html"]), Markup(stored["svg"])
        return SlideContent(stored["title"], html, svg, stored["words"], stored["graph"])

    @property
    def own_title(self) -> str:
        return self.content.title

    @property
    def heading(self) -> str:
        return self.title

    @property
    def stage(self) -> str:
        return f"{super().stage} {hash(self.task)}"

    def become(self, store: "Store", state: State) -> None:
        """It has nothing to reveal."""
        super().become(store, State.OPEN if state is State.REVEALED else state)

    def view(self, store: "Store", student: Student) -> PhoneView:
        return PhoneView(self._phone_task, {})

    @cached_property
    def _phone_task(self) -> str:
        head = {"screen": "slide", "number": self.number, "heading": self.heading}
        return compact_json(self.content._asdict() | head)
