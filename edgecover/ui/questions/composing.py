"""The fields in which a lecturer types a question of their own."""

from edgecover.display.markup import Content, tag
from edgecover.drawing.members import members_text
from edgecover.drawing.model import Drawing
from edgecover.ui.state.action import Do
from edgecover.ui.widgets.controls import field, form, labelled, text_box

_RIGHT = "Right answer, which the class cannot read here. With none, it is a poll"


def composer(ask: Do, drawing: Drawing | None = None) -> Content:
    """`ask` gets one more argument, for `questions.compose`. `drawing` suggests a coalition."""
    own = form(
        ask,
        labelled("Question", field("Question", "", name="text")),
        text_box(
            "Options, one a line. With none, the answer is a number", "", name="options", rows=3
        ),
        tag("div", labelled(_RIGHT, field("Right answer", "", name="right")), css="ec-secret"),
        labelled("Show the graph", tag("input", type="checkbox", name="with_graph")),
        submit="Ask this question",
    )
    shown = drawing.coalitions[drawing.shown_coalition] if drawing and drawing.coalitions else ()
    example = f"As in {members_text(drawing.names[:2])}" if drawing and drawing.edges else ""
    members = field("The players in S", members_text(shown), name="coalition", placeholder=example)
    cost = form(ask, labelled("The players in S", members), submit="Ask for c(S)")
    return (
        tag("details", tag("summary", "Your own question, or a poll"), own),
        tag("details", tag("summary", "The cost of a coalition"), cost),
    )
