"""Propose a stable allocation with the largest total."""

from collections.abc import Iterator, Mapping
from fractions import Fraction
from functools import cached_property
from typing import ClassVar, Self

from edgecover.drawing.analysis import Shares
from edgecover.drawing.model import Drawing
from edgecover.drawing.views import allocation_scene
from edgecover.questions import arguments, graphs, greedy, prices
from edgecover.questions.chance import Chance
from edgecover.questions.forms.form import Form
from edgecover.questions.kinds.on_a_graph import Exercise
from edgecover.questions.kinds.splits import WALKING_AWAY, shares_form, stability
from edgecover.questions.lattice import shapes
from edgecover.questions.question import Answer, Goal, Remark, Solution, Standing, Verdict, some_of
from edgecover.questions.subjects import Graph


class StableSplit(Exercise):
    kind = "split"
    name = "Share as much as possible"
    hint = (
        f"{arguments.EDGE_TEST} Try to make the edges of a cheapest cover exactly paid for. "
        "Where an odd cycle is in the way, do that for all the edges of the cycle."
    )
    credit_rule = (
        "A stable split earns its total over the largest possible. Any other earns nothing."
    )
    check_rule = (
        "No share may be below 0, the two ends of each edge may pay at most its weight, and the "
        "shares must add up to the largest total."
    )
    measure_name = "total"
    standing_words: ClassVar[Mapping[Standing, str]] = {
        Standing.RIGHT: "stable, and the most",
        Standing.SOUND: "stable",
        Standing.FAULTY: "not stable",
    }

    @classmethod
    def generate(cls, level: int, chance: Chance) -> Iterator[Self]:
        """From level 2 on the greedy split falls short, and at level 3 the core is empty."""
        for graph in map(Graph, _drawings(level, chance)):
            most = graph.game.fractional_cover().cost
            greedy_fails = greedy.first_come_pays_most(graph.drawing) < most
            if greedy_fails == (level > 1) and graph.core_is_empty == (level == 3):
                yield cls(graph, level)

    @property
    def text(self) -> str:
        return (
            "Give each player a share of 0 or more, so that no coalition pays more than it would "
            "cost to cover just its own members. Make the total as large as possible. Fractions "
            "are allowed."
        )

    @cached_property
    def form(self) -> Form:
        return shares_form(self.subject)

    @cached_property
    def goal(self) -> Goal:
        game = self.subject.game
        most = game.fractional_cover().cost
        span = most * 7 / 8, most * 9 / 8
        return Goal("the most", most, span, reach=3 * game.cover().cost or Fraction(1))

    def solve(self) -> Solution:
        graph = self.subject
        shares = prices.largest_split(graph, graph.players)
        reached = (
            "To reach that, make the ends of each of those edges pay exactly its weight, charge "
            "nothing to a player who is covered more than once, and overcharge no other edge. For "
            f"example, {arguments.share_list(graph, shares)}."
        )
        return Solution(
            (arguments.EDGE_TEST, arguments.by_fractional_cover(graph), reached),
            allocation_scene(graph.drawing, shares),
            tuple(shares.values()),
        )

    def verdict_on(self, answer: Answer) -> Verdict:
        graph, total = self.subject, prices.total(answer.values)
        shares = dict(zip(graph.players, answer.values, strict=True))
        _, public = stability(graph, shares)
        if fault := _instability(graph, shares):
            return Verdict.of(Standing.FAULTY, total, fault, public)
        if total == self.goal.best:
            text = f"Right: it is stable, and no stable split shares more than {graph.show(total)}."
            return Verdict.of(Standing.RIGHT, total, Remark(text, public.scene), public)
        how, larger = _larger_split(graph, shares)
        text = (
            f"Your split is stable, but it shares only {graph.show(total)}. It is still stable if "
            f"{how}, and then it shares {graph.show(prices.total(larger.values()))}."
        )
        own = Remark(text, arguments.larger_split_scene(graph.drawing, larger, shares))
        return Verdict.of(Standing.SOUND, total, own, public, part=total / self.goal.best)

    def headline(self, counts: Mapping[Standing, int], best_sound: Fraction | None) -> str:
        show, right = self.subject.show, counts[Standing.RIGHT]
        stable = right + counts[Standing.SOUND]
        start = f"{some_of(stable, sum(counts.values()), 'answer')} stable."
        if right:
            return f"{start} {right} reached {show(self.goal.best)}, the most possible."
        best = "" if best_sound is None else f" The best raised {show(best_sound)}."
        return f"{start}{best} The most possible is {show(self.goal.best)}."


class RaiseTheMost(StableSplit):
    """The same, in the words for a class."""

    kind = "raise"
    name = "Raise as much as you can"

    @property
    def text(self) -> str:
        return (
            "Charge each player a share of 0 or more. Raise as much as you can, so that nobody "
            f"walks away. {WALKING_AWAY}"
        )


def _drawings(level: int, chance: Chance) -> Iterator[Drawing]:
    if level < 3:
        return graphs.weighted_graphs(level, chance)
    length = chance.pick((3, 5))
    return graphs.cheap_cycle_graphs(shapes(level, chance, five_cycle=length == 5), length, chance)


def _instability(graph: Graph, shares: Shares) -> Remark | None:
    drawing = graph.drawing
    if negative := [name for name, share in shares.items() if share < 0]:
        text = f"No share may be below 0. Look again at {arguments.name_list(graph, negative)}."
        return Remark(text, arguments.fault_scene(drawing, negative, "below 0", ()))
    if excess := prices.overcharges(drawing, shares):
        edge = max(excess, key=excess.__getitem__)
        paid = arguments.addition(graph, (shares[edge.u], shares[edge.v]))
        text = (
            f"{arguments.name_list(graph, edge[:2])} would walk away: they pay {paid}, but the "
            f"edge between them covers both for {graph.show(edge.value)}."
        )
        return Remark(text, allocation_scene(drawing, shares))
    return None


def _larger_split(graph: Graph, shares: Shares) -> tuple[str, Shares]:
    """The student's own split with one share raised, if one can be: that gives less away."""
    for name, share in shares.items():
        if (most := prices.room(graph.drawing, shares, name)) > share:
            return arguments.share_list(graph, {name: most}), shares | {name: most}
    best = prices.largest_split(graph, graph.players)
    return arguments.share_list(graph, best), best
