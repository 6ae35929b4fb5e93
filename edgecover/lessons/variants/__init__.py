"""Each seed's own graph or game for a step that varies.

A seed must give the same variant in every release, since hand-in codes and exams' keys hold only
the seed. So all that is drawn comes from `Chance`, and a draw is accepted on exact values alone.
To draw in another way, make a new version of the code.

A variant is fair: its core is empty exactly if that of the lecturer's own game is. Where that is
the question, the answer is drawn first.
"""

from functools import lru_cache

from edgecover.drawing.model import Drawing
from edgecover.errors import EdgeCoverError
from edgecover.lessons.model import Lesson, Step
from edgecover.lessons.subjects import drawing_of
from edgecover.lessons.variants import games, graphs
from edgecover.questions.chance import Chance
from edgecover.table_games.specs import GameSpec

_ASKING_IF_EMPTY = ("core", "game-core")
_core_is_empty = lru_cache(maxsize=256)(graphs.core_is_empty)


def variant_of(lesson: Lesson, step: Step, seed: int) -> Drawing | GameSpec | None:
    """None for a step that is the same for everyone."""
    if not step.vary:
        return None
    chance = Chance(f"variant/1/{seed}/{step.id}")
    is_empty = chance.pick(_cores(lesson, step))
    if drawing := drawing_of(lesson, step):
        return graphs.reweighted(drawing, is_empty, chance)
    game = lesson.games[step.game or ""]
    return games.renumbered(game, is_empty, step.ask in _ASKING_IF_EMPTY, chance)


def check_variation(lesson: Lesson, step: Step) -> None:
    """After this, every seed has a variant."""
    cores = _cores(lesson, step)
    if drawing := drawing_of(lesson, step):
        if True in cores and not graphs.can_be_emptied(drawing):
            raise EdgeCoverError(
                '"vary" finds no weights that empty the core of this graph. That takes an odd '
                "cycle without which every other player still has an edge. Add one, or remove "
                '"vary".'
            )
        return
    for is_empty in cores:
        games.stand_in(lesson.games[step.game or ""], is_empty, step.ask in _ASKING_IF_EMPTY)


def _cores(lesson: Lesson, step: Step) -> tuple[bool, ...]:
    """Whether a variant's core may be empty: one answer, or both."""
    if step.ask in _ASKING_IF_EMPTY:
        return False, True
    if drawing := drawing_of(lesson, step):
        return (_core_is_empty(drawing),)
    return (games.core_is_empty(lesson.games[step.game or ""]),)
