import re
import tomllib

import pytest

from edgecover.display import colours
from edgecover.drawing.scene import Colour
from tests.support import ROOT


def test_every_colour_has_a_variable_for_light_and_for_dark():
    light, dark = colours.variables().split("@media (prefers-color-scheme:dark)")
    for side, text in enumerate((light, dark)):
        found = dict(re.findall(r"--(\w+):(#\w+)", text))
        assert found == {colour.name.lower(): colour.value[side] for colour in Colour}


def luminance(colour):
    parts = [int(colour[i : i + 2], 16) / 255 for i in (1, 3, 5)]
    linear = [c / 12.92 if c <= 0.04045 else ((c + 0.055) / 1.055) ** 2.4 for c in parts]
    return 0.2126 * linear[0] + 0.7152 * linear[1] + 0.0722 * linear[2]


@pytest.mark.parametrize("colour", [c for c in Colour if c.name not in ("PAPER", "PALE", "GREY")])
def test_words_in_any_strong_colour_stand_out_from_the_paper(colour):
    for pair in zip(colour.value, Colour.PAPER.value, strict=True):
        darker, lighter = sorted(map(luminance, pair))
        assert (lighter + 0.05) / (darker + 0.05) >= 4.5


def test_streamlits_own_controls_have_our_blue():
    theme = tomllib.loads((ROOT / ".streamlit/config.toml").read_text(encoding="utf-8"))["theme"]
    assert (theme["light"]["primaryColor"], theme["dark"]["primaryColor"]) == Colour.BLUE.value
