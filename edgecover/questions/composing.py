"""A lecturer's own question, from the few fields that are filled in during a class."""

from collections.abc import Mapping
from typing import Any

from edgecover.drawing.members import parse_members
from edgecover.drawing.model import Drawing
from edgecover.errors import EdgeCoverError
from edgecover.questions.kinds.coalition_cost import CoalitionCost
from edgecover.questions.kinds.own import OwnChoice, OwnNumber
from edgecover.questions.question import Question
from edgecover.questions.subjects import Graph, subject_of
from edgecover.table_games.specs import GameSpec
from edgecover.wording import clean_name, quote


def compose(values: Mapping[str, Any], given: Drawing | GameSpec) -> Question:
    """`values` has `coalition`, or else `text`, `options` (one a line), `right` and `with_graph`.

    With no options the answer is a number, and with no right answer the question is a poll.
    """
    if "coalition" in values and isinstance(given, Drawing):
        graph = Graph.of(given)
        return CoalitionCost.of(graph, parse_members(values["coalition"], graph.players))
    subject = subject_of(given) if values.get("with_graph") else None
    prompt, right = clean_name(values.get("text", "")).strip(), values.get("right", "").strip()
    lines = (clean_name(line).strip() for line in values.get("options", "").splitlines())
    if options := tuple(filter(None, lines)):
        return OwnChoice(subject, prompt=prompt, options=options, right=_option(right, options))
    return OwnNumber(subject, prompt=prompt, right=right or None)


def _option(right: str, options: tuple[str, ...]) -> int | None:
    """By its words, or else by its number. Options may be numbers, so the words come first."""
    if not right:
        return None
    numbers = [str(number) for number in range(1, len(options) + 1)]
    folded = [option.casefold() for option in options]
    for names, wanted in ((options, right), (folded, right.casefold()), (numbers, right)):
        if wanted in names:
            return names.index(wanted) + 1
    raise EdgeCoverError(
        f"The right answer {quote(right)} is none of the options. "
        "Type its words, or its place in the list."
    )
