import json
from fractions import Fraction

import pytest

from edgecover import TableGame
from tests.support import ROOT

DOCUMENT = json.loads((ROOT / "tests/data/table-games.json").read_text(encoding="utf-8"))
GAMES = DOCUMENT["games"] if isinstance(DOCUMENT, dict) else DOCUMENT


def build(case):
    if "values" in case:
        values = {tuple(key.split("+")): value for key, value in case["values"].items()}
        return TableGame(values, case["kind"])
    family = case["family"]

    def by_player(key):
        return dict(zip(case["players"], family[key], strict=True))

    return {
        "airport": lambda: TableGame.airport(by_player("costs")),
        "bankruptcy": lambda: TableGame.bankruptcy(family["estate"], by_player("claims")),
        "voting": lambda: TableGame.voting(family["quota"], by_player("weights")),
        "gloves": lambda: TableGame.gloves(family["left"], family["right"]),
        "matching": lambda: TableGame.matching(family["edges"]),
        "spanning-tree": lambda: TableGame.spanning_tree(family["edges"], family["source"]),
    }[family["type"]]()


@pytest.mark.parametrize("case", GAMES, ids=lambda case: case["name"])
def test_a_game_comes_out_as_published(case):
    game = build(case)
    assert game.kind == case["kind"] and case["published"]
    facts = {"convex": game.is_convex, "core_is_empty": game.core_is_empty}
    for name, published in case["published"].items():
        if name in facts:
            assert facts[name]() is published
            continue
        shares = game.allocation(name.removesuffix("_normalised"))
        factor = game.value(game.players) / sum(shares.values()) if "_" in name else 1
        for player, printed in zip(case["players"], published, strict=True):
            assert abs(shares[player] * factor - Fraction(printed)) <= Fraction(case["tolerance"])
