import json
import re
from fractions import Fraction

import networkx as nx
import pytest

from edgecover.exact import Notation
from edgecover.questions import KINDS, AnswerForm, exercise, exercise_on
from edgecover.rooms import reveal
from edgecover.rooms.model import Reply, Student
from edgecover.ui.room.pictures import Shown, picture
from tests.rooms.room_support import RAISE, SPLIT, shares
from tests.support import drawing_of


def tally(asked, answers):
    replies = [Reply(Student(n, ""), values, 0) for n, values in enumerate(answers)]
    return reveal.tally(asked, replies)


def dots(asked, *answers):
    tallied = tally(asked, answers)
    markup = picture(Shown(tallied, None, json.dumps), [tallied])
    found = re.findall(r"<button[^>]*--x:([-\d.]+);--y:([-\d.]+);--size:([\d.]+)", markup)
    return [tuple(map(float, dot)) for dot in found]


def values(text):
    return tuple(map(Fraction, shares(text).values()))


def test_a_dot_lies_where_its_split_does_and_grows_with_its_count():
    middle, c, b, a = dots(SPLIT, *map(values, ["2/3 2/3 2/3"] * 2 + ["2 0 0", "0 2 0", "0 0 2"]))
    assert a[1] < b[1] == c[1] and b[0] < a[0] < c[0] and middle[2] > a[2]
    assert middle[:2] == pytest.approx([(a[i] + b[i] + c[i]) / 3 for i in (0, 1)], abs=0.01)


def test_dots_with_one_total_pile_up_and_a_wild_one_stays_in_sight():
    low, high, best, wild = dots(RAISE, *map(values, ["0 0 1", "0 1 0", "1/2 1/2 1/2", "1e60 0 0"]))
    assert low[0] == high[0] and low[1] - high[1] >= low[2]
    assert low[0] + 20 < best[0] < wild[0] < 100


@pytest.mark.parametrize("kind", ["split-cost", "raise", "cover", "walk-away"])
@pytest.mark.parametrize("weight", ["0", "1e-9", "1e300"])
@pytest.mark.parametrize("players", [2, 3, 15])
def test_a_picture_is_drawn_for_any_size_of_weight_and_no_answer(kind, weight, players):
    drawing = drawing_of([(u, v, weight) for u, v in nx.cycle_graph(players).edges])
    assert dots(exercise_on(drawing, kind)) == []


def test_each_press_on_a_shared_dot_shows_the_next_of_its_answers():
    answers = ["2/3 2/3 2/3", "0.67 0.67 0.66", "0.66 0.67 0.67"]
    tallied, seen = tally(SPLIT, map(values, answers)), [None]
    for _ in range(4):
        markup = picture(Shown(tallied, seen[-1], json.dumps), [tallied])
        (press,) = re.findall(r'data-do="(\d)"', markup)
        seen.append(int(press))
    assert seen == [None, 0, 1, 2, 0] and ">3</button>" in markup


def test_a_typed_decimal_comes_back_as_one_on_a_dot_and_on_a_bar():
    exercises = (exercise(kind, 1, 1) for kind in KINDS)
    number = next(one for one in exercises if one.answer_form is AnswerForm.NUMBER)
    for asked, text in ((SPLIT, "0.67 0.67 0.66"), (number, "0.67")):
        reply = Reply(Student(1, ""), tuple(map(Fraction, text.split())), 0, Notation.AS_TYPED)
        tallied = reveal.tally(asked, [reply])
        markup = picture(Shown(tallied, None, json.dumps), [tallied])
        assert "0.67" in markup and "67/100" not in markup
