"""Find a coalition that a split overcharges; at the top level, the one it overcharges most."""

from collections.abc import Collection, Mapping
from fractions import Fraction
from functools import cached_property
from itertools import compress
from typing import ClassVar, Self

from edgecover.drawing.analysis import Shares
from edgecover.drawing.scene import Mark, Scene, paint
from edgecover.drawing.views import coalition_scene, share_notes
from edgecover.errors import EdgeCoverError
from edgecover.exact import common_unit
from edgecover.questions import arguments, prices
from edgecover.questions.chance import Chance
from edgecover.questions.forms.form import Values, read_split
from edgecover.questions.forms.picks import Players
from edgecover.questions.kinds.on_a_graph import ExerciseWithGivens, require_short_weights
from edgecover.questions.question import Answer, Goal, Remark, Solution, Standing, Verdict
from edgecover.questions.subjects import Document, Graph

_MOST_GAINING_PAIRS = 5


class WalkAway(ExerciseWithGivens):
    kind = "walk-away"
    name = "Find who would walk away"
    hint = (
        "Large groups need no checking. Compare each player's share with their cheapest edge, "
        "and each edge's weight with what its two ends pay together. Gains add up over groups "
        "that have no player in common."
    )
    credit_rule = (
        "A coalition that gains earns full credit or, where the largest gain is asked for, its "
        "gain over the largest. Any other earns nothing."
    )
    check_rule = (
        "The members' shares must add up to more than the cheapest edges that touch them all. "
        "Where the largest gain is asked for, the difference must be that gain."
    )
    measure_name = "gain"
    standing_words: ClassVar[Mapping[Standing, str]] = {
        Standing.RIGHT: "right",
        Standing.SOUND: "gains, but not the most",
        Standing.FAULTY: "gains nothing",
    }

    @classmethod
    def of(cls, graph: Graph, shares: Mapping[str, str], level: int) -> Self:
        """About a lecturer's own split."""
        require_short_weights(graph)
        question = cls(graph, level, shares=read_split(graph.players, shares))
        if min(question.shares) < 0:
            raise EdgeCoverError("A share is negative. Give each player 0 or more.")
        if not question._small_gains():
            raise EdgeCoverError("Nobody walks away from these shares. Raise one of them.")
        return question

    @classmethod
    def pose(cls, graph: Graph, level: int, chance: Chance) -> Self:
        """Overcharge one player or edge on purpose, and at the top level more by chance."""
        drawing = graph.drawing
        price, unit = prices.alone(drawing), common_unit([edge.value for edge in drawing.edges])
        worth_sharing = list(prices.savings(drawing, drawing.names))
        if level > 1 and worth_sharing:
            edge = chance.pick(worth_sharing)
            bill = edge.value + unit
            first = min(max(_half(bill, unit), bill - price[edge.v]), price[edge.u])
            shares = {edge.u: first, edge.v: bill - first}
        else:
            victim = chance.pick(drawing.names)
            shares = {victim: price[victim] + unit}
        others = chance.shuffled(name for name in drawing.names if name not in shares)
        # Everyone starts at about half, so that those who come first do not take all the room.
        shares |= {name: _half(price[name], unit) for name in others}
        for name in others:
            careless = level == 3 and chance.between(0, 2) == 0
            most = price[name] if careless else prices.room(drawing, shares, name)
            discount = chance.between(0, 1) * unit
            shares[name] = max(most - discount, min(unit, price[name]))
        return cls(graph, level, shares=tuple(shares[name] for name in drawing.names))

    def suits_level(self) -> bool:
        """Picking everyone fails; so does one player from level 2, and one pair at level 3."""
        gains, everyone = self._small_gains(), self.subject.players
        if self.level > 1 and any(len(names) == 1 for names in gains):
            return False
        if self.level < 3:
            return (self.level == 1 or len(gains) == 1) and self._gain_of(everyone) <= 0
        if not 2 < len(gains) <= _MOST_GAINING_PAIRS:
            return False
        all_who_gain = {name for names in gains for name in names}
        rivals = (self._gain_of(everyone), self._gain_of(all_who_gain), *gains.values())
        return self.goal.best > max(rivals)

    @property
    def _wants_largest(self) -> bool:
        return self.level == 3

    def givens(self) -> Document:
        return super().givens() | {"largest": self._wants_largest}

    @property
    def text(self) -> str:
        aim = "Find a coalition that pays more than it would cost to cover just its own members."
        if self._wants_largest:
            aim = (
                "A coalition gains by walking away if it pays more than it would cost to cover "
                "just its own members. Find a coalition with the largest gain."
            )
        return f"Each player is asked to pay the share shown. {aim}"

    @cached_property
    def form(self) -> Players:
        return Players(self.subject.players)

    @cached_property
    def scene(self) -> Scene:
        return paint(self.subject.drawing, notes=share_notes(self.subject.drawing, self._split))

    @cached_property
    def goal(self) -> Goal:
        return Goal("the largest gain", self.subject.game.check(self._split).excess)

    def solve(self) -> Solution:
        graph, small_gains = self.subject, self._small_gains()
        members = self._worst if self._wants_largest else list(next(iter(small_gains)))
        gains = arguments.some_steps(
            f"{' with '.join(graph.names[name] for name in names)} gains {graph.show(gain)}"
            for names, gain in small_gains.items()
        )
        method = (
            "A coalition's cover falls into single players and pairs that share an edge. So it is "
            "enough to compare each share with that player's cheapest edge, and the two shares on "
            f"each edge with its weight. Here {gains}, and no other player or edge gains."
        )
        if self._wants_largest:
            method += " Choose among these, using nobody twice, for the largest total."
        text, scene = self._reckoning(members)
        picks = tuple(Fraction(1 if name in members else 0) for name in graph.players)
        return Solution((method, text), scene, picks)

    def vet(self, values: Values) -> None:
        if not any(values):
            raise EdgeCoverError("Pick at least one player.")

    def verdict_on(self, answer: Answer) -> Verdict:
        members = list(compress(self.subject.players, answer.values))
        gain, public = self._gain_of(members), self._reckoning(members)
        if gain <= 0:
            return Verdict.of(Standing.FAULTY, gain, public)
        if self._wants_largest and gain < self.goal.best:
            better, scene = self._reckoning(self._worst)
            own = Remark(
                f"Yours gains {self.subject.show(gain)}, but more is possible. {better}",
                scene and arguments.renamed(scene, Mark.MEMBER, "a better coalition, not yours"),
            )
            return Verdict.of(Standing.SOUND, gain, own, public, part=gain / self.goal.best)
        return Verdict.of(
            Standing.RIGHT, gain, public._replace(text=f"Right. {public.text}"), public
        )

    @cached_property
    def _split(self) -> Shares:
        return dict(zip(self.subject.players, self.shares, strict=True))

    @cached_property
    def _worst(self) -> list[str]:
        worst = self.subject.game.check(self._split).worst_coalition
        return [name for name in self.subject.players if name in worst]

    def _small_gains(self) -> dict[tuple[str, ...], Fraction]:
        shares, price = self._split, prices.alone(self.subject.drawing)
        gains: dict[tuple[str, ...], Fraction] = {
            (name,): share - price[name] for name, share in shares.items() if share > price[name]
        }
        for edge, excess in prices.overcharges(self.subject.drawing, shares).items():
            gains[edge.u, edge.v] = excess
        return gains

    def _gain_of(self, members: Collection[str]) -> Fraction:
        return prices.total(self._split[name] for name in members) - self.subject.value(members)

    def _reckoning(self, members: list[str]) -> Remark:
        graph = self.subject
        paid, bought = (
            [self._split[name] for name in members],
            prices.cheapest_edges(graph, members),
        )
        gain = prices.total(paid) - prices.cost_of(bought)
        outcome = f"gains {graph.show(gain)}" if gain > 0 else "gains nothing"
        text = (
            f"The coalition {{{', '.join(graph.names[name] for name in members)}}} is asked for "
            f"{arguments.addition(graph, paid)}. "
            f"Its cheapest cover is {arguments.purchase(graph, bought)}, "
            f"so it {outcome} by walking away."
        )
        edges = prices.pairs_of(bought)
        return Remark(
            text, coalition_scene(graph.drawing, members, edges, self._split, everyone_pays=True)
        )


def _half(amount: Fraction, unit: Fraction) -> Fraction:
    return amount // (2 * unit) * unit
