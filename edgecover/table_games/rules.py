"""The rules that share out a table game. The command lists them without loading NumPy."""

from edgecover.errors import EdgeCoverError
from edgecover.wording import listing, quote

RULES = {
    "shapley": "Shapley value",
    "banzhaf": "Banzhaf value",
    "nucleolus": "Nucleolus",
    "prenucleolus": "Prenucleolus",
    "tau": "τ-value",
}


def check_rule(rule: object) -> None:
    if not isinstance(rule, str) or rule not in RULES:
        raise EdgeCoverError(
            f"There is no rule {quote(rule)} for a table game. Use {listing(RULES, joiner='or')}."
        )
