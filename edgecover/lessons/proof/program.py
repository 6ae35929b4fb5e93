"""Chapter 1: the linear program and its dual, written out."""

from collections.abc import Iterator

from edgecover.drawing.scene import paint
from edgecover.lessons.proof.board import Board
from edgecover.lessons.proof.step import Chapter, Step, capped, sum_text
from edgecover.wording import count


def program_steps(board: Board) -> Iterator[Step]:
    yield _primal(board)
    yield _dual(board)


def _primal(board: Board) -> Step:
    show, solver = board.show, board.solver
    x = [f"x({board.edge_name(edge)})" for edge in range(len(board.edges))]
    cost = sum_text(f"{show(w)}·{amount}" for w, amount in zip(board.weights, x, strict=True))
    covered = (
        f"{name}: {sum_text(x[edge] for edge in edges)} ≥ 1"
        for name, edges in board.edges_at.items()
    )
    return Step(
        Chapter.PROGRAM,
        "Allow parts of edges",
        "The linear program",
        f"Touching all {count(len(board.names), 'vertex', 'vertices')} with whole edges costs at "
        f"least c(V) = {show(solver.cover_cost)}. Now let us buy any amount x of each edge, as "
        "long as the amounts at every vertex add up to 1 or more. The cheapest such fractional "
        f"cover costs LP = {show(solver.fractional_cost)}.",
        paint(board.drawing),
        r"\min \sum_{e} w_e x_e \quad\text{with}\quad \sum_{e \ni v} x_e \ge 1,\quad x \ge 0",
        (f"minimise {cost}", *capped(covered)),
    )


def _dual(board: Board) -> Step:
    limits = (
        f"y({u}) + y({v}) ≤ {board.show(weight)}"
        for (u, v), weight in zip(board.ends, board.weights, strict=True)
    )
    return Step(
        Chapter.PROGRAM,
        "The dual charges the vertices",
        "LP duality",
        "The dual asks each vertex to pay some y ≥ 0. The two ends of an edge may together pay no "
        "more than its weight. By duality, the most that can be collected is again "
        f"LP = {board.show(board.solver.fractional_cost)}. How far below c(V) can that fall?",
        paint(board.drawing, notes=dict.fromkeys(board.names, "pays y")),
        r"\max \sum_{v} y_v \quad\text{with}\quad y_u + y_v \le w_{uv},\quad y \ge 0",
        (f"maximise {sum_text(f'y({name})' for name in board.names)}", *capped(limits)),
    )
