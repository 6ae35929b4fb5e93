import gzip
import json
import re
import secrets
import socket
from base64 import b64encode
from concurrent.futures import ThreadPoolExecutor
from fractions import Fraction
from hashlib import sha256

import pytest
from hypothesis import given as given_any
from hypothesis import settings
from hypothesis import strategies as st

from edgecover.bargaining import Offer
from edgecover.formats.samples import sample
from edgecover.phones import guards, messages, question_view
from edgecover.questions import KINDS, exercise, exercise_on
from edgecover.rooms import attendance, rounds
from edgecover.rooms.db_worker import clerk
from edgecover.rooms.model import Question
from tests.phones.door import Door, Student
from tests.rooms.room_support import RAISE, SPLIT, right_answer
from tests.support import DATA, drawing_of


class Lesson:
    def __init__(self, door, asked=SPLIT):
        self.store, self.lecturer = clerk().store, secrets.token_hex(16)
        self.code = self.store.open(self.lecturer, asked, "open").code
        self.ana, self.ben = Student(door, self.code), Student(door, self.code.lower())

    def reveal(self):
        self.store.reveal(self.code, self.lecturer, 1)


def test_the_page_is_small_runs_only_its_own_script_and_is_kept(door):
    page = door.request("/join?room=BCDFGH", accept_encoding="gzip")
    text, policy = gzip.decompress(page.body).decode(), page.headers["content-security-policy"]
    for kind in ("script", "style"):
        (inside,) = re.findall(f"<{kind}>(.*?)</{kind}>", text, re.DOTALL)
        digest = b64encode(sha256(inside.encode()).digest()).decode()
        assert f"{kind}-src 'sha256-{digest}'" in policy
    assert "default-src 'none'" in policy and "unsafe" not in policy and "innerHTML" not in text
    assert door.request("/join", if_none_match=page.headers["etag"]).status == 304
    view = Lesson(door, exercise("cover", 3, 1)).ana.get(accept_encoding="gzip")
    assert len(page.body) + len(view.body) < 30_000


def test_the_gate_opens_nothing_else_and_shuts_again():
    with Door.opened() as door:
        assert door.request("/").body == door.request("/join").body
        assert door.request("/class?room=bcd-fgh").headers["location"] == "join?room=BCDFGH"
        for path in ("/_stcore/health", "/projector", "/proof", "/static/js/a.js"):
            assert door.request(path).status == 404
        door.gate.switch(False, door.port)
        with pytest.raises(ConnectionRefusedError):
            door.request("/join")
        door.gate.switch(True, door.port)
        assert door.request("/join/ping").json == {"edgecover": True}


@pytest.mark.parametrize("kind", KINDS)
def test_every_kind_of_question_is_answered_and_judged_only_after_the_reveal(door, kind):
    asked = exercise(kind, 1, 1)
    lesson = Lesson(door, asked)
    task, (u, v, weight) = lesson.ana.get().json["task"], asked.drawing.edges[0]
    assert task["text"] == asked.question
    assert f"{u} to {v} {weight * (kind != 'weights')}".rstrip() in task["description"]
    own = lesson.ana.answer(right_answer(asked)).json["own"]
    assert own.keys() == {"revealed", "action", "sent", "echo", "nickname"}
    assert lesson.ben.get().json["own"] == {"revealed": False, "action": 0, "nickname": ""}
    lesson.reveal()
    verdict = lesson.ana.wait_for(lambda own: "verdict" in own)["verdict"]
    assert verdict["right"] and verdict["text"].startswith("Right") and "<svg" in verdict["picture"]
    assert "verdict" not in lesson.ben.get().json["own"]


def test_a_task_is_the_same_whatever_the_optimum_is():
    """Both cycles have the same weights, and only the triangle's core is empty."""
    cycles = [drawing_of([(k, (k + 1) % n, 1) for k in range(n)]) for n in (3, 4)]
    tasks = [
        question_view.task(Question(1, "", exercise_on(c, "raise"), False, None)) for c in cycles
    ]
    differing = {key for key in tasks[0] if tasks[0][key] != tasks[1][key]}
    assert differing == {"picture", "description", "spots", "items"}


@pytest.mark.parametrize("kind", ["split-cost", "raise", "weights"])
@pytest.mark.parametrize("weights", ["1 1 1", "0 0 0", "0.25 3 7", "1e-9 5 1e9", "1/3 2/7 99999"])
def test_a_slider_has_stops_that_a_thumb_can_find(kind, weights):
    asked = exercise_on(drawing_of(list(zip("abc", "bca", weights.split(), strict=True))), kind)
    task = question_view.task(Question(1, "", asked, False, None))
    assert 2 <= task["stops"] <= 200
    if kind != "weights":
        assert task["stops"] * Fraction(task["step"]) >= max(asked.task.game.allocation().values())


def test_a_request_waits_for_news_and_brings_only_that(door, monkeypatch):
    lesson = Lesson(door)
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


def test_a_phone_that_hung_up_while_it_waited_is_not_looked_after(door):
    lesson = Lesson(door)
    versions = [who.get().json["version"] for who in (lesson.ana, lesson.ben)]
    with socket.create_connection(("127.0.0.1", door.port)) as line:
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


def test_what_a_phone_kept_unsent_in_version_1_is_taken(door):
    """A browser has it under this name and its room's code. Never edit the file."""
    ((name, actions),) = json.loads((DATA / "unsent-v1.json").read_bytes()).items()
    ana = Lesson(door).ana
    own = [ana.post(json.dumps(action)).json["own"] for action in actions][-1]
    assert (own["nickname"], own["sent"]) == ("Ána", ["0,5", "1/2", "1"])
    assert messages.parse(json_of(actions[-1])).by(0) == Offer(0, 1, 9)
    assert name.encode() in door.request("/join").body


def test_a_refused_answer_says_why_and_names_stay_text(door):
    lesson = Lesson(door, exercise_on(drawing_of([("<i>", "b&c", 1)]), "raise"))
    lesson.ana.answer("0,5 1/2")
    refused = lesson.ana.answer("1 x")
    assert refused.status == 422 and '"x" is not a number' in refused.json["error"]
    assert refused.json["own"]["echo"] == "<i> pays 0,5, b&c pays 1/2"
    assert "&lt;i&gt;" in refused.json["task"]["picture"]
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
        (lambda who: who.door.request(f"/join/state?room={who.code}"), 400),
        (lambda who: Student(who.door, "AAAAAA").get(), 404),
    ],
)
def test_a_bad_request_gets_a_short_refusal_and_harms_no_room(door, attempt, status):
    ana = Lesson(door).ana
    ana.answer("1 1 0")
    reply = attempt(ana)
    assert reply.status == status and 0 < len(reply.json["error"]) < 120
    assert ana.get(origin=door.address).json["own"]["sent"] == ["1", "1", "0"]


def test_a_slow_request_is_cut_short_and_holds_up_nobody(door, monkeypatch):
    monkeypatch.setattr(guards, "BODY_SECONDS", 0.2)
    lesson = Lesson(door)
    with socket.create_connection(("127.0.0.1", door.port)) as slow:
        head = f"Host: x\r\nX-Edgecover-Token: {lesson.ben.token}\r\nContent-Length: 50"
        slow.sendall(f"POST /join/send?room={lesson.code} HTTP/1.1\r\n{head}\r\n\r\n{{".encode())
        assert lesson.ana.answer("1 1 0").status == 200
        assert slow.makefile().read().startswith("HTTP/1.1 408")


def test_a_flood_brakes_its_own_token_and_not_the_class(door, monkeypatch):
    monkeypatch.setattr(guards, "EACH_SECOND", 0.01)
    lesson = Lesson(door)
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
        assert type(messages.parse(body).action) is int
    except guards.RefusalError as refusal:
        assert refusal.status == 400


@pytest.mark.parametrize(
    "asked", [RAISE, rounds.bargain_on(sample("triangle"))], ids=["question", "round"]
)
def test_no_action_makes_a_room_fail(door, asked):
    lesson = Lesson(door, asked)
    if asked is not RAISE:
        rounds.start(lesson.store, lesson.code, lesson.lecturer, 1)

    @given_any((_NEARLY_RIGHT | _DAMAGED).map(json_of))
    def send(body):
        student = Student(door, lesson.code)
        assert (student.get().status, student.post(body).status in (200, 400, 422)) == (200, True)

    send()
