from contextlib import closing

import pytest

from edgecover.rooms.store import Store
from tests.rooms.room_support import ANA, BEN, LECTURER, SPLIT, Clock


@pytest.fixture
def clock():
    return Clock()


@pytest.fixture
def store(tmp_path, clock):
    with closing(Store(tmp_path, clock)) as opened:
        yield opened


@pytest.fixture
def code(store):
    """A room that asks how to split the triangle's cost, with Ana and Ben in it."""
    room = store.open(LECTURER, SPLIT)
    for student in (ANA, BEN):
        store.enter(room.code, student)
    return room.code
