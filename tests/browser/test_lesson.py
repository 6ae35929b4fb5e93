import csv

from playwright.sync_api import expect

from edgecover.lessons import library
from tests.browser.driver import EDGECOVER, PROJECTOR, TOUCH, ZOOMED, serving
from tests.support import DATA

# What is cut off, of the step's text, its pictures and the controls that a class needs.
OUT_OF_SIGHT = """() => [...document.querySelectorAll(
  ".ec-rich, .ec-board, .ec-chart, .ec-code, .ec-typeset.ec-lead, .st-key-begin, .st-key-turnout")]
  .filter((part) => part.getBoundingClientRect().bottom > innerHeight + 1
    || (part.matches(".st-key-strip *") && part.scrollHeight > part.clientHeight + 4))
  .map((part) => part.getAttribute("class"))"""


def title(tab):
    return tab.app.get_by_role("heading", level=1)


def click(tab, key="PageDown"):
    tab.page.keyboard.press(key)
    return tab.settle()


def answer(phone):
    """Any answer that the question on the phone can read."""
    if (picks := phone.app.locator(".ed button[aria-pressed], .ed [role=radio]")).count():
        picks.first.tap()
    for field in phone.app.locator(".ed input[type=text]").all():
        field.fill("1")
    if (send := phone.control("Send")).count():
        send.tap()
    phone.shows("Received")


def test_the_45_minute_class_reaches_three_phones_by_a_clicker_and_outlives_its_server(
    visit, cloud
):
    lesson = library.shipped("45-minute-class")
    lecturer = visit("/lesson?shipped=45-minute-class", cloud.address, viewport=ZOOMED)
    lecturer.press("Present")
    link = lecturer.app.locator("a.ec-qr").get_attribute("href")
    phones = [visit(link, cloud.address, **TOUCH) for _ in range(3)]
    lecturer.shows("3 students")

    for step in lesson.steps:
        expect(title(lecturer)).to_have_text(step.title)
        lecturer.shows(f"Room {link[-6:]}")
        for phone in phones:
            expect(title(phone)).to_contain_text(step.title)
            if step.is_question:
                answer(phone)
        if step.id == "county":
            cloud.restart()
        if step.is_question:
            lecturer.shows("3 answers")
        elif step.ask:
            lecturer.shows("3 seated")
            lecturer.press("Start")
        assert not step.notes or step.notes[:20] not in lecturer.app.locator("body").inner_text()
        while title(lecturer).inner_text() == step.title:
            assert lecturer.app.evaluate(OUT_OF_SIGHT) == [], step.title
            click(lecturer)

    text = lecturer.download("Download CSV").read_text(encoding="utf-8-sig")
    asked = [step.title for step in lesson.steps if step.is_question for _ in phones]
    assert [row["task"] for row in csv.DictReader(text.splitlines())] == asked


def test_the_clickers_keys_always_turn_and_the_arrows_where_they_are_free(visit):
    tab = visit("/lesson?shipped=45-minute-class&mode=study", viewport=PROJECTOR)
    tab.shows("Step 1 of")
    click(tab, "ArrowRight").press("Step 2 of 17").press("Or share only a part α of the bill")
    tab.app.get_by_role("slider").focus()
    click(tab, "ArrowRight").shows("Step 7 of")
    expect(tab.app.locator(".ec-slider output")).to_have_text("0.71")
    click(tab).shows("Step 8 of")
    click(tab, "PageUp").shows("Step 7 of")
    tab.press("Step 7 of 17").press("Open in the app").press("Samples").press("K4")
    tab.press("Back to the lesson").shows("The α-core for α = 0.7")


def test_a_newcomer_studies_on_a_phone_and_finds_the_work_again(visit):
    phone = visit(**TOUCH)
    expect(phone.control("Three towns")).to_be_in_viewport()
    phone.press("Three towns").shows("Two towns, one road")
    expect(phone.control("Next")).to_be_in_viewport(ratio=1)
    phone.press("Next").press("Next").press("Any two towns together").shows("Right.")
    phone.reload().shows("Right.")
    link = phone.page.url
    phone.page.close()
    phone.page = phone.context.new_page()
    phone.open(link).shows("Right.")


def test_the_app_opens_with_its_lesson_and_an_upload_outlasts_a_reload(visit, tmp_path):
    command = [*EDGECOVER[:-1], "--lesson", str(DATA / "lesson-v1.toml"), EDGECOVER[-1]]
    with serving(command) as (address, _):
        tab = visit("/", address)
        tab.shows("Three farms")
        expect(tab.control("Present")).to_be_visible()
        own = tmp_path / "own.toml"
        own.write_bytes((DATA / "lesson-v1.toml").read_bytes().replace(b"Every farm", b"A barn"))
        tab.upload(own).press("Present").shows("A barn needs a road")
        code = tab.app.locator(".ec-code").inner_text()
        click(tab).reload().shows("Holt and Ridge")
        tab.shows(f"Room {code}")
