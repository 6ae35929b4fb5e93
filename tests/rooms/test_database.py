import csv
import shutil
import sqlite3
import subprocess
import sys
from contextlib import closing, suppress

import pytest

from edgecover import EdgeCoverError
from edgecover.rooms import students
from edgecover.rooms.database import FILE_NAME, StorageError, data_folder
from edgecover.rooms.store import Store
from tests.rooms.room_support import (
    ANA,
    BARGAIN,
    BEN,
    CAI,
    LECTURER,
    answer,
    answers_csv,
    ask,
    deals_csv,
    frozen,
    given,
    opened,
    replies,
    states,
)
from tests.support import ROOT

UNREVEAL = "UPDATE questions SET revealed = 0;"
ANSWER_AND_DIE = """
import os, pathlib, sys
from edgecover.rooms.store import Store
from tests.rooms.room_support import *
store = Store(pathlib.Path(sys.argv[1]), Clock())
answer(store, sys.argv[2], ANA, "1 1 0")
os._exit(9)
"""
MIGRATE_AND_DIE = """
import os, pathlib, sys
from edgecover.rooms.database import Database
run = Database.run
Database.run = lambda db, text: os._exit(9) if "TABLE deals" in text else run(db, text)
Database(pathlib.Path(sys.argv[1]))
"""


def test_rooms_of_version_1_open_whole(tmp_path, clock):
    """A failure here means that a lecturer's stored lessons no longer open. Never edit the file."""
    frozen(tmp_path, 1)
    with closing(Store(tmp_path, clock)) as store:
        room = store.take_over("KTWDRM-0123-4567-89AB-CDEF-0123-4567-89AB-CDEF", "d" * 32)
        rows = list(csv.reader(answers_csv(store, room.code, LECTURER).splitlines()))[1:]
        assert [students.enter(store, room.code, who).name for who in (ANA, BEN)] == [
            "Ána",
            "Student 2",
        ]
    assert [(q.question.kind, q.is_revealed, q.repeats) for q in room.activities] == [
        ("split-cost", True, None),
        ("split-cost", True, 1),
        *((kind, True, None) for kind in ("raise", "cover", "cost", "walk-away", "split", "core")),
        ("weights", False, None),
    ]
    assert [(row[0], row[6], row[7]) for row in rows[:4]] == [
        ("1", "a pays 1, b pays 1, c pays 0", "no"),
        ("1", "a pays 2/3, b pays 2/3, c pays 2/3", "no"),
        ("2", "a pays 2, b pays 0, c pays 0", "no"),
        ("3", "a pays 1/2, b pays 1/2, c pays 1/2", "yes"),
    ]
    assert [row[7] for row in rows[4:]] == ["yes"] * 6


def test_a_migration_that_is_killed_halfway_leaves_version_1_whole(tmp_path, clock):
    frozen(tmp_path, 1)
    dying = subprocess.run([sys.executable, "-c", MIGRATE_AND_DIE, tmp_path], cwd=ROOT)
    with closing(sqlite3.connect(tmp_path / FILE_NAME)) as file:
        assert (dying.returncode, file.execute("PRAGMA user_version").fetchone()) == (9, (1,))
    with closing(Store(tmp_path, clock)) as store:
        assert given(store, "KTWDRM") == ["1 1 0", "2/3 2/3 2/3"]
        ask(store, "KTWDRM", LECTURER, BARGAIN, 9)


def test_rooms_of_version_2_open_whole(tmp_path, clock):
    frozen(tmp_path, 2)
    with closing(Store(tmp_path, clock)) as store:
        (reply,) = replies(store, "KTWDRM")
        deals = deals_csv(store, "KTWDRM", LECTURER).splitlines()[1:]
    assert (reply.student.name, reply.typed) == ("Ana", ("0,5", "1/2", "1"))
    assert deals == ["2,1,4.50,a,b,0.95,0.05,1,2,Ana,,0.5,no", "2,1,9.00,a,,1,,1,,Ana,,0.5,no"]


@pytest.mark.parametrize(
    ("change", "expected"),
    [
        ("", ["revealed", "revealed"]),
        ("UPDATE questions SET revealed = 0", ["closed", "revealed"]),
        (f"{UNREVEAL} UPDATE rounds SET ends = 1800000060", ["closed", "open"]),
        (f"{UNREVEAL} UPDATE rounds SET started = NULL, ends = NULL", ["closed", "open"]),
        (f"{UNREVEAL} UPDATE rounds SET started = NULL", ["closed", "closed"]),
    ],
)
def test_each_state_of_version_2_keeps_its_meaning(tmp_path, clock, change, expected):
    frozen(tmp_path, 2)
    with closing(sqlite3.connect(tmp_path / FILE_NAME)) as file:
        file.executescript(f"UPDATE questions SET revealed = 1; {change}")
    clock.now += 20
    with closing(Store(tmp_path, clock)) as store:
        assert (states(store, "KTWDRM"), store.room("KTWDRM").shown) == (expected, 2)


def test_rooms_of_version_3_open_whole(tmp_path, clock):
    frozen(tmp_path, 3)
    with closing(Store(tmp_path, clock)) as store:
        room, members = store.room("KTWDRM"), students.members(store, "KTWDRM", LECTURER)
        rows = list(csv.reader(answers_csv(store, room.code).splitlines()))[1:]
        deals = deals_csv(store, room.code).splitlines()[1:]
        assert store.room("BCDFGH").activities == ()
    assert [(found.kind, found.key, found.state) for found in room.activities] == [
        ("slide", "story", "closed"),
        ("question", "split", "open"),
        ("round", "bargain", "revealed"),
        ("question", "poll", "revealed"),
    ]
    assert (room.shown, room.is_locked) == (2, True)
    assert room.slide(1).content[:2] == ("Three towns", "<p>Each needs a <b>road</b>.</p>")
    assert [(member.student.name, member.is_removed) for member in members] == [
        ("Ána", False),
        ("Student 2", False),
        ("Student 3", True),
    ]
    assert [(row[1], row[3], row[6]) for row in rows] == [
        ("Who should pay?", "1", "a pays 0.5, b pays 0.5, c pays 1"),
        ("A poll", "2", "No"),
    ]
    assert "walk away" in rows[0][-1] and rows[1][-1] == "Answered, as it was stored."
    assert len(deals) == 1 and ",0.45,0.55," in deals[0]


@pytest.mark.skipif(sys.platform == "win32", reason="Windows deletes no open file")
@pytest.mark.parametrize("lost", ["", FILE_NAME, f"{FILE_NAME}-wal"])
def test_nothing_is_lost_when_the_files_are_deleted_under_a_server(tmp_path, clock, lost):
    folder, elsewhere = tmp_path / "data", tmp_path / "after a kill"
    with closing(Store(folder, clock, is_server=True)) as store:
        code = opened(store)
        answer(store, code, ANA, "1 1 0")
        (folder / lost).unlink() if lost else shutil.rmtree(folder)
        answer(store, code, BEN, "2 0 0")
        answer(store, code, CAI, "0 0 2")
        with pytest.raises(StorageError, match="Another edgecover"):
            Store(folder, clock, is_server=True)
        shutil.copytree(folder, elsewhere)
    with closing(Store(elsewhere, clock)) as restarted:
        assert given(restarted, code) == ["1 1 0", "2 0 0", "0 0 2"]


def test_a_second_server_is_refused_until_the_first_has_stopped(tmp_path):
    with closing(Store(tmp_path, is_server=True)) as first:
        code = opened(first)
        with pytest.raises(StorageError, match=r"already running rooms .* EDGECOVER_DATA"):
            Store(tmp_path, is_server=True)
    with closing(Store(tmp_path, is_server=True)) as second:
        assert second.room(code).shown == 1


def test_a_full_disk_confirms_nothing_and_is_logged_once(tmp_path, caplog):
    with closing(Store(tmp_path, is_server=True)) as store:
        code, confirmed = opened(store), 0
        assert not store.db.recent_failure
        store.db.run("PRAGMA max_page_count = 1")
        for number in range(200):
            with suppress(StorageError), store.db.transaction():
                answer(store, code, f"{number:032}", "1 1 0")
                confirmed += 1
        assert 0 < len(given(store, code)) == confirmed < 200
        assert "disk is full" in store.db.recent_failure
    assert ["disk is full" in message for message in caplog.messages] == [True]


def test_a_confirmed_answer_outlives_its_process(store, code, tmp_path, clock):
    store.close()
    dying = subprocess.run([sys.executable, "-c", ANSWER_AND_DIE, tmp_path, code], cwd=ROOT)
    with closing(Store(tmp_path, clock)) as restarted:
        assert (dying.returncode, given(restarted, code)) == (9, ["1 1 0"])


def test_a_newer_or_damaged_file_is_refused_and_left_alone(tmp_path):
    file = tmp_path / FILE_NAME
    with closing(sqlite3.connect(file)) as newer:
        newer.execute("PRAGMA user_version = 4")
    for content, reason in ((file.read_bytes(), "version 4"), (b"notes" * 99, "not a database")):
        file.write_bytes(content)
        with pytest.raises(EdgeCoverError, match=reason):
            Store(tmp_path)
        assert file.read_bytes() == content
    with pytest.raises(EdgeCoverError, match="EDGECOVER_DATA can name another folder"):
        Store(file / "below")


def test_the_folder_is_the_users_unless_one_is_set(monkeypatch, tmp_path):
    monkeypatch.setenv("EDGECOVER_DATA", str(tmp_path))
    assert data_folder() == tmp_path
    monkeypatch.setenv("EDGECOVER_DATA", "")
    assert data_folder().name == "edgecover"
