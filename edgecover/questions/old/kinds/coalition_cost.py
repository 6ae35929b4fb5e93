"""Work out c(S)."""

from fractions import Fraction

from edgecover.drawing.model import Drawing, Edge
from edgecover.drawing.views import coalition_scene, share_notes
from edgecover.questions import arguments, greedy, prices
from edgecover.questions.answers import read_number
from edgecover.questions.chance import Chance
from edgecover.questions.model import AnswerForm, Feedback, Question, Solution, Task
from edgecover.questions.old.givens import DrawnGivens

_MEMBERS = {1: 3, 2: 4, 3: 6}


class CoalitionCost(DrawnGivens):
    title = "Work out a coalition's cost"
    form = AnswerForm.NUMBER

    def pose(self, drawing: Drawing, level: int, chance: Chance) -> Task:
        """The coalition grows along edges, since only neighbours have one to share."""
        size = min(_MEMBERS[level], len(drawing.names) - 1)
        waiting = chance.shuffled(drawing.names)
        members = {waiting.pop()}
        while len(members) < size:
            near = prices.touched_by(edge for edge in drawing.edges if edge.ends & members)
            newcomer = next((name for name in waiting if name in near), waiting[0])
            waiting.remove(newcomer)
            members.add(newcomer)
        return Task(drawing, level, tuple(name for name in drawing.names if name in members))

    def suits_level(self, task: Task) -> bool:
        """Some member's cheapest edge leaves S, so that the outside cannot be ignored."""
        price = prices.alone(task.drawing)
        leaving = any(
            edge.value == price[inside]
            for edge in task.drawing.edges
            for inside, outside in ((edge.u, edge.v), (edge.v, edge.u))
            if inside in task.members and outside not in task.members
        )
        return leaving and greedy.cover_suits_level(task, task.members, task.level)

    def ask(self, task: Task) -> Question:
        return Question(
            f"The coalition S consists of {arguments.name_list(task.members)}. What is c(S), the "
            "least total weight of edges that touch every member of S?",
            "An edge may lead out of S, and the players outside need no cover. Start from each "
            "member's cheapest edge, then see which two members save by sharing one.",
            arguments.members_scene(task.drawing, task.members, {}),
        )

    def solve(self, task: Task) -> Solution:
        bought = prices.cheapest_edges(task, task.members)
        cost = prices.cost_of(bought)
        opening = f"c(S) = {task.show(cost)}. Only the members count, and their edges may leave S."
        return Solution(
            [opening, *arguments.cheapest_proof(task, task.members, bought)],
            coalition_scene(task.drawing, task.members, prices.pairs_of(bought)),
            task.drawing.notation.exact(cost),
        )

    def judge(self, task: Task, answer: str) -> Feedback:
        number = read_number(answer)
        bought = prices.cheapest_edges(task, task.members)
        cost = prices.cost_of(bought)
        if number < cost:
            return _too_low(task, number, bought)
        verdict = "Right" if number == cost else "Too high"
        text = f"{verdict}: S can buy {arguments.purchase(task, bought)}."
        scene = coalition_scene(task.drawing, task.members, prices.pairs_of(bought))
        return Feedback(number == cost, text, scene)


def _too_low(task: Task, number: Fraction, bought: list[Edge]) -> Feedback:
    drawing, members = task.drawing, task.members
    shares = prices.largest_split(task, members)
    if number < prices.total(shares.values()):
        text = f"Too low. To see it, {arguments.by_prices(task, shares)}"
        notes = share_notes(drawing, shares)
    else:
        text = " ".join(["Too low.", *arguments.by_savings(task, members, bought)])
        price = prices.alone(drawing)
        notes = {name: f"alone {drawing.notation.label(price[name])}" for name in members}
    return Feedback(False, text, arguments.members_scene(drawing, members, notes))
