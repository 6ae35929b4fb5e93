"""Find a coalition that walks away from a split; at the top level, the one that gains most."""

from collections.abc import Iterator, Mapping
from fractions import Fraction
from functools import cached_property
from typing import ClassVar, Self

import numpy as np

from edgecover.errors import EdgeCoverError
from edgecover.questions.chance import Chance
from edgecover.questions.forms.form import Form, Values, read_split
from edgecover.questions.forms.impossible import IMPOSSIBLE
from edgecover.questions.forms.picks import Players
from edgecover.questions.game_kinds import evidence
from edgecover.questions.game_kinds.games import games
from edgecover.questions.game_kinds.on_a_game import GameQuestion
from edgecover.questions.kinds.walk_away import WalkAway
from edgecover.questions.question import Answer, Goal, Remark, Solution, Standing, Verdict, right_if
from edgecover.questions.subjects import Document, TableSubject
from edgecover.table_games import core, marginals
from edgecover.wording import count, listing

_TRIES = 12
_MOST_LISTED = 15


class WhoWalksAway(GameQuestion):
    kind = "game-walk-away"
    name = "Find who walks away"
    hint = (
        "Add up the shares of a coalition's members, and compare that with what the coalition "
        "would have on its own. Start with single players, then pairs, then larger groups."
    )
    credit_rule = WalkAway.credit_rule
    check_rule = (
        "Add up the members' shares, and compare that with the coalition's own value. Where the "
        "largest gain is asked for, the difference must be that gain."
    )
    measure_name = "gain"
    standing_words: ClassVar[Mapping[Standing, str]] = WalkAway.standing_words
    varies = True

    @classmethod
    def of(cls, game: TableSubject, shares: Mapping[str, str], level: int) -> Self:
        """About a lecturer's own split, from which perhaps nobody walks away."""
        return cls(game, level, shares=read_split(game.players, shares), offers_impossible=True)

    @classmethod
    def on(cls, game: TableSubject, level: int, chance: Chance) -> Self:
        """A user's game may have no split as hard as the level, so the search is short."""
        step, start = _fair_split(game)
        for _ in range(_TRIES):
            question = cls(game, level, shares=_upset(game, start, step, level, chance))
            if question._suits_level():
                break
        return question

    @classmethod
    def generate(cls, level: int, chance: Chance) -> Iterator[Self]:
        posed = (cls.on(game, level, chance) for game in games(level, chance))
        return (question for question in posed if question._suits_level())

    def _suits_level(self) -> bool:
        """Few walk away, and from level 2 on no single player. At level 3 the gains differ."""
        slacks, _ = self.subject.game.slacks(self.shares)
        walking = np.flatnonzero(slacks < 0).tolist()
        if min(self.shares) < 0 or (self.level > 1 and 1 in map(int.bit_count, walking)):
            return False
        if self.level < 3:
            return len(walking) <= 2
        return len(walking) > 2 and np.count_nonzero(slacks == slacks.min()) == 1

    @property
    def _wants_largest(self) -> bool:
        return self.level == 3

    def givens(self) -> Document:
        return super().givens() | {"largest": self._wants_largest}

    @property
    def task(self) -> str:
        subject = self.subject
        aim = "one that gains most by it" if self._wants_largest else "one that does"
        otherwise = ", or say that this is impossible" if self.offers_impossible else ""
        return (
            f"Suppose {subject.share_list(self.shares)}. {evidence.walking_away(subject)} "
            f"Find {aim}{otherwise}."
        )

    @cached_property
    def form(self) -> Form:
        return self._or_impossible(Players(self.subject.players))

    @cached_property
    def _worst(self) -> tuple[int, Fraction]:
        return core.worst_coalition(self.subject.game, self.shares)

    @cached_property
    def goal(self) -> Goal:
        return Goal("the largest gain", self._worst[1])

    def vet(self, values: Values) -> None:
        if values != IMPOSSIBLE and not any(values):
            raise EdgeCoverError("Pick at least one player.")

    def solve(self) -> Solution:
        subject, (worst, largest) = self.subject, self._worst
        if not largest:
            return Solution((subject.sentences.split(self.shares),), None, IMPOSSIBLE)
        slacks, scale = subject.game.slacks(self.shares)
        walking = np.flatnonzero(slacks < 0).tolist()
        everyone = f"In all, {count(len(walking), 'coalition')} would gain, and none gains more."
        if len(walking) <= _MOST_LISTED:
            gains = (
                f"{subject.group(mask)} gains {subject.show(Fraction(-int(slacks[mask]), scale))}"
                for mask in sorted(walking, key=int.bit_count)
            )
            everyone = f"Here {listing(gains, _MOST_LISTED)}, and no other coalition gains."
        picks = tuple(Fraction(worst >> player & 1) for player in range(len(self.shares)))
        return Solution((evidence.reckoning(subject, worst, self.shares), everyone), None, picks)

    def verdict_on(self, answer: Answer) -> Verdict:
        subject, (worst, largest) = self.subject, self._worst
        if answer.values == IMPOSSIBLE:
            opening = "It is possible." if largest else "Right."
            remark = Remark(f"{opening} {self.solution.paragraphs[0]}", None)
            return Verdict.of(right_if(not largest), Fraction(0), remark)
        mask = sum(1 << player for player, pick in enumerate(answer.values) if pick)
        gain = -subject.game.slack(mask, self.shares)
        public = Remark(evidence.reckoning(subject, mask, self.shares), None)
        if gain <= 0:
            return Verdict.of(Standing.FAULTY, gain, public)
        if self._wants_largest and gain < largest:
            better = evidence.reckoning(subject, worst, self.shares)
            own = Remark(f"Yours gains {subject.show(gain)}, but more is possible. {better}", None)
            return Verdict.of(Standing.SOUND, gain, own, public, part=gain / largest)
        return Verdict.of(Standing.RIGHT, gain, Remark(f"Right. {public.text}", None), public)


def _fair_split(subject: TableSubject) -> tuple[Fraction, list[Fraction]]:
    """A round step, and the Shapley value in whole steps."""
    game = subject.game
    is_coarse = int(abs(game.units).max()) < 2 * game.size * subject.unit * game.scale
    step = subject.unit / (10 if game.size < 6 else 100) if is_coarse else subject.unit
    exact = marginals.shapley(game)
    shares = [share // step * step for share in exact]
    by_remainder = sorted(range(game.size), key=lambda player: shares[player] - exact[player])
    for player in by_remainder[: (game.whole - sum(shares)) // step]:
        shares[player] += step
    return step, shares


def _upset(
    subject: TableSubject, start: list[Fraction], step: Fraction, level: int, chance: Chance
) -> tuple[Fraction, ...]:
    """Shifts enough between a random coalition and the others that it walks away."""
    game, shares = subject.game, list(start)
    players = chance.shuffled(range(game.size))
    size = chance.between(min(level, 2, game.size - 1), game.size - 1)
    slack = game.slack(sum(1 << player for player in players[:size]), shares)
    steps = max(slack // step + chance.between(1, level), 0)
    for side, sign in ((players[:size], 1), (players[size:], -1)):
        each, more = divmod(steps, len(side))
        for place, player in enumerate(side):
            shares[player] += sign * game.kind.sign * step * (each + (place < more))
    return tuple(shares)
