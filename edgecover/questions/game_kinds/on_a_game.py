"""What the questions on a table game have in common."""

from abc import abstractmethod
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from fractions import Fraction
from typing import Any, ClassVar, Self

from edgecover.errors import EdgeCoverError, LimitError
from edgecover.exact import LONGEST_LABEL, fraction_text
from edgecover.questions.chance import Chance
from edgecover.questions.forms.form import Form
from edgecover.questions.forms.impossible import OrImpossible
from edgecover.questions.question import Question
from edgecover.questions.subjects import Document, TableSubject
from edgecover.questions.subjects.table_game import MOST_TYPED_PLAYERS
from edgecover.table_games import specs
from edgecover.wording import quote

_MOST_DIGITS = 18


@dataclass(frozen=True)
class GameQuestion(Question):
    """None of its givens may depend on which optimum a solver returns."""

    subject: TableSubject
    level: int = 1
    player: str = ""  # whom it is about
    shares: tuple[Fraction, ...] = ()  # the split that it gives, in the players' order
    offers_impossible: bool = False  # heeded by the kinds that a game can leave with no answer

    may_be_impossible: ClassVar[bool] = False

    @classmethod
    def on(cls, game: TableSubject, level: int, chance: Chance) -> Self:
        """On a user's game."""
        return cls(game, level)

    @classmethod
    @abstractmethod
    def generate(cls, level: int, chance: Chance) -> Iterator[Self]:
        """On new games, each as hard as the level asks."""

    @property
    @abstractmethod
    def task(self) -> str:
        """What to do, after the words that define the game."""

    @property
    def text(self) -> str:
        return f"{self.subject.definition}\n{self.task}"

    def _or_impossible(self, form: Form) -> Form:
        return OrImpossible(form) if self.offers_impossible else form

    def givens(self) -> Document:
        shares = list(map(fraction_text, self.shares))
        return {"player": self.player, "shares": shares, "impossible": self.offers_impossible}

    def key(self) -> Document:
        return {"level": self.level}

    @classmethod
    def from_document(cls, document: Mapping[str, Any]) -> Self:
        return cls(
            TableSubject.from_document(document[TableSubject.key]),
            document["level"],
            document["player"],
            tuple(map(Fraction, document["shares"])),
            document["impossible"],
        )


def require_legible(subject: TableSubject) -> None:
    """A student must see all that defines the game, and be able to type the answer."""
    spec, game = subject.spec, subject.game
    if isinstance(spec, specs.TypedTable) and not subject.lists_values:
        raise LimitError(
            f"This table has {game.size} players, and so {game.everyone:,} rows for a student to "
            f"read. A question on a typed table takes at most {MOST_TYPED_PLAYERS} players."
        )
    if max(game.scale, abs(game.units).max()) >= 10**_MOST_DIGITS:
        raise LimitError(
            f"Over their common denominator, this game's values are past the limit of "
            f"{_MOST_DIGITS} digits for a question. Round them."
        )
    for u, v, weight in spec.edges if isinstance(spec, specs.OnGraph) else ():
        if len(weight) > LONGEST_LABEL:
            raise EdgeCoverError(
                f"The weight of {quote(f'{u}–{v}')} is too long to show exactly. "
                f"A question needs weights of at most {LONGEST_LABEL} characters."
            )
