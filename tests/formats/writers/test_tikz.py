import re
import unicodedata

import pytest

from edgecover.drawing.scene import Dot, Line, Scene
from edgecover.formats.writers.latex import escape
from edgecover.formats.writers.tikz import picture, to_tikz
from tests.formats.writers.figure_support import (
    AWKWARD_NAMES,
    compile_latex,
    needs_pdflatex,
    path_scene,
)

CHARACTERS = [
    character
    for character in map(chr, [*range(0x21, 0x460), *range(0x1E00, 0x2310), 0x6771, 0x1F600])
    if character.isprintable() and unicodedata.normalize("NFC", character) == character
]


def article(body, preamble=""):
    return (
        rf"\documentclass{{article}}\usepackage{{tikz}}{preamble}\begin{{document}}"
        f"\n{body}\n\\end{{document}}"
    )


@pytest.mark.parametrize(
    ("text", "latex"),
    [
        ("50% & #1_{}", r"50\% \& \#1\_\{\}"),
        (r"\x", r"{\textbackslash}x"),
        ("α ≤ ½", r"$\alpha$ $\leq$ $\frac12$"),
        ("v′ − v″", r"v$^\prime$ $-$ v$^{\prime\prime}$"),
        ("e\u0301 í ç", r"\'{e} \'{\i} \c{c}"),
        ("\u2068a\u2069", "a"),
        ("a--b", "a-{}-b"),
        ("a\n\nb", "a b"),
    ],
)
def test_spellings(text, latex):
    assert escape(text) == latex


def test_different_characters_are_set_differently():
    assert len(set(map(escape, CHARACTERS))) == len(CHARACTERS)


def test_only_what_cannot_be_set_gets_a_stand_in():
    assert "fbox" not in escape("½αℓ−≈≤≥′″·…→×–Αθήνα Łódź")
    assert "fbox" not in escape("Dąbrowa Kęty Þórshöfn Hafnarfjörður Đakovo ŋ «į» „ų“ £€")
    assert r"67\\[-2pt]71" in escape("東")


@pytest.mark.parametrize(("width_cm", "height_cm"), [(5, 20), (20, 3)])
def test_a_picture_keeps_to_its_room(width_cm, height_cm):
    source = picture(path_scene(AWKWARD_NAMES), width_cm, height_cm)
    corner = re.search(r"useasboundingbox \S+ rectangle \((.+),(.+)\);", source)
    width, height = (float(points) * 2.54 / 72.27 for points in corner.groups())
    assert max(width / width_cm, height / height_cm) == pytest.approx(1, abs=0.001)


@needs_pdflatex
@pytest.mark.parametrize(
    "scene",
    [
        path_scene(AWKWARD_NAMES),
        Scene(),
        Scene((Dot("a", 0, 0), Dot("b", 0, 0), Dot("c", 1e7, -1e7)), (Line("a", "b", "1"),)),
    ],
    ids=["awkward names", "empty", "coincident and distant"],
)
def test_a_document_compiles_to_one_page(scene, tmp_path):
    assert "(1 page" in compile_latex(to_tikz(scene), tmp_path)


@needs_pdflatex
def test_the_picture_can_be_pasted(tmp_path):
    (pasted,) = re.findall(
        r"\\begin{tikzpicture}.*\\end{tikzpicture}", to_tikz(path_scene(["a", "é"])), re.DOTALL
    )
    assert "Overfull" not in compile_latex(article(pasted), tmp_path)


@needs_pdflatex
def test_every_character_compiles(tmp_path):
    body = "\n".join(map(escape, CHARACTERS))
    assert "Output written" in compile_latex(article(body), tmp_path)
