import doctest
import tomllib
from pathlib import Path

import pytest

import edgecover.game

ROOT = Path(__file__).parents[1]
MANUAL = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def text_of(path):
    return path.read_text(encoding="utf-8")


def test_requirements_are_the_projects_dependencies():
    lines = text_of(ROOT / "requirements.txt").splitlines()
    project = tomllib.loads(text_of(ROOT / "pyproject.toml"))["project"]
    assert [line for line in lines if not line.startswith("#")] == project["dependencies"]


def test_the_example_in_the_docstring_runs():
    failed, tried = doctest.testmod(edgecover.game)
    assert tried and not failed


@pytest.mark.parametrize(
    "page", [page for page in MANUAL if ">>>" in text_of(page)], ids=lambda page: page.name
)
def test_the_python_examples_in_the_manual_run(page, monkeypatch):
    monkeypatch.chdir(ROOT)
    text = text_of(page).replace("```", "")
    examples = doctest.DocTestParser().get_doctest(text, {}, page.name, str(page), 0)
    failed, tried = doctest.DocTestRunner().run(examples)
    assert tried and not failed
