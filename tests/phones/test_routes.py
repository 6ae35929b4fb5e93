import gzip
import json
import re
import secrets
import socket
from base64 import b64encode
from concurrent.futures import ThreadPoolExecutor
from hashlib import sha256
from time import sleep

import pytest
from hypothesis import given as given_any
from hypothesis import settings
from hypothesis import strategies as st

from edgecover.phones import guards, messages, routes
from edgecover.questions import KINDS, question_on, seeded
from edgecover.rooms import attendance, presenting, rounds, students
from edgecover.rooms.activities.question import question_plan
from edgecover.rooms.activities.slide import slide_plan
from edgecover.rooms.db_worker import shared_worker
from tests.phones.listener_support import Listener, Student
from tests.rooms.room_support import BARGAIN, RAISE, SPLIT, opened, right_answer
from tests.support import DATA, drawing_of


class Lesson:
    def __init__(self, listener, asked=SPLIT):
        self.store, self.lecturer = shared_worker().store, secrets.token_hex(16)
        self.code = opened(self.store, asked, self.lecturer)
        self.ana, self.ben = Student(listener, self.code), Student(listener, self.code.lower())

    def reveal(self):
        presenting.reveal(self.store, self.code, self.lecturer, 1)

    def add(self, plan):
        after = len(self.store.room(self.code).activities)
        presenting.add(self.store, self.code, self.lecturer, plan, after)


def test_the_page_is_small_runs_only_its_own_script_and_is_kept(listener):
    page = listener.request("/join?room=BCDFGH", accept_encoding="gzip")
    text, policy = gzip.decompress(page.body).decode(), page.headers["content-security-policy"]
    for kind in ("script", "style"):
        (inside,) = re.findall(f"<{kind}>(.*?)</{kind}>", text, re.DOTALL)
        digest = b64encode(sha256(inside.encode()).digest()).decode()
        assert f"{kind}-src 'sha256-{digest}'" in policy
    assert "default-src 'none'" in policy and "unsafe" not in policy and "innerHTML" not in text
    assert "color-mix(" not in re.sub(r"(?s)@supports .*?\n}", "", text), "old phones turn it black"
    assert listener.request("/join", if_none_match=page.headers["etag"]).status == 304
    view = Lesson(listener, question_plan(seeded("cover", 3, 1))).ana.get(accept_encoding="gzip")
    assert len(page.body) + len(view.body) < 25_000


def test_the_listener_opens_nothing_else_and_shuts_again():
    with Listener.opened() as listener:
        assert listener.request("/").body == listener.request("/join").body
        assert listener.request("/class?room=bcd-fgh").headers["location"] == "join?room=BCDFGH"
        for path in ("/_stcore/health", "/projector", "/proof", "/static/js/a.js"):
            assert listener.request(path).status == 404
        listener.lan.switch(False, listener.port)
        with pytest.raises(ConnectionRefusedError):
            listener.request("/join")
        listener.lan.switch(True, listener.port)
        assert listener.request("/join/ping").json == {"edgecover": True}


@pytest.mark.parametrize("kind", KINDS)
def test_every_kind_of_question_is_answered_and_judged_only_after_the_reveal(listener, kind):
    asked = seeded(kind, 1, 1)
    lesson = Lesson(listener, question_plan(asked))
    assert lesson.ana.get().json["task"]["text"] == asked.text
    own = lesson.ana.answer(right_answer(asked)).json["own"]
    assert own.keys() == {"revealed", "action", "sent", "echo", "nickname", "student"}
    assert lesson.ben.get().json["own"].keys() == {"revealed", "action", "nickname", "student"}
    lesson.reveal()
    verdict = lesson.ana.wait_for(lambda own: "verdict" in own)["verdict"]
    assert (
        verdict["right"]
        and verdict["text"].startswith("Right")
        and "<svg" in verdict["picture"]["svg"]
    )
    assert "verdict" not in lesson.ben.get().json["own"]


def test_a_phone_follows_from_an_empty_room_back_to_its_verdict_on_an_earlier_question(listener):
    lesson, screens = Lesson(listener, None), []
    for plan in (slide_plan("Roads"), SPLIT, RAISE):
        screens.append(lesson.ana.get().json["task"]["screen"])
        lesson.ana.send("answer", question=2, typed=["1", "1", "0"])
        lesson.add(plan)
    assert screens == ["empty", "slide", "question"]
    presenting.reveal(lesson.store, lesson.code, lesson.lecturer, 2)
    assert "walk away" in lesson.ana.wait_for(lambda own: "verdict" in own)["verdict"]["text"]


def test_a_phone_is_told_why_it_is_not_let_in_and_says_when_it_leaves(listener):
    lesson = Lesson(listener)
    lesson.ana.get()
    students.lock(lesson.store, lesson.code, lesson.lecturer, True)
    assert (lesson.ben.get().status, lesson.ana.get().status) == (423, 200)
    listener.request(f"/join/leave?room={lesson.code}", "", x_edgecover_token=lesson.ana.token)
    assert not lesson.store.attendance.present(lesson.code)
    students.remove(lesson.store, lesson.code, lesson.lecturer, [1])
    assert "removed you" in lesson.ana.answer("1 1 0").json["error"]


def test_behind_a_proxy_that_hides_the_host_the_listed_origin_may_send():
    app = routes.PhoneRoutes(routes.alone(), "", {"http://games.example"})
    with Listener.opened(app) as listener:
        ana, body = Lesson(listener).ana, '{"kind":"nickname","action":1,"text":"Ana"}'
        assert ana.post(body, origin="http://games.example").status == 200
        assert ana.post(body, origin="http://elsewhere.example").status == 403


def test_a_listener_that_has_died_is_opened_again():
    with Listener.opened() as listener:
        assert listener.request("/join/ping").status == 200
        ((server, dying),) = listener.lan._listeners.values()
        server.should_exit = True  # closes the socket, as a failed accept does on Windows
        while dying.fileno() >= 0:
            sleep(0.02)
        assert listener.lan.addresses() == ["127.0.0.1"]
        assert listener.request("/join/ping").status == 200


def test_a_request_waits_for_news_and_brings_only_that(listener, monkeypatch):
    lesson = Lesson(listener)
    version = lesson.ana.get().json["version"]
    with ThreadPoolExecutor() as pool:
        waiting = pool.submit(lesson.ana.get, f"&have={version}&wait")
        while lesson.code not in lesson.store.attendance.rooms():
            lesson.ben.get()
        lesson.reveal()
        news = waiting.result().json
    assert news["waited"] and news["own"]["revealed"] and "task" not in news
    monkeypatch.setattr(attendance, "MOST_WAITING", 0)
    turned_away = lesson.ana.get(f"&have={news['version']}&wait").json
    assert not turned_away["waited"] and "own" not in turned_away


def test_a_phone_that_hung_up_while_it_waited_is_not_looked_after(listener):
    lesson = Lesson(listener)
    versions = [who.get().json["version"] for who in (lesson.ana, lesson.ben)]
    with socket.create_connection(("127.0.0.1", listener.port)) as line:
        head = f"Host: x\r\nX-Edgecover-Token: {lesson.ana.token}\r\n\r\n"
        path = f"/join/state?room={lesson.code}&have={versions[0]}&wait"
        line.sendall(f"GET {path} HTTP/1.1\r\n{head}".encode())
        while lesson.code not in lesson.store.attendance.rooms():
            lesson.ben.get()
    lesson.ben.get()
    lesson.store.attendance.forget(lesson.code, 1)
    lesson.reveal()
    for _ in range(3):
        lesson.ben.get()
    assert lesson.store.attendance.present(lesson.code) == {2}


def test_what_a_phone_kept_unsent_in_version_1_is_taken(listener):
    """A browser has it under this name and its room's code. Never edit the file."""
    ((name, actions),) = json.loads((DATA / "unsent-v1.json").read_bytes()).items()
    ana = Lesson(listener).ana
    own = [ana.post(json.dumps(action)).json["own"] for action in actions][-1]
    assert (own["nickname"], own["sent"]) == ("Ána", ["0,5", "1/2", "1"])
    assert messages.parse(json_of(actions[-1])).fields == {"other": 1, "pays": 9}
    assert name.encode() in listener.request("/join").body


def test_a_refused_answer_says_why_and_names_stay_text(listener):
    lesson = Lesson(listener, question_plan(question_on(drawing_of([("<i>", "b&c", 1)]), "raise")))
    lesson.ana.answer("0,5 1/2")
    refused = lesson.ana.answer("1 x")
    assert refused.status == 422 and '"x" is not a number' in refused.json["error"]
    assert refused.json["own"]["echo"] == "<i> pays 0.5, b&c pays 0.5"
    assert "&lt;i&gt;" in refused.json["task"]["picture"]["svg"]
    assert lesson.ana.send("nickname", text=" <b>Ana ").json["own"]["nickname"] == "<b>Ana"


@pytest.mark.parametrize(
    ("attempt", "status"),
    [
        (lambda who: who.post("{"), 400),
        (lambda who: who.post("[" * 30_000), 400),
        (lambda who: who.post('{"action":1,"kind":"nickname","text":"\\ud800"}'), 400),
        (lambda who: who.send("answer", typed=["2", "0", "0"], action=2**63), 400),
        (lambda who: who.send("reveal"), 400),
        (lambda who: who.send("answer", typed=["2", "0", "0"], question=7), 422),
        (lambda who: who.send("withdraw"), 422),
        (lambda who: who.post("", content_length="99999999"), 413),
        (lambda who: who.post(iter([b" " * 32_001])), 413),
        (lambda who: who.get("&have=" + "0" * 500), 414),
        (lambda who: who.get(sec_fetch_site="cross-site"), 403),
        (lambda who: who.post("{}", origin="http://elsewhere.example"), 403),
        (lambda who: who.post("{}", origin="http://["), 403),
        (lambda who: who.listener.request(f"/join/state?room={who.code}"), 400),
        (lambda who: Student(who.listener, "AAAAAA").get(), 404),
    ],
)
def test_a_bad_request_gets_a_short_refusal_and_harms_no_room(listener, attempt, status):
    ana = Lesson(listener).ana
    ana.answer("1 1 0")
    reply = attempt(ana)
    assert reply.status == status and 0 < len(reply.json["error"]) < 120
    assert ana.get(origin=listener.address).json["own"]["sent"] == ["1", "1", "0"]


def test_a_slow_request_is_cut_short_and_holds_up_nobody(listener, monkeypatch):
    monkeypatch.setattr(guards, "BODY_SECONDS", 0.2)
    lesson = Lesson(listener)
    with socket.create_connection(("127.0.0.1", listener.port)) as slow:
        head = f"Host: x\r\nX-Edgecover-Token: {lesson.ben.token}\r\nContent-Length: 50"
        slow.sendall(f"POST /join/send?room={lesson.code} HTTP/1.1\r\n{head}\r\n\r\n{{".encode())
        assert lesson.ana.answer("1 1 0").status == 200
        assert slow.makefile().read().startswith("HTTP/1.1 408")


def test_a_flood_slows_its_own_token_and_not_the_class(listener, monkeypatch):
    monkeypatch.setattr(guards, "EACH_SECOND", 0.01)
    lesson = Lesson(listener)
    statuses = [lesson.ben.get().status for _ in range(guards.BURST + 2)]
    assert statuses[-1] == 429 and set(statuses[: guards.BURST - 1]) == {200}
    assert lesson.ana.answer("1 1 0").status == 200


def json_of(value):
    return json.dumps(value).encode()


_ANY_JSON = st.recursive(
    st.none() | st.booleans() | st.integers() | st.floats() | st.text(st.characters(), max_size=8),
    lambda inner: st.lists(inner, max_size=3) | st.dictionaries(st.text(max_size=3), inner),
    max_leaves=4,
)
_NUMBERS = st.sampled_from(["1", "0", "-1", "1e400", "1/0", "", "½", "9" * 101, "\0"]) | st.text()
_NEARLY_RIGHT = st.fixed_dictionaries(
    {
        "action": st.integers(0, 2**53),
        "kind": st.sampled_from(["answer", "nickname", "offer", "accept", "leave", "withdraw"]),
        "question": st.sampled_from([1, 1, 1, 0, 2]),
        "typed": st.lists(_NUMBERS, min_size=2, max_size=3),
        "text": st.text(st.characters()),
        "other": st.integers(-1, 3),
        "pays": st.integers(-1, 30),
    }
)
_DAMAGED = st.builds(
    lambda message, field, value: message | {field: value},
    *(_NEARLY_RIGHT, st.sampled_from(["action", "kind", "question", "typed", "pays"]), _ANY_JSON),
)
_BODIES = st.binary() | (_ANY_JSON | _NEARLY_RIGHT | _DAMAGED).map(json_of)


@settings(max_examples=200)
@given_any(_BODIES)
def test_any_bytes_are_an_action_or_a_refusal(body):
    try:
        assert type(messages.parse(body).number) is int
    except guards.RefusalError as refusal:
        assert refusal.status == 400


@pytest.mark.parametrize(
    "asked", [RAISE, BARGAIN, slide_plan("A slide"), None], ids=lambda plan: plan and plan.kind
)
def test_no_action_makes_a_room_fail(listener, asked):
    lesson = Lesson(listener, asked)
    if asked is BARGAIN:
        rounds.start(lesson.store, lesson.code, lesson.lecturer, 1)

    @given_any((_NEARLY_RIGHT | _DAMAGED).map(json_of))
    def send(body):
        student = Student(listener, lesson.code)
        assert (student.get().status, student.post(body).status in (200, 400, 422)) == (200, True)

    send()
