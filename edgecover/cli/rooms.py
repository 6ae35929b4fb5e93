"""`edgecover rooms`. Whoever has the data folder runs all its rooms, also while the server does."""

import sys
from argparse import Namespace
from contextlib import closing
from datetime import datetime

from edgecover.errors import EdgeCoverError
from edgecover.rooms import keys, spreadsheet
from edgecover.rooms.database import FILE_NAME, data_folder
from edgecover.rooms.store import Store
from edgecover.wording import count

_OWNER = ""  # needs no token
_TABLES = {"csv": "answers", "deals": "deals"}


def run(options: Namespace) -> int:
    folder = data_folder()
    if (options.action == "list") != (options.code is None):
        wish = "no code" if options.action == "list" else "a room's code"
        raise EdgeCoverError(f"rooms {options.action} takes {wish} (see edgecover rooms --help)")
    if not (folder / FILE_NAME).exists():
        if options.code:
            raise EdgeCoverError(f"There are no rooms in {folder}.")
        print(f"No rooms in {folder}.")
        return 0
    with closing(Store(folder, is_owner=True)) as store:
        if options.action == "list":
            print(f"{count(len(store.rooms_of(_OWNER)), 'room')} in {folder}")
            for code, asked in store.rooms_of(_OWNER):
                print(_line(store, code, asked))
        else:
            code = store.room(keys.tidy(options.code)).code
            _act(store, options.action, code, for_excel=options.excel)
    return 0


def _line(store: Store, code: str, asked: float) -> str:
    room = store.room(code)
    students = store.db.value("SELECT count(*) FROM students WHERE room = ?", code)
    sizes = f"{count(len(room.activities), 'question')}, {count(students, 'student')}"
    title = room.current.title if room.current else "Empty"
    return f"{code}  {datetime.fromtimestamp(asked):%Y-%m-%d %H:%M}  {sizes}  {title}"


def _act(store: Store, action: str, code: str, *, for_excel: bool) -> None:
    if action in _TABLES:
        text = spreadsheet.room_csv(store, code, _OWNER, _TABLES[action], for_excel)
        sys.stdout.buffer.write(text.encode())
    elif action == "key":
        print(store.hand_over(code, _OWNER))
        print("Give it on the app's Class page. Whoever has it runs the room.", file=sys.stderr)
    elif store.delete(code, _OWNER):
        print(f"Room {code} is deleted.")
    else:
        raise EdgeCoverError(
            f"Room {code} is deleted, but another program is reading {FILE_NAME}, so its text "
            "is still in the log file. Close that program, and run edgecover rooms again."
        )
