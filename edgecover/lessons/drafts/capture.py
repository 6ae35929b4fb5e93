"""A screen or a question of the app as a step's fields. `subjects.py` goes the other way."""

from collections.abc import Mapping
from dataclasses import replace
from typing import NamedTuple

from edgecover.drawing.model import Drawing, View
from edgecover.errors import EdgeCoverError
from edgecover.exact import fraction_text
from edgecover.formats import links
from edgecover.lessons import screens
from edgecover.lessons.checks import ASKS_OF, PAGE_OF
from edgecover.lessons.drafts.draft import About, Fields
from edgecover.questions import Question, TableSubject
from edgecover.questions.kinds.own import OwnChoice, OwnNumber
from edgecover.table_games.scenario import FIRST_RULE, Scenario


class Capture(NamedTuple):
    fields: Fields
    about: About


def subject_key(about: About) -> str:
    return "" if about is None else "graph" if isinstance(about, Drawing) else "game"


def of_graph(page: str, drawing: Drawing, place: Mapping[str, str]) -> Capture:
    """What is tried on the graph goes into the step, so that steps can share the graph."""
    if not drawing.edges:
        raise EdgeCoverError("The graph has no edge yet. Draw one, and then add the screen.")
    graph = replace(drawing, view=View.FRACTIONAL, rule=None, shares=())
    if len(drawing.coalitions) == 1 and drawing.coalitions[0]:
        graph = replace(graph, coalitions=(), shown_coalition=0)
    fields = {key: place.get(key) for key, home in PAGE_OF.items() if home == page}
    if page == screens.EXPLORE:
        shown = drawing.coalitions[drawing.shown_coalition] if drawing.coalitions else ()
        fields |= {"view": drawing.view.value, "rule": drawing.rule}
        return Capture(_screen(page, place, fields, dict(drawing.shares), shown), graph)
    return Capture(_screen(page, place, fields), graph)


def of_game(scenario: Scenario, place: Mapping[str, str]) -> Capture:
    fields = {
        "rule": scenario.rule if scenario.rule != FIRST_RULE else None,
        "step": place.get(links.ORDERS) if place.get(links.PART) == "orders" else None,
    }
    written = _screen(screens.GAME, place, fields, scenario.shares, scenario.coalition)
    return Capture(written, scenario.spec)


def of_question(question: Question) -> Capture:
    """With the very coalition, split or player that it asks about."""
    subject = question.subject
    fields: Fields = {"title": question.title, "ask": question.kind}
    if isinstance(question, OwnChoice | OwnNumber):
        options = list(question.options) if isinstance(question, OwnChoice) else None
        right = question.right and str(question.right)
        fields |= {"text": question.prompt, "options": options, "right": right}
        fields |= {"solution": question.explanation}
    elif subject:
        shares = map(fraction_text, getattr(question, "shares", ()))
        fields |= {
            "level": getattr(question, "level", 1) if question.kind in ASKS_OF["level"] else None,
            "coalition": list(getattr(question, "members", ())),
            "shares": dict(zip(subject.players, shares, strict=False)),
            "player": getattr(question, "player", None),
        }
    about = subject.spec if isinstance(subject, TableSubject) else question.drawing
    return Capture(_given(fields), about)


def _screen(
    page: str,
    place: Mapping[str, str],
    fields: Fields,
    shares: Mapping[str, str] | None = None,
    coalition: tuple[str, ...] = (),
) -> Fields:
    part, hidden = place.get(links.PART), place.get(links.HIDE, "").split(".")
    tried = {
        "part": part if part in screens.PARTS[page] else None,
        "shares": dict(shares or {}),
        "coalition": list(coalition),
        "hide": [secret for secret in screens.SECRETS if hidden == ["all"] or secret in hidden],
    }
    return _given({"page": page} | fields | tried)


def _given(fields: Fields) -> Fields:
    return {key: value for key, value in fields.items() if value}
