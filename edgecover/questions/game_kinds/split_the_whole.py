"""Split the whole cost or profit so that nobody walks away."""

from collections.abc import Iterator, Mapping
from contextlib import suppress
from fractions import Fraction
from functools import cached_property
from typing import Self

from edgecover.errors import UndefinedError
from edgecover.questions.chance import Chance
from edgecover.questions.forms.amounts import Shares
from edgecover.questions.forms.form import Form, Values
from edgecover.questions.forms.impossible import IMPOSSIBLE
from edgecover.questions.game_kinds import evidence
from edgecover.questions.game_kinds.games import games
from edgecover.questions.game_kinds.on_a_game import GameQuestion
from edgecover.questions.question import (
    Answer,
    Remark,
    Solution,
    Standing,
    Verdict,
    right_if,
)
from edgecover.questions.splitting import Splitting
from edgecover.table_games import core, marginals
from edgecover.table_games.game import allocate


class SplitTheWhole(Splitting, GameQuestion):
    kind = "game-split"
    name = "Split the whole"
    hint = (
        "Let the players arrive one by one, and give each what they add. If some coalition then "
        "walks away, shift a little in its favour. If every shift upsets another coalition, look "
        "for coalitions whose demands cannot all be met."
    )
    credit_rule = (
        "Any split in the core earns full credit, as does “impossible” if the core is empty. "
        "Anything else earns nothing."
    )
    check_rule = (
        "The shares must add up to the whole. Then add up each coalition's shares: none may do "
        "better on its own."
    )
    may_be_impossible = True

    @classmethod
    def generate(cls, level: int, chance: Chance) -> Iterator[Self]:
        """Equal shares never do. From level 2 on, one core in four is empty."""
        is_empty = level > 1 and chance.between(1, 4) == 1
        for subject in games(level, chance, is_empty=is_empty):
            game = subject.game
            if core.worst_coalition(game, [game.whole / game.size] * game.size)[1]:
                yield cls(subject, level, offers_impossible=True)

    @property
    def task(self) -> str:
        subject = self.subject
        otherwise = ", or say that this is impossible" if self.offers_impossible else ""
        return (
            f"Split the whole {subject.kind} of {self.notation.exact(subject.game.whole)} so that "
            f"nobody walks away{otherwise}. {evidence.walking_away(subject)}"
        )

    @cached_property
    def form(self) -> Form:
        """The sliders reach what each player adds first or last, and so any share in the core."""
        subject, game = self.subject, self.subject.game
        ends = [Fraction(0), game.whole / game.size, Fraction(0) if subject.is_cost else game.whole]
        for player in range(game.size):
            others = game.everyone ^ 1 << player
            ends += (marginals.marginal(game, player, mask) for mask in (0, others))
        least, most = min(ends), max(*ends, min(ends) + subject.unit)
        shares = Shares(
            subject.players, self.notation, subject.unit, most, least, game.whole, subject.verb
        )
        return self._or_impossible(shares)

    @cached_property
    def landmarks(self) -> Mapping[str, Values]:
        found = {}
        for rule in ("nucleolus", "shapley"):
            with suppress(UndefinedError):
                found[rule] = tuple(allocate(self.subject.game, rule))
        return found

    def solve(self) -> Solution:
        values = IMPOSSIBLE if self.offers_impossible else None
        if not self.subject.core_is_empty:
            values = evidence.core_split(self.subject)[0]
        return Solution((f"The {evidence.of_core(self.subject)}",), None, values)

    def verdict_on(self, answer: Answer) -> Verdict:
        subject, whole = self.subject, self.subject.game.whole
        if answer.values == IMPOSSIBLE:
            opening = "Right, the" if subject.core_is_empty else "It is possible: the"
            remark = Remark(f"{opening} {evidence.of_core(subject)}", None)
            return Verdict.of(right_if(subject.core_is_empty), whole, remark)
        mask, gain = core.worst_coalition(subject.game, answer.values)
        split = f"{subject.share_list(answer.values)}."
        if not gain:
            text = subject.sentences.split(answer.values)
            own, public = Remark(f"Right. {text}", None), Remark(f"{split} {text}", None)
            return Verdict.of(Standing.RIGHT, whole, own, public)
        text = f"Not stable. {evidence.reckoning(subject, mask, answer.values)}"
        moral = " No split is stable here: the core is empty." if subject.core_is_empty else ""
        own, public = Remark(text + moral, None), Remark(f"{split} {text}", None)
        return Verdict.of(Standing.FAULTY, whole, own, public)
