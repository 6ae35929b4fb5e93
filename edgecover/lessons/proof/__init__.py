"""The paper's proof, traced step by step on a user's graph."""

from edgecover.lessons.proof.prepared import PREPARED_STARTS
from edgecover.lessons.proof.starts import check_start, solver_start
from edgecover.lessons.proof.step import Chapter, Step
from edgecover.lessons.proof.trace import proof_steps

__all__ = ["PREPARED_STARTS", "Chapter", "Step", "check_start", "proof_steps", "solver_start"]
