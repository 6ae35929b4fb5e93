"""What the menus of the top row hold for table games."""

from collections.abc import Iterator

from edgecover.display.markup import Content, row, tag
from edgecover.formats.reading.account import answer_titles
from edgecover.formats.sample_games import SAMPLE_GAMES
from edgecover.ui.actions import opening_games
from edgecover.ui.state.action import do
from edgecover.ui.state.board import Board
from edgecover.ui.widgets.controls import button, form, text_box
from edgecover.ui.widgets.text import words

_HEADING = "Other games"
_GRAMMAR = (
    "A coalition and its number on each line, under a first line that says cost or profit. "
    "Also a workbook, a saved game or its link. For a graph, go to Explore."
)
_EXAMPLE = "cost\nA 6\nB 5\nA+B 9"
_ANSWERS = {
    "kind": {"cost": "They are costs", "profit": "They are profits"},
    "order": {"size": "By size", "mask": "By mask"},
}


def samples() -> Content:
    buttons = [
        button(spec.title, do(opening_games.open_sample_game, slug))
        for slug, spec in SAMPLE_GAMES.items()
    ]
    own = button("The graph as a table", do(opening_games.open_graph_as_game))
    group = tag("div", buttons, own, css="ec-pairs", role="group", aria_label=_HEADING)
    return tag("div", tag("h2", _HEADING), group, css="ec-recent")


def paste(board: Board) -> Iterator[Content]:
    """Text that gave no game stays in the box, with the line that says why."""
    draft, text = board.recall(opening_games.DRAFT), ""
    if draft:
        text = "" if draft.name else draft.data.decode(errors="replace")
        titles = _ANSWERS.get(draft.choice) or answer_titles(draft.choice, draft.options)
        answers = (
            button(title, do(opening_games.settle_game_file, draft.choice, option))
            for option, title in titles.items()
        )
        trouble = f"{draft.name}: {draft.trouble}" if draft.name else draft.trouble
        yield tag("div", words(trouble, "warn"), role="alert"), row(answers)
    yield words(_GRAMMAR, "small")
    box = text_box("Or type or paste one", text, name="text", rows=8, placeholder=_EXAMPLE)
    yield form(do(opening_games.open_game_text), box, submit="Open the text")
