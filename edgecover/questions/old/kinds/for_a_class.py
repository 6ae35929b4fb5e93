"""The two questions that a lecturer asks of a whole class, on the graph in front of it."""

from collections.abc import Mapping
from fractions import Fraction
from functools import lru_cache

from edgecover.drawing.analysis import Shares
from edgecover.drawing.scene import Scene, paint
from edgecover.drawing.verdicts import split_verdict
from edgecover.drawing.views import allocation_scene, coalition_scene
from edgecover.errors import EdgeCoverError
from edgecover.exact import Notation
from edgecover.questions import arguments, prices
from edgecover.questions.answers import read_shares
from edgecover.questions.model import AnswerForm, Feedback, Kind, Question, Solution, Task
from edgecover.questions.old.kinds.stable_split import StableSplit

_WALKING_AWAY = "A group walks away if it can buy edges that touch all its members for less."


class SplitTheCost(Kind):
    """Where the core is empty no answer is right, which is the lesson."""

    title = "Split the cost"
    form = AnswerForm.SHARES

    def ask(self, task: Task) -> Question:
        return Question(
            f"Covering everyone costs {_cost_text(task)}. Split that among the players, so that "
            f"nobody walks away. {_WALKING_AWAY}",
            arguments.EDGE_TEST,
            paint(task.drawing),
        )

    def solve(self, task: Task) -> Solution:
        text, scene = arguments.core_evidence(task)
        shares = prices.largest_split(task, task.drawing.names)
        shares[task.drawing.names[0]] += task.game.cover().cost - prices.total(shares.values())
        answer = tuple((name, task.drawing.notation.exact(share)) for name, share in shares.items())
        return Solution([f"The {text}"], scene, answer)

    def vet(self, task: Task, answer: Mapping[str, str]) -> None:
        shares = read_shares(task.drawing, answer)
        if negative := [name for name, share in shares.items() if share < 0]:
            names = arguments.name_list(negative)
            raise EdgeCoverError(f"No share may be below 0. Look again at {names}.")
        paid = prices.total(shares.values())
        if surplus := paid - task.game.cover().cost:
            show = Notation.of(answer.values()).show
            raise EdgeCoverError(
                f"Your shares add up to {show(paid)}, which is {show(abs(surplus))} too "
                f"{'much' if surplus > 0 else 'little'}. They must add up to {_cost_text(task)}. "
                "Fractions such as 2/3 are allowed."
            )

    def judge(self, task: Task, answer: Mapping[str, str]) -> Feedback:
        stable, text, scene = stability(task, read_shares(task.drawing, answer))
        if task.game.ratio() < 1:
            text += " No split of the whole cost is stable here: the core is empty."
        return Feedback(stable, text, scene)


class RaiseTheMost(StableSplit):
    title = "Raise as much as you can"

    def ask(self, task: Task) -> Question:
        text = (
            "Charge each player a share of 0 or more. Raise as much as you can, so that nobody "
            f"walks away. {_WALKING_AWAY}"
        )
        return super().ask(task)._replace(text=text)


def stability(task: Task, shares: Shares) -> tuple[bool, str, Scene]:
    """Whether the split is stable, and who would walk away from it, in words and on the graph."""
    return _stability(task, tuple(shares.items()))


@lru_cache(maxsize=4)  # a room asks twice, for the student's words and for the class's
def _stability(task: Task, items: tuple[tuple[str, Fraction], ...]) -> tuple[bool, str, Scene]:
    shares = dict(items)
    drawing, check = task.drawing, task.game.check(shares)
    text = split_verdict(check, shares, task.game.cover().cost, drawing.notation)
    if not check.worst_coalition:
        return check.stable, text, allocation_scene(drawing, shares)
    members = [name for name in drawing.names if name in check.worst_coalition]
    bought = prices.pairs_of(prices.cheapest_edges(task, members))
    return False, text, coalition_scene(drawing, members, bought, shares, everyone_pays=True)


def _cost_text(task: Task) -> str:
    """Never rounded, since an answer has to meet it."""
    return task.drawing.notation.exact(task.game.cover().cost)
