"""Pick a cheapest edge cover."""

from collections.abc import Collection, Iterator

from edgecover.drawing.model import Edge, Pair
from edgecover.drawing.scene import paint
from edgecover.drawing.views import cover_scene
from edgecover.questions import arguments, graphs, greedy, prices
from edgecover.questions.answers import read_edges
from edgecover.questions.chance import Chance
from edgecover.questions.model import (
    AnswerForm,
    Feedback,
    Question,
    SeededKind,
    Solution,
    Task,
)
from edgecover.wording import listing


class CheapestCover(SeededKind):
    title = "Find a cheapest cover"
    form = AnswerForm.EDGES

    def tasks(self, level: int, chance: Chance) -> Iterator[Task]:
        tasks = (Task(drawing, level) for drawing in graphs.weighted_graphs(level, chance))
        return (
            task for task in tasks if greedy.cover_suits_level(task, task.drawing.names, task.level)
        )

    def ask(self, task: Task) -> Question:
        return Question(
            "Choose edges that together touch every player, with the least total weight.",
            "Write beside each player the weight of their cheapest edge. Then look for neighbours "
            "who save by sharing an edge, and pair them up so that the savings add up to the most.",
            paint(task.drawing),
        )

    def solve(self, task: Task) -> Solution:
        bought = prices.cheapest_edges(task, task.drawing.names)
        paragraphs = arguments.cheapest_proof(task, task.drawing.names, bought)
        pairs = prices.pairs_of(bought)
        return Solution(paragraphs, cover_scene(task.drawing, pairs), pairs)

    def judge(self, task: Task, answer: Collection[Pair]) -> Feedback:
        drawing = task.drawing
        picked = read_edges(drawing, answer)
        if missed := [name for name in drawing.names if name not in prices.touched_by(picked)]:
            text = f"None of your edges touches {listing(missed, joiner='or')}."
            return Feedback(
                False, text, arguments.fault_scene(drawing, missed, "not covered", picked)
            )
        cost = prices.cost_of(picked)
        if cost == task.game.cover().cost:
            text = (
                f"Right: your edges touch everyone for {task.show(cost)}, and no cover is cheaper."
            )
            return Feedback(True, text, cover_scene(drawing, prices.pairs_of(picked)))
        how, cheaper = _cheaper_cover(task, picked)
        text = f"Your edges touch everyone, but they cost {task.show(cost)}. {how}"
        return Feedback(False, text, cover_scene(drawing, prices.pairs_of(cheaper)))


def _cheaper_cover(task: Task, picked: list[Edge]) -> tuple[str, list[Edge]]:
    """The student's own cover without a spare edge, if there is one: that gives less away."""
    for spare in sorted(picked, key=lambda edge: -edge.value):
        rest = [edge for edge in picked if edge != spare]
        if spare.value and spare.ends <= prices.touched_by(rest):
            cost = task.show(prices.cost_of(rest))
            return f"Without {arguments.edge_list([spare])} they still do, for {cost}.", rest
    best = prices.cheapest_edges(task, task.drawing.names)
    return f"It is cheaper to buy {arguments.purchase(task, best)}.", best
