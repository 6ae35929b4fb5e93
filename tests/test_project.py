import doctest
import json
import re
import tomllib
from urllib.parse import parse_qsl, urlsplit

import pytest

import edgecover.game
from edgecover.cli import main
from edgecover.formats import saved, saved_game
from edgecover.formats.reading import read_bytes
from tests.support import ROOT
from tests.ui.page_support import visit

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


def blocks(language):
    pattern = re.compile(rf"```{language}\n(.*?)```", re.DOTALL)
    found = [block for page in MANUAL for block in pattern.findall(text_of(page))]
    assert found
    return found


def links_of(page):
    return [urlsplit(link) for link in re.findall(r"\]\(([^)\s]+)\)", text_of(page))]


@pytest.mark.parametrize("block", blocks("console"), ids=lambda block: block.split("\n")[0])
def test_the_commands_in_the_manual_print_what_it_shows(block, monkeypatch, capsys):
    monkeypatch.chdir(ROOT)
    command, _, shown = block.partition("\n")
    assert main(command.removeprefix("$ edgecover ").split()) == 0
    assert capsys.readouterr().out == shown


def test_the_saved_files_in_the_manual_open_whole():
    graph, game = blocks("json")
    assert json.loads(saved.to_json(read_bytes(graph.encode()).drawing)) == json.loads(graph)
    assert json.loads(saved_game.to_json(saved_game.from_text(game))) == json.loads(game)


@pytest.mark.parametrize("page", MANUAL, ids=lambda page: page.name)
def test_links_within_the_manual_lead_somewhere(page):
    for link in (link for link in links_of(page) if not link.scheme):
        target = page.parent / (link.path or page.name)
        assert target.exists(), link.path
        if link.fragment:
            headings = re.findall(r"^#+ (.*)", text_of(target).lower(), re.MULTILINE)
            anchors = [re.sub(r"[^\w -]", "", text).replace(" ", "-") for text in headings]
            assert link.fragment in anchors


def test_the_map_of_the_code_names_files_that_exist():
    paths = re.findall(r"`([\w/]+(?:\.py|\.js|/))`", text_of(ROOT / "docs/code.md"))
    homes = (ROOT, ROOT / "edgecover", ROOT / "edgecover/ui")
    assert paths and [p for p in paths if not any((home / p).exists() for home in homes)] == []


@pytest.mark.parametrize(
    "link",
    [link for link in links_of(ROOT / "docs/class.md") if link.scheme],
    ids=lambda link: f"{link.path}?{link.query}",
)
def test_the_links_of_the_class_open(link):
    app = visit(link.path.strip("/").capitalize() or "Explore", **dict(parse_qsl(link.query)))
    assert not app.board.notice and "cut off" not in app.words
