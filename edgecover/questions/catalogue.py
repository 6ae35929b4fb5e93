"""Every kind of question: made from a seed or on a graph, stored, and rebuilt."""

import json
from collections.abc import Collection, Mapping
from dataclasses import replace
from threading import Lock
from typing import Any

from cachetools import LRUCache, cached

from edgecover.drawing.model import Drawing
from edgecover.errors import EdgeCoverError, LimitError
from edgecover.questions.chance import Chance
from edgecover.questions.game_kinds.balanced_collection import BalancedCollection
from edgecover.questions.game_kinds.empty_core import IsTheCoreEmpty
from edgecover.questions.game_kinds.on_a_game import GameQuestion, require_legible
from edgecover.questions.game_kinds.shapley_value import ShapleyValue
from edgecover.questions.game_kinds.split_the_whole import SplitTheWhole
from edgecover.questions.game_kinds.walk_away import WhoWalksAway
from edgecover.questions.kinds.cheapest_cover import CheapestCover
from edgecover.questions.kinds.choose_weights import ChooseWeights
from edgecover.questions.kinds.coalition_cost import CoalitionCost
from edgecover.questions.kinds.empty_core import EmptyCore
from edgecover.questions.kinds.on_a_graph import Exercise, GraphQuestion
from edgecover.questions.kinds.own import OwnChoice, OwnNumber
from edgecover.questions.kinds.split_the_cost import SplitTheCost
from edgecover.questions.kinds.stable_split import RaiseTheMost, StableSplit
from edgecover.questions.kinds.walk_away import WalkAway
from edgecover.questions.question import Question
from edgecover.questions.subjects import Graph, TableSubject
from edgecover.table_games.specs import GameSpec
from edgecover.wording import listing, quote

LEVELS = {1: "Warm-up", 2: "Standard", 3: "Challenge"}
LONGEST_QUESTION = 100_000
_KEPT_CHARACTERS = 1_000_000  # of all the stored questions that are kept with what they have solved

_EXERCISES: dict[str, type[Exercise]] = {
    kind.kind: kind
    for kind in (CheapestCover, CoalitionCost, WalkAway, StableSplit, EmptyCore, ChooseWeights)
}
_FOR_A_CLASS: tuple[type[GraphQuestion], ...] = (SplitTheCost, RaiseTheMost)
ON_A_GRAPH: dict[str, type[GraphQuestion]] = {
    kind.kind: kind for kind in (*_EXERCISES.values(), *_FOR_A_CLASS)
}
ON_A_GAME: dict[str, type[GameQuestion]] = {
    kind.kind: kind
    for kind in (SplitTheWhole, WhoWalksAway, IsTheCoreEmpty, ShapleyValue, BalancedCollection)
}
_OTHERS: tuple[type[Question], ...] = (OwnChoice, OwnNumber)
ALL_KINDS: dict[str, type[Question]] = {
    kind.kind: kind for kind in (*ON_A_GRAPH.values(), *ON_A_GAME.values(), *_OTHERS)
}

KINDS = {slug: kind.name for slug, kind in _EXERCISES.items()}
CLASS_KINDS = {kind.kind: kind.name for kind in _FOR_A_CLASS}
GAME_KINDS = {slug: kind.name for slug, kind in ON_A_GAME.items()}
SEEDED_KINDS = KINDS | GAME_KINDS


def seeded(kind: str, level: int, seed: int) -> GraphQuestion | GameQuestion:
    """The same three values give the same exercise in every release."""
    chance = _chance(kind, SEEDED_KINDS, level, seed)
    if kind in ON_A_GAME:
        return next(ON_A_GAME[kind].generate(level, chance))
    return replace(next(_EXERCISES[kind].generate(level, chance)), seed=seed)


def question_on(
    drawing: Drawing, kind: str, level: int = 1, seed: int = 0, *, offers_impossible: bool = False
) -> GraphQuestion:
    """On a user's graph. Unless "impossible" is offered, one with no solution is refused."""
    chance = _chance(kind, ON_A_GRAPH, level, seed)
    question = ON_A_GRAPH[kind].on(Graph.of(drawing), level, chance)
    offered = offers_impossible and question.may_be_impossible
    question = replace(question, seed=seed, offers_impossible=offered)
    if question.may_be_impossible:
        _ = question.solution
    return question


def question_on_game(
    spec: GameSpec,
    kind: str,
    level: int = 1,
    seed: int = 0,
    *,
    offers_impossible: bool = False,
    player: str | None = None,
    shares: Mapping[str, str] | None = None,
) -> GameQuestion:
    """On a user's table game. The seed draws the `player` or the `shares` that a kind lacks."""
    chance, subject = _chance(kind, ON_A_GAME, level, seed), TableSubject(spec)
    require_legible(subject)
    if player and kind == ShapleyValue.kind:
        return ShapleyValue.of(subject, player)
    if shares and kind == WhoWalksAway.kind:
        return WhoWalksAway.of(subject, shares, level)
    question = ON_A_GAME[kind].on(subject, level, chance)
    return replace(question, offers_impossible=offers_impossible and question.may_be_impossible)


def to_text(question: Question) -> str:
    text = json.dumps(question.to_document(), ensure_ascii=False, separators=(",", ":"))
    if len(text) > LONGEST_QUESTION:
        raise LimitError(
            f"This graph is past the limit of {LONGEST_QUESTION:,} characters for a question. "
            "Shorten its names."
        )
    return text


def from_text(text: str) -> Question:
    """The same object for the same text, so that a class's question is solved once."""
    return _kept(text)[0]


@cached(LRUCache(_KEPT_CHARACTERS, getsizeof=lambda kept: kept[1]), lock=Lock())
def _kept(text: str) -> tuple[Question, int]:
    return from_document(json.loads(text)), len(text)


def from_document(document: Mapping[str, Any]) -> Question:
    if document["kind"] not in ALL_KINDS:
        raise EdgeCoverError(
            f"There is no kind of question {quote(document['kind'])}. "
            "A newer edgecover may know it."
        )
    return ALL_KINDS[document["kind"]].from_document(document)


def _chance(kind: str, kinds: Collection[str], level: int, seed: int) -> Chance:
    for what, value, known in (("kind of exercise", kind, kinds), ("level", level, LEVELS)):
        if value not in known:
            choices = listing(known, joiner="or")
            raise EdgeCoverError(f"There is no {what} {quote(value)}. Use {choices}.")
    return Chance(f"{kind}/{level:d}/{seed:d}")
