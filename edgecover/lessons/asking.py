"""The question of a step. A lesson, a room, a homework and an exam all ask the same one."""

from edgecover.drawing.model import Drawing
from edgecover.errors import EdgeCoverError
from edgecover.formats.links import MOST_SEED
from edgecover.lessons import text
from edgecover.lessons.model import BARGAIN, CHOICE, NUMBER, Lesson, Step
from edgecover.lessons.subjects import drawing_of
from edgecover.questions import (
    CoalitionCost,
    Graph,
    OwnChoice,
    OwnNumber,
    Question,
    Subject,
    TableSubject,
    question_on,
    question_on_game,
)
from edgecover.questions.catalogue import ON_A_GAME, ON_A_GRAPH
from edgecover.questions.chance import Chance
from edgecover.questions.game_kinds.walk_away import WhoWalksAway
from edgecover.questions.kinds.walk_away import WalkAway
from edgecover.table_games.specs import GameSpec
from edgecover.wording import quote

OWN_KINDS = (CHOICE, NUMBER)
ABOUT_SHARES = (WalkAway.kind, WhoWalksAway.kind)
ASKS = (BARGAIN, *ON_A_GRAPH, *ON_A_GAME, *OWN_KINDS)


def question_of(
    lesson: Lesson,
    step: Step,
    variant: Drawing | GameSpec | None = None,
    *,
    is_marked: bool = False,
) -> Question:
    """`variant` takes the place of the step's graph or game.

    A marked question must have a right answer, so there it offers "impossible".
    """
    given = variant or _given(lesson, step)
    if step.ask in OWN_KINDS:
        return _own_question(step, _subject(given) if given else None)
    seed = Chance(f"lesson/1/{step.id}").between(1, MOST_SEED)
    if step.ask in ON_A_GAME:
        if not isinstance(given, GameSpec):
            raise EdgeCoverError(f'{quote(step.ask)} is asked about a game; add "game".')
        return question_on_game(
            given,
            step.ask,
            step.level or 1,
            seed,
            offers_impossible=is_marked,
            player=step.player,
            shares=step.shares,
        )
    if not isinstance(given, Drawing) or step.ask not in ON_A_GRAPH:
        raise EdgeCoverError(f'{quote(step.ask)} is asked about a graph; add "graph" or "sample".')
    if step.ask == CoalitionCost.kind and step.coalition:
        return CoalitionCost.of(Graph.of(given), step.coalition)
    if step.ask == WalkAway.kind and step.shares:
        return WalkAway.of(Graph.of(given), step.shares, step.level or 1)
    return question_on(given, step.ask, step.level or 1, seed, offers_impossible=is_marked)


def subject_of(lesson: Lesson, step: Step) -> Subject | None:
    """The step's bare graph or game, whether or not it asks about it."""
    given = _given(lesson, step)
    return _subject(given) if given else None


def _given(lesson: Lesson, step: Step) -> Drawing | GameSpec | None:
    return lesson.games[step.game] if step.game else drawing_of(lesson, step)


def _subject(given: Drawing | GameSpec) -> Subject:
    return Graph.of(given) if isinstance(given, Drawing) else TableSubject(given)


def _own_question(step: Step, subject: Subject | None) -> Question:
    words = {
        "prompt": text.to_plain(step.text),
        "heading": step.title,
        "explanation": text.to_plain(step.solution),
    }
    if step.ask == NUMBER:
        return OwnNumber(subject, right=step.right, **words)
    options = tuple(" ".join(text.to_plain(option).split()) for option in step.options or ())
    return OwnChoice(subject, options=options, right=_option(step.right), **words)


def _option(right: str | None) -> int | None:
    if right is not None and not (right.isdecimal() and len(right) < 9):
        raise EdgeCoverError(
            f'"right" counts the options from 1; write a number, not {quote(right)}.'
        )
    return None if right is None else int(right)
