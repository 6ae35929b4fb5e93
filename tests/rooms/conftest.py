from contextlib import closing

import pytest

from edgecover.rooms import students
from edgecover.rooms.store import Store
from tests.rooms.room_support import ANA, BEN, Clock, opened


@pytest.fixture
def clock():
    return Clock()


@pytest.fixture
def store(tmp_path, clock):
    with closing(Store(tmp_path, clock)) as store:
        yield store


@pytest.fixture
def code(store):
    """A room that asks how to split the triangle's cost, with Ana and Ben in it."""
    code = opened(store)
    for student in (ANA, BEN):
        students.enter(store, code, student)
    return code
