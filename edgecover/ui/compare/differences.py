"""A chart of where the rules differ: a strip for each player, and a marker for each rule."""

from collections.abc import Sequence
from itertools import zip_longest
from typing import Any

from edgecover.display.markup import Content
from edgecover.display.plots import markers
from edgecover.display.plots.plot import figure, key, swatch
from edgecover.display.plots.strips import Strip, strips
from edgecover.ui.compare.entries import Entry
from edgecover.ui.compare.side_by_side import stable_ranges
from edgecover.ui.widgets.text import words
from edgecover.ui.work.solving import Solved

_MOST_ROWS, _ROOM = 10, 84


def chart(solved: Solved, entries: list[Entry]) -> Content:
    players, entries = solved.game.players, [entry for entry in entries if entry.shares]
    caption, title, more = "", "pays", [(swatch("ec-core"), "Stable range")]
    if len(players) <= _MOST_ROWS:
        rows = [
            Strip(str(one), {entry.rule: entry.shares[one] for entry in entries}, stable=span)
            for one, span in zip(players, stable_ranges(solved), strict=True)
        ]
    else:
        rows, caption = most_different(players, entries)
        title, more = f"pays more than in “{markers.LOOKS[next(iter(rows[0].rules))].short}”", []
    drawn = strips(rows, title, room=_ROOM, notation=solved.drawing.notation)
    legend = key([*markers.entries(rows[0].rules), *more])
    return words(caption), figure(legend, drawn, css="ec-differences")


def most_different(players: Sequence[Any], entries: list[Entry]) -> tuple[list[Strip], str]:
    """The players who differ most, measured from the first rule, and a caption."""
    # One optimal dual is as good as another, so its differences would tell nothing.
    entries = [entry for entry in entries if entry.rule != "dual"] or entries
    origin = entries[0].shares
    gaps = [{one: abs(other.shares[one] - origin[one]) for one in players} for other in entries[1:]]
    # Each rule in turn names the player on whom it differs most, so that none drowns the others.
    rankings = (sorted(filter(gap.get, gap), key=gap.__getitem__, reverse=True) for gap in gaps)
    differing = [
        *dict.fromkeys(one for turn in zip_longest(*rankings) for one in turn if one is not None)
    ]
    rows = [
        Strip(str(one), {entry.rule: entry.shares[one] - origin[one] for entry in entries})
        for one in (differing or players)[:_MOST_ROWS]
    ]
    caption = f"The rules differ on {len(differing):,} of {len(players):,} players, most on these."
    return rows, caption if differing else "The rules agree on every player."
