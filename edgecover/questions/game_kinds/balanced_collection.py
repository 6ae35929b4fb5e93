"""Prove a core empty by a balanced collection, as Bondareva and Shapley do."""

from collections.abc import Iterator
from fractions import Fraction
from functools import cached_property
from typing import Self

from edgecover.questions.chance import Chance
from edgecover.questions.forms.collection import WeightedCoalitions
from edgecover.questions.forms.form import Form
from edgecover.questions.forms.impossible import IMPOSSIBLE, OrImpossible
from edgecover.questions.game_kinds import evidence
from edgecover.questions.game_kinds.games import games
from edgecover.questions.game_kinds.on_a_game import GameQuestion
from edgecover.questions.question import Answer, Remark, Solution, Standing, Verdict, right_if
from edgecover.table_games import core
from edgecover.wording import listing


class BalancedCollection(GameQuestion):
    """It always offers "impossible", or the question would say that the core is empty."""

    kind = "game-balanced"
    name = "Prove the core empty"
    hint = (
        "Take coalitions that do well on their own, so that each player is in equally many. If "
        "that is k, give each the weight 1/k. The three pairs of three players, at 1/2 each, "
        "are the smallest example."
    )
    credit_rule = (
        "Any balanced collection that beats the whole earns full credit, as does “impossible” if "
        "the core is not empty. Anything else earns nothing."
    )
    check_rule = (
        "For each player, the weights of their coalitions must add up to exactly 1. Then add up "
        "weight × value over the coalitions: that must beat the whole, and not just equal it."
    )

    @classmethod
    def generate(cls, level: int, chance: Chance) -> Iterator[Self]:
        """From level 2 on, one core in four is not empty."""
        is_empty = level == 1 or chance.between(1, 4) > 1
        return (cls(game, level) for game in games(level, chance, is_empty=is_empty))

    @property
    def task(self) -> str:
        subject = self.subject
        return (
            "Prove the core empty, or say that this is impossible. Give coalitions with weights "
            f"that add up to 1 for each player, so that the sum of weight × {subject.kind} is "
            f"{self._side} than the whole of {self.notation.exact(subject.game.whole)}."
        )

    @cached_property
    def form(self) -> Form:
        return OrImpossible(WeightedCoalitions(self.subject.players))

    def solve(self) -> Solution:
        subject = self.subject
        paragraphs = [f"The {evidence.of_core(subject)}"]
        if subject.core_is_empty:
            values = WeightedCoalitions.values_of(subject.least_core.collection)
            return Solution(tuple(paragraphs), None, values)
        moral = "So it is impossible: no balanced collection beats the whole."
        return Solution((*paragraphs, moral), None, IMPOSSIBLE)

    def verdict_on(self, answer: Answer) -> Verdict:
        subject, game = self.subject, self.subject.game
        if answer.values == IMPOSSIBLE:
            opening = "It is possible: the" if subject.core_is_empty else "Right, the"
            remark = Remark(f"{opening} {evidence.of_core(subject)}", None)
            return Verdict.of(right_if(not subject.core_is_empty), Fraction(0), remark)
        weights = WeightedCoalitions.weights_of(answer.values)
        margin = game.kind.sign * (game.whole - core.worth_of(game, weights))
        if fault := self._imbalance(weights) or self._shortfall(weights, margin):
            public = Remark(f"{self.words(answer)}. {fault}", None)
            return Verdict.of(Standing.FAULTY, margin, Remark(fault, None), public)
        text = f"Right. {evidence.by_collection(subject, weights)} So the core is empty."
        return Verdict.of(Standing.RIGHT, margin, Remark(text, None))

    def _imbalance(self, weights: dict[int, Fraction]) -> str:
        subject = self.subject
        faults = [
            f"{subject.show(load)} for {subject.names[name]}"
            for player, name in enumerate(subject.players)
            if (load := core.load_of(player, weights)) != 1
        ]
        if not faults:
            return ""
        return (
            f"Not balanced: the weights add up to {listing(faults, len(faults))}. They must add "
            "up to exactly 1 for each player."
        )

    def _shortfall(self, weights: dict[int, Fraction], margin: Fraction) -> str:
        if margin > 0:
            return ""
        subject, game = self.subject, self.subject.game
        terms = (f"{subject.show(w)} × {subject.term(game.value(m))}" for m, w in weights.items())
        return (
            f"Balanced, but it proves nothing: {' + '.join(terms)} = "
            f"{subject.show(core.worth_of(game, weights))}, which is not {self._side} than the "
            f"whole of {subject.show(game.whole)}."
        )

    @property
    def _side(self) -> str:
        return "less" if self.subject.is_cost else "more"
