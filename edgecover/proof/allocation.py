"""Chapter 6: the dual as a stable allocation, and the part of the cost that it shares."""

from collections.abc import Collection, Iterable, Iterator
from dataclasses import replace
from fractions import Fraction

from edgecover.covers.results import Star, describe_cover
from edgecover.covers.solver import coalition_edges
from edgecover.drawing.analysis import Shares
from edgecover.drawing.scene import Mark, Stroke
from edgecover.drawing.views import allocation_scene, coalition_scene
from edgecover.gap.integrality import guarantee
from edgecover.gap.odd_cycles import odd_girth
from edgecover.proof.board import Board
from edgecover.proof.step import Chapter, Step, capped
from edgecover.wording import count

_LARGEST_EXAMPLE = 5  # players in the coalition and in the star that illustrate the lemmas
_TRIANGLE = 3


def allocation_steps(board: Board) -> Iterator[Step]:
    shares = dict(zip(board.names, board.solver.dual(), strict=True))
    yield _dual_as_shares(board, shares)
    yield _stars_suffice(board, shares)
    yield _edges_suffice(board, shares)
    yield _ratio(board, shares)


def _paid(shares: Shares, members: Iterable[object]) -> Fraction:
    return sum((shares[str(name)] for name in members), Fraction(0))


def _dual_as_shares(board: Board, shares: Shares) -> Step:
    return Step(
        Chapter.ALLOCATION,
        "Read the dual as a bill",
        "Theorem 2",
        "Let each vertex pay its \fy\f in an optimal dual solution. That collects "
        f"\fLP = {board.show(_paid(shares, shares))}\f. The bill is stable if no group \fS\f pays "
        "more than \fc(S)\f, the cost of covering itself. Must we check every group?",
        allocation_scene(board.drawing, shares),
        r"y(S) \le c(S) \quad\text{for every } S \subseteq V",
        capped(f"{board.called[name]} pays {board.show(share)}" for name, share in shares.items()),
    )


def _stars_suffice(board: Board, shares: Shares) -> Step:
    members = board.names[: min(_LARGEST_EXAMPLE, len(board.names) - 1)]
    network, show = board.network, board.show
    cover = describe_cover(network, coalition_edges(network, members))
    return Step(
        Chapter.ALLOCATION,
        "Checking stars is enough",
        "Lemma 5",
        f"Alone, the group {board.called.group(members)} would buy "
        f"{count(len(cover.stars), 'star')} for {show(cover.cost)}. Every group has a cheapest "
        "cover made of separate stars. If no star's vertices pay more than its edges weigh, then "
        "adding up shows that no group is overcharged. "
        f"This one pays {show(_paid(shares, members))}.",
        coalition_scene(board.drawing, members, cover.edges, shares),
        r"y_v + \sum_{u \in T} y_u \;\le\; \sum_{u \in T} w_{uv}"
        r"\quad\text{for } \emptyset \ne T \subseteq N(v)",
        tuple(_star_line(board, shares, star, members) for star in cover.stars),
    )


def _star_line(board: Board, shares: Shares, star: Star, payers: Collection[str]) -> str:
    """Only the `payers` count, so that a group's lines add up to what it pays."""
    center, leaves = str(star.center), list(map(str, star.leaves))
    weight = board.weight_of(board.number_of[frozenset((center, leaf))] for leaf in leaves)
    outside = [name for name in (center, *leaves) if name not in payers]
    paid = board.show(_paid(shares, {center, *leaves}.intersection(payers)))
    called = board.called
    less = f", leaving out {called.listing(outside)}," if outside else ""
    return (
        f"The star of {called[center]} with {called.listing(leaves)}{less} "
        f"pays \f{paid} ≤ {board.show(weight)}\f"
    )


def _edges_suffice(board: Board, shares: Shares) -> Step:
    center = max(board.names, key=lambda name: len(board.edges_at[name]))
    edges = board.edges_at[center][: _LARGEST_EXAMPLE - 1]
    pairs, show = [board.ends[edge] for edge in edges], board.show
    leaves = [v if u == center else u for u, v in pairs]
    limits = (
        f"{board.edge_name(edge)}: \f{show(shares[u])} + {show(shares[v])} ≤ "
        f"{show(board.weights[edge])}\f"
        for edge, (u, v) in zip(edges, pairs, strict=True)
    )
    return Step(
        Chapter.ALLOCATION,
        "Checking edges is enough",
        "Lemma 6",
        f"Add up the dual's inequalities over a star, such as this one at {board.called[center]}. "
        "That counts each of its vertices at least once, so the star pays at most its weight. "
        "Conversely, the ends of an overcharged edge would walk away. So the stable bills are "
        "exactly the dual's feasible solutions.",
        replace(
            coalition_scene(board.drawing, [center, *leaves], pairs, shares),
            legend=((Mark.MEMBER, "a vertex of the star"), (Stroke.WHOLE, "an edge of the star")),
        ),
        r"y \ge 0 \text{ is stable exactly if} \quad y_u + y_v \le w_{uv} \text{ on every edge}",
        (*limits, _star_line(board, shares, Star(center, list(leaves)), shares)),
    )


def _ratio(board: Board, shares: Shares) -> Step:
    show, solver, ratio = board.show, board.solver, board.game.ratio()
    girth = odd_girth(board.network)
    promised, always = show(guarantee(girth)), show(guarantee(_TRIANGLE))
    if solver.cover_cost:
        best = (
            f"This bill collects {show(solver.fractional_cost)} of the cost "
            f"{show(solver.cover_cost)}, and no stable one collects more. So the best is "
            f"\fα = {show(ratio)}\f"
        )
    else:
        best = "The cover costs nothing, so paying nothing shares all of it: \fα = 1\f"
    promise = (
        f"The shortest odd cycle has \fℓ = {girth}\f edges, so any weights on this graph "
        f"allow at least \fℓ/(ℓ+1) = {promised}\f."
        if girth
        else "The graph has no odd cycle, so any weights on it allow \fα = 1\f."
    )
    return Step(
        Chapter.ALLOCATION,
        f"The best α is {show(ratio)}",
        "Theorem 2",
        f"{best} and the core is {'empty' if ratio < 1 else 'not empty'}. {promise} "
        f"No graph falls below the triangle's \f{always}\f.",
        allocation_scene(board.drawing, shares),
        r"\alpha = \frac{\mathrm{LP}}{c(V)} \;\ge\; \frac{\ell}{\ell + 1} \;\ge\; \frac34"
        if girth and solver.cover_cost
        else "",
        (
            f"These weights: \fα = {show(ratio)}\f",
            f"Any weights on this graph: \fα {'≥' if girth else '='} {promised}\f",
            f"Any graph: \fα ≥ {always}\f",
        ),
    )
