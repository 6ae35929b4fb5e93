"""The rules by name. Listing them loads no numerical library."""

from fractions import Fraction
from importlib import import_module
from typing import TYPE_CHECKING, NamedTuple

from edgecover.errors import EdgeCoverError
from edgecover.wording import listing, quote

if TYPE_CHECKING:
    from edgecover.covers.solver import Solver


class Rule(NamedTuple):
    title: str
    short: str  # for a chart or a narrow column
    aim: str


RULES = {
    "happy-nucleolus": Rule(
        "Fairest stable split",
        "Fairest",
        "Shares as much as any stable split can, and leaves the least happy group as happy as "
        "possible, and then the next (the happy nucleolus).",
    ),
    "dual": Rule(
        "An optimal dual",
        "Dual",
        "Shares as much as any stable split can, with no thought for fairness.",
    ),
    "nucleolus": Rule(
        "Nucleolus",
        "Nucleolus",
        "Shares the whole cost, and keeps the largest amount by which a group is overcharged as "
        "small as possible, and then the next worst, and so on.",
    ),
    "nucleon": Rule(
        "Nucleon",
        "Nucleon",
        "Shares the whole cost, and keeps the largest percentage by which a group is overcharged "
        "as small as possible, and then the next worst, and so on.",
    ),
    "shapley": Rule(
        "Shapley value",
        "Shapley",
        "Shares the whole cost by what each player adds on average, whether or not that is stable.",
    ),
    "tau": Rule(
        "τ-value",
        "τ-value",
        "Shares the whole cost by taking everyone the same part of the way from the least they "
        "could hope to pay to the most they need accept.",
    ),
}


def allocate(solver: "Solver", rule: str) -> list[Fraction]:
    """Each rule is the function `shares` of the module with its name."""
    if not isinstance(rule, str) or rule not in RULES:
        raise EdgeCoverError(f"There is no rule {quote(rule)}. Use {listing(RULES, joiner='or')}.")
    module = import_module(f"edgecover.allocations.{rule.replace('-', '_')}")
    shares: list[Fraction] = module.shares(solver)
    return shares
