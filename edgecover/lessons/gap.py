"""The integrality gap of a drawing, in pictures and plain sentences."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from fractions import Fraction

from edgecover.covers.network import Network
from edgecover.drawing.model import Drawing
from edgecover.drawing.scene import Mark, Scene, Stroke, paint
from edgecover.game import Game, solver_of
from edgecover.gap.integrality import Gap, gap_for, guarantee
from edgecover.gap.odd_cycles import edges_round, shortest_odd_cycle, two_colouring
from edgecover.gap.removable import stranded_by
from edgecover.wording import count, listing


@dataclass(frozen=True)
class Exhibit:
    title: str
    text: str
    scene: Scene
    focus: tuple[str, ...]  # what a cropped picture should keep, the most telling vertices first


@dataclass(frozen=True)
class GapLesson:
    gap: Gap
    shortest: Exhibit  # the shortest odd cycle, or the two-colouring
    exact: Exhibit  # the gap or its bounds
    difference: Exhibit | None  # why the paper's formula is too high, where that is proven
    weights: dict[tuple[str, str], str] | None  # for every edge, keyed as in the drawing


def explain_shortest(drawing: Drawing, game: Game) -> Exhibit:
    """The part of `explain` that is quick on any graph."""
    network = solver_of(game).network
    cycle = shortest_odd_cycle(network)
    return _shortest(drawing, network, _names(network.players[i] for i in cycle or ()))


def explain(drawing: Drawing, game: Game) -> GapLesson:
    return explain_gap(drawing, game, game.gap())


def explain_gap(drawing: Drawing, game: Game, gap: Gap) -> GapLesson:
    """`explain`, for a gap that is known already."""
    network = solver_of(game).network
    weights = _weight_texts(drawing, gap)
    return GapLesson(
        gap,
        _shortest(drawing, network, _names(gap.shortest_cycle)),
        _exact(drawing, gap, weights),
        _difference(drawing, network, gap) if gap.upper < gap.bound else None,
        weights,
    )


def _names(players: Iterable[object] | None) -> tuple[str, ...]:
    return tuple(map(str, players or ()))


def _weight_texts(drawing: Drawing, gap: Gap) -> dict[tuple[str, str], str] | None:
    if gap.weights is None:
        return None
    dear = {frozenset(ends) for ends, weight in gap.weights.items() if weight}
    return {(edge.u, edge.v): "1" if edge.ends in dear else "0" for edge in drawing.edges}


def _shortest(drawing: Drawing, network: Network, cycle: tuple[str, ...]) -> Exhibit:
    if not cycle:
        return _two_sides(drawing, network)
    length, show = len(cycle), drawing.notation.show
    text = (
        f"A shortest odd cycle runs through {listing(cycle)}, so ℓ = {length:,}. "
        f"Whatever the weights, a cheapest cover costs at most 1 + 1/ℓ = {show(gap_for(length))} "
        f"times the fractional one, and at least ℓ/(ℓ + 1) = {show(guarantee(length))} of its cost "
        "can be shared without any group walking away."
    )
    scene = _cycle_scene(drawing, cycle, "a shortest odd cycle")
    return Exhibit(f"The shortest odd cycle has {count(length, 'edge')}", text, scene, cycle)


def _two_sides(drawing: Drawing, network: Network) -> Exhibit:
    looks = (Mark.CENTER, Mark.MEMBER)
    colours = two_colouring(network) or []
    marks = {str(name): looks[side] for name, side in zip(network.players, colours, strict=True)}
    text = (
        "Every edge joins a round vertex to a square one, so the graph is bipartite. A cycle has "
        "to change sides at every step, and so it cannot be odd."
    )
    legend = zip(looks, ("one side", "the other side"), strict=True)
    scene = paint(drawing, marks=marks, legend=legend)
    return Exhibit("There is no odd cycle", text, scene, drawing.edges[0][:2])


def _exact(drawing: Drawing, gap: Gap, weights: dict[tuple[str, str], str] | None) -> Exhibit:
    show, cycle = drawing.notation.show, _names(gap.cycle)
    if gap.exact is None:
        title = f"The gap is between {show(gap.lower)} and {show(gap.upper)}"
        text = (
            "The search for the shortest odd cycle whose removal leaves no vertex isolated ran out "
            "of its budget, so these are proven bounds and not the exact gap."
        )
        text += f" The best cycle it found has {len(cycle):,} edges." if cycle else ""
    else:
        title, text = f"The gap is exactly {show(gap.exact)}", _reason(gap)
    if not cycle:
        return Exhibit(title, text, paint(drawing), drawing.edges[0][:2])
    text += (
        " With weight 1 on every edge that touches it and 0 elsewhere, the fractional cover costs "
        f"{show(Fraction(len(cycle), 2))} and a cheapest cover {(len(cycle) + 1) // 2:,}."
    )
    meaning = "the cycle; labels are the worst-case weights"
    return Exhibit(title, text, _cycle_scene(drawing, cycle, meaning, labels=weights), cycle)


def _reason(gap: Gap) -> str:
    if gap.cycle:
        return (
            f"The cycle through {listing(gap.cycle)} is a shortest odd cycle whose removal leaves "
            f"no vertex isolated. So ℓ* = {len(gap.cycle):,}, and the gap is 1 + 1/ℓ*."
        )
    why = (
        "Removing any odd cycle leaves some vertex isolated"
        if gap.shortest_cycle
        else "The graph has no odd cycle"
    )
    return (
        f"{why}, so buying halves of edges never saves anything. "
        "No choice of weights can empty the core."
    )


def _difference(drawing: Drawing, network: Network, gap: Gap) -> Exhibit:
    show, cycle = drawing.notation.show, _names(gap.shortest_cycle)
    stranded = _names(network.players[i] for i in stranded_by(network, network.members(cycle)))
    verdict = f"{'' if gap.exact else 'at most '}{show(gap.upper)}"
    others = f"odd cycle of {len(cycle):,} edges" if gap.upper > 1 else "odd cycle"
    text = (
        f"Theorem 1 of the paper gives 1 + 1/ℓ = {show(gap.bound)}. That holds as an upper bound, "
        f"but on this graph the gap is {verdict}. Removing the cycle through {listing(cycle)} "
        f"strands {listing(stranded)}: covering {stranded[0]} takes an edge to the cycle, and then "
        f"halves round the cycle save nothing. Every {others} here strands a vertex."
    )
    scene = _cycle_scene(drawing, cycle, "a shortest odd cycle", stranded=stranded)
    return Exhibit("Here the paper's formula is only a bound", text, scene, (*stranded[:1], *cycle))


def _cycle_scene(
    drawing: Drawing,
    cycle: Sequence[str],
    meaning: str,
    labels: dict[tuple[str, str], str] | None = None,
    stranded: Sequence[str] = (),
) -> Scene:
    return paint(
        drawing,
        strokes=dict.fromkeys(edges_round(cycle), Stroke.HALF),
        labels=labels,
        marks=dict.fromkeys(cycle, Mark.CYCLE) | dict.fromkeys(stranded, Mark.ALERT),
        legend=[(Stroke.HALF, meaning), (Mark.ALERT, "stranded: all its edges lead to the cycle")],
    )
