import csv
from contextlib import closing

from playwright.sync_api import expect

from edgecover.rooms.store import Store
from tests.browser.driver import TOUCH, serving
from tests.rooms.room_support import opened

NO_STORAGE = """for (const area of ["localStorage", "sessionStorage"])
  Object.defineProperty(window, area, { get() { throw new Error("blocked"); } });"""


def open_room(lecturer):
    lecturer.press("Ask the class").press("Split the cost")
    return lecturer.app.locator("a.ec-qr").get_attribute("href")


def share(phone, player):
    return phone.app.get_by_label(f"Share of {player}")


def send(phone, split):
    for player, text in zip("abc", split.split(), strict=False):
        share(phone, player).fill(text)
    phone.control("Send").tap()
    return phone


def test_a_lesson_on_three_phones_with_lag_an_outage_and_a_restart(visit, cloud):
    lecturer = visit("/?sample=triangle", cloud.address)
    link = open_room(lecturer)
    code = lecturer.app.locator(".ec-code").inner_text()
    assert link == f"{cloud.address}/~/+/join?room={code}"
    to_type = "http://" + lecturer.app.locator(".ec-address").inner_text()
    ana, ben, cai = (visit(path, cloud.address, **TOUCH) for path in (link, link, to_type))
    cai.app.get_by_label("Room code").fill(code.lower())
    cai.control("Join").tap()
    expect(cai.control("Send")).to_be_in_viewport(ratio=1)
    cloud.lag(100)

    send(ana, "2 0 0").shows("Received: a pays 2")
    lecturer.shows("1 answer")
    send(ana, "1 1 0").shows("Received: a pays 1, b pays 1")
    ben.shows("2 left of 2")
    cloud.cut()
    send(ben, "2/3 2/3 2/3").shows("No connection")
    ben.page.goto("about:blank")
    cloud.restart()
    cloud.heal()
    ben.join(link).shows("Received: a pays 2/3")
    send(cai.join(to_type), "1 1 0").shows("Received")
    lecturer.shows("3 answers")
    lecturer.shows("of 3 students")
    assert len(lecturer.download("Download CSV").read_bytes().splitlines()) == 4

    lecturer.press("Reveal").shows("None of the 3 splits is stable.")
    lecturer.app.get_by_label("2 answers, not stable: a pays 1, b pays 1, c pays 0").click()
    lecturer.settle().shows("{a, b} would walk away")
    marked = lecturer.view("[...view.dots.values()].filter((dot) => dot.mark === 'vertex member')")
    assert [dot["name"] for dot in marked] == ["a", "b"]
    for phone in (ana, ben, cai):
        phone.shows("would walk away")

    cloud.forget_everyone()
    lecturer.press("Next question").press("Raise as much as you can")
    for phone, split in ((ana, "1/2 1/2 1/2"), (ben, "0.5 0,5 1/2"), (cai, "1 0 0")):
        phone.shows("2. Raise as much as you can")
        send(phone, split).shows("Received")
    lecturer.control("Reveal").click()  # the next click falls into the redraw
    text = lecturer.download("Download CSV").read_text(encoding="utf-8-sig")
    lecturer.shows("2 reached 3/2")
    ana.shows("Right: it is stable")
    rows = [
        (row["question"], row["student"], row["right"]) for row in csv.DictReader(text.splitlines())
    ]
    assert ["".join(row) for row in rows] == ["11no", "12no", "13no", "21yes", "22yes", "23no"]


def test_a_thumb_answers_and_every_tab_and_the_old_link_show_what_was_sent(visit):
    lecturer = visit("/?sample=triangle")
    link = open_room(lecturer)
    phone = visit(link, **TOUCH)
    other_tab = phone.context.new_page()
    other_tab.goto(link)
    phone.app.locator(".ed-track").first.tap()
    share(phone, "b").fill("0,25")
    phone.shows("0.75 left of 2")
    phone.control("Send").tap()
    phone.shows("Not sent. Your shares add up to 1.25")
    phone.app.get_by_label("Give the rest to c").tap()
    phone.control("Send").tap()
    phone.shows("Received: a pays 1, b pays 0.25, c pays 0.75")
    expect(other_tab.get_by_label("Share of b")).to_have_value("0,25")
    expect(share(phone.join(lecturer.page.url), "b")).to_have_value("0,25")
    assert phone.page.url == link
    share(phone, "a").fill("0")
    phone.shows("the earlier answer counts")

    second_screen = lecturer.context.new_page()
    second_screen.goto(lecturer.page.url)
    expect(second_screen.get_by_text("of 1 student")).to_be_visible()
    lecturer.press("Reveal")
    expect(second_screen.get_by_text("The one split is not stable")).to_be_visible()
    lecturer.press(f"Room {link[-6:]}").press("Delete this room").press("Yes, delete it")
    phone.shows("has been deleted")


def test_a_rooms_link_opens_on_a_server_that_has_just_started(visit, tmp_path):
    with closing(Store(tmp_path)) as store:
        code = opened(store)
    with serving(EDGECOVER_DATA=str(tmp_path)) as (address, _):
        phone = visit("/join", address, **TOUCH).join(f"/class?room={code}")
        expect(share(phone, "a")).to_be_visible()


def test_a_refused_question_stays_as_typed_and_a_phone_in_clouds_frame_needs_no_storage(
    visit, cloud
):
    lecturer = visit("/?sample=triangle", cloud.address).press("Ask the class")
    lecturer.app.get_by_text("Your own question").click()
    lecturer.app.get_by_role("textbox", name="Question").fill("Is it fair?")
    lecturer.app.get_by_label("Options").fill("Yes\nNo")
    lecturer.app.get_by_label("Right answer").fill("3")
    lecturer.press("Ask this question").shows("is none of the options")
    lecturer.app.get_by_label("Right answer").fill("2")
    lecturer.press("Ask this question").shows("Is it fair?")
    code = lecturer.app.locator(".ec-code").inner_text()
    phone = visit(f"/join?room={code}", cloud.address, script=NO_STORAGE, **TOUCH)
    phone.page.frame_locator("iframe").get_by_text("No", exact=True).tap()
    phone.shows("Received: No")
    phone.page.reload()
    expect(phone.page.frame_locator("iframe").get_by_text("Received: No")).to_be_visible()


def test_a_phone_without_storage_follows_a_room_back_and_forth_until_it_is_removed(visit):
    lecturer = visit("/?sample=triangle").press("Ask the class").press("Open an empty room")
    link = lecturer.app.locator("a.ec-qr").get_attribute("href")
    phone = visit(link, script=NO_STORAGE, **TOUCH)
    phone.shows("You are in")
    phone.page.reload()
    phone.shows("You are student 1.")
    lecturer.press("Explore").press("Ask the class").press("Show this picture on phones")
    expect(phone.app.get_by_role("img", name="a to b (1)")).to_be_visible()
    lecturer.press("Ask the class").press("Split the cost")
    send(phone, "1 1 0").shows("Received")
    lecturer.press("Next question").press("Raise as much as you can")
    phone.shows("3. Raise")
    lecturer.press("2").press("Reveal")
    phone.shows("would walk away")
    lecturer.press("Open again")
    expect(share(phone, "a")).to_have_value("1")
    send(phone, "2 0 0").shows("Received: a pays 2")
    lecturer.press(f"Room {link[-6:]}").press("Remove")
    phone.shows("has removed you")
