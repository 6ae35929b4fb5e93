"""The optimal dual solution that the matching's potentials give."""

from fractions import Fraction

from edgecover.covers.solver import Solver


def shares(solver: Solver) -> list[Fraction]:
    return solver.dual()
