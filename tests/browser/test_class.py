import csv

from playwright.sync_api import expect

from tests.browser.driver import TOUCH


def open_room(lecturer):
    lecturer.press("Ask the class").press("Split the cost")
    return lecturer.app.locator(".ec-code").inner_text()


def send(phone, split):
    """The last share is still being typed when Send is tapped."""
    for row, share in enumerate(split.split(), 1):
        phone.app.get_by_label(f"Share, row {row}").fill(share)
    phone.control("Send").tap()
    return phone


def test_a_lesson_on_three_phones_with_lag_an_outage_and_a_restart(visit, cloud):
    lecturer = visit("/?sample=triangle", cloud.address)
    code = open_room(lecturer)
    link = lecturer.app.get_by_label("QR code of this room").get_attribute("href")
    assert link == lecturer.page.url == f"{cloud.address}/class?room={code}"
    ana, ben, cai = (visit(path, cloud.address, **TOUCH) for path in (link, link, "/class"))
    cai.app.get_by_label("Room code").fill(code.lower())
    cai.press("Join")
    expect(cai.control("Send")).to_be_in_viewport(ratio=1)
    cloud.lag(100)

    send(ana, "2 0 0").shows("Received: a pays 2")
    lecturer.shows("1 answer")
    send(ana.reload(), "1 1 0").shows("Received: a pays 1, b pays 1")
    cloud.cut()
    send(ben, "2/3 2/3 2/3").shows("Waiting for the server")
    cloud.restart()
    cloud.heal()
    ben.shows("Received: a pays 2/3")
    send(cai, "1 1 0").shows("Received")
    lecturer.shows("3 answers")
    lecturer.shows("3 students joined")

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
    lecturer.press("Reveal").shows("2 reached 3/2")
    ana.shows("Right: it is stable")
    text = lecturer.download("Download CSV").read_text(encoding="utf-8-sig")
    rows = [
        (row["question"], row["student"], row["right"]) for row in csv.DictReader(text.splitlines())
    ]
    assert ["".join(row) for row in rows] == ["11no", "12no", "13no", "21yes", "22yes", "23no"]


def test_rooms_are_separate_and_a_student_is_sent_nothing_of_others_or_of_the_lecturer(visit):
    first, second = visit("/?sample=triangle"), visit("/?sample=triangle")
    code, other_code = open_room(first), open_room(second)
    ana, ben = visit(f"/class?room={code}", **TOUCH), visit("/class", **TOUCH)
    received = []
    ben.page.add_init_script("window.setInterval = () => 0")  # so only the server can wake it
    ben.page.on(
        "websocket", lambda line: line.on("framereceived", lambda got: received.append(got))
    )
    send(ana, "1234/1235 1/1235 1").shows("Received")
    send(ben.open(first.page.url), "1 1 0").shows("Received")
    for action in (f"'reveal_answers', ['{code}', 1]", f"'delete_room', ['{code}']"):
        ben.app.evaluate(f"edgecover.outbox.add({action})")
        ben.settle().shows("Only the room's lecturer can do that.")
    first.shows("2 answers")
    second.shows("0 answers")
    second.press("Reveal").shows("Nobody answered.")
    ben.app.get_by_label("Share, row 2").fill("0")
    ben.app.get_by_label("Share, row 3").focus()
    ben.shows("Total: 1 of 2")
    send(ben, "1 0 1").shows("Received: a pays 1, b pays 0")
    assert code != other_code and any(b"Received" in frame for frame in received)
    for secret in (b"1234/1235", b"would walk away", b"Download CSV", b"hand_over_room"):
        assert not any(secret in frame for frame in received)
    first.press("Reveal")
    ben.shows("would walk away")
