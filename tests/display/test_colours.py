import re
import tomllib

import pytest

from edgecover.display import colours
from edgecover.drawing.scene import Colour
from tests.support import ROOT

STREAMLITS_PAPERS = ("#ffffff", "#171614")


def test_every_colour_has_a_variable_for_light_and_for_dark():
    light, dark = colours.variables().split("@media (prefers-color-scheme:dark)")
    for side, text in enumerate((light, dark)):
        found = dict(re.findall(r"--(\w+):(#\w+)", text))
        assert found == {colour.name.lower(): colour.value[side] for colour in Colour}


def luminance(colour):
    parts = [int(colour[i : i + 2], 16) / 255 for i in (1, 3, 5)]
    linear = [c / 12.92 if c <= 0.04045 else ((c + 0.055) / 1.055) ** 2.4 for c in parts]
    return 0.2126 * linear[0] + 0.7152 * linear[1] + 0.0722 * linear[2]


@pytest.mark.parametrize("colour", [colour for colour in Colour if colour is not Colour.PAPER])
@pytest.mark.parametrize("papers", [Colour.PAPER.value, STREAMLITS_PAPERS], ids=["file", "app"])
def test_every_colour_stands_out_from_the_paper(colour, papers):
    least = 3 if colour is Colour.PALE else 4.5  # it draws lines only, and no words
    for pair in zip(colour.value, papers, strict=True):
        darker, lighter = sorted(map(luminance, pair))
        assert (lighter + 0.05) / (darker + 0.05) >= least


def test_streamlits_own_controls_have_our_blue():
    theme = tomllib.loads((ROOT / ".streamlit/config.toml").read_text(encoding="utf-8"))["theme"]
    assert (theme["light"]["primaryColor"], theme["dark"]["primaryColor"]) == Colour.BLUE.value
