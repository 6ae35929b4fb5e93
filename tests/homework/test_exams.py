import re

import pytest

from edgecover.cli import main
from edgecover.formats.samples import sample
from edgecover.formats.writers.latex import escape
from edgecover.homework.assignment import Assignment, Homework
from edgecover.homework.exams import exam_files, practice_sheet
from edgecover.lessons.documents import from_document
from edgecover.lessons.files import from_toml
from edgecover.progress import watched_by
from edgecover.questions import KINDS, seeded
from tests.formats.writers.figure_support import AWKWARD_NAMES, compile_latex, needs_pdflatex
from tests.homework.homework_support import FARMS, SHIPPED


def test_the_command_writes_each_variant_and_one_key(tmp_path):
    (tmp_path / "farms.toml").write_text(FARMS, encoding="utf-8")
    folder = tmp_path / "new" / "exam"
    assert main(["exam", str(tmp_path / "farms.toml"), "--variants", "3", "-o", str(folder)]) == 0
    files = {path.name: path.read_text(encoding="ascii") for path in folder.iterdir()}
    key = files.pop("key.tex")
    assert sorted(files) == ["variant-01.tex", "variant-02.tex", "variant-03.tex"]
    assert len({re.sub(r"Variant \d", "", text) for text in files.values()}) == 3
    assert not any("SECRET" in text or "Make a deal" in text for text in files.values())
    assert key.count("A SECRET SOLUTION") == 3 and "SECRET NOTE" not in key
    assert key.count("To check another answer") == 3


def test_progress_counts_the_variants():
    lesson, stages = from_toml(FARMS), []
    with watched_by(stages.append):
        exam_files(lesson, 2)
    assert stages[-2:] == ["Writing variant 1 of 2", "Writing variant 2 of 2"]


def test_a_variant_and_its_key_depend_on_its_number_alone():
    lesson = from_toml(FARMS)
    many, one = exam_files(lesson, 5), exam_files(lesson, 1, first=4)
    assert many["variant-04.tex"] == one["variant-04.tex"]
    question = Assignment(Homework(lesson), 4).questions["holt-and-ridge"]
    for paragraph in question.solution.paragraphs:
        assert escape(paragraph) in one["key.tex"]
    labels = re.findall(r"\) \{(\d)\};", one["variant-04.tex"])[:3]
    assert sorted(labels) == sorted(edge.weight for edge in question.drawing.edges)


def test_a_practice_sheet_has_the_exercises_of_its_level_and_number():
    sheet, key = (practice_sheet(2, 17, is_key=is_key) for is_key in (False, True))
    assert "Standard, sheet 17" in sheet and "Standard, sheet 17" in key
    for question in (seeded(kind, 2, 17) for kind in KINDS):
        assert escape(question.text) in sheet
        assert all(escape(text) in key for text in question.solution.paragraphs)


def test_a_practice_sheet_can_be_on_ones_own_graph():
    drawing = sample("towns-and-roads")
    sheet = practice_sheet(1, 1, drawing, is_key=False)
    assert sheet.count(f"{{{drawing.names[0]}}};") == len(KINDS)
    assert "It is impossible" in practice_sheet(1, 1, sample("k4"), is_key=True)


@needs_pdflatex
@pytest.mark.parametrize("path", SHIPPED, ids=lambda path: path.stem)
def test_a_shipped_homework_compiles_within_its_margins(path, tmp_path):
    for source in exam_files(from_toml(path.read_text(encoding="utf-8")), 1).values():
        assert "Overfull" not in compile_latex(source, tmp_path)
        assert "fbox" not in source


@needs_pdflatex
def test_awkward_text_stays_text(tmp_path):
    names = [name for name in AWKWARD_NAMES if name.isprintable()]
    words = " ".join(names)
    steps = [{"title": words[:200], "graph": "g", "ask": ask} for ask in ("cover", "raise", "cost")]
    options = ["100% & more_", r"\\input{x}", "[a]"]
    steps.append({"title": "[b]", "ask": "choice", "options": options, "right": 2})
    document = {"format": "edgecover-lesson", "version": 1, "title": words[:200], "steps": steps}
    edges = [[names[0], name, "1"] for name in names[1:]]
    for source in exam_files(
        from_document(document | {"graphs": {"g": {"edges": edges}}}), 1
    ).values():
        assert source.count(r"\end{document}") == 1 and r"\input" not in source
        compile_latex(source, tmp_path)
