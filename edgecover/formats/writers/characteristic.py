"""The cost of every non-empty coalition, one number a line, for other game theory toolkits."""

import json
from fractions import Fraction

import numpy as np

from edgecover.covers.cost_table import cost_table
from edgecover.covers.integers import Indexes
from edgecover.covers.network import Network
from edgecover.exact import decimal_text, fraction_text
from edgecover.formats.writers.results import nearest_decimal

# A spreadsheet would split a comment at these, and might run what follows as a formula.
_SEPARATORS = str.maketrans({mark: f"\\u{ord(mark):04x}" for mark in ",;=+@"})
_NEGATE = (
    "These are costs. Toolkits expect profits: negate the list going in and the answer coming out."
)
_IN_R = (
    'R: costs <- read.table("FILE")[[1]]',
    "  CoopGame: -nucleolus(-costs) or -shapleyValue(-costs) or -tauValue(-costs)",
    "  TUGLab: -nucleolusvalue(-costs) or -shapleyvalue(-costs) or -tauvalue(-costs)",
)
_IN_PYTHON_AND_MATLAB = (
    'Python: profits is coopgame.Game(-numpy.loadtxt("FILE"))',
    '  coopgame-py: -numpy.array(coopgame.nucleolus(profits)["allocation"])',
    "  or -numpy.array(coopgame.shapley(profits))",
    "  or -numpy.array(coopgame.tau_value(profits))",
    "MATLAB: costs is cell2mat(textscan(fileread('FILE'), '%f', 'CommentStyle', '#'))'",
    "  MatTuGames: -nucl(-costs) or -ShapleyValue(-costs) or -TauValue(-costs)",
)


def size_first(players: int) -> Indexes:
    """Bit masks in the order 1, 2, 3, 12, 13, 23, 123."""
    masks = np.arange(1, 2**players)
    mirrored = np.zeros_like(masks)
    for player in range(players):
        mirrored |= (masks >> player & 1) << (players - 1 - player)
    ordered: Indexes = masks[np.lexsort((-mirrored, np.bitwise_count(masks)))]
    return ordered


def to_costs(network: Network, by_size: bool) -> str:
    table = cost_table(network)
    costs = (table[size_first(len(network.players))] if by_size else table[1:]).tolist()
    order = (
        "size-first order: 1 2 3 12 13 23 123" if by_size else "binary order: 1 2 12 3 13 23 123"
    )
    head = [f"# c(S) for each non-empty coalition in {order} and so on"]
    for number, name in enumerate(network.players, 1):
        head.append(f"# player {number}: {json.dumps(name).translate(_SEPARATORS)}")
    head += [f"# {line}" for line in (_NEGATE, *(_IN_R if by_size else _IN_PYTHON_AND_MATLAB))]
    lines = {cost: _line(Fraction(cost, network.scale)) for cost in set(costs)}
    return "\n".join([*head, *map(lines.__getitem__, costs), ""])


def _line(cost: Fraction) -> str:
    return decimal_text(cost) or f"{nearest_decimal(cost)} # {fraction_text(cost)}"
