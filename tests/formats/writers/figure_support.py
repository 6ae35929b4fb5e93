"""Scenes with awkward names, and a run of pdflatex."""

import shutil
import subprocess

import pytest

from edgecover.drawing.scene import Dot, Line, Mark, Scene, Stroke

AWKWARD_NAMES = [
    "<b>a</b>",
    "=1+1",
    "**c** $x_1$ 50%",
    r"\end{document}",
    '}{ ^^5c ~ & # " `',
    "a\\",
    "Zürich Łódź ș í",
    "Αθήνα",
    "Москва",
    "東京",
    "京都",
    "😀",
    "]]> &amp; ]; --",
    "½αℓ−≈≤≥′″·…→×",
]

needs_pdflatex = pytest.mark.skipif(not shutil.which("pdflatex"), reason="pdflatex is absent")


def path_scene(names, step=240):
    """A zigzag through the names that shows every look."""
    marks, strokes = list(Mark), list(Stroke)
    dots = tuple(
        Dot(name, i % 5 * step, i // 5 * step, marks[i % len(marks)], "pays ½")
        for i, name in enumerate(names)
    )
    lines = tuple(
        Line(names[i], name, str(i), strokes[i % len(strokes)]) for i, name in enumerate(names[1:])
    )
    return Scene(dots, lines, ((Stroke.HALF, "half & <half>"), (Mark.MEMBER, "100% in")))


def compile_latex(source, folder):
    """The log of a run that succeeded and lost no character."""
    (folder / "figure.tex").write_text(source, encoding="ascii")
    command = ["pdflatex", "-interaction=nonstopmode", "-halt-on-error", "figure.tex"]
    run = subprocess.run(command, cwd=folder, capture_output=True, text=True, errors="replace")
    assert run.returncode == 0, run.stdout[-2000:]
    log = (folder / "figure.log").read_text(encoding="latin-1")
    assert "Missing character" not in log
    return log
