import json
from fractions import Fraction

import pytest

from edgecover.errors import EdgeCoverError
from edgecover.homework import reports
from edgecover.homework.assignment import Assignment, Homework
from edgecover.homework.codes import from_code
from edgecover.homework.marking import Submission, homework_to_mark, mark_all
from edgecover.lessons.copies import copy_for
from edgecover.lessons.files import from_toml, to_toml
from edgecover.lessons.model import Mode
from edgecover.progress import watched_by
from tests.homework.homework_support import FARMS, code_of, lesson_on, right_code
from tests.support import DATA

LESSON = from_toml(FARMS)


def marked(*texts, lesson=LESSON):
    submissions = [
        Submission(f"Student {name}", text) for name, text in zip("ABCDE", texts, strict=False)
    ]
    return mark_all(homework_to_mark(lesson), submissions)


def test_a_stable_split_earns_its_part_of_the_most():
    (result,) = marked(right_code(LESSON, 1, **{"raise": ("2", "2", "4")}))
    assert (result.points, result.problem) == (1 + 3 * Fraction(8, 12) + 2, None)


def test_progress_counts_the_submissions_and_not_the_solving_within_them():
    codes, stages = [right_code(LESSON, seed) for seed in (1, 2)], []
    with watched_by(stages.append):
        marked(*codes)
    assert [(stage, stage.done) for stage in stages] == [
        ("Marking 1 of 2 submissions", 0),
        ("Marking 2 of 2 submissions", 0.5),
    ]


def test_skipped_and_unreadable_answers_earn_nothing_and_are_no_problem():
    (result,) = marked(code_of(LESSON, 1, {"raise": ("", "", ""), "subsidy": ("4,000",)}))
    assert (result.points, result.problem) == (0, None)
    assert [answer.outcome for answer in result.answers] == ["skipped", "skipped", "unreadable"]
    assert "two ways" in result.answers[2].reason


def test_a_code_restores_the_work_as_it_was_typed():
    answers = {"holt-and-ridge": (), "raise": ("1 1/2", "", "x"), "subsidy": ("2,5",)}
    hand_in = from_code(code_of(LESSON, 9, answers))
    assert Assignment(Homework(LESSON), hand_in.seed).answers_in(hand_in) == answers


def test_each_bad_code_is_reported_with_no_mark_and_the_rest_are_marked():
    other = lesson_on([("a", "b", 1)], 'ask = "cover"')
    good = right_code(LESSON, 1)
    results = marked(good[:-20], good, right_code(other, 2), "", good.replace("A", "B", 1))
    assert [result.points for result in results] == [None, 6, None, None, None]
    causes = ["cut short", "", "another lesson", "no hand-in code", "mistyped"]
    for result, cause in zip(results, causes, strict=True):
        assert cause in result.problem if cause else result.problem is None


def test_two_students_with_one_seed_are_both_marked_and_both_reported():
    first, second, third = marked(
        right_code(LESSON, 0), right_code(LESSON, 0, subsidy=("3",)), right_code(LESSON, 1)
    )
    assert (first.points, second.points, third.problem) == (6, 4, None)
    assert "Student B" in first.problem and "Student A" in second.problem
    assert "Student B" not in reports.feedback(Homework(LESSON), first)


def test_of_two_codes_the_last_counts_unless_one_may_be_anothers():
    first, again = right_code(LESSON, 1, subsidy=("3",)), right_code(LESSON, 1)
    own, mixed = marked(f"{first} no, {again}", f"{right_code(LESSON, 2)} {right_code(LESSON, 3)}")
    assert own.points == 6 and "last is marked" in own.problem
    assert mixed.points is None and "different seeds" in mixed.problem


@pytest.mark.parametrize(
    ("old", "new", "points"),
    [
        ("right = 2", "right = 3", 4),
        ("points = 3", "points = 0.5", Fraction(7, 2)),
        ("A SECRET SOLUTION", "Another", 6),
        ('title = "Farms"', 'title = "Week 2"', 6),
        ('title = "Subsidy"', 'id = "subsidy"\ntitle = "The subsidy"', 6),
        ('ask = "raise"\npoints = 3', "", 3),
    ],
)
def test_corrections_after_the_deadline_spoil_no_code(old, new, points):
    (result,) = marked(right_code(LESSON, 1), lesson=from_toml(FARMS.replace(old, new)))
    assert (result.points, result.problem) == (points, None)


def test_a_changed_graph_gives_no_mark_and_names_the_step():
    (result,) = marked(right_code(LESSON, 1), lesson=from_toml(FARMS.replace("10]", "11]")))
    assert result.points is None
    assert result.problem == 'Step 3 ("Raise") has changed since the code was made.'


def test_the_students_copy_has_no_keys_and_cannot_mark():
    copy = copy_for(LESSON, Mode.HOMEWORK)
    assert "SECRET" not in to_toml(copy) and "right" not in to_toml(copy)
    with pytest.raises(EdgeCoverError, match="full lesson"):
        homework_to_mark(copy)


def test_the_lecturer_sees_how_the_class_did_and_its_commonest_mistakes():
    wrong = {"holt-and-ridge": ("99",), "subsidy": ("3",), "raise": ("1", "1", "1")}
    codes = [right_code(LESSON, seed, **wrong) for seed in (1, 2)]
    results = marked(*codes, right_code(LESSON, 3, subsidy=("5",)), code_of(LESSON, 4, {}), "")
    cost, most, subsidy = reports.summaries(Homework(LESSON), results)
    assert cost[1:] == (Fraction(1, 4), 1, 0, 2, 1, [("too high", 2)])
    assert most[1:6] == (Fraction(3, 8), 1, 2, 0, 1)
    assert subsidy.mistakes == [("3", 2), ("5", 1)]
    rows = list(reports.detail_rows(Homework(LESSON), results))
    assert rows[1][:4] == ("Student A", "Holt and Ridge", "0", "1")
    assert rows[1][4].startswith("Holt–Marsh ") and rows[1][6].startswith("Too high")
    assert rows[-1][0] == "Student E" and "no hand-in code" in rows[-1][-1]


@pytest.mark.parametrize(("points", "text"), [("2/3", "0.67"), ("1/200", "0.01"), ("10", "10")])
def test_a_mark_is_rounded_to_hundredths(points, text):
    assert reports.rounded(Fraction(points)) == text


@pytest.mark.parametrize(
    "frozen", json.loads((DATA / "hand-in-codes-v1.json").read_bytes()), ids=range(2)
)
def test_released_codes_keep_their_variants_and_marks(frozen):
    homework = homework_to_mark(from_toml(frozen["lesson"]))
    for hand_in in frozen["hand_ins"]:
        (result,) = mark_all(homework, [Submission("Student A", hand_in["code"])])
        assert (str(result.points), result.problem) == (hand_in["points"], None)
        assert " ".join(str(answer.credit) for answer in result.answers) == hand_in["credits"]
