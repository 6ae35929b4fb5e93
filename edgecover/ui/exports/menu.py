"""The Export menu: each picture, chart and table on screen, and the graph."""

import re
from collections.abc import Callable, Iterator, Mapping
from functools import partial

from markupsafe import Markup

from edgecover.covers.cost_table import MAX_PLAYERS
from edgecover.display.charts.chart import Chart
from edgecover.display.markup import Content, row, tag
from edgecover.drawing.model import Drawing
from edgecover.drawing.scene import Scene
from edgecover.errors import LimitError
from edgecover.formats import links, saved_game
from edgecover.formats.catalog import (
    COSTS,
    GAMES,
    GRAPHS,
    IMAGES,
    PICTURES,
    RESULTS,
    TABLES,
    Format,
)
from edgecover.formats.exporting import export, export_picture
from edgecover.formats.writers.game_table import game_to_csv
from edgecover.formats.writers.images import to_image
from edgecover.formats.writers.tables import Table, table_to_csv, table_to_latex
from edgecover.table_games.scenario import Scenario
from edgecover.ui.actions.reveals import hidden
from edgecover.ui.exports import screen
from edgecover.ui.exports.downloads import download_button, file_stem
from edgecover.ui.exports.screen import Screen
from edgecover.ui.state.board import Board
from edgecover.ui.widgets.panel import panel
from edgecover.ui.widgets.text import words
from edgecover.ui.work.caching import compute
from edgecover.ui.work.sizes import is_large
from edgecover.ui.work.solving import LIGHT_PLAYERS
from edgecover.ui.work.solving_games import SolvedGame

_CONVERTED = ("pdf", "png")  # in a worker, which spares the server the converter's memory
_BEYOND_COMMON_FONTS = re.compile("[\u0590-\u1cff\u2e80-\U0010ffff]")
_FONTS = "A PDF or PNG has only the letters of the server's fonts. If you get boxes, take the SVG."


def export_menu(board: Board) -> None:
    def draw(shown: Screen) -> None:
        groups = list(_groups(board, shown))
        panel("exports", groups or words("There is nothing on this page to export yet."))

    screen.defer(draw)


def save_button(drawing: Drawing, label: str) -> Markup:
    about = GRAPHS["saved"]
    make = partial(_graph_file, drawing, "saved")
    return download_button(label, _title(drawing) + about.ending, about.mime, make)


def save_game_button(scenario: Scenario, label: str) -> Markup:
    about, make = GAMES["saved"], partial(_game_file, scenario, "saved")
    return download_button(label, _game_title(scenario) + about.ending, about.mime, make)


def _groups(board: Board, shown: Screen) -> Iterator[Content]:
    title = _game_title(shown.game) if shown.game else _title(shown.drawing)
    # Several parts of the Game page mark their own splits on a chart of the same title.
    part = (shown.view or board.place.get(links.PART, "")) if shown.game else ""
    for chart in shown.charts:
        stem = f"{title}-{file_stem(chart.title, '' if part in chart.title else part)}"
        yield _group(chart.title, stem, IMAGES, partial(_chart_file, chart))
    if shown.scene:
        places = (board.place.get(place, "") for place in (links.PART, links.STEP))
        stem = f"{title}-{file_stem(board.page, *([shown.view] if shown.view else places))}"
        yield _group("The picture on screen", stem, PICTURES, partial(_picture_file, shown.scene))
    if _has_rare_letters(shown):
        yield words(_FONTS, "small")
    for name, make in shown.tables.items():
        yield _group(name, f"{title}-{file_stem(name)}", TABLES, partial(_table_file, make))
    if shown.results:
        yield _results_group(title, shown.results)
    if shown.game:
        yield _group("The game", title, GAMES, partial(_game_file, shown.game))
    if (drawing := shown.drawing) and drawing.vertices:
        yield _group("The graph", title, GRAPHS, partial(_graph_file, drawing))
        players = len(drawing.names) - len(drawing.isolated)
        # The costs would answer an exercise, or give away a hidden cover.
        if 0 < players <= MAX_PLAYERS and shown.link is None and not hidden(board):
            yield _group("Every coalition's cost", title, COSTS, partial(_graph_file, drawing))


def _results_group(title: str, results: Callable[[], Drawing]) -> Content:
    try:
        solved = results()
    except LimitError as error:
        return words(f"The results cannot be exported. {error}", "small")
    stem = f"{title}-{file_stem('typed' if solved.shares else solved.rule or '')}".rstrip("-")
    return _group("The results", stem, RESULTS, partial(_graph_file, solved))


def _has_rare_letters(shown: Screen) -> bool:
    texts: list[str] = [chart.plot.body for chart in shown.charts]
    texts += [dot.name for dot in shown.scene.dots] if shown.scene else []
    return any(map(_BEYOND_COMMON_FONTS.search, texts))


def _group(
    heading: str, stem: str, formats: Mapping[str, Format], make: Callable[[str], str | bytes]
) -> Markup:
    buttons = [
        download_button(
            about.title,
            stem + about.ending,
            about.mime,
            partial(make, kind),
            aria_label=f"{about.title}: {heading}",
        )
        for kind, about in formats.items()
    ]
    return tag("div", words(heading, "small"), row(buttons), css="ec-exports")


def _title(drawing: Drawing | None) -> str:
    return (file_stem(drawing.title) or "graph") if drawing else "edgecover"


def _game_title(scenario: Scenario) -> str:
    return file_stem(scenario.title) or "game"


def _game_file(scenario: Scenario, kind: str) -> str:
    if kind == "saved":
        return saved_game.to_json(scenario)
    return game_to_csv(SolvedGame(scenario).table, scenario.notation)


def _chart_file(chart: Chart, kind: str) -> bytes:
    svg = str(chart.svg())
    return compute((kind, svg), partial(to_image, kind, svg), heavy=kind in _CONVERTED)


def _picture_file(scene: Scene, kind: str) -> bytes:
    return compute((kind, scene), partial(export_picture, kind, scene), heavy=kind in _CONVERTED)


def _table_file(make: Callable[[], Table], kind: str) -> str:
    return {"csv": table_to_csv, "latex": table_to_latex}[kind](make())


def _graph_file(drawing: Drawing, kind: str) -> bytes:
    searching = kind in COSTS or (kind in RESULTS and drawing.rule is not None)
    heavy = is_large(drawing) or (searching and len(drawing.names) > LIGHT_PLAYERS)
    return compute((kind, drawing), partial(export, kind, drawing, for_people=True), heavy=heavy)
