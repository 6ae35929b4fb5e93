import json
from urllib.parse import parse_qsl, urlsplit

import pytest
from hypothesis import given
from hypothesis import strategies as st

from edgecover import EdgeCoverError
from edgecover.cli import main
from edgecover.lessons import library, links
from edgecover.lessons.asking import question_of
from edgecover.lessons.copies import copy_for
from edgecover.lessons.files import from_toml, text_of, to_toml
from edgecover.lessons.model import Lesson, Mode, Step
from edgecover.lessons.subjects import drawing_of, place_on_page
from tests.support import ROOT

PATH = ROOT / "tests/data/lesson-v1.toml"
TEXT = PATH.read_text(encoding="utf-8")
LESSON = from_toml(TEXT)


def opened(link):
    return links.from_query(dict(parse_qsl(urlsplit(link).query)))


def test_the_frozen_lesson_opens_whole():
    first, cost, bargain, choice, number, proof = LESSON.steps
    assert [step.id for step in LESSON.steps[:2]] == ["every-farm-needs-a-road", "holt-and-ridge"]
    assert place_on_page(first) == {"hide": "all"} and place_on_page(proof) == {"step": "cycles"}
    assert drawing_of(LESSON, first).vertices == drawing_of(LESSON, bargain).vertices
    keys = [question_of(LESSON, step).solution.values for step in (cost, choice, number)]
    assert keys == [(10,), (2,), (2,)]
    assert [step.worth for step in LESSON.steps] == [0, 1, 0, 1, 2, 0]


def test_the_frozen_links_open_whole():
    frozen = json.loads((ROOT / "tests/data/lesson-links-v1.json").read_text(encoding="utf-8"))
    assert {mode: opened(link) for mode, link in frozen.items()} == {
        mode: copy_for(LESSON, mode) for mode in (Mode.STUDY, Mode.HOMEWORK)
    }


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_a_file_from_notepad_opens(encoding):
    text = TEXT.replace("Three farms", "Trois fermes à côté d’une forêt")
    assert from_toml(text_of(text.replace("\n", "\r\n").encode(encoding))[0]) == from_toml(text)


@given(st.text("ab \n\t'\"\\#=[]é€", max_size=12), st.sampled_from(["2", "0.50", "1/3", "-07"]))
def test_what_is_written_reads_back(words, number):
    step = Step(id="x", title="T", text=words, graph="farms", ask="number", right=number)
    lesson = Lesson("L", (step,), about=words, graphs=LESSON.graphs)
    assert from_toml(to_toml(lesson)) == lesson


def test_a_long_decimal_is_not_rounded():
    lesson = from_toml(TEXT.replace("right = 2\npoints", "right = 0.12345678901234567891\npoints"))
    assert lesson.steps[4].right == "0.12345678901234567891"


def test_copies_hold_only_what_students_may_see():
    study, homework = (to_toml(copy_for(LESSON, mode)) for mode in (Mode.STUDY, Mode.HOMEWORK))
    assert "Ask who would pay" not in study + homework
    assert "right = 2" in study and "The three pairs" in study
    assert not any(word in homework for word in ("right", "solution", "bargain", "proof"))
    for step in (copy := from_toml(homework)).steps:
        own = next(other for other in LESSON.steps if other.id == step.id)
        assert not step.ask or question_of(copy, step).digest == question_of(LESSON, own).digest
    with pytest.raises(EdgeCoverError, match="copy for homework"):
        copy_for(copy, Mode.STUDY)


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        (
            "notes =",
            "note =",
            'Step 1 ("Every farm needs a road"): there is no key "note"; write "notes"',
        ),
        ('title = "Make a deal"', "", 'Step 3: "title" is missing; add it'),
        (
            '"bargain"',
            '"bargin"',
            'Step 3 ("Make a deal"): there is no ask "bargin"; write "bargain"',
        ),
        ("[graphs.farms]", "[graphs.farm]", 'no graph "farms"; write "farm"'),
        ('["Holt", "Ridge"]', '["Holt", "Rige"]', 'in "coalition", there is no player "Rige"'),
        ('"Marsh", 6]', '"Marsh", -6]', 'Graph "farms": edge 1: the weight "-6" is negative'),
        ("edges =", "edge =", 'Graph "farms": there is no key "edge"; write "edges"'),
        (
            "right = 2\nsol",
            "right = 4\nsol",
            'Step 4 ("Why did nobody settle?"): There is no option 4',
        ),
        ("right = 2\npoints", 'right = "two"\npoints', 'Step 5 ("The least subsidy")'),
        ("points = 2", "points = -2", '"points" should be a number that is not negative'),
        ("points = 2", 'vary = "weights"', '"right" cannot be fixed'),
        ('ask = "cost"\ncoalition = ["Holt", "Ridge"]', 'ask = "weights"', '"vary" needs'),
        ('page = "proof"', "", '"step" belongs to another screen; add page = "proof"'),
        ('"cycles"', '"cycle"', 'no chapter "cycle"; write "cycles"'),
        ('"How much', r'"$\frac12$', '"text" has a control character after "$"; write mathematics'),
        ('"How much', r'"$\alpha$', 'Step 5, line 37: "text" cannot be read; write mathematics'),
        ('"Make a deal"', "“Make a deal”", 'Step 3, line 23: "title" cannot be read; use straight'),
        ("right = 2\npoints", "right = 1/2\npoints", 'Step 5, line 40: "right" cannot be read'),
        ('[[steps]]\ntitle = "Make', 'title = "Make', "start the next step with [[steps]]"),
        ("hide = true", "hide = 3", '"hide" should be a list'),
        ("version = 1", "version = 2", "A newer edgecover"),
        ("version = 1", 'version = 1\nmode = "study"', 'a copy for study holds no "notes"'),
        ('format = "edgecover-lesson"', "", "This is no lesson"),
        ('step = "cycles"', '[[steps]]\ntitle = "x"\n' * 200, "past the limit of 200"),
    ],
    ids=lambda text: text[:20],
)
def test_a_slip_gets_one_line_with_the_step_the_key_and_the_cure(old, new, words):
    assert old in TEXT
    with pytest.raises(EdgeCoverError) as caught:
        from_toml(TEXT.replace(old, new, 1))
    assert words in str(caught.value) and "\n" not in str(caught.value)


def test_the_folder_serves_copies_only(tmp_path, monkeypatch):
    monkeypatch.setenv("EDGECOVER_LESSONS", str(tmp_path))
    (tmp_path / "full.toml").write_text(TEXT, encoding="utf-8")
    assert main(["lesson", str(PATH), "--for", "study", "-o", str(tmp_path / "week.toml")]) == 0
    assert opened("/lesson?lesson=week") == copy_for(LESSON, Mode.STUDY)
    for name, words in (("full", "--for study"), (f"../{tmp_path.name}/week", "no lesson called")):
        with pytest.raises(EdgeCoverError, match=words):
            library.deployed(name)


def test_the_command_prints_the_outline_and_links(capsys):
    assert main(["lesson", str(PATH)]) == 0
    assert capsys.readouterr().out.startswith("Three farms: 6 steps, 3 questions worth 4 in all\n")
    assert main(["lesson", str(PATH), "--link", "study", "--base", "https://example.org/"]) == 0
    link = capsys.readouterr().out.strip()
    assert link.startswith("https://example.org/lesson?copy=1.")
    assert opened(link) == copy_for(LESSON, Mode.STUDY)
    with pytest.raises(EdgeCoverError, match="cut off"):
        opened(link[:-9])


def test_the_command_never_writes_a_copy_over_its_lesson(tmp_path):
    (path := tmp_path / "mine.toml").write_text(TEXT, encoding="utf-8")
    assert main(["lesson", str(path), "--for", "homework", "-o", str(path)]) == 2
    assert path.read_text(encoding="utf-8") == TEXT


@pytest.mark.parametrize(
    "pasted",
    [
        f"```toml\n{TEXT}\n```\n",
        TEXT.replace("title = ", "title\xa0=\xa0"),
        TEXT.replace("version = 1", 'version = "1"'),
    ],
)
def test_a_lesson_copied_from_a_web_page_opens(pasted):
    assert from_toml(pasted) == LESSON


def test_who_walks_away_can_be_asked_of_the_lecturers_own_split():
    text = TEXT + '\n[[steps]]\ntitle = "Who?"\ngraph = "farms"\nask = "walk-away"\nshares = '
    lesson = from_toml(text + "{ Holt = 4, Marsh = 3, Ridge = 5 }")
    for copy in (lesson, copy_for(lesson, Mode.HOMEWORK)):
        assert question_of(copy, copy.steps[-1]).solution.values == (1, 1, 0)
    for shares, words in (("Marsh = 1, Ridge = 1", "Nobody walks"), ("Marsh = 9", "no share for")):
        with pytest.raises(EdgeCoverError, match=f"Step 7.*{words}"):
            from_toml(f"{text}{{ Holt = 4, {shares} }}")
