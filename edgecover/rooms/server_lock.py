"""One server to a data folder, since a round of bargaining lives in that server's memory.

The lock is SQLite's own, on an empty file. So it works on every system, and ends with its process.
"""

import sqlite3
from pathlib import Path

FILE_NAME = "server.lock"

_PATIENCE = 0.1  # seconds; `is_served` holds the lock for a moment


def acquire(folder: Path) -> sqlite3.Connection | None:
    """None if another server has it. Closing the connection releases it."""
    lock = sqlite3.connect(folder / FILE_NAME, _PATIENCE, check_same_thread=False)
    try:
        lock.execute("PRAGMA journal_mode = OFF")
        lock.execute("BEGIN EXCLUSIVE")
    except sqlite3.OperationalError as error:
        lock.close()
        if error.sqlite_errorcode != sqlite3.SQLITE_BUSY:
            raise
        return None
    return lock


def is_served(folder: Path) -> bool:
    if not (folder / FILE_NAME).exists():
        return False
    if lock := acquire(folder):
        lock.close()
    return lock is None
