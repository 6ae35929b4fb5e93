"""Chapter 5: odd cycles and stars, and the whole cover that the cycles' rotations give."""

from collections.abc import Iterator
from fractions import Fraction
from typing import NamedTuple

from edgecover.covers.integers import Integers
from edgecover.covers.results import FractionalCover, describe_fractional, fractional_cost
from edgecover.drawing.pieces import named_stars
from edgecover.drawing.scene import Mark, Stroke, beside
from edgecover.drawing.views import cover_scene, fractional_scene
from edgecover.gap.integrality import gap_for
from edgecover.gap.odd_cycles import edges_round, odd_girth
from edgecover.proof.board import Board
from edgecover.proof.step import Chapter, Step, capped
from edgecover.wording import count, listing

MOST_CYCLES_DRAWN = 3
MOST_ROTATIONS_DRAWN = 7


class _Cycle(NamedTuple):
    """Rotation i covers names[i] twice, and pairs up the other vertices."""

    title: str
    names: list[str]
    edges: list[int]
    costs: list[Fraction]  # by rotation

    @property
    def cheapest(self) -> int:
        return self.costs.index(min(self.costs))


def cycle_steps(board: Board, rounded: Integers) -> Iterator[Step]:
    shape = describe_fractional(board.network, rounded)
    cycles = [
        _cycle(board, number, list(map(str, players)))
        for number, players in enumerate(shape.odd_cycles, 1)
    ]
    yield _cycles_and_stars(board, shape, cycles)
    for cycle in cycles[:MOST_CYCLES_DRAWN]:
        yield _odd_set(board, rounded, cycle)
        for turn in _turns_drawn(cycle):
            yield _one_rotation(board, rounded, cycle, turn)
        yield _average(board, rounded, cycle)
    whole = rounded
    for cycle in cycles:
        whole = _rotated(whole, cycle, cycle.cheapest)
    if cycles:
        yield _cover_from_rotations(board, whole, cycles)
        yield _beside_the_cheapest(board, whole)
    else:
        yield _already_whole(board, whole)


def _cycle(board: Board, number: int, names: list[str]) -> _Cycle:
    edges = [board.number_of[frozenset(ends)] for ends in edges_round(names)]
    costs = [board.weight_of(_rotation(edges, turn)) for turn in range(len(edges))]
    return _Cycle(f"Cycle {number}", names, edges, costs)


def _rotation(edges: list[int], turn: int) -> list[int]:
    return (edges[turn:] + edges[:turn])[::2]


def _rotated(halves: Integers, cycle: _Cycle, turn: int) -> Integers:
    rotated = halves.copy()
    rotated[cycle.edges] = 0
    rotated[_rotation(cycle.edges, turn)] = 2
    return rotated


def _turns_drawn(cycle: _Cycle) -> list[int]:
    """The first few, and always the cheapest."""
    others = [turn for turn in range(len(cycle.edges)) if turn != cycle.cheapest]
    return sorted([cycle.cheapest, *others[: MOST_ROTATIONS_DRAWN - 1]])


def _cycles_and_stars(board: Board, shape: FractionalCover, cycles: list[_Cycle]) -> Step:
    found = (
        count(number, kind) if number else f"no {kind}"
        for number, kind in ((len(cycles), "odd cycle"), (len(shape.stars), "star"))
    )
    stars = (
        f"{name.capitalize()}: {board.called[star.center]} with {board.called.listing(star.leaves)}"
        for name, star in named_stars(shape.stars)
    )
    rings = (f"{cycle.title}: {board.called.listing(cycle.names)}" for cycle in cycles)
    return Step(
        Chapter.CYCLES,
        "Odd cycles and stars remain" if cycles else "Only stars remain",
        "Lemma 3",
        "When no move is left, the ½-edges form odd cycles and the whole edges form stars: edges "
        "that share one end. No two of these pieces share a vertex. "
        f"This optimum has {listing(found)}, at a cost of \fLP = {board.show(shape.cost)}\f.",
        fractional_scene(board.drawing, shape),
        lines=capped([*rings, *stars]),
    )


def _odd_set(board: Board, rounded: Integers, cycle: _Cycle) -> Step:
    k = len(cycle.edges)
    marks = dict.fromkeys(cycle.names, Mark.ALERT)
    return Step(
        Chapter.CYCLES,
        f"{cycle.title} gets by on too little",
        "Odd sets (Edmonds)",
        f"Let \fU\f be the {k} vertices {board.called.listing(cycle.names, 5)}. An edge touches "
        f"at most two of them, so every real cover spends at least {(k + 1) // 2} edges on \fU\f. "
        f"The halves add up to only \f{board.show(Fraction(k, 2))}\f edges. Inequalities like "
        "this one are all the LP lacks.",
        board.scene(rounded, marks=marks, legend=((Mark.ALERT, "in the odd set U"),)),
        r"\sum_{e \text{ touching } U} x_e \;\ge\; \frac{|U| + 1}{2} \quad\text{for odd } |U|",
    )


def _one_rotation(board: Board, rounded: Integers, cycle: _Cycle, turn: int) -> Step:
    k, bought, twice = len(cycle.edges), _rotation(cycle.edges, turn), cycle.names[turn]
    start = board.called[twice]
    cost, least = cycle.costs[turn], min(cycle.costs)
    rank = "No rotation is cheaper" if cost == least else f"The cheapest costs {board.show(least)}"
    return Step(
        Chapter.CYCLES,
        f"{cycle.title}: rotation {turn + 1} of {k}",
        "Theorem 1",
        f"Start at {start} and buy every second edge of the cycle. These {len(bought)} whole edges "
        f"cover {start} twice and its other vertices once, for {board.show(cost)}. {rank}.",
        board.scene(
            _rotated(rounded, cycle, turn),
            strokes=dict.fromkeys(bought, Stroke.TIGHT),
            marks=dict.fromkeys(cycle.names, Mark.CYCLE) | {twice: Mark.MEMBER},
            legend=((Stroke.TIGHT, "this rotation"), (Mark.MEMBER, "covered twice")),
        ),
        lines=capped(f"{board.edge_name(e)} costs {board.show(board.weights[e])}" for e in bought),
    )


def _average(board: Board, rounded: Integers, cycle: _Cycle) -> Step:
    k, show = len(cycle.edges), board.show
    share = f"{(k + 1) // 2}/{k}"
    return Step(
        Chapter.CYCLES,
        f"{cycle.title}: the average rotation",
        "Lemma 4",
        f"Each edge is in {(k + 1) // 2} of the {k} rotations, and \f{share} = (1 + 1/{k})·½\f. "
        f"So on average a rotation costs {show(sum(cycle.costs, Fraction(0)) / k)}, which is "
        f"\f1 + 1/{k}\f times the {show(board.weight_of(cycle.edges) / 2)} that the halves cost. "
        f"The cheapest one, at {show(min(cycle.costs))}, cannot be above the average.",
        board.scene(
            rounded,
            strokes=dict.fromkeys(cycle.edges, Stroke.TIGHT),
            suffixes=dict.fromkeys(cycle.edges, f"× {share}"),
            legend=((Stroke.TIGHT, f"bought in {share} of the rotations"),),
        ),
        r"\frac1k \sum_{i=1}^{k} w(R_i) = \Bigl(1 + \frac1k\Bigr)\,\frac{w(C)}{2}",
        capped(f"Rotation {turn} costs {show(cost)}" for turn, cost in enumerate(cycle.costs, 1)),
    )


def _cover_from_rotations(board: Board, whole: Integers, cycles: list[_Cycle]) -> Step:
    k, show, solver = min(len(cycle.edges) for cycle in cycles), board.show, board.solver
    shortest = "The shortest cycle of halves" if cycles[1:] else "The cycle of halves"
    return Step(
        Chapter.CYCLES,
        "A cover of whole edges",
        "Theorem 1",
        "Keep any stars, and replace each cycle of halves by its cheapest rotation. That is a real "
        f"cover, which costs {board.cost_text(whole)}. {shortest} has \fk = {k}\f edges, so the "
        "cover could not cost more than "
        f"\f(1 + 1/{k})·LP = {show(gap_for(k) * solver.fractional_cost)}\f. And \fk\f is at least "
        f"\fℓ = {odd_girth(board.network)}\f, the length of the graph's shortest odd cycle.",
        board.scene(whole),
        r"c(V) \;\le\; \Bigl(1 + \frac1k\Bigr)\mathrm{LP} \;\le\; "
        r"\Bigl(1 + \frac1\ell\Bigr)\mathrm{LP}",
        capped(
            f"{cycle.title}: halves {show(board.weight_of(cycle.edges) / 2)}, "
            f"cheapest rotation {show(min(cycle.costs))}"
            for cycle in cycles
        ),
    )


def _beside_the_cheapest(board: Board, whole: Integers) -> Step:
    show, cheapest = board.show, board.game.cover()
    ours = fractional_cost(board.network, whole)
    verdict = (
        "So here the rotations found a cheapest cover, though the proof does not promise that."
        if ours == cheapest.cost
        else f"They miss it by {show(ours - cheapest.cost)}: the proof needs only a good cover."
    )
    return Step(
        Chapter.CYCLES,
        "Beside the cheapest cover",
        "Theorem 1",
        f"A cheapest cover costs \fc(V) = {show(cheapest.cost)}\f. The rotations gave one for "
        f"{show(ours)}. {verdict}",
        beside(
            cover_scene(board.drawing, [board.ends[edge] for edge in whole.nonzero()[0]]),
            cover_scene(board.drawing, cheapest.edges),
            ("from the rotations", "cheapest"),
        ),
        lines=(
            f"Fractional cover: {show(board.solver.fractional_cost)}",
            f"Cheapest cover: {show(cheapest.cost)}",
            f"Cover from the rotations: {show(ours)}",
        ),
    )


def _already_whole(board: Board, whole: Integers) -> Step:
    return Step(
        Chapter.CYCLES,
        "The optimum is a real cover",
        "Theorem 1",
        "Only an odd cycle of ½-edges would have to be replaced by dearer whole edges, and there "
        "is none. The whole edges cover every vertex, and no cover can cost less than \fLP\f. So "
        f"this is a cheapest cover: \fc(V) = LP = {board.cost_text(whole)}\f.",
        board.scene(whole),
    )
