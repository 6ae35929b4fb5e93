"""Choose weights that empty the core."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace
from fractions import Fraction
from functools import cached_property
from itertools import repeat
from typing import ClassVar, Self

from edgecover.drawing.edits import set_weights
from edgecover.drawing.scene import Mark, Scene, Stroke, paint
from edgecover.errors import EdgeCoverError, LimitError
from edgecover.gap.odd_cycles import edges_round
from edgecover.questions import arguments, graphs, prices
from edgecover.questions.chance import Chance
from edgecover.questions.forms.amounts import Weights
from edgecover.questions.forms.form import Form, Values
from edgecover.questions.forms.impossible import IMPOSSIBLE
from edgecover.questions.kinds.on_a_graph import Exercise
from edgecover.questions.lattice import shapes
from edgecover.questions.question import Answer, Goal, Remark, Solution, Standing, Verdict, right_if
from edgecover.questions.subjects import Graph

_SIZES = {1: (5, 6), 2: (7, 8), 3: (8, 10)}
_MOST_DIGITS = 24  # each answer is a new game to solve, and long weights make that slow


class ChooseWeights(Exercise):
    """The subject's weights are only what the fields start from."""

    kind = "weights"
    name = "Empty the core"
    hint = (
        "Look for an odd cycle such that every player outside it has a neighbour outside it. "
        "Cover those players for free, and leave the cycle no cheap way out."
    )
    check_rule = (
        "With the given weights, a fractional cover must cost less than a cheapest cover. Try half "
        "of each edge of odd cycles that share no player, and whole edges for everyone else."
    )
    measure_name = "best α"
    standing_words: ClassVar[Mapping[Standing, str]] = {
        Standing.RIGHT: "the core is empty",
        Standing.FAULTY: "the core is not empty",
    }
    may_be_impossible = True

    @classmethod
    def generate(cls, level: int, chance: Chance) -> Iterator[Self]:
        for graph in map(Graph, shapes(level, chance, _SIZES[level], five_cycle=level == 3)):
            if _suits_level(graph, level):
                yield cls(graph, level)

    @classmethod
    def on(cls, graph: Graph, level: int, chance: Chance) -> Self:
        """The weights that the student starts from are never an answer already."""
        ones = _weighted(graph, repeat("1"))
        return cls(_weighted(graph, repeat("0")) if ones.core_is_empty else ones, level)

    @property
    def text(self) -> str:
        return (
            "Give every edge a weight of 0 or more, so that the core is empty: however the cost "
            "of a cheapest cover is split, some coalition would rather walk away."
        ) + (" If no weights can do that, say so." if self.offers_impossible else "")

    @cached_property
    def form(self) -> Form:
        return self._or_impossible(Weights(self.subject.drawing))

    @cached_property
    def scene(self) -> Scene:
        drawing = self.subject.drawing
        return paint(drawing, labels=dict.fromkeys(prices.pairs_of(drawing.edges), ""))

    @cached_property
    def goal(self) -> Goal:
        is_proved = self.subject.game.gap().exact is not None
        worst = self.judge(Answer(self.solution.values or IMPOSSIBLE)).measure
        name = "the worst possible" if is_proved else "the worst known"
        return Goal(name, worst, span=(Fraction(3, 4), Fraction(1)))

    def vet(self, values: Values) -> None:
        if values and max(values) >= Fraction(10**_MOST_DIGITS, prices.common_denominator(values)):
            raise LimitError(
                f"Over their common denominator, these weights are past the limit of "
                f"{_MOST_DIGITS} digits. Small whole numbers are enough."
            )

    def solve(self) -> Solution:
        gap = self.subject.game.gap()
        if not (gap.cycle and gap.weights):
            if not self.offers_impossible:
                raise EdgeCoverError(self._why_impossible())
            return Solution((self._why_impossible(),), self.scene, IMPOSSIBLE)
        weights = {(str(u), str(v)): str(weight) for (u, v), weight in gap.weights.items()}
        cycle, drawing = list(map(str, gap.cycle)), set_weights(self.subject.drawing, weights)
        size = len(cycle)
        paragraphs = (
            f"Take the odd cycle {arguments.path(self.subject, [*cycle, cycle[0]])}. Removing its "
            "players leaves nobody without an edge. Put weight 1 on every edge that touches the "
            "cycle, and 0 on any other, so that anyone outside it is covered for free.",
            f"An edge touches at most two of the cycle's {size} players, so a cover costs at least "
            f"{(size + 1) // 2}. In a stable split, two neighbours on the cycle pay at most 1 "
            f"together, so all {size} pay at most {size}/2, and nobody else pays anything. That "
            "falls short, so the core is empty.",
            *arguments.trap_warning(self.subject),
        )
        scene = paint(
            drawing,
            strokes=dict.fromkeys(edges_round(cycle), Stroke.HALF),
            marks=dict.fromkeys(cycle, Mark.CYCLE),
            legend=[(Stroke.HALF, "the odd cycle")],
        )
        return Solution(paragraphs, scene, tuple(edge.value for edge in drawing.edges))

    def verdict_on(self, answer: Answer) -> Verdict:
        if answer.values == IMPOSSIBLE:
            paragraphs, scene, right = self.solution
            opening = "Right." if right == IMPOSSIBLE else "It is possible."
            remark = Remark(" ".join([opening, *paragraphs[:2]]), scene)
            return Verdict.of(right_if(right == IMPOSSIBLE), Fraction(1), remark)
        weighted = _weighted(self.subject, map(answer.notation.exact, answer.values))
        game, show = weighted.game, weighted.show
        text, scene = arguments.core_evidence(weighted)
        opening = "Right, the" if weighted.core_is_empty else "With your weights the"
        public = (
            f"With these weights a stable split shares {show(game.fractional_cover().cost)} "
            f"of the cost {show(game.cover().cost)}, so the best α is {show(game.ratio())}."
        )
        remarks = Remark(f"{opening} {text}", scene), Remark(public, scene)
        return Verdict.of(right_if(weighted.core_is_empty), game.ratio(), *remarks)

    def _why_impossible(self) -> str:
        gap = self.subject.game.gap()
        if gap.exact is None:
            raise LimitError(
                "This graph is too tangled to tell whether any weights empty its core."
            )
        reason = "removing any odd cycle leaves a player without an edge"
        if gap.odd_girth is None:
            reason = "it has no odd cycle"
        return f"No weights can empty the core of this graph, because {reason}."


def _weighted(graph: Graph, weights: Iterable[str]) -> Graph:
    pairs = zip(graph.drawing.edges, weights, strict=False)
    return Graph(replace(graph.drawing, edges=tuple(edge._replace(weight=w) for edge, w in pairs)))


def _suits_level(graph: Graph, level: int) -> bool:
    """Any triangle works at level 1, only some at level 2, and none at level 3.

    Equal weights never do.
    """
    shape = graph.drawing
    traps = graphs.trap_triangles(shape)
    if bool(traps) != (level > 1):
        return False
    workable = len(graphs.cycles(shape, 3)) > len(traps)
    if workable != (level < 3):
        return False
    solvable = workable or any(not graphs.stranded(shape, c) for c in graphs.cycles(shape, 5))
    return solvable and not graph.core_is_empty
