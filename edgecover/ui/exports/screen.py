"""What a run puts on screen. Export and Share offer just that, so nothing hidden can leak."""

from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass, field
from typing import NamedTuple

import streamlit as st
from markupsafe import Markup

from edgecover.display.charts.chart import Chart
from edgecover.display.markup import tag
from edgecover.drawing.model import Drawing
from edgecover.drawing.scene import Scene
from edgecover.formats.writers.tables import Table
from edgecover.table_games.scenario import Scenario

_LAST = "last screen"
_TALL = 1.25  # a chart's height over its width, beyond which it scrolls rather than shrinks


class File(NamedTuple):
    name: str
    mime: str
    make: Callable[[], str | bytes]


@dataclass
class Screen:
    drawing: Drawing | None  # the graph that is shown
    link: Mapping[str, str] | None = None  # a query for this page, if not the board's own
    game: Scenario | None = None  # the table game that is shown in its place
    view: str = ""
    scene: Scene | None = None
    charts: list[Chart] = field(default_factory=list)
    tables: dict[str, Callable[[], Table]] = field(default_factory=dict)
    results: Callable[[], Drawing] | None = None
    files: dict[str, File] = field(default_factory=dict)  # behind the buttons, by name
    deferred: list[Callable[["Screen"], None]] = field(default_factory=list)


_current: ContextVar[Screen] = ContextVar("screen")


def chart(shown: Chart, css: str = "") -> Markup:
    """The way that a chart gets into a panel."""
    current().charts.append(shown)
    is_tall = shown.plot.height > _TALL * shown.plot.width
    return tag("div", shown.svg(), css=f"ec-figure {css}".strip(), data_tall=is_tall)


def picture(scene: Scene) -> None:
    """The canvas calls this."""
    current().scene = scene if scene.dots else None


def table(title: str, make: Callable[[], Table]) -> None:
    """Offers a table that is on screen, with all its rows, as CSV and LaTeX."""
    current().tables[title] = make


def results(drawing: Callable[[], Drawing]) -> None:
    """Offers a drawing's covers and shares, as `edgecover export` writes them."""
    current().results = drawing


def subject(drawing: Drawing | None, link: Mapping[str, str] | None = None) -> None:
    """For a page that shows another graph than the board's, or none. `link` leads back to it."""
    current().drawing, current().link = drawing, link


def game(scenario: Scenario) -> None:
    """For a page that shows a table game, and not the board's graph."""
    current().drawing, current().game = None, scenario


def view(name: str) -> None:
    """A few words that tell this picture's file from the page's others, such as 'step 3'."""
    current().view = name


def defer(draw: Callable[[Screen], None]) -> None:
    """Has a menu drawn at this place once the page below it is complete."""
    place = st.container()

    def draw_in_place(screen: Screen) -> None:
        with place:
            draw(screen)

    current().deferred.append(draw_in_place)


def current() -> Screen:
    """Outside a page's run, what is shown is not recorded."""
    return _current.get(None) or Screen(None)


def last() -> Screen:
    """The picture, charts and files that were on screen when this run's actions were made.

    After a restart of the server there are none.
    """
    screen: Screen = st.session_state.get(_LAST, Screen(None))
    return screen


@contextmanager
def recorded(drawing: Drawing) -> Iterator[Screen]:
    token = _current.set(screen := Screen(drawing))
    try:
        yield screen
        for draw in screen.deferred:
            draw(screen)
    finally:
        _current.reset(token)


def keep(screen: Screen) -> None:
    """Only what is small: a table holds on to its whole game."""
    kept = Screen(None, view=screen.view, scene=screen.scene, charts=screen.charts)
    kept.files = screen.files
    st.session_state[_LAST] = kept
