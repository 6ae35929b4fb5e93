"""The questions on table games, against the definitions."""

import json
import random
from fractions import Fraction
from hashlib import sha256
from itertools import combinations, permutations, product

import pytest
from scipy.optimize import linprog

from edgecover import EdgeCoverError
from edgecover.questions import (
    GAME_KINDS,
    LEVELS,
    from_text,
    question_on_game,
    seeded,
    to_text,
)
from edgecover.table_games import specs
from tests.questions.question_support import judge
from tests.support import DATA

FROZEN = DATA / "game-exercises-v1.json"
TRIANGLE = (("a", "b", "1"), ("b", "c", "1"), ("a", "c", "1"))
MAJORITY = specs.Voting(quota="2", weights=dict.fromkeys("ABC", "1"))
GLOVES = specs.Gloves(left=("A",), right=("B", "C"))
COUNCIL = specs.Voting(
    quota="39", weights=dict.fromkeys("ABCDE", "7") | dict.fromkeys("fghijklmno", "1")
)
OWN_GAMES = [
    MAJORITY,
    GLOVES,
    specs.Airport(needs={"x": "0", "y": "0"}),
    specs.Bankruptcy(estate="2.5", claims={"A": "1", "B": "2", "C": "3.25"}),
    specs.TypedTable(kind="cost", values={"A": "-3", "B": "2", "A+B": "-4"}),
    specs.TypedTable(kind="profit", values={"A": "3", "B": "1/3", "A+B": "-1"}),
    specs.EdgeCover(edges=TRIANGLE),
    specs.Matching(edges=TRIANGLE, vertices=("z",)),
    specs.Savings(edges=TRIANGLE),
    specs.SpanningTree(edges=TRIANGLE, source="a"),
]
IMPOSSIBLE = {"\timpossible": "1"}


def cases(kind):
    own = (
        question_on_game(spec, kind, level, offers_impossible=True)
        for spec, level in product(OWN_GAMES, (1, 3))
    )
    return [*(seeded(kind, level, seed) for level, seed in product(LEVELS, range(5))), *own]


def coalitions(game):
    sizes = range(1, len(game.players) + 1)
    return [group for size in sizes for group in combinations(game.players, size)]


def gain(game, group, shares):
    surplus = sum(shares[name] for name in group) - game.value(group)
    return surplus if game.kind == "cost" else -surplus


def has_core(game):
    sign = 1 if game.kind == "cost" else -1
    rows = [[sign * (name in group) for name in game.players] for group in coalitions(game)]
    bounds = [float(sign * game.value(group)) for group in coalitions(game)]
    nothing = [0] * len(game.players)
    return linprog(nothing, rows, bounds, rows[-1:], bounds[-1:], (None, None)).success


def collection(question, weights):
    """From coalitions and their weights."""
    texts = {}
    for row, (group, weight) in enumerate(weights, 1):
        mask = sum(1 << question.subject.players.index(name) for name in group)
        texts |= {f"members {row}": str(mask), f"weight {row}": str(weight)}
    return texts


def asked(kind, level):
    return [to_text(seeded(kind, level, seed)) for seed in range(12)]


@pytest.mark.parametrize(("kind", "level"), list(product(GAME_KINDS, LEVELS)))
def test_a_link_keeps_its_exercise_and_a_room_its_question(kind, level):
    frozen, texts = json.loads(FROZEN.read_bytes())[f"{kind}/{level}"], asked(kind, level)
    assert sha256("".join(texts).encode()).hexdigest() == frozen["seeds 0 to 11"]
    stored = from_text(frozen["seed 0"])
    assert stored == seeded(kind, level, 0) and stored.digest == frozen["digest"]
    assert len(set(texts)) >= 7


@pytest.mark.parametrize("kind", GAME_KINDS)
def test_every_question_has_a_right_answer_that_can_be_typed(kind):
    for question in [*cases(kind), question_on_game(COUNCIL, kind, 3, offers_impossible=True)]:
        verdict = question.judge(question.read(question.write(question.model_answer)))
        assert (verdict.is_right, verdict.credit) == (True, 1)
        assert from_text(to_text(question)) == question
        assert question.table or question.scene


def test_a_split_is_right_exactly_if_it_is_in_the_core():
    chance, verdicts = random.Random(1), set()
    for question in cases("game-split"):
        game = question.subject
        assert judge(question, IMPOSSIBLE).is_right == (not has_core(game))
        for _ in range(12):
            start = question.model_answer.values or question.landmarks["shapley"]
            shares = dict(zip(game.players, start, strict=True))
            giver, taker = chance.sample(game.players, 2)
            shift = Fraction(chance.randrange(4), 2)
            shares |= {giver: shares[giver] - shift, taker: shares[taker] + shift}
            verdict = judge(question, {name: str(share) for name, share in shares.items()})
            worst = max(gain(game, group, shares) for group in coalitions(game))
            assert verdict.is_right == (worst <= 0)
            assert verdict.is_right or Fraction(verdict.text.split("gains ")[1].split()[0]) == worst
            verdicts.add((verdict.is_right, min(shares.values()) < 0))
    assert len(verdicts) == 4


def test_every_coalition_as_the_one_that_walks_away():
    for question in cases("game-walk-away"):
        game = question.subject
        shares = dict(zip(game.players, question.shares, strict=True))
        gains = {group: gain(game, group, shares) for group in coalitions(game)}
        best = max(gains.values())
        assert best > 0 and gains[game.players] == 0
        for group, amount in gains.items():
            credit = max(amount, 0) / best if question.level == 3 else int(amount > 0)
            verdict = judge(question, group)
            assert (verdict.credit, verdict.is_right) == (credit, credit == 1)


@pytest.mark.parametrize(("shares", "is_stable"), [("100", True), ("010", False)])
def test_perhaps_nobody_walks_away_from_a_lecturers_split(shares, is_stable):
    question = question_on_game(
        GLOVES, "game-walk-away", shares=dict(zip("ABC", shares, strict=True))
    )
    assert judge(question, IMPOSSIBLE).is_right == is_stable
    assert judge(question, ["A", "C"]).is_right != is_stable


def test_whether_the_core_is_empty():
    answers = []
    for question in cases("game-core"):
        is_empty = not has_core(question.subject)
        assert judge(question, is_empty).is_right and not judge(question, not is_empty).is_right
        answers.append(is_empty)
    assert 3 <= sum(answers[:15]) <= 12


def test_the_shapley_value_is_the_mean_over_all_orders():
    for question in cases("game-shapley"):
        game = question.subject
        before = [order[: order.index(question.player)] for order in permutations(game.players)]
        added = [game.value([*group, question.player]) - game.value(group) for group in before]
        mean = sum(added) / len(added)
        assert judge(question, str(mean)).is_right
        assert judge(question, str(mean + 1000)).text.startswith("Too high.")


@pytest.mark.parametrize(
    ("spec", "answer", "reason"),
    [
        (GLOVES, "3/4", "Too high. That is the Banzhaf value"),
        (GLOVES, "1/3", "Too low. That is an equal share"),
        (GLOVES, "0.67", "Close, but not exact."),
        (COUNCIL, "421/2145", "Right."),
    ],
)
def test_a_slip_in_a_shapley_value_is_named(spec, answer, reason):
    assert judge(question_on_game(spec, "game-shapley", player="A"), answer).text.startswith(reason)


def test_a_collection_is_right_exactly_if_it_is_balanced_and_beats_the_whole():
    reasons = set()
    for question in cases("game-balanced"):
        game, size = question.subject, len(question.subject.players)
        assert judge(question, IMPOSSIBLE).is_right == has_core(game)
        for members, weight in product(range(1, size + 1), ("1", "1/2", "1/3", "1/4")):
            weights = [(group, Fraction(weight)) for group in combinations(game.players, members)]
            loads = {sum(w for group, w in weights if name in group) for name in game.players}
            margin = sum(w * game.value(group) for group, w in weights) - game.value(game.players)
            beats = margin < 0 if game.kind == "cost" else margin > 0
            verdict = judge(question, collection(question, weights[::-1]))
            reason = "Not balanced" if loads != {1} else "Right" if beats else "Balanced, but"
            assert verdict.text.startswith(reason) and verdict.credit == (reason == "Right")
            reasons.add(reason)
    assert len(reasons) == 3


def test_a_collection_need_not_be_minimal():
    question = question_on_game(MAJORITY, "game-balanced")
    weights = [(group, "1/4") for group in coalitions(question.subject)[:3]]
    weights += [("AB", "1/3"), ("AC", "1/3"), ("BC", "1/3"), ("ABC", "1/12")]
    assert judge(question, collection(question, weights)).text.startswith("Right")


@pytest.mark.parametrize(
    ("weights", "sentence"),
    [
        ([], "Pick the members of a coalition"),
        ([("AB", "0")], "give it a weight above 0"),
        ([("AB", "")], "Type a weight for {A, B}"),
        ([("AB", "1"), ("", "1")], "Coalition 2 has a weight, but no member."),
        ([("AB", "1"), ("BA", "1")], "{A, B} is listed twice."),
        ([("AB", "-1")], "The weight of {A, B} is negative."),
        ([("AB", "half")], 'The weight of {A, B}: "half" is not a number.'),
    ],
)
def test_an_unreadable_collection_gets_a_sentence(weights, sentence):
    question = question_on_game(MAJORITY, "game-balanced")
    with pytest.raises(EdgeCoverError) as error:
        judge(question, collection(question, weights))
    assert sentence in str(error.value)


@pytest.mark.parametrize("kind", ["game-split", "game-balanced"])
def test_impossible_is_offered_alike(kind):
    assert {question.form.name for question in cases(kind)} == {"impossible"}


def test_the_digest_tells_the_game_and_not_how_it_was_typed():
    values = {"A": "0", "B": "0", "C": "0.0", "A+B": "1", "A+C": "1", "B+C": "2/2", "A+B+C": "1"}
    typed = specs.TypedTable(kind="profit", values=values, title="Majority")
    first, same, other = (
        question_on_game(g, "game-core").digest for g in (MAJORITY, typed, GLOVES)
    )
    assert first == same != other


SEVEN = {"+".join(g): "1" for size in range(1, 8) for g in combinations("ABCDEFG", size)}


@pytest.mark.parametrize(
    ("spec", "kind", "givens", "reason"),
    [
        (specs.TypedTable(kind="cost", values=SEVEN), "game-core", {}, "at most 6 players"),
        (specs.Airport(needs={"A": "1e30", "B": "1"}), "game-core", {}, "18 digits"),
        (specs.Matching(edges=[("a", "b", "0.1234567891")]), "game-core", {}, "too long to show"),
        (GLOVES, "game-shapley", {"player": "Z"}, 'There is no player "Z"'),
        (GLOVES, "game-walk-away", {"shares": {"A": "1", "B": "0"}}, 'no share for "C"'),
        (GLOVES, "cover", {}, 'no kind of exercise "cover"'),
    ],
)
def test_a_refusal_says_why(spec, kind, givens, reason):
    with pytest.raises(EdgeCoverError, match=reason):
        question_on_game(spec, kind, **givens)
