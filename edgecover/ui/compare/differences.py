"""A chart of where the rules differ: a strip for each player, and a marker for each rule."""

from collections.abc import Hashable, Sequence
from itertools import chain, zip_longest

from edgecover.display.charts import markers
from edgecover.display.charts.chart import caption, chart, swatch
from edgecover.display.charts.shapes import STABLE
from edgecover.display.charts.splits import VERBS
from edgecover.display.charts.strips import Strip, strips, strips_in_words
from edgecover.display.markup import Content
from edgecover.ui.compare.comparison import Comparison, Entry
from edgecover.ui.exports import screen
from edgecover.ui.widgets.text import words

_MOST_ROWS, _ROOM = 10, 92


def differences(comparison: Comparison, most_rows: int = _MOST_ROWS) -> Content:
    players, entries, notation = comparison.players, comparison.answered, comparison.notation
    if not entries:
        return words("No rule that is switched on has an answer.", "lead")
    remark, axis_title = "", VERBS[comparison.kind]
    if len(players) <= most_rows:
        rows = [
            Strip(str(player), {entry.rule: entry.shares[player] for entry in entries}, stable=span)
            for player, span in zip_longest(players, comparison.ranges)
        ]
    else:
        rows, remark = most_different(players, entries)
        if len(rows[0].rules) > 1:
            axis_title += f" more than in “{markers.LOOKS[next(iter(rows[0].rules))].short}”"
    key = markers.entries(rows[0].rules)
    key += [(swatch(STABLE), "Stable range")] if rows[0].stable else []
    drawn = strips(rows, axis_title, room=_ROOM, notation=notation)
    told = f"{remark} What each player {axis_title}. {strips_in_words(rows, notation)}".lstrip()
    plots = [caption(remark), drawn] if remark else [drawn]
    return screen.chart(chart("The rules side by side", told, *plots, key=key), "ec-differences")


def most_different(
    players: Sequence[Hashable], entries: Sequence[Entry]
) -> tuple[list[Strip], str]:
    """The players who differ most, measured from the first rule, and a caption."""
    # One optimal dual is as good as another, so its differences would tell nothing.
    entries = [entry for entry in entries if entry.rule != "dual"] or entries
    origin = entries[0].shares
    if len(entries) == 1:
        largest = sorted(players, key=origin.__getitem__, reverse=True)[:_MOST_ROWS]
        rows = [Strip(str(player), {entries[0].rule: origin[player]}) for player in largest]
        return rows, f"The {len(rows)} largest of {len(players):,} shares."
    gaps = [
        {player: abs(entry.shares[player] - origin[player]) for player in players}
        for entry in entries[1:]
    ]
    # Each rule in turn names the player on whom it differs most, so that none drowns the others.
    rankings = (sorted(filter(gap.get, gap), key=gap.__getitem__, reverse=True) for gap in gaps)
    in_turn = dict.fromkeys(chain.from_iterable(zip_longest(*rankings)))
    differing = [player for player in in_turn if player is not None]
    rows = [
        Strip(str(player), {entry.rule: entry.shares[player] - origin[player] for entry in entries})
        for player in (differing or players)[:_MOST_ROWS]
    ]
    remark = f"The rules differ on {len(differing):,} of {len(players):,} players, most on these."
    return rows, remark if differing else "These rules agree on every player."
