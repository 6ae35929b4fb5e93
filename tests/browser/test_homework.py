import csv
import random

from edgecover.homework.codes import from_code
from edgecover.lessons import links
from edgecover.lessons.files import from_toml
from edgecover.lessons.model import Mode
from tests.browser.driver import TOUCH
from tests.homework import lms_downloads as lms
from tests.homework.homework_support import FARMS


def type_in(tab, *texts):
    """Next is pressed at once, with the focus still in the last field."""
    tab.shows("Not answered yet")
    for field, text in zip(tab.app.locator(".ed input[type=text]").all(), texts, strict=True):
        field.fill(text)
    return tab.press("Next")


def test_homework_done_on_a_phone_is_marked_in_the_app(visit, tmp_path):
    lesson = from_toml(FARMS)
    link = links.link_to(lesson, Mode.HOMEWORK)
    phone = visit(link, **TOUCH)
    type_in(phone, "0")
    type_in(phone, "2", "2", "4")
    phone.page.evaluate("sessionStorage.clear()")  # as when the browser is closed
    phone.open(link).shows("Step 3 of 3")
    type_in(phone, "2").shows("answered 3 of 3")
    code = phone.app.get_by_label("Code", exact=True).input_value()
    hand_in = from_code(code)
    assert [entry.typed for entry in hand_in.entries] == [("0",), ("2", "2", "4"), ("2",)]

    student = lms.Submission("Student A", 1, "", lms.as_pasted(code, random.Random(1)))
    (tmp_path / "farms.toml").write_text(FARMS, encoding="utf-8")
    (tmp_path / "submissions.zip").write_bytes(lms.canvas_zip([student]))
    lecturer = visit()
    lecturer.upload(tmp_path / "farms.toml")
    lecturer.press("Homework").press("Mark").shows("stays on this computer")
    lecturer.app.locator("input[type=file]").set_input_files(tmp_path / "submissions.zip")
    lecturer.shows("Marked 1 of 1")
    marks = lecturer.download("Download the marks").read_text(encoding="utf-8-sig")
    assert list(csv.reader(marks.splitlines()))[1] == ["astudent_1_text.html", "4", ""]
