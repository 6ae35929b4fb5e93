"""The fields in which a lecturer types a question of their own, or asks one about a table game."""

from edgecover.display.markup import Content, row, tag
from edgecover.drawing.members import members_text
from edgecover.drawing.model import Drawing
from edgecover.errors import EdgeCoverError
from edgecover.questions import GAME_KINDS, TableSubject
from edgecover.questions.game_kinds.on_a_game import require_legible
from edgecover.questions.game_kinds.shapley_value import ShapleyValue
from edgecover.table_games.specs import GameSpec
from edgecover.ui.state.action import Change, Do, do
from edgecover.ui.widgets.controls import button, field, form, labelled, text_box
from edgecover.ui.widgets.text import words

_RIGHT = "Right answer, which the class cannot read here. With none, it is a poll"


def composer(ask: Do, drawing: Drawing | None = None) -> Content:
    """`ask` gets one more argument, for `questions.compose`. `drawing` suggests a coalition."""
    shown = drawing.coalitions[drawing.shown_coalition] if drawing and drawing.coalitions else ()
    example = f"As in {members_text(drawing.names[:2])}" if drawing and drawing.edges else ""
    members = field("The players in S", members_text(shown), name="coalition", placeholder=example)
    cost = form(ask, labelled("The players in S", members), submit="Ask for c(S)")
    return _own_question(ask, "graph"), _folded("The cost of a coalition", cost)


def game_composer(caption: str, spec: GameSpec, ask: Change, *arguments: object) -> Content:
    """`ask` gets two more arguments: a kind, or none for one's own question, and the fields."""
    own = _own_question(do(ask, *arguments, ""), "game")
    try:
        require_legible(subject := TableSubject(spec))
    except EdgeCoverError as error:
        return words(str(error), "warn"), own
    presses = (
        button(title, do(ask, *arguments, kind, {}), "primary")
        for kind, title in GAME_KINDS.items()
        if kind != ShapleyValue.kind
    )
    options = (tag("option", subject.names[name], value=name) for name in subject.players)
    player = labelled("Player", tag("select", options, css="ec-field", name="player"))
    shapley = form(do(ask, *arguments, ShapleyValue.kind), player, submit="Ask for their value")
    return words(caption), row(presses), _folded("A player's Shapley value", shapley), own


def _own_question(ask: Do, noun: str) -> Content:
    own = form(
        ask,
        labelled("Question", field("Question", "", name="text")),
        text_box(
            "Options, one a line. With none, the answer is a number", "", name="options", rows=3
        ),
        tag("div", labelled(_RIGHT, field("Right answer", "", name="right")), css="ec-secret"),
        labelled(f"Show the {noun}", tag("input", type="checkbox", name="with_graph")),
        submit="Ask this question",
    )
    return _folded("Your own question, or a poll", own)


def _folded(summary: str, content: Content) -> Content:
    return tag("details", tag("summary", summary), content)
