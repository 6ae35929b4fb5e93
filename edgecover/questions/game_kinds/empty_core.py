"""Decide whether a table game's core is empty."""

from collections.abc import Iterator
from typing import Self

from edgecover.questions.chance import Chance
from edgecover.questions.forms.choice import NO, YES, YES_OR_NO, Choice
from edgecover.questions.game_kinds import evidence
from edgecover.questions.game_kinds.games import games
from edgecover.questions.game_kinds.on_a_game import GameQuestion
from edgecover.questions.question import Answer, Remark, Solution, Verdict, right_if


class IsTheCoreEmpty(GameQuestion):
    kind = "game-core"
    name = "Is this game's core empty?"
    hint = (
        "Try to find a split from which nobody walks away. If you cannot, look for coalitions that "
        "hold each player equally often, such as all pairs, and add up what they demand."
    )

    @classmethod
    def generate(cls, level: int, chance: Chance) -> Iterator[Self]:
        """The answer is drawn first, so that yes and no are equally likely."""
        is_empty = chance.pick((False, True))
        return (cls(game, level) for game in games(level, chance, is_empty=is_empty))

    @property
    def task(self) -> str:
        return (
            f"{evidence.walking_away(self.subject)} The core holds the splits of the whole "
            f"{self.subject.kind} from which none does. Is the core empty?"
        )

    @property
    def form(self) -> Choice:
        return YES_OR_NO

    def solve(self) -> Solution:
        opening, values = ("Yes", YES) if self.subject.core_is_empty else ("No", NO)
        return Solution((f"{opening}, the {evidence.of_core(self.subject)}",), None, values)

    def verdict_on(self, answer: Answer) -> Verdict:
        is_right = (answer.values == YES) == self.subject.core_is_empty
        text = f"{'Right, the' if is_right else 'In fact the'} {evidence.of_core(self.subject)}"
        return Verdict.of(right_if(is_right), answer.values[0], Remark(text, None))
