"""The paper's proof, traced step by step on a user's graph."""

from edgecover.lessons.proof.prepared import PREPARED_STARTS
from edgecover.lessons.proof.starts import solver_start
from edgecover.lessons.proof.step import Chapter, Step
from edgecover.lessons.proof.trace import proof_steps

__all__ = ["PREPARED_STARTS", "Chapter", "Step", "proof_steps", "solver_start"]
