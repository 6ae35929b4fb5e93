"""An export is what the screen shows."""

import csv
import io
import json
import re
from base64 import b64decode
from dataclasses import replace
from html import unescape
from itertools import combinations

import pytest

from edgecover.drawing.members import members_text
from edgecover.drawing.model import View
from edgecover.formats import exporting, saved
from edgecover.formats.sample_games import SAMPLE_GAMES
from edgecover.formats.samples import sample
from edgecover.questions import KINDS, seeded
from edgecover.rooms.activities.question import question_plan
from edgecover.rooms.live_round import LiveRound
from edgecover.ui.actions.rooms import store
from edgecover.ui.compare.page import PARTS as COMPARE_PARTS
from edgecover.ui.exports import menu
from edgecover.ui.exports.downloads import file_stem
from edgecover.ui.game.page import PARTS as GAME_PARTS
from edgecover.ui.gap.parts import PARTS as GAP_PARTS
from edgecover.ui.work.jobs import UnfinishedError
from edgecover.ui.work.solving import Solved
from edgecover.wording import Names
from tests.formats.writers.figure_support import compile_latex, needs_pdflatex
from tests.gallery import GALLERY, HOSPITALS
from tests.rooms.room_support import ANA, answer, ask, right_answer
from tests.support import ROOT, drawing_of
from tests.ui.page_support import acted, visit
from tests.ui.test_bargain import Lecturer

TRIANGLE = sample("weighted-triangle")
PLACES = [
    *(("Explore", view, {}) for view in View),
    *(("Proof", View.FRACTIONAL, {"step": step}) for step in ("1", "3")),
    *(("Gap", View.FRACTIONAL, {"part": part}) for part in GAP_PARTS),
    *(("Compare", View.FRACTIONAL, {"part": part}) for part in COMPARE_PARTS),
    ("Compare", View.FRACTIONAL, {"part": "core", "alpha": "0.8"}),
    *(("Practice", View.FRACTIONAL, {"exercise": f"1.cover.1.{seed}"}) for seed in (1, 2)),
]


def offered(page):
    """The names of the files behind the page's buttons."""
    return re.findall(r'data-do="\["download","(.*?)"\]', unescape(page.markup))


def downloaded(page, name):
    (parcel,) = page.act("download", name).data("downloads")[0]["parcels"]
    assert not page.act("end_download", name, "").data("downloads")
    return b64decode(parcel["base64"])


def rows_of(page, ending):
    (name,) = (name for name in offered(page) if name.endswith(ending))
    rows = csv.reader(io.StringIO(downloaded(page, name).decode("utf-8-sig")))
    return [[cell.strip() for cell in row] for row in rows]


def graph_pages():
    for title, view, place in PLACES:
        yield visit(title, replace(TRIANGLE, view=view), **place)
    yield visit(board=replace(TRIANGLE, view=View.ALLOCATION, rule="shapley"))
    for edge in combinations(HOSPITALS, 2):
        yield visit("Gap", GALLERY["long names"], part="weight", edge=members_text(edge))


def game_pages():
    for slug in list(SAMPLE_GAMES)[:2]:
        page = visit("Game", game=slug)
        for part in GAME_PARTS:
            yield page.act("go_to", "part", part)


def class_pages():
    lecturer = Lecturer(size=3).press("Start")
    lecturer.deal(0, 0, 1, 9)
    yield lecturer.press("Stop")
    yield lecturer.press("Gain left")
    code, token = lecturer.code, lecturer.token
    for number, kind in enumerate(KINDS, 2):
        question = seeded(kind, 1, 1)
        ask(store(), code, token, question_plan(question), number - 1)
        answer(store(), code, ANA, right_answer(question), number)
        yield lecturer.run().press("Reveal")


def files_of(page, leaving_out=()):
    """All that Export offers but `leaving_out`, by name."""
    page.press("Export")
    files = page.app.session_state["last screen"].files
    made = {name: files[name].make() for name in offered(page) if not name.endswith(leaving_out)}
    page.act("toggle_menu", "Export")
    return {name: text if isinstance(text, str) else text.decode() for name, text in made.items()}


def check_pictures(page, files):
    """Each chart and the canvas is on offer as it is shown."""
    charts = re.findall(r'<svg class="ec-chart".*?</svg>', page.markup, re.DOTALL)
    images = {name[:-4]: text for name, text in files.items() if name.endswith(".svg")}
    assert len(images) == len(charts) + len(page.data("canvas"))
    assert sorted(list(images.values())[: len(charts)]) == sorted(charts)
    for stem, svg in images.items():
        assert [files[f"{stem}.{kind}"] for kind in ("pdf", "png")] == [f"pdf{svg}", f"png{svg}"]
    for canvas in page.data("canvas"):
        texts = set(map(unescape, re.findall(r">([^<]*)</text>", list(images.values())[-1])))
        short = Names(name for name, *_ in canvas["dots"]).short
        assert {short(name) for name, *_ in canvas["dots"]} <= texts
        assert {note for _, _, _, _, note, *_ in canvas["dots"] if note} <= texts
        assert {meaning for _, meaning in canvas["legend"]} <= texts


def check_tables(page, files):
    """Each table of results is on offer, with as many rows in its two formats."""
    stems = [name[:-4] for name, text in files.items() if r"\begin{tabular}" in text]
    tables = re.findall(r"<table.*?</table>", page.markup, re.DOTALL)
    assert len(stems) >= len([table for table in tables if "<input" not in table])
    for stem in stems:
        rows = list(csv.reader(io.StringIO(files[f"{stem}.csv"])))
        assert len(rows) == files[f"{stem}.tex"].count(" \\\\\n") > 1


@pytest.mark.parametrize("pages", [graph_pages, game_pages, class_pages])
def test_every_page_and_part_exports_what_it_shows_under_a_name_of_its_own(pages, monkeypatch):
    for module in (menu, exporting):  # the real conversion has its own tests
        monkeypatch.setattr(
            module, "to_image", lambda kind, svg: f"{kind}{svg}".removeprefix("svg").encode()
        )
    monkeypatch.setattr(menu, "_CONVERTED", ())
    monkeypatch.setattr(LiveRound, "tick", lambda self, now: None)
    seen = {}
    for page in pages():
        files = files_of(page)
        check_pictures(page, files)
        check_tables(page, files)
        for name, text in files.items():
            if name.endswith((".svg", ".tex")):
                assert seen.setdefault(name, text) == text, name
    assert len(seen) > 10


def test_no_page_has_a_download_or_a_chart_of_its_own_making():
    for path in [*(ROOT / "edgecover/ui").rglob("*.py"), *(ROOT / "pages").glob("*.py")]:
        source = path.read_text(encoding="utf-8")
        assert ".download_button(" not in source, path
        assert ".svg()" not in source or path.parent.name == "exports", path


@pytest.mark.parametrize(("graph", "warns"), [("chinese", True), ("tail", False)])
def test_letters_that_a_server_may_lack_get_a_word(graph, warns):
    for title in ("Explore", "Compare"):
        assert ("server's fonts" in visit(title, GALLERY[graph]).press("Export").words) == warns


def test_the_coalitions_export_with_their_verdicts():
    drawing = replace(TRIANGLE, view=View.COALITION, rule="shapley")
    page = visit(board=replace(drawing, coalitions=(("a", "b"), ("nobody",)))).press("Export")
    assert rows_of(page, "-coalitions.csv")[1:] == [["a, b", "23/6", "3", "Walks away to save 5/6"]]


@pytest.mark.parametrize(("kind", "start"), [("pdf", b"%PDF"), ("png", b"\x89PNG")])
def test_a_chart_downloads_for_slides(kind, start):
    page = visit("Compare", TRIANGLE, part="core").press("Export")
    assert downloaded(page, f"weighted-triangle-the-core.{kind}").startswith(start)


@pytest.mark.parametrize(("title", "view", "place"), PLACES[::2])
def test_no_export_gives_a_hidden_answer_away(title, view, place):
    drawing = drawing_of([("a", "b", 371), ("b", "c", 371), ("a", "c", 371)])
    page = visit(title, replace(drawing, view=view), hide="all", **place).press("Export")
    for name in offered(page):
        if not name.endswith((".pdf", ".png", ".html")):
            assert not re.search(r"(?<![\d.])742\b|1113/2|371/2", downloaded(page, name).decode())


def test_the_csv_names_the_stars_as_the_page_does():
    edges = [("a", "b", 1), ("c", "d", 1), ("c", "e", 1), *(("f", leaf, 1) for leaf in "ghi")]
    page = visit(board=drawing_of(edges)).press("Export")
    stars = {player: star for player, *_, star in rows_of(page, "-shares.csv")[1:]}
    notes = {name: note for name, _, _, _, note, *_ in page.canvas["dots"] if note}
    assert notes == {"f": "star 1", "c": "star 2"} and notes.items() <= stars.items()


def test_an_undefined_rule_exports_the_split_that_stands_in_for_it():
    page = visit(board=replace(sample("triangle"), rule="tau", view=View.ALLOCATION))
    page.press("Export")
    assert [row[1] for row in rows_of(page, "-shares.csv")[1:]] == ["1/2"] * 3
    (name,) = (name for name in offered(page) if name.endswith("-results.json"))
    assert json.loads(downloaded(page, name))["rule"] == "happy-nucleolus"
    assert rows_of(page, "who-pays-fairest.csv")[1:] == [[p, "1/2"] for p in "abc"]


def test_the_menu_outlives_shares_that_were_stopped(monkeypatch):
    def stopped(self, rule):
        raise UnfinishedError("You stopped this.")

    monkeypatch.setattr(Solved, "shares", stopped)
    page = visit(board=replace(TRIANGLE, view=View.ALLOCATION)).press("Export")
    assert "The results cannot be exported. You stopped this." in page.words
    assert "weighted-triangle-edges.csv" in offered(page)


def test_compare_exports_its_tables_with_the_rules_that_are_switched_on():
    page = visit("Compare", sample="path").press("Dual").press("Nucleon").press("Export")
    head, first, *_ = rows_of(page, "shares-by-rule.csv")
    assert dict(zip(head, first, strict=True)) == {
        "Player": "a",
        "Fairest stable split": "1/2",
        "Nucleolus": "1/2",
        "Shapley value": "7/12",
        "τ-value": "1/2",
        "Stable from": "0",
        "Stable to": "1",
    }
    assert [row[2] for row in rows_of(page, "rules-fare.csv")[1:]] == ["yes"] * 4
    (name,) = (name for name in offered(page) if name.endswith("shares-by-rule.tex"))
    assert r"a & $1/2$ & $1/2$ & $7/12$ & $1/2$ & $0$ & $1$ \\" in downloaded(page, name).decode()


@needs_pdflatex
def test_the_tables_of_all_rules_fit_the_line_of_an_article(tmp_path):
    files = {}
    for name in ("towns-and-roads", "path"):
        files |= files_of(visit("Compare", sample=name), leaving_out=(".pdf", ".png"))
    tables = "\n".join(rf"\noindent{text}" for name, text in files.items() if name.endswith(".tex"))
    source = rf"\documentclass{{article}}\begin{{document}}{tables}\end{{document}}"
    assert "Overfull" not in compile_latex(source, tmp_path)


def test_practice_shares_and_exports_the_exercises_graph():
    page = visit("Practice", sample("petersen"), exercise="1.cover.1.1").press("Share")
    drawing = saved.from_document(json.loads(downloaded(page, offered(page)[0])))
    assert drawing.names == tuple(name for name, *_ in page.canvas["dots"])
    assert re.search(r'value="[^"?]*\?exercise=1.cover.1.1"', page.markup)
    assert not [name for name in offered(page.press("Export")) if "costs" in name]


def test_a_file_comes_though_its_menu_has_closed_but_not_once_it_has_left_the_screen():
    page = visit(sample="triangle").press("Export")
    visit_state = page.app.session_state.visit
    visit_state.board = acted(visit_state.board, ("toggle_menu", "Export"))
    assert downloaded(page, "triangle-edges.csv").startswith(b"source,target,weight")
    (parcel,) = page.act("download", "triangle-edges.csv").data("downloads")[0]["parcels"]
    assert (
        "the page has changed" in page.act("end_download", parcel["name"], parcel["refusal"]).words
    )


@pytest.mark.parametrize(
    ("title", "stem"),
    [
        ("Towns & roads: α = 3/4", "towns-roads-α-3-4"),
        ("../北京 路网", "北京-路网"),
        ("हिन्दी", "हिन्दी"),
    ],
)
def test_a_title_in_any_script_names_a_file(title, stem):
    assert file_stem(title) == stem


def test_long_titles_that_differ_at_their_ends_name_two_files():
    stems = {file_stem("x" * 300 + end) for end in "ab"}
    assert [len(stem) for stem in stems] == [40, 40]
