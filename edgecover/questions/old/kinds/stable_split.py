"""Propose a stable allocation with the largest total."""

from collections.abc import Iterator, Mapping

from edgecover.drawing.analysis import Shares
from edgecover.drawing.model import Drawing
from edgecover.drawing.scene import paint
from edgecover.drawing.views import allocation_scene
from edgecover.questions import arguments, graphs, greedy, prices
from edgecover.questions.answers import read_shares
from edgecover.questions.chance import Chance
from edgecover.questions.lattice import shapes
from edgecover.questions.model import (
    AnswerForm,
    Feedback,
    Question,
    SeededKind,
    Solution,
    Task,
)


class StableSplit(SeededKind):
    title = "Share as much as possible"
    form = AnswerForm.SHARES

    def tasks(self, level: int, chance: Chance) -> Iterator[Task]:
        """From level 2 on the greedy split falls short, and at level 3 the core is empty."""
        for drawing in _drawings(level, chance):
            task = Task(drawing, level)
            most = task.game.fractional_cover().cost
            greedy_fails = greedy.first_come_pays_most(drawing) < most
            if greedy_fails == (level > 1) and (task.game.ratio() < 1) == (level == 3):
                yield task

    def ask(self, task: Task) -> Question:
        return Question(
            "Give each player a share of 0 or more, so that no coalition pays more than it would "
            "cost to cover just its own members. Make the total as large as possible. Fractions "
            "are allowed.",
            f"{arguments.EDGE_TEST} Try to make the edges of a cheapest cover exactly paid for. "
            "If an odd cycle is in the way, do that for all the edges of the cycle.",
            paint(task.drawing),
        )

    def solve(self, task: Task) -> Solution:
        drawing = task.drawing
        shares = prices.largest_split(task, drawing.names)
        reached = (
            "To reach that, make the ends of each of those edges pay exactly its weight, charge "
            "nothing to a player who is covered more than once, and overcharge no other edge. For "
            f"example, {arguments.share_list(task, shares)}."
        )
        return Solution(
            [arguments.EDGE_TEST, arguments.by_fractional_cover(task), reached],
            allocation_scene(drawing, shares),
            tuple((name, drawing.notation.exact(share)) for name, share in shares.items()),
        )

    def judge(self, task: Task, answer: Mapping[str, str]) -> Feedback:
        shares = read_shares(task.drawing, answer)
        if fault := _instability(task, shares):
            return fault
        total = prices.total(shares.values())
        if total == task.game.fractional_cover().cost:
            text = f"Right: it is stable, and no stable split shares more than {task.show(total)}."
            return Feedback(True, text, allocation_scene(task.drawing, shares))
        how, larger = _larger_split(task, shares)
        text = (
            f"Your split is stable, but it shares only {task.show(total)}. It is still stable if "
            f"{how}, and then it shares {task.show(prices.total(larger.values()))}."
        )
        return Feedback(False, text, allocation_scene(task.drawing, larger))


def _drawings(level: int, chance: Chance) -> Iterator[Drawing]:
    if level < 3:
        return graphs.weighted_graphs(level, chance)
    length = chance.pick((3, 5))
    return graphs.cheap_cycle_graphs(shapes(level, chance, five_cycle=length == 5), length, chance)


def _instability(task: Task, shares: Shares) -> Feedback | None:
    drawing = task.drawing
    if negative := [name for name, share in shares.items() if share < 0]:
        text = f"No share may be below 0. Look again at {arguments.name_list(negative)}."
        return Feedback(False, text, arguments.fault_scene(drawing, negative, "below 0", ()))
    if excess := prices.overcharges(drawing, shares):
        edge = max(excess, key=excess.__getitem__)
        paid = arguments.addition(task, (shares[edge.u], shares[edge.v]))
        text = (
            f"{edge.u} and {edge.v} would walk away: they pay {paid}, but the edge between them "
            f"covers both for {task.show(edge.value)}."
        )
        return Feedback(False, text, allocation_scene(drawing, shares))
    return None


def _larger_split(task: Task, shares: Shares) -> tuple[str, Shares]:
    """The student's own split with one share raised, if one can be: that gives less away."""
    for name, share in shares.items():
        if (most := prices.room(task.drawing, shares, name)) > share:
            return arguments.share_list(task, {name: most}), shares | {name: most}
    best = prices.largest_split(task, task.drawing.names)
    return arguments.share_list(task, best), best
