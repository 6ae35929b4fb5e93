"""Games that a few numbers define."""

from collections import Counter
from collections.abc import Iterable, Mapping
from fractions import Fraction
from typing import Any

import numpy as np

from edgecover.errors import EdgeCoverError
from edgecover.exact import readable
from edgecover.table_games.inputs import amounts_by_player, to_amount, to_number
from edgecover.table_games.table import (
    Kind,
    Player,
    Table,
    check_size,
    over_one_denominator,
    packed,
    subset_sums,
)
from edgecover.wording import quote


def airport(needs: Mapping[Any, object]) -> Table:
    amounts = amounts_by_player(needs, "need")
    units, scale = over_one_denominator(list(amounts.values()), 1 << len(amounts))
    largest = [0]
    for unit in units:
        largest += [max(unit, so_far) for so_far in largest]
    return Table(tuple(amounts), Kind.COST, packed(largest), scale)


def bankruptcy(estate: object, claims: Mapping[Any, object]) -> Table:
    amounts, whole = amounts_by_player(claims, "claim"), to_amount(estate, "The estate")
    if whole > (claimed := sum(amounts.values(), Fraction(0))):
        raise EdgeCoverError(
            f"The estate of {readable(whole)} is more than all claims, {readable(claimed)}, "
            "so nobody is bankrupt."
        )
    (pot, *units), scale = over_one_denominator([whole, *amounts.values()], 1 << len(amounts))
    outside = subset_sums(units)[::-1].tolist()
    left = [max(0, pot - claim) for claim in outside]
    return Table(tuple(amounts), Kind.PROFIT, packed(left), scale)


def voting(quota: object, weights: Mapping[Any, object]) -> Table:
    amounts, needed = amounts_by_player(weights, "weight"), to_number(quota, "The quota")
    if needed <= 0:
        raise EdgeCoverError(f"The quota must be positive, not {readable(needed)}.")
    (least, *units), _ = over_one_denominator([needed, *amounts.values()], 1 << len(amounts))
    wins = [1 if votes >= least else 0 for votes in subset_sums(units).tolist()]
    return Table(tuple(amounts), Kind.PROFIT, packed(wins), 1)


def gloves(left: Iterable[Player], right: Iterable[Player]) -> Table:
    try:
        lefts, rights = list(left), list(right)
        players = list(dict.fromkeys([*lefts, *rights]))
    except TypeError:
        raise EdgeCoverError("Give a list of the players with each kind of glove.") from None
    if twice := [player for player, times in Counter([*lefts, *rights]).items() if times > 1]:
        raise EdgeCoverError(f"{quote(twice[0])} is listed twice, and a player has one glove.")
    check_size(players)
    masks = np.arange(1 << len(players))
    with_left = np.bitwise_count(masks % (1 << len(lefts)))
    with_right = np.bitwise_count(masks >> len(lefts))
    return Table(tuple(players), Kind.PROFIT, np.minimum(with_left, with_right).astype(np.int64), 1)
