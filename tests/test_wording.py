from hypothesis import given
from hypothesis import strategies as st

from edgecover.wording import Names, listing, quote, without_isolates
from tests.gallery import ARABIC, CHINESE, ENDLESS, HOSPITALS


def shorts(names):
    return list(map(Names(names).short, names))


def test_ordinary_names_are_shown_as_they_are():
    names = ["a", "a'", "Zürich", "Eighteen letters!!", *CHINESE]
    assert shorts(names) == names
    assert Names(names).group(["a", "Zürich"]) == "{a, Zürich}"
    assert Names([1, 2]).edge(1, 2) == "1–2"


def test_a_long_name_keeps_its_start_unless_others_share_it():
    assert shorts(HOSPITALS[:1]) == ["University Hospita…"]
    assert shorts(HOSPITALS) == [
        "Univer…North Campus",
        "Univer…South Campus",
        "Univer…East Campus",
    ]
    assert Names(HOSPITALS).listing(HOSPITALS[:2]) == f"{HOSPITALS[0]} and {HOSPITALS[1]}"


def test_a_copy_is_cut_as_its_original_and_keeps_its_prime():
    copies = [name + prime for prime in "′″" for name in HOSPITALS]
    assert shorts(copies) == [short + prime for prime in "′″" for short in shorts(HOSPITALS)]


def test_an_endless_name_is_bounded_in_a_sentence():
    first, second = (Names(ENDLESS)[name] for name in ENDLESS[:2])
    assert len(first) == len(second) == 41
    assert (first[-1], second[-1]) == ("x", "y")


_PIECES = st.sampled_from(["a", "b", "x" * 17, "y" * 40, " z", "…", "′", " (2)", "\u202e", "د"])


@given(st.sets(st.lists(_PIECES, min_size=1, max_size=5).map("".join), max_size=12))
def test_names_stay_distinct_and_short(names):
    labels = [without_isolates(label) for label in shorts(sorted(names))]
    assert len(set(labels)) == len(names)
    assert all(len(label) <= 28 for label in labels)


def test_right_to_left_names_are_isolated_once():
    first, second = (f"\u2068{name}\u2069" for name in ARABIC[:2])
    names = Names(ARABIC)
    assert names.edge(*ARABIC[:2]) == f"{first}–{second}"
    assert names.listing(ARABIC[:2]) == listing(ARABIC[:2]) == f"{first} and {second}"
    assert quote(ARABIC[0]) == f'\u2068"{ARABIC[0]}"\u2069'


def test_a_name_cannot_turn_the_sentence_round():
    assert shorts(["a\u202eb", "c\u2069د"]) == ["ab", "\u2068cد\u2069"]
