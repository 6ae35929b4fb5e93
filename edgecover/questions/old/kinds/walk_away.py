"""Find a coalition that a split overcharges; at the top level, the one it overcharges most."""

from collections.abc import Collection
from fractions import Fraction

from edgecover.drawing.analysis import Shares
from edgecover.drawing.model import Drawing
from edgecover.drawing.scene import Scene, paint
from edgecover.drawing.verdicts import group
from edgecover.drawing.views import coalition_scene, share_notes
from edgecover.errors import EdgeCoverError
from edgecover.exact import common_unit
from edgecover.questions import arguments, prices
from edgecover.questions.answers import read_members
from edgecover.questions.chance import Chance
from edgecover.questions.model import AnswerForm, Feedback, Question, Solution, Task
from edgecover.questions.old.givens import DrawnGivens

_MOST_GAINING_PAIRS = 5


class WalkAway(DrawnGivens):
    title = "Find who would walk away"
    form = AnswerForm.VERTICES

    def pose(self, drawing: Drawing, level: int, chance: Chance) -> Task:
        """Overcharge one player or edge on purpose, and at the top level more by chance."""
        price, unit = prices.alone(drawing), common_unit([edge.value for edge in drawing.edges])
        worth_sharing = list(prices.savings(drawing, drawing.names))
        if level > 1 and worth_sharing:
            edge = chance.pick(worth_sharing)
            bill = edge.value + unit
            first = min(max(_half(bill, unit), bill - price[edge.v]), price[edge.u])
            shares = {edge.u: first, edge.v: bill - first}
        else:
            victim = chance.pick(drawing.names)
            shares = {victim: price[victim] + unit}
        others = chance.shuffled(name for name in drawing.names if name not in shares)
        # Everyone starts at about half, so that those who come first do not take all the room.
        shares |= {name: _half(price[name], unit) for name in others}
        for name in others:
            careless = level == 3 and chance.between(0, 2) == 0
            most = price[name] if careless else prices.room(drawing, shares, name)
            discount = chance.between(0, 1) * unit
            shares[name] = max(most - discount, min(unit, price[name]))
        return Task(drawing, level, shares=tuple(shares[name] for name in drawing.names))

    def suits_level(self, task: Task) -> bool:
        """Picking everyone fails; so does one player from level 2, and one pair at level 3."""
        gains = _small_gains(task)
        if task.level > 1 and any(len(names) == 1 for names in gains):
            return False
        if task.level < 3:
            return (task.level == 1 or len(gains) == 1) and gain_of(task, task.drawing.names) <= 0
        if not 2 < len(gains) <= _MOST_GAINING_PAIRS:
            return False
        all_who_gain = {name for names in gains for name in names}
        rivals = (gain_of(task, task.drawing.names), gain_of(task, all_who_gain), *gains.values())
        return task.game.check(_split(task)).excess > max(rivals)

    def ask(self, task: Task) -> Question:
        aim = "Find a coalition that pays more than it would cost to cover just its own members."
        hint = (
            "Large groups need no checking. Compare each player's share with their cheapest edge, "
            "and each edge's weight with what its two ends pay together."
        )
        if task.level == 3:
            aim = (
                "A coalition gains by walking away if it pays more than it would cost to cover "
                "just its own members. Find a coalition with the largest gain."
            )
            hint += " Gains add up over groups that have no player in common."
        scene = paint(task.drawing, notes=share_notes(task.drawing, _split(task)))
        return Question(f"Each player is asked to pay the share shown. {aim}", hint, scene)

    def solve(self, task: Task) -> Solution:
        members = _worst(task) if task.level == 3 else list(next(iter(_small_gains(task))))
        gains = arguments.name_list(
            f"{' with '.join(names)} gains {task.show(gain)}"
            for names, gain in _small_gains(task).items()
        )
        method = (
            "A coalition's cover falls into single players and pairs that share an edge. So it is "
            "enough to compare each share with that player's cheapest edge, and the two shares on "
            f"each edge with its weight. Here {gains}, and no other player or edge gains."
        )
        if task.level == 3:
            method += " Choose among these, using nobody twice, for the largest total."
        text, scene = reckoning(task, members)
        return Solution([method, text], scene, tuple(members))

    def vet(self, task: Task, answer: Collection[str]) -> None:
        if not answer:
            raise EdgeCoverError("Pick at least one player.")

    def judge(self, task: Task, answer: Collection[str]) -> Feedback:
        members = read_members(task.drawing, answer)
        gain, (text, scene) = gain_of(task, members), reckoning(task, members)
        if gain <= 0:
            return Feedback(False, text, scene)
        if task.level == 3 and gain < gain_of(task, _worst(task)):
            better, scene = reckoning(task, _worst(task))
            return Feedback(
                False, f"Yours gains {task.show(gain)}, but more is possible. {better}", scene
            )
        return Feedback(True, f"Right. {text}", scene)


def _half(amount: Fraction, unit: Fraction) -> Fraction:
    return amount // (2 * unit) * unit


def _split(task: Task) -> Shares:
    return dict(zip(task.drawing.names, task.shares, strict=True))


def _small_gains(task: Task) -> dict[tuple[str, ...], Fraction]:
    shares, price = _split(task), prices.alone(task.drawing)
    gains: dict[tuple[str, ...], Fraction] = {
        (name,): share - price[name] for name, share in shares.items() if share > price[name]
    }
    for edge, excess in prices.overcharges(task.drawing, shares).items():
        gains[edge.u, edge.v] = excess
    return gains


def gain_of(task: Task, members: Collection[str]) -> Fraction:
    shares = _split(task)
    return prices.total(shares[name] for name in members) - task.game.cost(members)


def _worst(task: Task) -> list[str]:
    worst = task.game.check(_split(task)).worst_coalition
    return [name for name in task.drawing.names if name in worst]


def reckoning(task: Task, members: list[str]) -> tuple[str, Scene]:
    shares, bought = _split(task), prices.cheapest_edges(task, members)
    paid = [shares[name] for name in members]
    gain = prices.total(paid) - prices.cost_of(bought)
    outcome = f"gains {task.show(gain)}" if gain > 0 else "gains nothing"
    text = (
        f"The coalition {group(members)} is asked for {arguments.addition(task, paid)}. "
        f"Its cheapest cover is {arguments.purchase(task, bought)}, "
        f"so it {outcome} by walking away."
    )
    edges = prices.pairs_of(bought)
    return text, coalition_scene(task.drawing, members, edges, shares, everyone_pays=True)
