"""Chapter 4: each move of the rounding, before and after."""

from collections.abc import Iterator
from itertools import islice

import numpy as np

from edgecover.covers.integers import Integers
from edgecover.covers.rounding import Move, MoveKind, rounding_moves
from edgecover.drawing.scene import Mark, Stroke
from edgecover.proof.board import AMOUNTS, Board
from edgecover.proof.step import Chapter, Step, capped
from edgecover.wording import count, listing

MOST_MOVES_DRAWN = 20

_LEMMA = "Lemma 3"
_TITLES = {
    MoveKind.PATH: "a path",
    MoveKind.EVEN_TOUR: "an even tour",
    MoveKind.ODD_TOUR: "an odd tour at a slack vertex",
    MoveKind.DROP: "a spare edge",
}


def rounding_steps(board: Board, start: Integers) -> Iterator[Step]:
    halves, before = start.copy(), start
    moves = rounding_moves(board.network, halves)
    for number, move in enumerate(islice(moves, MOST_MOVES_DRAWN), 1):
        yield _announced(board, number, move, before)
        yield _made(board, number, move, halves)
        before = halves.copy()
    if undrawn := list(moves):
        yield _further_moves(board, undrawn, halves)
    elif np.array_equal(start, halves):
        yield _no_move(board, halves)


def own_start_step(board: Board, start: Integers) -> Step:
    return Step(
        Chapter.ROUNDING,
        "Start from a chosen optimum",
        _LEMMA,
        "The rounding works on any optimum made of 0, ½ and 1, so we go on from the one chosen "
        f"here. It covers every vertex and costs \fLP = {board.cost_text(start)}\f. "
        f"It has {_half_edges(start)}.",
        board.scene(start),
    )


def _half_edges(halves: Integers) -> str:
    number = int((halves == 1).sum())
    return f"{count(number, 'edge') if number else 'no edge'} at ½"


def _announced(board: Board, number: int, move: Move, before: Integers) -> Step:
    gains = dict(zip(move.edges, (change > 0 for change in move.changes), strict=True))
    sparing = () if move.kind is MoveKind.EVEN_TOUR else (move.trail[0], move.trail[-1])
    scene = board.scene(
        before,
        strokes={edge: Stroke.TIGHT if gain else Stroke.ALERT for edge, gain in gains.items()},
        suffixes={edge: "(+)" if gain else "(−)" for edge, gain in gains.items()},
        marks={board.names[player]: Mark.MEMBER for player in sparing},
        legend=(
            (Stroke.TIGHT, "(+) goes up to 1"),
            (Stroke.ALERT, "(−) goes down to 0"),
            (Mark.MEMBER, "has cover to spare"),
        ),
    )
    title = f"Move {number}: {_TITLES[move.kind]}"
    text = _why_it_still_covers(board, move, before)
    return Step(Chapter.ROUNDING, title, _LEMMA, text, scene, lines=_changes(board, move, before))


def _why_it_still_covers(board: Board, move: Move, before: Integers) -> str:
    first, last = (board.called[board.names[move.trail[end]]] for end in (0, -1))
    at_first, at_last = (board.load_text(before, move.trail[end]) for end in (0, -1))
    tour = f"A closed tour runs once along {len(move.edges):,} of the ½-edges"
    if move.kind is MoveKind.PATH:
        return (
            f"Both {first} and {last} meet an odd number of ½-edges. Their amounts add up to "
            f"{at_first} and {at_last}, so each can spare ½. Along the path of ½-edges between "
            "them, take away ½ and add ½ in turn. A vertex on the way gains what it loses."
        )
    if move.kind is MoveKind.EVEN_TOUR:
        return (
            f"{tour}, an even number. Going round from {first}, take away ½ and add ½ in turn. "
            "Each time the tour passes a vertex, that vertex gains what it loses."
        )
    if move.kind is MoveKind.ODD_TOUR:
        return (
            f"{tour}, an odd number. Going round from {first}, take away ½ and add ½ in turn. The "
            f"tour begins and ends with −, so {first} loses 1. It can spare that, since its "
            f"amounts add up to {at_first}."
        )
    return (
        f"The edge {board.edge_name(move.edges[0])} is bought whole, but other edges cover both "
        "its ends. It can go, and every vertex stays covered."
    )


def _changes(board: Board, move: Move, before: Integers) -> tuple[str, ...]:
    return capped(
        f"{board.edge_name(edge)}: \f{AMOUNTS[before[edge]]} → {AMOUNTS[before[edge] + change]}\f"
        for edge, change in zip(move.edges, move.changes, strict=True)
    )


def _made(board: Board, number: int, move: Move, after: Integers) -> Step:
    raised, lowered = (board.show(board.weight_of(move.edges[first::2])) for first in (1, 0))
    if len(move.edges) == 1:
        reason = f"The edge weighs {lowered}. It had to: otherwise the move would beat the optimum."
    else:
        reason = (
            f"The + edges weigh {raised} in all and the − edges {lowered}. They had to balance: "
            "the opposite move covers everyone too, so otherwise one of the two moves would "
            "beat the optimum."
        )
    return Step(
        Chapter.ROUNDING,
        f"After move {number}: the same cost",
        _LEMMA,
        f"{reason} The cost is still {board.cost_text(after)}, and we have {_half_edges(after)}.",
        board.scene(after),
    )


def _further_moves(board: Board, moves: list[Move], rounded: Integers) -> Step:
    return Step(
        Chapter.ROUNDING,
        count(len(moves), "more move"),
        _LEMMA,
        "The rounding goes on in the same way until no move is left. At the end the cost is still "
        f"{board.cost_text(rounded)}, and we have {_half_edges(rounded)}.",
        board.scene(rounded),
        lines=capped(
            f"Move {number}: {_TITLES[move.kind]}, "
            f"on {listing(map(board.edge_name, move.edges), 4)}"
            for number, move in enumerate(moves, MOST_MOVES_DRAWN + 1)
        ),
    )


def _no_move(board: Board, halves: Integers) -> Step:
    state = (
        f"each of its {_half_edges(halves)} is on an odd cycle that no other bought edge touches"
        if (halves == 1).any()
        else "it has no edge at ½"
    )
    return Step(
        Chapter.ROUNDING,
        "Nothing to round",
        _LEMMA,
        "A move takes away ½ and adds ½ in turn along a path or tour of ½-edges, at no cost. "
        f"This optimum allows none: {state}. No whole edge can be spared either.",
        board.scene(halves),
    )
