"""Pick a cheapest edge cover."""

from collections.abc import Iterator, Mapping
from fractions import Fraction
from functools import cached_property
from itertools import compress
from typing import ClassVar, Self

from edgecover.drawing.model import Edge
from edgecover.drawing.views import cover_scene
from edgecover.questions import arguments, graphs, greedy, prices
from edgecover.questions.chance import Chance
from edgecover.questions.forms.picks import Edges
from edgecover.questions.kinds.on_a_graph import Exercise
from edgecover.questions.question import Answer, Goal, Remark, Solution, Standing, Verdict
from edgecover.questions.subjects import Graph


class CheapestCover(Exercise):
    kind = "cover"
    name = "Find a cheapest cover"
    hint = (
        "Write beside each player the weight of their cheapest edge. Then look for neighbours "
        "who save by sharing an edge, and pair them up so that the savings add up to the most."
    )
    credit_rule = "A cover earns the least cost over its own cost. Anything else earns nothing."
    check_rule = (
        "Every player must be touched by a chosen edge, and the weights must add up to the least "
        "cost."
    )
    measure_name = "cost"
    standing_words: ClassVar[Mapping[Standing, str]] = {
        Standing.RIGHT: "a cheapest cover",
        Standing.SOUND: "a dearer cover",
        Standing.FAULTY: "not a cover",
    }

    @classmethod
    def generate(cls, level: int, chance: Chance) -> Iterator[Self]:
        for graph in map(Graph, graphs.weighted_graphs(level, chance)):
            if greedy.cover_suits_level(graph, graph.players, level):
                yield cls(graph, level)

    @property
    def text(self) -> str:
        return "Choose edges that together touch every player, with the least total weight."

    @cached_property
    def form(self) -> Edges:
        return Edges(self.subject.drawing)

    @cached_property
    def goal(self) -> Goal:
        return Goal("the cheapest", self.subject.game.cover().cost)

    def solve(self) -> Solution:
        graph = self.subject
        bought = prices.cheapest_edges(graph, graph.players)
        return Solution(
            tuple(arguments.cheapest_proof(graph, graph.players, bought)),
            cover_scene(graph.drawing, prices.pairs_of(bought)),
            tuple(Fraction(1 if edge in bought else 0) for edge in graph.drawing.edges),
        )

    def verdict_on(self, answer: Answer) -> Verdict:
        graph, drawing = self.subject, self.subject.drawing
        picked = list(compress(drawing.edges, answer.values))
        cost, touched = prices.cost_of(picked), prices.touched_by(picked)
        if missed := [name for name in graph.players if name not in touched]:
            names = arguments.name_list(graph, missed, "or")
            own, public = (
                Remark(text, arguments.fault_scene(drawing, missed, "not covered", picked, whose))
                for text, whose in (
                    (f"None of your edges touches {names}.", "your edges"),
                    (f"Not a cover: no edge touches {names}.", "bought"),
                )
            )
            return Verdict.of(Standing.FAULTY, cost, own, public)
        least, scene = self.goal.best, cover_scene(drawing, prices.pairs_of(picked))
        bill = f"A cover: {arguments.purchase(graph, picked)}."
        if cost == least:
            text = (
                f"Right: your edges touch everyone for {graph.show(cost)}, and no cover is cheaper."
            )
            public = Remark(f"{bill} None is cheaper.", scene)
            return Verdict.of(Standing.RIGHT, cost, Remark(text, scene), public)
        how, cheaper = _cheaper_cover(graph, picked)
        own = Remark(
            f"Your edges touch everyone, but they cost {graph.show(cost)}. {how}",
            arguments.cheaper_cover_scene(drawing, cheaper, picked),
        )
        public = Remark(f"{bill} That is {graph.show(cost - least)} more than the cheapest.", scene)
        return Verdict.of(Standing.SOUND, cost, own, public, part=least / cost)


def _cheaper_cover(graph: Graph, picked: list[Edge]) -> tuple[str, list[Edge]]:
    """The student's own cover without a spare edge, if there is one: that gives less away."""
    for spare in sorted(picked, key=lambda edge: -edge.value):
        rest = [edge for edge in picked if edge != spare]
        if spare.value and spare.ends <= prices.touched_by(rest):
            cost = graph.show(prices.cost_of(rest))
            return f"Without {arguments.edge_list(graph, [spare])} they still do, for {cost}.", rest
    best = prices.cheapest_edges(graph, graph.players)
    return f"It is cheaper to buy {arguments.purchase(graph, best)}.", best
