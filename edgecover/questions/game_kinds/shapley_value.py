"""Work out one player's Shapley value."""

from collections.abc import Iterator
from fractions import Fraction
from functools import cached_property
from itertools import permutations
from math import comb
from typing import Self

from edgecover.errors import EdgeCoverError
from edgecover.questions.chance import Chance
from edgecover.questions.forms.number import Number
from edgecover.questions.game_kinds.games import games
from edgecover.questions.game_kinds.on_a_game import GameQuestion
from edgecover.questions.question import Answer, Remark, Solution, Verdict, right_if
from edgecover.questions.subjects import TableSubject
from edgecover.questions.subjects.table_game import FEW_PLAYERS
from edgecover.table_games import marginals
from edgecover.table_games.table import masks_by_size
from edgecover.validation import unknown_key
from edgecover.wording import count, listing

_MOST_BY_ORDERS = 3  # players
_NEARLY = Fraction(1, 50)


class ShapleyValue(GameQuestion):
    kind = "game-shapley"
    name = "Work out a Shapley value"
    hint = (
        "The player is equally likely to arrive first, second, and so on. For each place, take "
        "the mean of what they add to the coalitions that may be there already. Then take the "
        "mean of those means."
    )
    credit_rule = "The exact value earns full credit. Any other, even a rounded one, earns none."
    varies = True

    @classmethod
    def of(cls, game: TableSubject, player: str) -> Self:
        if player not in game.players:
            cure = unknown_key(player, game.players, "player")
            raise EdgeCoverError(f"{cure[0].upper()}{cure[1:]}.")
        return cls(game, player=player)

    @classmethod
    def on(cls, game: TableSubject, level: int, chance: Chance) -> Self:
        return cls(game, level, chance.pick(game.players))

    @classmethod
    def generate(cls, level: int, chance: Chance) -> Iterator[Self]:
        """An equal share is never the answer."""
        for subject in games(level, chance):
            question = cls.on(subject, level, chance)
            if question._value != subject.game.whole / subject.game.size:
                yield question

    @property
    def task(self) -> str:
        return (
            f"What is the Shapley value of {self._name}: the mean, over all orders in which the "
            f"players can arrive, of what {self._name} adds to the {self.subject.kind}? "
            "Give it exactly."
        )

    @property
    def form(self) -> Number:
        return Number()

    def solve(self) -> Solution:
        is_small = len(self.subject.players) <= _MOST_BY_ORDERS
        return Solution(self._by_orders() if is_small else self._by_places(), None, (self._value,))

    def verdict_on(self, answer: Answer) -> Verdict:
        (number,) = answer.values
        opening = "Right." if number == self._value else self._slip(number)
        remark = Remark(" ".join([opening, *self.solution.paragraphs]), None)
        return Verdict.of(right_if(number == self._value), number, remark)

    def _slip(self, number: Fraction) -> str:
        game, place = self.subject.game, self._place
        known = {
            marginals.banzhaf(game)[place]: (
                "That is the Banzhaf value, which counts each coalition once, and not each order."
            ),
            game.whole / game.size: "That is an equal share of the whole.",
            game.value(1 << place): f"That is only what {self._name} adds on arriving first.",
        }
        side = "Too high." if number > self._value else "Too low."
        if number in known:
            return f"{side} {known[number]}"
        is_near = abs(number - self._value) <= _NEARLY * abs(self._value)
        return "Close, but not exact. You may type a fraction." if is_near else side

    def _by_orders(self) -> tuple[str, ...]:
        subject = self.subject
        names = [subject.names[name] for name in subject.players]
        added = {
            order: marginals.in_order(subject.game, order)[self._place]
            for order in permutations(range(len(names)))
        }
        each = (
            f"{subject.show(amount)} in the order {', '.join(names[player] for player in order)}"
            for order, amount in added.items()
        )
        return f"{self._name} adds {'; '.join(each)}.", self._mean(
            list(added.values()), len(added), "orders"
        )

    def _by_places(self) -> tuple[str, ...]:
        subject, game, means = self.subject, self.subject.game, self._means
        steps = []
        if game.size <= FEW_PLAYERS:
            joined = [mask for mask in masks_by_size(game.size) if not mask >> self._place & 1]
            each = (
                f"{subject.show(marginals.marginal(game, self._place, mask))} to "
                f"{subject.group(mask)}"
                for mask in joined
            )
            alone = f"{subject.show(means[0])} alone"
            steps = [f"{self._name} adds {listing([alone, *each], 1 + len(joined))}."]
        by_place = [self._at_place(before) for before, mean in enumerate(means) if mean]
        if len(by_place) < game.size:
            by_place.append(f"0 in any {'other place' if by_place else 'place'}")
        return (
            *steps,
            f"On average {self._name} adds {listing(by_place, game.size)}.",
            self._mean(list(filter(None, means)), game.size, "places"),
        )

    def _at_place(self, before: int) -> str:
        show, mean = self.subject.show, self._means[before]
        if not before:
            return f"{show(mean)} when first"
        ways = comb(len(self._means) - 1, before)
        how = f" ({show(mean * ways)} over {ways:,} coalitions)" if ways > 1 else ""
        return f"{show(mean)} after {count(before, 'other')}{how}"

    def _mean(self, amounts: list[Fraction], cases: int, plural: str) -> str:
        terms = " + ".join(map(self.subject.term, amounts)) or "0"
        return (
            f"The {cases} {plural} are equally likely, so the Shapley value is ({terms}) / {cases} "
            f"= {self.notation.exact(self._value)}."
        )

    @property
    def _name(self) -> str:
        return self.subject.names[self.player]

    @property
    def _place(self) -> int:
        return self.subject.players.index(self.player)

    @cached_property
    def _means(self) -> list[Fraction]:
        return marginals.means_by_place(self.subject.game)[self._place]

    @property
    def _value(self) -> Fraction:
        return sum(self._means, Fraction(0)) / len(self._means)
