"""Work out c(S)."""

from collections.abc import Collection
from fractions import Fraction
from functools import cached_property
from typing import Self

from edgecover.drawing.model import Edge
from edgecover.drawing.scene import Scene
from edgecover.drawing.views import coalition_scene, share_notes
from edgecover.errors import EdgeCoverError
from edgecover.questions import arguments, greedy, prices
from edgecover.questions.chance import Chance
from edgecover.questions.forms.number import Number
from edgecover.questions.kinds.on_a_graph import ExerciseWithGivens, require_short_weights
from edgecover.questions.question import Answer, Remark, Solution, Standing, Verdict, right_if
from edgecover.questions.subjects import Graph
from edgecover.wording import listing, quote

_MEMBERS = {1: 3, 2: 4, 3: 6}


class CoalitionCost(ExerciseWithGivens):
    kind = "cost"
    name = "Work out a coalition's cost"
    hint = (
        "An edge may lead out of S, and the players outside need no cover. Start from each "
        "member's cheapest edge, then see which two members save by sharing one."
    )

    @classmethod
    def of(cls, graph: Graph, members: Collection[str]) -> Self:
        """About a chosen coalition."""
        require_short_weights(graph)
        if not members:
            raise EdgeCoverError("Name at least one player of the coalition.")
        if strangers := [name for name in members if name not in graph.players]:
            raise EdgeCoverError(
                f"There is no player {listing(map(quote, strangers), joiner='or')}."
            )
        return cls(graph, members=tuple(name for name in graph.players if name in members))

    @classmethod
    def pose(cls, graph: Graph, level: int, chance: Chance) -> Self:
        """The coalition grows along edges, since only neighbours have one to share."""
        size = min(_MEMBERS[level], len(graph.players) - 1)
        waiting = chance.shuffled(graph.players)
        members = {waiting.pop()}
        while len(members) < size:
            near = prices.touched_by(edge for edge in graph.drawing.edges if edge.ends & members)
            newcomer = next((name for name in waiting if name in near), waiting[0])
            waiting.remove(newcomer)
            members.add(newcomer)
        return cls(graph, level, members=tuple(name for name in graph.players if name in members))

    def suits_level(self) -> bool:
        """Some member's cheapest edge leaves S, so that the outside cannot be ignored."""
        price = prices.alone(self.subject.drawing)
        leaving = any(
            edge.value == price[inside]
            for edge in self.subject.drawing.edges
            for inside, outside in ((edge.u, edge.v), (edge.v, edge.u))
            if inside in self.members and outside not in self.members
        )
        return leaving and greedy.cover_suits_level(self.subject, self.members, self.level)

    @property
    def text(self) -> str:
        return (
            f"The coalition S consists of {arguments.name_list(self.subject, self.members)}. What "
            "is c(S), the least total weight of edges that touch every member of S?"
        )

    @property
    def form(self) -> Number:
        return Number()

    @cached_property
    def scene(self) -> Scene:
        return arguments.members_scene(self.subject.drawing, self.members, {})

    def solve(self) -> Solution:
        graph = self.subject
        bought = prices.cheapest_edges(graph, self.members)
        cost = prices.cost_of(bought)
        opening = f"c(S) = {graph.show(cost)}. Only the members count, and their edges may leave S."
        return Solution(
            (opening, *arguments.cheapest_proof(graph, self.members, bought)),
            coalition_scene(graph.drawing, self.members, prices.pairs_of(bought)),
            (cost,),
        )

    def verdict_on(self, answer: Answer) -> Verdict:
        (number,), graph = answer.values, self.subject
        bought = prices.cheapest_edges(graph, self.members)
        cost = prices.cost_of(bought)
        if number < cost:
            return Verdict.of(Standing.FAULTY, number, self._too_low(number, bought))
        opening = "Right" if number == cost else "Too high"
        text = f"{opening}: S can buy {arguments.purchase(graph, bought)}."
        scene = coalition_scene(graph.drawing, self.members, prices.pairs_of(bought))
        return Verdict.of(right_if(number == cost), number, Remark(text, scene))

    def _too_low(self, number: Fraction, bought: list[Edge]) -> Remark:
        graph, drawing, members = self.subject, self.subject.drawing, self.members
        shares = prices.largest_split(graph, members)
        if number < prices.total(shares.values()):
            text = f"Too low. To see it, {arguments.by_prices(graph, shares)}"
            notes = share_notes(drawing, shares)
        else:
            text = " ".join(["Too low.", *arguments.by_savings(graph, members, bought)])
            price = prices.alone(drawing)
            notes = {name: f"alone {drawing.notation.label(price[name])}" for name in members}
        return Remark(text, arguments.members_scene(drawing, members, notes))
