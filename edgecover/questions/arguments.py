"""The sentences and pictures of the proofs that several kinds of exercise share."""

from collections.abc import Collection, Iterable, Mapping
from fractions import Fraction

from edgecover.drawing.model import Drawing, Edge
from edgecover.drawing.scene import Mark, Scene, Stroke, paint
from edgecover.drawing.views import allocation_scene, fractional_scene
from edgecover.errors import certify
from edgecover.questions import graphs, prices
from edgecover.questions.model import Task
from edgecover.wording import listing

MOST_LISTED = 14
EDGE_TEST = (
    "A split with no negative share is stable exactly when the two ends of each edge pay at most "
    "its weight."
)


def edge_list(edges: Iterable[Edge]) -> str:
    return listing((f"{edge.u}–{edge.v}" for edge in edges), MOST_LISTED)


def name_list(names: Iterable[str]) -> str:
    return listing(names, MOST_LISTED)


def share_list(task: Task, shares: Mapping[str, Fraction]) -> str:
    return name_list(f"{name} pays {task.show(share)}" for name, share in shares.items())


def addition(task: Task, values: Iterable[Fraction]) -> str:
    """'2 + 3 = 5', or just the total of one term or of very many."""
    terms = list(values)
    result = task.show(prices.total(terms))
    if not 1 < len(terms) <= MOST_LISTED:
        return result
    return f"{' + '.join(map(task.show, terms))} = {result}"


def purchase(task: Task, edges: Collection[Edge]) -> str:
    return f"{edge_list(edges)} for {addition(task, (edge.value for edge in edges))}"


def by_savings(task: Task, members: Collection[str], bought: Collection[Edge]) -> list[str]:
    """How to find that `bought` covers the members most cheaply."""
    alone = [price for name, price in prices.alone(task.drawing).items() if name in members]
    start = (
        f"On their own, the players would each buy their cheapest edge: {addition(task, alone)}."
    )
    saving = prices.savings(task.drawing, members)
    if not saving:
        return [f"{start} No two of them save by sharing one. So buy {purchase(task, bought)}."]
    pairs = prices.disjoint(edge for edge in bought if edge in saving)
    whole, saved = prices.total(alone), prices.total(saving[edge] for edge in pairs)
    certify(whole - saved == prices.cost_of(bought), "the pairs explain the cover's cost")
    options = name_list(f"{edge_list([edge])} saves {task.show(s)}" for edge, s in saving.items())
    return [
        f"{start} Two of them save when an edge between them weighs less than their two prices "
        f"together: {options}.",
        f"Nobody can be in two pairs, and the best choice is {edge_list(pairs)}. Anyone left over "
        f"buys their cheapest edge. So the least cost is {task.show(whole)} − {task.show(saved)} = "
        f"{task.show(whole - saved)}: buy {edge_list(bought)}.",
    ]


def by_prices(task: Task, shares: Mapping[str, Fraction]) -> str:
    """Why covering the players of a stable split costs at least its total."""
    return (
        f"suppose {share_list(task, shares)}. No edge weighs less than its ends pay, so edges that "
        f"touch all these players cost at least {task.show(prices.total(shares.values()))}."
    )


def cheapest_proof(task: Task, members: Collection[str], bought: Collection[Edge]) -> list[str]:
    """The savings, and a second proof by prices where those reach the cost."""
    shares = prices.largest_split(task.drawing, members)
    if prices.total(shares.values()) < prices.cost_of(bought):
        return by_savings(task, members, bought)
    return [*by_savings(task, members, bought), f"As a check, {by_prices(task, shares)}"]


def by_fractional_cover(task: Task) -> str:
    """Why no stable split shares more than the LP's value."""
    cover = task.game.fractional_cover()
    value = {frozenset(ends): amount for ends, amount in cover.values.items()}
    halves = [edge for edge in task.drawing.edges if 0 < value.get(edge.ends, 0) < 1]
    wholes = [edge for edge in task.drawing.edges if value.get(edge.ends) == 1]
    parts = [f"half of each of {edge_list(halves)}"] if halves else []
    parts += [f"the whole of {edge_list(wholes)}"] if wholes else []
    terms = [*(edge.value / 2 for edge in halves), *(edge.value for edge in wholes)]
    return (
        f"Take {', and '.join(parts)}. That covers each player at least once and weighs "
        f"{addition(task, terms)}. In a stable split the ends of each edge pay at most its weight, "
        f"so adding up shows that everyone together pays at most {task.show(cover.cost)}."
    )


def by_core_split(task: Task) -> tuple[str, Scene]:
    """Why a core is not empty."""
    names = task.drawing.names
    shares = prices.largest_split(task.drawing, names)
    text = (
        f"Suppose {share_list(task, shares)}. No edge's ends pay more than its weight, so this is "
        f"stable. It adds up to {task.show(prices.total(shares.values()))}, which buys the cover "
        f"{edge_list(prices.cheapest_edges(task, names))}. So the split is in the core."
    )
    return text, allocation_scene(task.drawing, shares)


def core_evidence(task: Task) -> tuple[str, Scene]:
    """'core is empty' or 'core is not empty', and why."""
    if task.game.ratio() == 1:
        text, scene = by_core_split(task)
        return f"core is not empty. {text}", scene
    bought = purchase(task, prices.cheapest_edges(task, task.drawing.names))
    text = f"core is empty. {by_fractional_cover(task)} But a cheapest cover is {bought}."
    return text, fractional_scene(task.drawing, task.game.fractional_cover())


def trap_warning(drawing: Drawing) -> list[str]:
    """A paragraph on one triangle that cannot empty the core, if there is any."""
    return [
        f"The triangle {'–'.join(sorted(triangle))} cannot empty the core, whatever the weights. "
        f"Player {graphs.stranded(drawing, triangle)[0]} has no neighbour outside it, so some edge "
        "into the triangle is bought anyway, and the two corners that remain can share an edge."
        for triangle in graphs.trap_triangles(drawing)[:1]
    ]


def members_scene(drawing: Drawing, members: Iterable[str], notes: Mapping[str, str]) -> Scene:
    marks = dict.fromkeys(members, Mark.MEMBER)
    return paint(drawing, marks=marks, notes=notes, legend=[(Mark.MEMBER, "in the coalition")])


def fault_scene(
    drawing: Drawing,
    names: Iterable[str],
    fault: str,
    edges: Iterable[Edge],
    whose: str = "your edges",
) -> Scene:
    """The student's edges, and the vertices at fault."""
    return paint(
        drawing,
        strokes=dict.fromkeys(prices.pairs_of(edges), Stroke.WHOLE),
        marks=dict.fromkeys(names, Mark.ALERT),
        legend=[(Stroke.WHOLE, whose), (Mark.ALERT, fault)],
    )
