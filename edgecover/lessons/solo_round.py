"""Bargaining alone: one student and seeded computers take turns. It needs no room and no clock."""

from collections.abc import Iterable
from random import Random
from typing import Literal, NamedTuple

from edgecover.bargaining import (
    Accept,
    Computers,
    Decline,
    IllegalMoveError,
    Market,
    Move,
    Offer,
    State,
    Table,
    change,
    play,
    state_of,
)
from edgecover.wording import Names, listing

TURNS = 10
_ROUNDS_EACH = 2  # so that a computer's offer is answered before the student's next turn
_MOVES: dict[str, type[Offer | Accept | Decline]] = {
    "offer": Offer,
    "accept": Accept,
    "decline": Decline,
}


class Turn(NamedTuple):
    """What the student did. `pays` is their own share, in the market's steps."""

    kind: Literal["offer", "accept", "decline", "wait", "stop"]
    other: int = 0
    pays: int = 0


def usual_seat(market: Market) -> int:
    """The one with most to bargain over."""
    return max(market.players, key=lambda player: len(market.savings[player]))


class SoloRound:
    """The same seed and turns give the same table, so only those need storing."""

    def __init__(self, market: Market, seat: int, seed: str, turns: Iterable[Turn] = ()) -> None:
        self.market, self.seat, self.table = market, seat, Table()
        self.turns: list[Turn] = []
        self.news: list[str] = []  # since the student's last turn began
        self.names = list(map(Names(market.names).__getitem__, market.names))
        self._chance = Random(seed)
        self._computers = Computers(market, self._chance, patience=_ROUNDS_EACH)
        self._let_computers_move(rounds=1)
        self.refusal = ""  # why the first turn that was left out could not be taken
        try:
            for turn in turns:
                self._take(turn)
        except IllegalMoveError as error:
            self.refusal = str(error)

    @property
    def is_settled(self) -> bool:
        return state_of(self.market, self.table) is State.SETTLED

    @property
    def is_over(self) -> bool:
        is_stopped = bool(self.turns) and self.turns[-1].kind == "stop"
        return is_stopped or len(self.turns) >= TURNS or self.is_settled

    def _take(self, turn: Turn) -> None:
        """The student's turn, and then the computers'."""
        if self.is_over:
            raise IllegalMoveError("This round is over.")
        self.news = []
        if turn.kind in _MOVES:
            self._play(_MOVES[turn.kind](self.seat, turn.other, turn.pays))
        self.turns.append(turn)
        if turn.kind != "stop":
            self._let_computers_move(_ROUNDS_EACH)

    def _let_computers_move(self, rounds: int) -> None:
        others = [player for player in self.market.players if player != self.seat]
        for _ in range(rounds):
            for player in sorted(others, key=lambda _: self._chance.random()):
                if self.is_settled:
                    return
                if move := self._computers.turn(self.table, player, {self.seat}):
                    self._play(move)

    def _play(self, move: Move) -> None:
        before, self.table = self.table, play(self.market, self.table, move)
        made, broken = change(before, self.table)
        if isinstance(move, Decline) and move.other == self.seat:
            self.news.append(f"{self.names[move.player]} declines your offer.")
        if not made:
            return
        ends = sorted(made.ends, key=lambda end: end != self.seat)
        dropped = [end for deal in broken for end in sorted(deal.ends - made.ends)]
        is_near = any(end in self.market.prices[self.seat] for end in made.ends)
        if is_near or self.seat in dropped:
            shares = " and ".join(self.market.money(made.share(end)) for end in ends)
            pair = listing(map(self._called, ends))
            alone = f", which leaves {listing(map(self._called, dropped))} alone" if dropped else ""
            self.news.append(f"A deal: {pair} pay {shares}{alone}.")

    def _called(self, player: int) -> str:
        return "you" if player == self.seat else self.names[player]
