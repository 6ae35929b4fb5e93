"""The sentences and pictures of the proofs that several kinds of exercise share."""

from collections.abc import Collection, Iterable, Mapping
from dataclasses import replace
from fractions import Fraction

from edgecover.drawing.model import Drawing, Edge
from edgecover.drawing.scene import Mark, Scene, Stroke, paint
from edgecover.drawing.views import allocation_scene, fractional_scene
from edgecover.errors import certify
from edgecover.questions import graphs, prices
from edgecover.questions.subjects import Graph
from edgecover.wording import listing

_MOST_TERMS = 14
_MOST_STEPS = 60
EDGE_TEST = (
    "A split with no negative share is stable exactly when the two ends of each edge pay at most "
    "its weight."
)


def path(graph: Graph, players: Iterable[str]) -> str:
    return "–".join(graph.names[player] for player in players)


def edge_list(graph: Graph, edges: Iterable[Edge]) -> str:
    return _all(path(graph, edge[:2]) for edge in edges)


def name_list(graph: Graph, players: Iterable[str], joiner: str = "and") -> str:
    return _all((graph.names[player] for player in players), joiner)


def _all(items: Iterable[str], joiner: str = "and") -> str:
    """None is left out, since the list may be the answer."""
    listed = list(items)
    return listing(listed, len(listed), joiner)


def some_steps(steps: Iterable[str]) -> str:
    """Like steps of a calculation, of which a dense graph has hundreds."""
    return listing(steps, _MOST_STEPS)


def share_list(graph: Graph, shares: Mapping[str, Fraction]) -> str:
    return _all(f"{graph.names[name]} pays {graph.show(x)}" for name, x in shares.items())


def addition(graph: Graph, values: Iterable[Fraction]) -> str:
    """'2 + 3 = 5', or just the total of one term or of very many."""
    terms = list(values)
    result = graph.show(prices.total(terms))
    if not 1 < len(terms) <= _MOST_TERMS:
        return result
    return f"{' + '.join(map(graph.show, terms))} = {result}"


def purchase(graph: Graph, edges: Collection[Edge]) -> str:
    return f"{edge_list(graph, edges)} for {addition(graph, (edge.value for edge in edges))}"


def by_savings(graph: Graph, members: Collection[str], bought: Collection[Edge]) -> list[str]:
    """How to find that `bought` covers the members most cheaply."""
    alone = [price for name, price in prices.alone(graph.drawing).items() if name in members]
    start = (
        f"On their own, the players would each buy their cheapest edge: {addition(graph, alone)}."
    )
    saving = prices.savings(graph.drawing, members)
    if not saving:
        return [f"{start} No two of them save by sharing one. So buy {purchase(graph, bought)}."]
    pairs = prices.disjoint(edge for edge in bought if edge in saving)
    whole, saved = prices.total(alone), prices.total(saving[edge] for edge in pairs)
    certify(whole - saved == prices.cost_of(bought), "the pairs explain the cover's cost")
    options = some_steps(
        f"{edge_list(graph, [edge])} saves {graph.show(s)}" for edge, s in saving.items()
    )
    return [
        f"{start} Two of them save when an edge between them weighs less than their two prices "
        f"together: {options}.",
        f"Nobody can be in two pairs, and the best choice is {edge_list(graph, pairs)}. Anyone "
        f"left over buys their cheapest edge. So the least cost is {graph.show(whole)} − "
        f"{graph.show(saved)} = {graph.show(whole - saved)}: buy {edge_list(graph, bought)}.",
    ]


def by_prices(graph: Graph, shares: Mapping[str, Fraction]) -> str:
    """Why covering the players of a stable split costs at least its total."""
    return (
        f"suppose {share_list(graph, shares)}. No edge weighs less than its ends pay, so edges "
        f"that touch all these players cost at least {graph.show(prices.total(shares.values()))}."
    )


def cheapest_proof(graph: Graph, members: Collection[str], bought: Collection[Edge]) -> list[str]:
    """The savings, and a second proof by prices where those reach the cost."""
    shares = prices.largest_split(graph, members)
    if prices.total(shares.values()) < prices.cost_of(bought):
        return by_savings(graph, members, bought)
    return [*by_savings(graph, members, bought), f"As a check, {by_prices(graph, shares)}"]


def by_fractional_cover(graph: Graph) -> str:
    """Why no stable split shares more than the LP's value."""
    cover = graph.game.fractional_cover()
    value = {frozenset(ends): amount for ends, amount in cover.values.items()}
    halves = [edge for edge in graph.drawing.edges if 0 < value.get(edge.ends, 0) < 1]
    wholes = [edge for edge in graph.drawing.edges if value.get(edge.ends) == 1]
    parts = [f"half of each of {edge_list(graph, halves)}"] if halves else []
    parts += [f"the whole of {edge_list(graph, wholes)}"] if wholes else []
    terms = [*(edge.value / 2 for edge in halves), *(edge.value for edge in wholes)]
    return (
        f"Take {', and '.join(parts)}. That covers each player at least once and weighs "
        f"{addition(graph, terms)}. In a stable split the ends of each edge pay at most its "
        f"weight, so adding up shows that everyone together pays at most {graph.show(cover.cost)}."
    )


def by_core_split(graph: Graph) -> tuple[str, Scene]:
    """Why a core is not empty."""
    names = graph.players
    shares = prices.largest_split(graph, names)
    text = (
        f"Suppose {share_list(graph, shares)}. No edge's ends pay more than its weight, so this is "
        f"stable. It adds up to {graph.show(prices.total(shares.values()))}, which buys the cover "
        f"{edge_list(graph, prices.cheapest_edges(graph, names))}. So the split is in the core."
    )
    return text, allocation_scene(graph.drawing, shares)


def core_evidence(graph: Graph) -> tuple[str, Scene]:
    """'core is empty' or 'core is not empty', and why."""
    if not graph.core_is_empty:
        text, scene = by_core_split(graph)
        return f"core is not empty. {text}", scene
    bought = purchase(graph, prices.cheapest_edges(graph, graph.players))
    text = f"core is empty. {by_fractional_cover(graph)} But a cheapest cover is {bought}."
    return text, fractional_scene(graph.drawing, graph.game.fractional_cover())


def trap_warning(graph: Graph) -> list[str]:
    """A paragraph on one triangle that cannot empty the core, if there is any."""
    return [
        f"The triangle {path(graph, sorted(triangle))} cannot empty the core, whatever the "
        f"weights. Player {graph.names[graphs.stranded(graph.drawing, triangle)[0]]} has no "
        "neighbour outside it, so some edge into the triangle is bought anyway, and the two "
        "corners that remain can share an edge."
        for triangle in graphs.trap_triangles(graph.drawing)[:1]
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


def cheaper_cover_scene(drawing: Drawing, cheaper: Iterable[Edge], picked: Iterable[Edge]) -> Scene:
    """What the student bought looks as it did, so that it is not taken for the better cover."""
    own, better = set(prices.pairs_of(picked)), set(prices.pairs_of(cheaper))
    return paint(
        drawing,
        strokes=dict.fromkeys(own & better, Stroke.WHOLE)
        | dict.fromkeys(own - better, Stroke.ALERT)
        | dict.fromkeys(better - own, Stroke.TIGHT),
        legend=[
            (Stroke.WHOLE, "yours: keep it"),
            (Stroke.ALERT, "yours: drop it"),
            (Stroke.TIGHT, "not yours: buy it"),
        ],
        rest=Stroke.UNUSED,
    )


def larger_split_scene(
    drawing: Drawing, larger: Mapping[str, Fraction], own: Mapping[str, Fraction]
) -> Scene:
    """Each share that differs from the student's says so."""
    scene, label = allocation_scene(drawing, larger), drawing.notation.label
    dots = (
        dot._replace(note=f"{dot.note}, not {label(own[dot.name])}")
        if larger[dot.name] != own[dot.name]
        else dot
        for dot in scene.dots
    )
    return replace(scene, dots=tuple(dots))


def renamed(scene: Scene, look: Stroke | Mark, meaning: str) -> Scene:
    """With another meaning for one entry of the legend."""
    return replace(scene, legend=tuple((dict(scene.legend) | {look: meaning}).items()))
