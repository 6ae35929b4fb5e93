"""Decide whether the core is empty."""

from collections.abc import Iterator

from edgecover.drawing.model import Drawing
from edgecover.drawing.scene import paint
from edgecover.drawing.views import fractional_scene
from edgecover.questions import arguments, graphs, prices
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


class EmptyCore(SeededKind):
    title = "Is the core empty?"
    form = AnswerForm.YES_NO

    def tasks(self, level: int, chance: Chance) -> Iterator[Task]:
        """The answer is drawn first, so that yes and no are equally likely."""
        empty = chance.pick((False, True))
        tasks = (Task(drawing, level) for drawing in _drawings(level, empty, chance))
        return (task for task in tasks if _is_empty(task) == empty)

    def ask(self, task: Task) -> Question:
        return Question(
            "The core holds the splits of a cheapest cover's whole cost in which no coalition pays "
            "more than it would cost to cover just its own members. Is the core empty?",
            "Find a cheapest cover, then try to beat it by buying half of every edge of an odd "
            "cycle and whole edges for everyone else. An odd cycle alone proves nothing.",
            paint(task.drawing),
        )

    def solve(self, task: Task) -> Solution:
        if not _is_empty(task):
            text, scene = arguments.by_core_split(task)
            opening = "No. To prove it, give a stable split and a cover with the same total."
            return Solution([opening, text, *arguments.trap_warning(task.drawing)], scene, False)
        names, fractional = task.drawing.names, task.game.fractional_cover()
        paragraphs = [
            f"Yes. {arguments.by_fractional_cover(task)}",
            "A whole cover costs more. "
            + " ".join(arguments.by_savings(task, names, prices.cheapest_edges(task, names))),
        ]
        return Solution(paragraphs, fractional_scene(task.drawing, fractional), True)

    def judge(self, task: Task, answer: bool) -> Feedback:
        empty = _is_empty(task)
        text, scene = arguments.core_evidence(task)
        verdict = "Right, the" if answer == empty else "In fact the"
        return Feedback(answer == empty, f"{verdict} {text}", scene)


def _is_empty(task: Task) -> bool:
    return task.game.ratio() < 1


def _drawings(level: int, empty: bool, chance: Chance) -> Iterator[Drawing]:
    """Above level 1 both answers have a cheap odd cycle, and level 3 adds a harmless triangle."""
    if level == 1 and not empty:
        return graphs.weighted_graphs(level, chance)
    bare = shapes(level, chance, (3, 5, 5) if level == 1 else (), five_cycle=level == 3)
    if level < 3:
        return graphs.cheap_cycle_graphs(bare, 3, chance)
    return graphs.cheap_cycle_graphs(filter(graphs.trap_triangles, bare), 5, chance)
