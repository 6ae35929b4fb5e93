import base64
import io
import json
import re
import zipfile
from html import unescape
from urllib.parse import parse_qsl, urlsplit

from edgecover.homework.assignment import Homework
from edgecover.homework.codes import from_code
from edgecover.homework.marking import Submission, mark
from edgecover.lessons import links
from edgecover.lessons.files import from_toml
from edgecover.lessons.model import Mode
from edgecover.ui.homework.marking_work import MarkingWork
from edgecover.ui.state.checkpoint import to_checkpoint
from tests.homework import lms_downloads as lms
from tests.homework.homework_support import FARMS, right_code
from tests.support import DATA
from tests.ui.lesson_support import LessonTab
from tests.ui.page_support import visit

LESSON = from_toml(FARMS)


def opening(mode=Mode.HOMEWORK, **options):
    return LessonTab(**options, **dict(parse_qsl(urlsplit(links.link_to(LESSON, mode)).query)))


def typing(tab, *texts):
    (editor,) = tab.data("editor")
    return tab.act("edit_answer", editor["sheet"], dict(zip(editor["keys"], texts, strict=True)))


def code_on(tab):
    return re.search(r"HW1[A-Z2-7]+9Z", tab.markup)[0]


def downloaded(tab, label):
    parcels = tab.press(label).data("downloads")[0]["parcels"]
    parcel = max(parcels, key=lambda parcel: int(parcel["id"].split()[1]))
    return parcel.get("refusal") or base64.b64decode(parcel["base64"])


def test_a_student_is_told_what_is_missing_or_unreadable_and_never_what_is_right():
    tab = opening()
    assert "Not answered yet" in tab.words
    typing(tab.next(), "4", "2", "6")
    assert "Your answer is kept" in tab.words
    assert not re.search("Right|stable|Check|Hint|solution", tab.words)
    assert "is not a number" in typing(tab.next(), "two").words
    end = tab.next().words
    assert "answered 1 of 3" in end and "not answered" in end and "cannot be read" in end
    assert mark(Homework(LESSON), Submission("A", code_on(tab))).points == 3
    assert "SECRET" not in json.dumps([tab.storage, to_checkpoint(tab.board)])


def test_work_outlives_the_tab_and_each_browser_has_its_own_seed():
    first = typing(opening(), "7")
    again = opening(beside=first)
    assert again.data("editor")[0]["typed"] == ["7"]
    assert code_on(again.next(3)) == code_on(first.next(3))
    assert from_code(code_on(opening().next(3))).seed != from_code(code_on(first)).seed


def test_a_code_restores_the_work_on_another_device_and_a_bad_one_loses_nothing():
    code, tab = right_code(LESSON, 5), typing(opening(), "7")
    assert "cut short" in tab.act("restore_homework", {"code": code[:-5]}).words
    assert tab.data("editor")[0]["typed"] == ["7"]
    assert code_on(tab.act("restore_homework", {"code": f" {code.lower()}\n"})) == code
    tab.press("Delete this work, and start with new numbers").next(3)
    assert "answered 0 of 3" in tab.words and from_code(code_on(tab)).seed != 5
    assert "Paste a code" in visit().act("open_text", {"text": code}).board.notice


def test_what_a_browser_kept_of_a_homework_still_gives_its_code():
    frozen = json.loads((DATA / "homework-storage-v1.json").read_bytes())
    tab = LessonTab(storage=frozen["storage"], **frozen["query"])
    assert from_code(code_on(tab)) == from_code(frozen["code"])


def test_the_copy_for_study_shows_a_student_their_marks():
    tab = opening(Mode.STUDY).act(
        "review_homework", {"code": right_code(LESSON, 5, subsidy=("3",))}
    )
    assert "earns 4 of 6" in tab.words
    assert "Not right" in tab.press("Question", "subsidy").words
    assert "earns" not in tab.press("Close").words


def test_the_lecturer_gets_a_link_and_a_file_without_keys_and_an_exam():
    tab = LessonTab().upload(FARMS.encode()).press("Homework")
    link = unescape(re.search(r'value="([^"]*copy=[^"]*)"', tab.markup)[1])
    assert links.from_query(dict(parse_qsl(urlsplit(link).query))).mode is Mode.HOMEWORK
    assert b"SECRET" not in downloaded(tab, "Download their copy")
    exam = downloaded(tab.press("Variants", "2"), "Download them and the key (LaTeX)")
    assert len(zipfile.ZipFile(io.BytesIO(exam)).namelist()) == 3
    assert "Not answered yet" in tab.press("Try it as a student").words


def marking(data):
    tab = LessonTab().upload(FARMS.encode()).press("Homework").press("Mark")
    assert "goes to this app's server" in tab.words
    tab.app.session_state.marking = MarkingWork(data, "Grades.csv")
    return tab.run()


def test_mark_gives_the_worksheet_back_and_keeps_nothing_of_it():
    codes = [right_code(LESSON, seed, subsidy=("3",)) for seed in range(20)]
    texts = [*codes, codes[0][:30]]
    students = [lms.Submission(f"<b>Student {n}", n, "", text) for n, text in enumerate(texts)]
    tab = marking(lms.moodle_worksheet(students))
    assert "Marked 20 of 21" in tab.words and "<b>Student 20 The code is cut short" in tab.words
    assert "3 (20 students)" in tab.press("By question").words
    tab.press("By student").press("Student", "4").press("Question", "subsidy")
    assert "Answer: 3 Not right" in tab.words
    tab.press("Marks go into", "Grade").press("Out of", "12")
    assert downloaded(tab, "Download the marks").count(b",8,100.00") == 20
    assert "Student 4" not in json.dumps([tab.storage, to_checkpoint(tab.board)])
    assert "marking" not in tab.press("Close and forget the file").app.session_state


def test_a_download_without_codes_is_refused_and_another_can_be_given():
    tab = marking(b"name,grade\nA,\n")
    assert "Grades.csv: The download holds no hand-in code" in tab.words
    assert tab.app.get("file_uploader")
