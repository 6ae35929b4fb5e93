"""The integrality gap of a drawing, in pictures and plain sentences."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction

from edgecover.covers.network import Network
from edgecover.drawing.edits import with_edges
from edgecover.drawing.model import Drawing, Edge
from edgecover.drawing.scene import Mark, Scene, Stroke, paint
from edgecover.exact import Notation
from edgecover.game import Game, solver_of
from edgecover.gap.integrality import Gap, gap_for, guarantee, worst_case
from edgecover.gap.odd_cycles import edges_round, two_colouring
from edgecover.gap.removable import stranded_by
from edgecover.gap.sensitivity import Sensitivity
from edgecover.wording import Names, count, listing


@dataclass(frozen=True)
class Exhibit:
    """`text` may hold formulas, as `formulas.py` marks them."""

    title: str
    text: str
    scene: Scene


@dataclass(frozen=True)
class GapLesson:
    gap: Gap
    shortest: Exhibit  # the shortest odd cycle, or the two-colouring
    exact: Exhibit  # the gap or its bounds
    difference: Exhibit | None  # why the paper's formula is too high, where that is proven


def gap_in_brief(game: Game) -> Gap:
    """The gap without its weights, which follow from its cycle and are as many as the edges."""
    return replace(game.gap(), weights=None)


def with_worst_weights(drawing: Drawing, cycle: Iterable[object]) -> Drawing:
    dear = worst_case(cycle)
    return with_edges(drawing, (Edge(u, v, str(dear(u, v))) for u, v, _ in drawing.edges))


def telling_edges(drawing: Drawing, gap: Gap) -> list[tuple[str, str]]:
    """What a picture of part of a large graph should hold."""
    cycles = [edges_round(_names(cycle)) for cycle in (gap.shortest_cycle, gap.cycle) if cycle]
    return [ends for cycle in cycles for ends in cycle] or [drawing.edges[0][:2]]


def explain_gap(drawing: Drawing, game: Game, gap: Gap) -> GapLesson:
    """The pictures show `drawing`, which may be only a part of the game's graph."""
    network = solver_of(game).network
    return GapLesson(
        gap,
        _shortest(drawing, network, _names(gap.shortest_cycle)),
        _exact(drawing, network, gap),
        _difference(drawing, network, gap) if gap.upper < gap.bound else None,
    )


def explain_sensitivity(curve: Sensitivity, notation: Notation) -> str:
    def span(low: Fraction, high: Fraction | None, includes_low: bool) -> str:
        if high is None:
            return "anything" if includes_low else f"above {notation.show(low)}"
        if includes_low:
            return f"below {notation.show(high)}"
        return f"strictly between {notation.show(low)} and {notation.show(high)}"

    if not curve.empty_core:
        return "No weight of this edge alone empties the core."
    spans = listing((span(*interval) for interval in curve.empty_core), joiner="or")
    if spans == "anything":
        return "The core is empty whatever this edge weighs."
    return f"The core is empty when this edge's weight is {spans}."


def _names(players: Iterable[object] | None) -> tuple[str, ...]:
    return tuple(map(str, players or ()))


def _shortest(drawing: Drawing, network: Network, cycle: tuple[str, ...]) -> Exhibit:
    if not cycle:
        return _two_sides(drawing, network)
    length, show = len(cycle), drawing.notation.show
    through = Names(network.players).listing(cycle)
    text = (
        f"A shortest odd cycle runs through {through}, so \fℓ = {length:,}\f. "
        "Whatever the weights, a cheapest cover costs at most "
        f"\f1 + 1/ℓ = {show(gap_for(length))}\f times the fractional one, and at least "
        f"\fℓ/(ℓ+1) = {show(guarantee(length))}\f of its cost can be shared without any group "
        "walking away."
    )
    scene = _cycle_scene(drawing, cycle, "a shortest odd cycle")
    return Exhibit(f"The shortest odd cycle has {count(length, 'edge')}", text, scene)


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
    return Exhibit("There is no odd cycle", text, scene)


def _exact(drawing: Drawing, network: Network, gap: Gap) -> Exhibit:
    show, cycle = drawing.notation.show, _names(gap.cycle)
    if gap.exact is None:
        title = f"The gap is between {show(gap.lower)} and {show(gap.upper)}"
        text = (
            "The search for the shortest odd cycle whose removal strands no vertex ran out "
            "of its budget, so these are proven bounds and not the exact gap."
        )
        text += f" The best cycle it found has {len(cycle):,} edges." if cycle else ""
    else:
        title, text = f"The gap is exactly {show(gap.exact)}", _reason(gap, Names(network.players))
    if not cycle:
        return Exhibit(title, text, paint(drawing))
    text += (
        " With weight 1 on every edge that touches it and 0 elsewhere, the fractional cover costs "
        f"\f{show(Fraction(len(cycle), 2))}\f and a cheapest cover \f{(len(cycle) + 1) // 2:,}\f."
    )
    meaning = "the cycle; labels are the worst-case weights"
    return Exhibit(title, text, _cycle_scene(with_worst_weights(drawing, cycle), cycle, meaning))


def _reason(gap: Gap, called: Names) -> str:
    if gap.cycle:
        return (
            f"The cycle through {called.listing(gap.cycle)} is a shortest odd cycle whose removal "
            f"takes away no other vertex's last edge. So \fℓ* = {len(gap.cycle):,}\f, and the gap "
            "is \f1 + 1/ℓ*\f."
        )
    why = (
        "Removing any odd cycle takes away some other vertex's last edge"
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
    called = Names(network.players)
    verdict = f"{'' if gap.exact else 'at most '}\f{show(gap.upper)}\f"
    others = f"odd cycle of {len(cycle):,} edges" if gap.upper > 1 else "odd cycle"
    text = (
        f"Theorem 1 of the paper gives \f1 + 1/ℓ = {show(gap.bound)}\f. That holds as an upper "
        f"bound, but on this graph the gap is {verdict}. Removing the cycle through "
        f"{called.listing(cycle)} strands {called.listing(stranded)}: covering "
        f"{called[stranded[0]]} takes an edge to the cycle, and then halves round the cycle save "
        f"nothing. Every {others} here strands a vertex."
    )
    scene = _cycle_scene(drawing, cycle, "a shortest odd cycle", stranded=stranded)
    return Exhibit("Here the paper's formula is only a bound", text, scene)


def _cycle_scene(
    drawing: Drawing,
    cycle: Sequence[str],
    meaning: str,
    stranded: Sequence[str] = (),
) -> Scene:
    scene = paint(
        drawing,
        strokes=dict.fromkeys(edges_round(cycle), Stroke.HALF),
        marks=dict.fromkeys(cycle, Mark.CYCLE) | dict.fromkeys(stranded, Mark.ALERT),
        legend=[(Stroke.HALF, meaning), (Mark.ALERT, "stranded: all its edges lead to the cycle")],
    )
    return replace(scene, rings=(tuple(cycle),) if set(cycle) <= set(drawing.names) else ())
