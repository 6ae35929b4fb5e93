import sqlite3
import time
from contextlib import closing

import pytest

from edgecover.cli import main
from edgecover.rooms.database import FILE_NAME
from edgecover.rooms.store import NoRoomError, Store
from tests.rooms.room_support import ANA, BEN, answer, frozen, opened, rename
from tests.support import DATA


@pytest.fixture
def rooms(tmp_path, monkeypatch, capsys):
    monkeypatch.setenv("EDGECOVER_DATA", str(tmp_path))
    return lambda *words: (main(["rooms", *words]), *capsys.readouterr())


def test_the_folders_owner_gets_at_a_room_while_the_server_has_it_open(rooms, tmp_path):
    with closing(Store(tmp_path, is_server=True)) as server:
        code = opened(server)
        rename(server, code, ANA, "Ána")
        answer(server, code, ANA, "2/3 2/3 2/3")
        assert f"\n{code}  " in rooms()[1] and "1 question, 1 student  Split" in rooms("list")[1]
        header, row = rooms("csv", code.lower())[1].splitlines()
        assert header.startswith("question,task") and "Ána" in row
        assert rooms("deals", code)[1].startswith("round,table,seconds,player,partner,player_pays")
        server.take_over(rooms("key", code)[1], BEN)
        assert server.is_lecturer(code, BEN)
        assert rooms("delete", code)[0] == 0
        assert (tmp_path / f"{FILE_NAME}-wal").stat().st_size  # only the server empties the log
        server.sweep()
        assert not any("Ána".encode() in file.read_bytes() for file in tmp_path.iterdir())
        server.refresh(code)
        with pytest.raises(NoRoomError):
            server.room(code)
        assert f'There is no room "{code}"' in rooms("csv", code)[2]


def test_looking_makes_no_database_and_a_missing_code_is_named(rooms, tmp_path):
    assert rooms()[:2] == (0, f"No rooms in {tmp_path}.\n")
    assert rooms("csv", "BCDFGH")[0] == 2 and "takes a room's code" in rooms("key")[2]
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize(("version", "table"), [(1, "csv"), (2, "csv"), (2, "deals")])
def test_the_tables_have_the_bytes_that_they_always_had(rooms, tmp_path, version, table):
    frozen(tmp_path, version)
    with closing(sqlite3.connect(tmp_path / FILE_NAME)) as file, file:
        file.execute("UPDATE rooms SET asked = ?", [time.time()])
    released = DATA / f"rooms-{table}-v{version}.csv"
    assert rooms(table, "KTWDRM")[1].encode() == released.read_bytes()


def test_the_flag_for_excel_keeps_a_student_number_and_runs_no_nickname(rooms, tmp_path):
    with closing(Store(tmp_path)) as store:
        code = opened(store)
        for who, nickname in ((ANA, "00412345"), (BEN, "x;=1+1")):
            rename(store, code, who, nickname)
            answer(store, code, who, "1 1 0")
    assert ",00412345," in rooms("csv", code)[1]
    text = rooms("csv", code, "--excel")[1]
    assert '"=""00412345"""' in text and ";=" not in text
