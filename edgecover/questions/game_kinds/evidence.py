"""Why a table game's core is empty or not, in words that a student can check by hand."""

from collections.abc import Sequence
from fractions import Fraction
from functools import lru_cache
from itertools import islice, permutations

from edgecover.questions.subjects import TableSubject
from edgecover.questions.subjects.table_game import FEW_PLAYERS
from edgecover.table_games import core, marginals, nucleolus
from edgecover.table_games.table import masks_by_size
from edgecover.wording import listing

_MOST_ORDERS = 24


def walking_away(subject: TableSubject) -> str:
    if subject.is_cost:
        return "A coalition walks away if its members pay more than its own cost."
    return "A coalition walks away if its members get less than its own profit."


def of_core(subject: TableSubject) -> str:
    """'core is empty' or 'core is not empty', and why."""
    if subject.core_is_empty:
        return f"core is empty. {by_collection(subject, subject.least_core.collection)}"
    return f"core is not empty. {core_split(subject)[1]}"


def by_collection(subject: TableSubject, weights: dict[int, Fraction]) -> str:
    """For a balanced collection that beats the whole."""
    bound = "pay at most" if subject.is_cost else "get at least"
    worth = subject.show(core.worth_of(subject.game, weights))
    return (
        f"{subject.sentences.collection(weights)} If none of them walked away, then, adding up "
        f"with these weights, all players together would {bound} {worth}."
    )


@lru_cache(maxsize=16)  # a class is shown the same one
def core_split(subject: TableSubject) -> tuple[tuple[Fraction, ...], str]:
    """A split in the core, and how to find and check it. One by arrival is easy to find by hand."""
    game = subject.game
    for order in islice(permutations(range(game.size)), _MOST_ORDERS):
        shares = marginals.in_order(game, order)
        if not core.worst_coalition(game, shares)[1]:
            names = ", ".join(subject.names[subject.players[player]] for player in order)
            how = f"Let the players arrive in the order {names}, and give each what they add:"
            break
    else:
        shares, how = nucleolus.prenucleolus(game).shares, "Suppose"
    return tuple(shares), f"{how} {subject.share_list(shares)}. {_checked(subject, shares)}"


def _checked(subject: TableSubject, shares: Sequence[Fraction]) -> str:
    game, show = subject.game, subject.show
    verdict = f"That adds up to {show(game.whole)}, and no coalition walks away"
    if game.size > FEW_PLAYERS:
        return f"{verdict}."
    sign = "≤" if subject.is_cost else "≥"
    checks = [
        f"{subject.group(mask)} {subject.verb} {show(paid)} {sign} {show(game.value(mask))}"
        for mask in masks_by_size(game.size)
        if mask != game.everyone
        for paid in [sum(among(mask, shares), Fraction(0))]
    ]
    return f"{verdict}: {listing(checks, len(checks))}."


def among(mask: int, shares: Sequence[Fraction]) -> list[Fraction]:
    return [share for player, share in enumerate(shares) if mask >> player & 1]


def reckoning(subject: TableSubject, mask: int, shares: Sequence[Fraction]) -> str:
    """What one coalition makes of a split."""
    gain = -subject.game.slack(mask, shares)
    outcome = f"gains {subject.show(gain)}" if gain > 0 else "gains nothing"
    return (
        f"The coalition {subject.group(mask)} {subject.verb} "
        f"{subject.addition(among(mask, shares))}. On its own it would "
        f"{'pay' if subject.is_cost else 'earn'} {subject.show(subject.game.value(mask))}, "
        f"so it {outcome} by walking away."
    )
