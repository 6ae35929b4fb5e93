"""Choose weights that empty the core."""

from collections.abc import Iterator, Mapping
from functools import lru_cache

from edgecover.drawing.edits import set_weights
from edgecover.drawing.model import Drawing, Pair
from edgecover.drawing.scene import Mark, Stroke, paint
from edgecover.errors import EdgeCoverError, LimitError
from edgecover.gap.odd_cycles import edges_round
from edgecover.questions import arguments, graphs, prices
from edgecover.questions.answers import read_weights
from edgecover.questions.chance import Chance
from edgecover.questions.lattice import shapes
from edgecover.questions.model import (
    AnswerForm,
    Feedback,
    Question,
    SeededKind,
    Solution,
    Task,
)

_SIZES = {1: (5, 6), 2: (7, 8), 3: (8, 10)}


class ChooseWeights(SeededKind):
    title = "Empty the core"
    form = AnswerForm.WEIGHTS

    def tasks(self, level: int, chance: Chance) -> Iterator[Task]:
        bare = shapes(level, chance, _SIZES[level], five_cycle=level == 3)
        return filter(_suits_level, (Task(shape, level) for shape in bare))

    def task_on(self, drawing: Drawing, level: int, chance: Chance) -> Task:
        return Task(set_weights(drawing, dict.fromkeys(prices.pairs_of(drawing.edges), "1")), level)

    def ask(self, task: Task) -> Question:
        return Question(
            "Give every edge a weight of 0 or more, so that the core is empty: however the cost "
            "of a cheapest cover is split, some coalition would rather walk away.",
            "Look for an odd cycle such that every player outside it has a neighbour outside it. "
            "Cover those players for free, and leave the cycle no cheap way out.",
            paint(task.drawing, labels=dict.fromkeys(prices.pairs_of(task.drawing.edges), "")),
        )

    def solve(self, task: Task) -> Solution:
        cycle, drawing = _worst_case(task)
        size = len(cycle)
        paragraphs = [
            f"Take the odd cycle {'–'.join([*cycle, cycle[0]])}. Removing its players leaves "
            "nobody without an edge. Put weight 1 on every edge that touches the cycle, and 0 on "
            "any other, so that anyone outside it is covered for free.",
            f"An edge touches at most two of the cycle's {size} players, so a cover costs at least "
            f"{(size + 1) // 2}. In a stable split, two neighbours on the cycle pay at most 1 "
            f"together, so all {size} pay at most {size}/2, and nobody else pays anything. That "
            "falls short, so the core is empty.",
            *arguments.trap_warning(drawing),
        ]
        scene = paint(
            drawing,
            strokes=dict.fromkeys(edges_round(cycle), Stroke.HALF),
            marks=dict.fromkeys(cycle, Mark.CYCLE),
            legend=[(Stroke.HALF, "the odd cycle")],
        )
        return Solution(
            paragraphs, scene, tuple(((u, v), weight) for u, v, weight in drawing.edges)
        )

    def judge(self, task: Task, answer: Mapping[Pair, str]) -> Feedback:
        weighted = with_weights(task, tuple(answer.items()))
        empty = weighted.game.ratio() < 1
        text, scene = arguments.core_evidence(weighted)
        return Feedback(
            empty, f"{'Right, the' if empty else 'With your weights the'} {text}", scene
        )


@lru_cache(maxsize=4)  # a room asks twice, and the game is then solved once
def with_weights(task: Task, typed: tuple[tuple[Pair, str], ...]) -> Task:
    return Task(read_weights(task.drawing, dict(typed)), task.level)


def _suits_level(task: Task) -> bool:
    """Any triangle works at level 1, only some at level 2, and none at level 3.

    Equal weights never do.
    """
    shape = task.drawing
    traps = graphs.trap_triangles(shape)
    if bool(traps) != (task.level > 1):
        return False
    workable = len(graphs.cycles(shape, 3)) > len(traps)
    if workable != (task.level < 3):
        return False
    solvable = workable or any(not graphs.stranded(shape, c) for c in graphs.cycles(shape, 5))
    return solvable and task.game.ratio() == 1


def _worst_case(task: Task) -> tuple[list[str], Drawing]:
    """An odd cycle that can empty the core, and the drawing with weights that make it do so."""
    gap = task.game.gap()
    if gap.cycle and gap.weights:
        weights = {(str(u), str(v)): str(weight) for (u, v), weight in gap.weights.items()}
        return list(map(str, gap.cycle)), set_weights(task.drawing, weights)
    if gap.exact is None:
        raise LimitError("This graph is too tangled to tell whether any weights empty its core.")
    reason = "removing any odd cycle leaves a player without an edge"
    if gap.odd_girth is None:
        reason = "it has no odd cycle"
    raise EdgeCoverError(f"No weights can empty the core of this graph, because {reason}.")
