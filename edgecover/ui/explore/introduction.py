"""A word for newcomers."""

from edgecover.display.markup import Content, tag
from edgecover.ui.proof.citation import citation
from edgecover.ui.widgets.text import words

PROBLEM = "Each town (a vertex) needs one road (an edge), which serves both ends: who pays what?"

_TERMS = (
    "An edge's *weight* is the price of that road.",
    "The *cheapest cover* is the cheapest set of roads that reaches every town.",
    "A *coalition* is any group of towns. It *walks away* if it is asked for more than it would "
    "pay for roads of its own.",
    "A split of the cost is *stable* if no coalition walks away. The *core* is the stable splits "
    "that pay for the whole cover.",
    "The *fractional cover* may buy half a road. Its cost is the most that a stable split can "
    "raise.",
    "The *best α* is that amount as a part of the cheapest cover. It is never below 3/4.",
)


def introduction() -> Content:
    return (
        words(tag("b", PROBLEM)),
        tag("ul", (tag("li", _stressed(term)) for term in _TERMS), css="ec-text ec-terms"),
        words(_stressed("Try a split under *Who pays*, and see who objects under *Coalitions*.")),
        citation(),
    )


def _stressed(text: str) -> Content:
    return [tag("b", part) if index % 2 else part for index, part in enumerate(text.split("*"))]
