"""Chapter 1: the linear program and its dual, written out."""

from collections.abc import Iterator

from edgecover.drawing.scene import paint
from edgecover.proof.board import Board
from edgecover.proof.formulas import indexed, sum_of
from edgecover.proof.step import Chapter, Step, capped
from edgecover.wording import all_of


def program_steps(board: Board) -> Iterator[Step]:
    yield _primal(board)
    yield _dual(board)


def _primal(board: Board) -> Step:
    show, solver = board.show, board.solver
    x = [indexed("x", board.called.edge(*ends)) for ends in board.ends]
    cost = sum_of([f"{show(w)}·{amount}" for w, amount in zip(board.weights, x, strict=True)])
    covered = (
        f"{board.called.short(name)}: \f{sum_of([x[edge] for edge in edges])} ≥ 1\f"
        for name, edges in board.edges_at.items()
    )
    return Step(
        Chapter.PROGRAM,
        "Allow parts of edges",
        "The linear program",
        f"Touching {all_of(len(board.names), 'vertices')} with whole edges costs at "
        f"least \fc(V) = {show(solver.cover_cost)}\f. Now let us buy any amount \fx\f of each "
        "edge, as long as the amounts at every vertex add up to 1 or more. The cheapest such "
        f"fractional cover costs \fLP = {show(solver.fractional_cost)}\f.",
        paint(board.drawing),
        r"\min \sum_{e} w_e x_e \quad \text{with } \sum_{e \ni v} x_e \ge 1,\quad x \ge 0",
        (f"minimise \f{cost}\f", *capped(covered)),
    )


def _dual(board: Board) -> Step:
    y = {name: indexed("y", board.called.short(name)) for name in board.names}
    limits = (
        f"\f{y[u]} + {y[v]} ≤ {board.show(weight)}\f"
        for (u, v), weight in zip(board.ends, board.weights, strict=True)
    )
    return Step(
        Chapter.PROGRAM,
        "The dual charges the vertices",
        "LP duality",
        "The dual asks each vertex to pay some \fy ≥ 0\f. The two ends of an edge may together "
        "pay no more than its weight. By duality, the most that can be collected is again "
        f"\fLP = {board.show(board.solver.fractional_cost)}\f. How far below \fc(V)\f can that "
        "fall?",
        paint(board.drawing, notes=dict.fromkeys(board.names, "pays y")),
        r"\max \sum_{v} y_v \quad \text{with } y_u + y_v \le w_{uv},\quad y \ge 0",
        (f"maximise \f{sum_of(list(y.values()))}\f", *capped(limits)),
    )
