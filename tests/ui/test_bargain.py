import json
import re
import secrets
from base64 import b64decode
from html import unescape

import pytest
from starlette.requests import Request

from edgecover.bargaining import RULES, Accept, Leave, Offer, Subsidy
from edgecover.formats.samples import sample
from edgecover.rooms import live_round, students
from edgecover.rooms.activities.round import round_plan
from edgecover.ui.actions.rooms import store
from edgecover.ui.room import feed
from tests.bargaining.bargaining_support import A, B, C
from tests.rooms.room_support import ANA, ask, opened
from tests.support import drawing_of
from tests.ui.test_class import Browser


@pytest.fixture(autouse=True)
def computers_sit_still(monkeypatch):
    monkeypatch.setattr(live_round.LiveRound, "tick", lambda self, now: None)


class Lecturer(Browser):
    def __init__(self, drawing=None, size=0):
        token = secrets.token_hex(16)
        self.code = opened(store(), None, token)
        self.moves = 0
        for number in range(size):
            student = students.enter(store(), self.code, f"{number:032}")
            students.rename(store(), self.code, student, f"<i>Ana {number}", 1)
        ask(store(), self.code, token, round_plan(drawing or sample("triangle")), 0)
        super().__init__(token=token, room=self.code)

    @property
    def round(self):
        return store().room(self.code).current

    def play(self, place, *moves):
        with store().db.transaction():
            live = store().live_round(self.round)
            for move in moves:
                self.moves += 1
                student = live.tables[place].students[move.player]
                live.move(student, move, self.moves, store().clock())

    def deal(self, place, player, partner, pays):
        rest = self.round.market.prices[player][partner] - pays
        self.play(place, Offer(player, partner, pays), Accept(partner, player, rest))

    def feed(self, token=None):
        query = f"room={self.code}&number={self.round.number}".encode()
        headers = [(b"x-edgecover-token", (token or self.token).encode())]
        request = Request({"type": "http", "query_string": query, "headers": headers})
        return json.loads(feed.route("").endpoint(request).body)


def drawn_tables(html):
    """Each as its state, its deals, its people and its payments."""
    return json.loads(unescape(re.search(r'data-tables="(.*?)"', html)[1]))


def test_the_lesson_goes_from_the_empty_core_to_the_subsidy():
    lecturer = Lecturer(size=8)
    assert "8 seated <small>at 3 tables, with 1 computer" in lecturer.feed()["html"]
    lecturer.press("1 min").press("Start").deal(0, A, B, 9)
    live = lecturer.feed()
    assert drawn_tables(live["html"])[0] == [2, [[A, B]], [A, B, C], ["0.45", "0.55", "1"]]
    assert len(drawn_tables(live["html"])[2][2]) == 2 and 'data-deals="1"' in live["html"]
    assert re.search(r">(1:00|0:[345]\d)<", live["html"]) and lecturer.code in lecturer.words
    assert lecturer.feed(token=f"{0:032}") == {"stage": ""}
    words = lecturer.press("Stop").words
    assert "No table settled. The theory: The core is empty" in words and "prove" not in words
    assert "1 student paid 0.45" in words and "1 computer paid 1" in words

    lecturer.press("Play again with a subsidy of 0.5")
    assert (lecturer.round.market.subsidy, lecturer.round.seconds) == (Subsidy.LEAST, 60)
    assert "alone 1 → 0.5" in json.dumps(lecturer.canvas, ensure_ascii=False)
    (grant,) = lecturer.round.market.grants
    pair = sorted({A, B, C} - set(grant.players))
    lecturer.press("Start").deal(0, *pair, 10)
    lecturer.deal(1, *pair, 9)
    assert [table[0] for table in drawn_tables(lecturer.feed()["html"])] == [0, 1, 2]
    words = lecturer.press("Stop").words
    assert "Round 1 · No subsidy No table settled." in words
    assert "Round 2 · Subsidy 0.5 1 of 3 tables settled. 1 table ended within one step" in words
    assert "Play again" not in words and "Ana" not in lecturer.markup
    assert lecturer.press("Gain left").markup.count("3 tables over") == 2


def test_a_replay_tells_each_move_and_names_are_the_lecturers_choice():
    lecturer = Lecturer(drawing_of([("<b>x", "y", 2), ("y", "z", 2)]), size=6).press("Start")
    lecturer.deal(1, A, B, 5)
    lecturer.deal(1, C, B, 20)
    lecturer.play(1, Leave(B, C))
    assert "That does not prove the core empty." in lecturer.press("Stop").words
    assert "<b>x" not in lecturer.markup and "<b>x" in lecturer.words
    assert "Everyone starts alone." in lecturer.press("Replay").press("Next move").words
    assert "<b>x pays 0.5 and y pays 1.5. Gain left: 1.5" in lecturer.press("Table", "1").words
    words = lecturer.press("Next move").words
    assert "z pays 2 and y pays 0. That leaves <b>x alone. Gain left: 0, so settled." in words
    assert drawn_tables(lecturer.markup) == [[0, [[B, C]], [A, B, C], ["2", "0", "2"]]]
    assert "3 of 3" in lecturer.press("Next move").press("Next move").words
    assert "y leaves z." in lecturer.words and "Ana" not in lecturer.markup
    lecturer.press(f"Room {lecturer.code}").press("Show names")
    assert len(re.findall(r"&lt;i&gt;Ana \d as ", lecturer.markup)) == 3


def test_a_lecturer_rehearses_and_takes_a_seat_even_when_too_late():
    lecturer = Lecturer().press("Rehearse")
    assert "<iframe" not in lecturer.markup
    assert f'<iframe src="join?room={lecturer.code}"' in lecturer.press("Take a seat").markup
    assert 'data-own="1"' in lecturer.feed()["html"]
    assert "No deal was made" in lecturer.press("Stop").words
    assert "<iframe" in lecturer.press("Take a seat").markup and lecturer.round.number == 2
    assert ">0 seated" in lecturer.press("Ask again").feed()["html"]


def test_a_rehearsal_never_stands_beside_a_class():
    lecturer = Lecturer(size=3).press("The least: 0.5").press("Rehearse")
    with store().db.transaction():
        for student in (1, 2, 3):  # to make the deal that computers would
            store().live_round(lecturer.round).seat(student, store().clock())
    lecturer.deal(0, A, B, 10)
    lecturer.press("Next question").press("Bargain").press("Start").deal(0, A, B, 10)
    assert lecturer.press("Stop").words.count("The theory") == 1


def test_every_action_can_be_replayed_and_is_the_lecturers_alone():
    lecturer = Lecturer(size=2)
    code, stranger = lecturer.code, Browser()
    actions = [
        ("subsidise_round", code, 1, "twice"),
        ("time_round", code, 1, "300"),
        ("start_round", code, 1),
        ("extend_round", code, 1, 360),
        ("ask_with_subsidy", code, 1, 1),
        ("rehearse_round", code, 2),
        ("take_a_seat", code, 2),
        ("rehearse_again_seated", code, 2, 1),
    ]
    for action in actions:
        assert "Only the room's lecturer" in stranger.act(*action).board.notice
        assert not lecturer.act(*action).board.notice
    once = store().room(code).activities, store().room(code).round(3).tables(store())
    assert not any(lecturer.act(*action).board.notice for action in actions)
    assert (store().room(code).activities, store().room(code).round(3).tables(store())) == once
    assert [played.market.subsidy for played in once[0]] == ["twice", "least", "twice"]


def test_the_lobby_says_what_it_did_to_the_prices():
    lecturer = Lecturer(drawing_of([("a", "b", "1.00001"), ("b", "c", "2.5")]))
    assert "The core needs no subsidy." in lecturer.words
    assert "The weights are rounded" in lecturer.words
    assert "1.00001" not in json.dumps(lecturer.canvas)
    assert all(rule in lecturer.words for rule in RULES)


def test_a_round_that_was_passed_over_says_so_and_each_kind_has_its_download():
    lecturer = Browser("Explore").press("Ask the class").press("Bargain")
    lecturer = Browser(token=lecturer.token, room=lecturer.query["room"])

    def downloads():
        return re.findall(r"Download \w+", lecturer.words)

    lecturer.press("Next question").press("Split the cost")
    assert "passed over" in lecturer.press("1").words and downloads() == ["Download CSV"]
    lecturer.press("Ask again").press("Start").press("Stop")
    assert downloads() == ["Download CSV", "Download deals"]


@pytest.mark.parametrize(
    "edges",
    [[(0, 1, 0)], [(0, 1, "1e-30")], [(k, (k + 1) % 59, f"{10 + k % 7}/3") for k in range(59)]],
    ids=["free", "tiny", "large"],
)
def test_every_view_bears_an_odd_graph(edges):
    lecturer = Lecturer(drawing_of(edges), size=len(edges) + 1).press("Start")
    lecturer.deal(0, A, B, lecturer.round.market.offer_range(A, B)[0])
    assert lecturer.press("Stop").markup.count('data-rule="nucleolus"') == 1 + max(2, len(edges))
    assert "0 is settled" in lecturer.press("Gain left").words
    assert "1 of 1" in lecturer.press("Replay").words


def test_with_the_answers_hidden_the_lobby_tells_nothing_of_the_core():
    lobbies = [Lecturer(sample(name)).act("hide_answers", True) for name in ("triangle", "path")]
    empty, other = (lobby.words.partition(RULES[-1])[2] for lobby in lobbies)
    assert empty == other and "The least" in empty
    assert "lowers the price" in lobbies[0].press("The least").words


def test_rehearse_is_the_main_button_until_somebody_is_seated():
    lecturer = Lecturer()
    stage = lecturer.feed()["stage"]
    assert re.findall(r"primary-button[^>]*>(\w+)", lecturer.markup) == ["Rehearse"]
    with store().db.transaction():
        lecturer.round.view(store(), students.enter(store(), lecturer.code, ANA))
    assert lecturer.feed()["stage"] != stage
    assert re.findall(r"primary-button[^>]*>(\w+)", lecturer.run().markup) == ["Start"]


def test_a_round_gets_more_time_or_has_no_limit():
    lecturer = Lecturer().press("Start").press("+1 min").press("+1 min")
    assert lecturer.round.ends - lecturer.round.started == pytest.approx(240)
    lecturer.press("Ask again").press("No limit").press("Start")
    assert "+1 min" not in lecturer.words and ">0:0" in lecturer.feed()["html"]


def test_each_view_of_the_results_exports_what_it_shows():
    lecturer = Lecturer(size=3)
    lecturer.press("Start").deal(0, A, B, 9)
    lecturer.press("Stop")
    views = {"What each seat paid": "students", "Gain left": "seconds", "Replay": "pays 0.45"}
    for view, shown in views.items():
        lecturer.press(view).press("Export").press("SVG")
        (parcel,) = lecturer.data("downloads")[0]["parcels"]
        assert shown in b64decode(parcel["base64"]).decode()
        lecturer.act("end_download", parcel["name"], "").press("Export")
    assert (
        parcel["name"].endswith("round-1-table-1-move-1.svg") and "a (pays 0.45)" in lecturer.words
    )
