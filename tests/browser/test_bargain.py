import csv
import re

from playwright.sync_api import expect

from tests.browser.driver import TOUCH


def seat_of(phone):
    """The table's number and the player's name."""
    phone.shows("Alone you pay")
    text = phone.app.locator("main").inner_text()
    return int(re.search(r"Table (\d+)", text)[1]), re.search(r"You are (\w)", text)[1]


def offer(phone, to, steps):
    phone.app.locator(".neighbour button", has=phone.app.get_by_text(to, exact=True)).tap()
    phone.app.get_by_label("Your share").fill(str(steps))
    phone.control("Offer").tap()


def test_four_phones_live_through_an_empty_core_a_restart_and_a_subsidy(visit, cloud):
    lecturer = visit("/?sample=triangle", cloud.address).press("Ask the class").press("Bargain")
    link = lecturer.app.locator("a.ec-qr").get_attribute("href")
    phones = [visit(link, cloud.address, **TOUCH) for _ in range(4)]
    seats = {seat_of(phone): phone for phone in phones}
    a, b, c = (seats.pop((1, name)) for name in "abc")
    (among_computers,) = seats.values()
    b.shows("You are b. Alone you pay 1.")
    b.page.keyboard.press("Tab")
    expect(b.app.get_by_role("group", name="Your neighbours")).to_be_focused()  # so keys scroll it
    lecturer.shows("4 seated")
    lecturer.press("Start")
    among_computers.shows("computer")

    offer(a, "b", 12)
    b.shows("a offers: you pay 0.4")
    accept = b.app.get_by_role("button", name="Accept")
    expect(accept).to_have_accessible_name("Accept the offer from a: you pay 0.4")
    accept.hover()
    expect(accept).to_be_enabled()
    b.page.mouse.down()
    offer(a, "b", 10)
    b.shows("a offers: you pay 0.5")
    expect(accept).to_be_enabled()
    b.page.mouse.up()
    offer(a, "b", 9)  # had the press counted, they would have a deal by now
    b.shows("a offers: you pay 0.55")
    b.shows("You pay 1, alone")
    accept.tap()
    a.shows("You pay 0.45, with b")

    cloud.restart()
    offer(c, "b", 15)
    b.shows("You pay 0.55, with a")
    b.shows("0.3 less")
    accept.tap()
    a.shows("b has left you for c")
    expect(lecturer.app.get_by_label("The tables and their deals")).to_contain_text("0.25")
    lecturer.press("Stop").shows("No table settled.")
    lecturer.shows("No table could settle")
    c.shows("You paid 0.75, with b")
    c.shows("No table could")

    lecturer.press("Play again with a subsidy of 0.5").press("Start")
    for phone in phones:
        phone.shows("A subsidy of 0.5 has lowered what")
    seats = {seat_of(phone): phone for phone in phones}
    first = {name: phone for (table, name), phone in seats.items() if table == 1}
    one, other = (n for n in "abc" if not first[n].app.get_by_text("Alone you pay 0.5").count())
    offer(first[one], other, 10)
    first[other].app.get_by_role("button", name="Accept").tap()
    first[one].shows("You pay 0.5, with")
    lecturer.press("Stop").shows(re.compile("(Both|1 of 2) tables settled"))
    first[one].shows("Your table settled")

    text = lecturer.download("Download deals").read_text(encoding="utf-8-sig")
    rows = [row[:2] + row[3:7] for row in csv.reader(text.splitlines()) if row[1] == "1"]
    assert list(map(" ".join, rows)) == [
        "1 1 a b 0.45 0.55",
        "1 1 c b 0.75 0.25",
        f"2 1 {one} {other} 0.5 0.5",
    ]
