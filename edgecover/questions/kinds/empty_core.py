"""Decide whether the core is empty."""

from collections.abc import Iterator
from typing import Self

from edgecover.drawing.model import Drawing
from edgecover.drawing.views import fractional_scene
from edgecover.questions import arguments, graphs, prices
from edgecover.questions.chance import Chance
from edgecover.questions.forms.choice import NO, YES, YES_OR_NO, Choice
from edgecover.questions.kinds.on_a_graph import Exercise
from edgecover.questions.lattice import shapes
from edgecover.questions.question import Answer, Remark, Solution, Verdict, right_if
from edgecover.questions.subjects import Graph


class EmptyCore(Exercise):
    kind = "core"
    name = "Is the core empty?"
    hint = (
        "Find a cheapest cover. Then try to beat it with halves: buy half of every edge of one or "
        "more odd cycles that share no player, and whole edges for everyone else. The core is "
        "empty exactly if that can be cheaper. An odd cycle alone proves nothing."
    )

    @classmethod
    def generate(cls, level: int, chance: Chance) -> Iterator[Self]:
        """The answer is drawn first, so that yes and no are equally likely."""
        empty = chance.pick((False, True))
        for graph in map(Graph, _drawings(level, empty, chance)):
            if graph.core_is_empty == empty:
                yield cls(graph, level)

    @property
    def text(self) -> str:
        return (
            "The core holds the splits of a cheapest cover's whole cost in which no coalition pays "
            "more than it would cost to cover just its own members. Is the core empty?"
        )

    @property
    def form(self) -> Choice:
        return YES_OR_NO

    def solve(self) -> Solution:
        graph = self.subject
        if not graph.core_is_empty:
            text, scene = arguments.by_core_split(graph)
            opening = "No. To prove it, give a stable split and a cover with the same total."
            return Solution((opening, text, *arguments.trap_warning(graph)), scene, NO)
        bought = prices.cheapest_edges(graph, graph.players)
        paragraphs = (
            f"Yes. {arguments.by_fractional_cover(graph)}",
            " ".join(
                ["A whole cover costs more.", *arguments.by_savings(graph, graph.players, bought)]
            ),
        )
        return Solution(
            paragraphs, fractional_scene(graph.drawing, graph.game.fractional_cover()), YES
        )

    def verdict_on(self, answer: Answer) -> Verdict:
        is_right = (answer.values == YES) == self.subject.core_is_empty
        text, scene = arguments.core_evidence(self.subject)
        remark = Remark(f"{'Right, the' if is_right else 'In fact the'} {text}", scene)
        return Verdict.of(right_if(is_right), answer.values[0], remark)


def _drawings(level: int, empty: bool, chance: Chance) -> Iterator[Drawing]:
    """Above level 1 both answers have a cheap odd cycle, and level 3 adds a harmless triangle."""
    if level == 1 and not empty:
        return graphs.weighted_graphs(level, chance)
    bare = shapes(level, chance, (3, 5, 5) if level == 1 else (), five_cycle=level == 3)
    if level < 3:
        return graphs.cheap_cycle_graphs(bare, 3, chance)
    return graphs.cheap_cycle_graphs(filter(graphs.trap_triangles, bare), 5, chance)
