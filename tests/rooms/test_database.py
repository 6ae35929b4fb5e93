import csv
import sqlite3
import subprocess
import sys
from contextlib import closing

import pytest

from edgecover import EdgeCoverError
from edgecover.rooms import rounds, students
from edgecover.rooms.database import FILE_NAME, data_folder
from edgecover.rooms.spreadsheet import answers_csv, deals_csv
from edgecover.rooms.store import Store
from tests.rooms.room_support import ANA, BEN, LECTURER, SPLIT, given
from tests.support import DATA, ROOT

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


def frozen(folder, version):
    with closing(sqlite3.connect(folder / FILE_NAME)) as file:
        file.executescript((DATA / f"rooms-v{version}.sql").read_text(encoding="utf-8"))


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
    assert [(q.exercise.kind, q.revealed, q.repeats) for q in room.questions] == [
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
        store.ask("KTWDRM", LECTURER, rounds.bargain_on(SPLIT.drawing), 9)


def test_rooms_of_version_2_open_whole(tmp_path, clock):
    frozen(tmp_path, 2)
    with closing(Store(tmp_path, clock)) as store:
        (reply,) = students.replies(store, "KTWDRM", LECTURER, 1)
        deals = deals_csv(store, "KTWDRM", LECTURER).splitlines()[1:]
    assert (reply.student.name, reply.typed) == ("Ana", ("0,5", "1/2", "1"))
    assert deals == ["2,1,4.50,a,b,0.95,0.05,1,2,Ana,,0.5,no", "2,1,9.00,a,,1,,1,,Ana,,0.5,no"]


def test_a_confirmed_answer_outlives_its_process(store, code, tmp_path, clock):
    store.close()
    dying = subprocess.run([sys.executable, "-c", ANSWER_AND_DIE, tmp_path, code], cwd=ROOT)
    with closing(Store(tmp_path, clock)) as restarted:
        assert (dying.returncode, given(restarted, code)) == (9, ["1 1 0"])


def test_a_newer_or_damaged_file_is_refused_and_left_alone(tmp_path):
    file = tmp_path / FILE_NAME
    with closing(sqlite3.connect(file)) as newer:
        newer.execute("PRAGMA user_version = 3")
    for content, reason in ((file.read_bytes(), "version 3"), (b"notes" * 99, "not a database")):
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
