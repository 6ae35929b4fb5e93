"""The stable splits as a chart: whole for three or four players, or as two players' shares."""

from collections.abc import Sequence

from edgecover.display.charts import callouts, triangle
from edgecover.display.charts.axes import Axes
from edgecover.display.charts.chart import Chart, KeyEntry, Plot, caption, chart, swatch
from edgecover.display.charts.markers import LOOKS
from edgecover.display.charts.polytope import Point
from edgecover.display.charts.shapes import STABLE
from edgecover.display.charts.solid import FIRST_ANGLES, Angles, solid
from edgecover.display.charts.splits import ByRule, Splits, in_brackets, region_in_words
from edgecover.exact import Notation

_STABLE: KeyEntry = swatch(STABLE), "stable"


def whole_core(
    title: str,
    splits: Splits,
    named: ByRule,
    notation: Notation,
    angles: Angles = FIRST_ANGLES,
    *,
    discreet: bool = False,
) -> Chart:
    """A triangle for three players, and a solid seen at these `angles` for four."""
    words = splits.in_words(named, notation, discreet=discreet)
    heading = _heading(title, splits.region.corners)
    if len(splits.names) == 3:
        drawn = triangle.triangle(splits, notation, named)
        return chart(title, words, heading, drawn, key=triangle.entries(splits))
    key = [_STABLE] if splits.region.corners else []
    return chart(title, words, heading, solid(splits, named, angles), key=key)


def projected_core(
    title: str,
    names: Sequence[str],
    corners: Sequence[Point],
    named: ByRule,
    notation: Notation,
    *,
    including: Sequence[Point] = (),
    discreet: bool = False,
) -> Chart:
    """What two players can pay in a stable split. All points are pairs of their shares.

    Their `names` are short already.
    """
    across, up = zip(*including, *corners, *named.values(), strict=True)
    axes = Axes((min(across), max(across)), (min(up), max(up)), triangle.HEIGHT)
    outline = [axes.spot(*corner) for corner in corners]
    spots = {rule: axes.spot(*pair) for rule, pair in named.items()}
    first, second = (f"{name} pays" for name in names)
    margins = [callouts.Box(0, 40, axes.across.start - 2, 40), callouts.Box(50, 0, 50, 5)]
    placed = callouts.place(spots, axes.up.start, corners=outline, labels=margins)
    drawn = axes.plot((first, second), triangle.region(outline), callouts.callouts(placed, spots))
    sentences = [
        f"The splits by what {first} across, and what {second} up.",
        region_in_words(corners, notation, discreet=discreet),
        *(f"{LOOKS[rule].title} is at {in_brackets(at, notation)}." for rule, at in named.items()),
    ]
    key = [_STABLE] if corners else []
    return chart(title, " ".join(sentences), _heading(title, corners), drawn, key=key)


def _heading(title: str, corners: Sequence[Point]) -> Plot:
    return caption(title if corners else f"{title} (empty)")
