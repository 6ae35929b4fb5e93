"""The paper's proof, traced step by step on a user's graph."""

from edgecover.proof.prepared import PREPARED_STARTS
from edgecover.proof.starts import check_start, solver_start
from edgecover.proof.step import Chapter, Step
from edgecover.proof.trace import proof_steps

__all__ = ["PREPARED_STARTS", "Chapter", "Step", "check_start", "proof_steps", "solver_start"]
