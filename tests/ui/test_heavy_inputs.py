"""Long numbers make work heavy as surely as many vertices do."""

from fractions import Fraction
from urllib.parse import parse_qsl

import pytest
from hypothesis import given
from hypothesis import strategies as st

from edgecover.drawing.analysis import game_of
from edgecover.drawing.digits import weight_digits, with_short_weights
from edgecover.errors import LimitError
from edgecover.formats import links
from edgecover.formats.reading import Choices, read_bytes
from edgecover.formats.samples import samples
from edgecover.game import solver_of
from edgecover.ui.work import sizes
from edgecover.ui.work.solving import Solved
from tests.support import ROOT, drawing_of
from tests.ui.page_support import visit

FOLDER = ROOT / "tests/data/heavy-inputs"
WEIGHTS = st.from_regex(
    r"[0-9]{1,30}(/[1-9][0-9]{0,30}|\.[0-9]{1,30}|[eE][+-]?[0-9]{1,2})?", fullmatch=True
)


def query_in(name):
    return dict(parse_qsl((FOLDER / name).read_text().strip().removeprefix("/?")))


def drawing_in(name):
    if name.startswith("link"):
        return links.from_query(query_in(name))
    return read_bytes((FOLDER / name).read_bytes(), name, Choices()).drawing


@given(st.lists(WEIGHTS, min_size=1, max_size=6))
def test_the_digits_that_the_text_promises_are_never_exceeded(weights):
    drawing = drawing_of([(i, i + 1, weight) for i, weight in enumerate(weights)])
    network = solver_of(game_of(drawing)).network
    assert len(str(max(network.scale, *network.weight.tolist()))) <= weight_digits(drawing)


def test_ordinary_graphs_are_light_and_keep_their_weights():
    floats = drawing_of([(i, i + 1, repr((i + 1) ** 0.5)) for i in range(1_000)])
    for drawing in (*samples().values(), floats):
        assert sizes.size_of(drawing) == sizes.count_of(drawing) and not sizes.is_large(drawing)
        assert with_short_weights(drawing) is drawing


@pytest.mark.parametrize("name", sorted(file.name for file in FOLDER.glob("[!f]*")))
def test_long_numbers_are_work_for_another_process(name):
    drawing = drawing_in(name)
    assert sizes.count_of(drawing) < sizes.LIGHT_SIZE and sizes.is_large(drawing)
    assert weight_digits(with_short_weights(drawing)) < 1_000


def test_numbers_that_the_server_cannot_keep_are_refused_with_the_cause():
    with pytest.raises(LimitError, match=r"about 92,\d{3} digits each.* 2,500 edges\. Round"):
        sizes.require_room_for_numbers(drawing_in("forty-digit-fractions.csv"))
    sizes.require_room_for_numbers(drawing_in("six-digit-fractions.csv"))


def test_shares_too_long_to_print_are_checked():
    assert "no group" in visit(**query_in("link-that-crashes.txt")).words.lower()


def test_a_class_sized_shapley_value_needs_no_worker_unless_its_numbers_are_long():
    def is_heavy(weight):
        return Solved(drawing_of([(i, (i + 1) % 14, weight) for i in range(14)])).is_heavy(
            "shapley"
        )

    assert not is_heavy(7) and is_heavy("1e300")


def test_long_shares_count_as_long_weights_do():
    shares = [Fraction(1, 10**3_000 + k) for k in range(10)]
    assert sizes.slowdown(sizes.share_digits(shares)) > sizes.LIGHT_SIZE
    assert sizes.slowdown(sizes.share_digits([Fraction(1, 3)] * 1_000)) == 1
