"""The SQLite file: where it is, its version, and transactions that fail with a sentence."""

import os
import sqlite3
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from threading import RLock
from typing import Any

from platformdirs import user_data_path

from edgecover.errors import EdgeCoverError

VERSION = 2
FILE_NAME = "rooms.sqlite3"

_STEPS = Path(__file__).with_name("schema")
_PATIENCE_MS = 5_000  # with another program that is writing
_SETTINGS = ("journal_mode = WAL", "synchronous = FULL", "foreign_keys = ON", "secure_delete = ON")


class StorageError(EdgeCoverError):
    """The fault is the server's, and the same request may work later."""


def data_folder() -> Path:
    chosen = os.environ.get("EDGECOVER_DATA")
    return Path(chosen).expanduser() if chosen else user_data_path("edgecover", appauthor=False)


class Database:
    """One connection, which threads take in turn."""

    def __init__(self, folder: Path) -> None:
        self.lock = RLock()
        with self._explaining():
            folder.mkdir(mode=0o700, parents=True, exist_ok=True)
            self._link = sqlite3.connect(
                folder / FILE_NAME, isolation_level=None, check_same_thread=False
            )
        try:
            self._prepare()
        except EdgeCoverError:
            self.close()
            raise

    def run(self, statement: str, *values: object) -> list[Any]:
        try:
            with self.lock:
                return self._link.execute(statement, values).fetchall()
        except sqlite3.DatabaseError as error:
            raise _explained(error) from None

    def value(self, statement: str, *values: object) -> Any:
        """The first cell of the result, or None."""
        rows = self.run(statement, *values)
        return rows[0][0] if rows else None

    @contextmanager
    def transaction(self) -> Iterator[None]:
        """Whole or undone. It is on the disk when the outermost one ends."""
        with self._explaining():
            if not self._link.in_transaction:
                with self._link:
                    self._link.execute("BEGIN IMMEDIATE")
                    yield
                return
            self._link.execute("SAVEPOINT part")
            try:
                yield
            except BaseException:
                self._link.execute("ROLLBACK TO part")
                raise
            finally:
                self._link.execute("RELEASE part")

    def megabytes(self) -> float:
        pages = self.value("PRAGMA page_count") - self.value("PRAGMA freelist_count")
        return float(pages * self.value("PRAGMA page_size") / 1e6)

    def erase_log(self, patience_ms: int) -> bool:
        """Deleted rows linger in the write-ahead log. Another reader may keep it from emptying."""
        with self.lock:
            self.run(f"PRAGMA busy_timeout = {patience_ms:d}")
            try:
                return not self.value("PRAGMA wal_checkpoint(TRUNCATE)")
            finally:
                self.run(f"PRAGMA busy_timeout = {_PATIENCE_MS}")

    def close(self) -> None:
        self._link.close()

    def _prepare(self) -> None:
        if (version := self.value("PRAGMA user_version")) > VERSION:
            raise StorageError(
                f"The rooms were stored in format version {version}, and this edgecover reads "
                f"version {VERSION}. Use a newer edgecover, or another EDGECOVER_DATA folder."
            )
        for setting in _SETTINGS:
            self.run(f"PRAGMA {setting}")
        with self.transaction():  # so a kill halfway leaves the old version whole
            for step in range(self.value("PRAGMA user_version") + 1, VERSION + 1):
                for statement in (_STEPS / f"{step}.sql").read_text(encoding="utf-8").split(";"):
                    self.run(statement)
                self.run(f"PRAGMA user_version = {step}")

    @contextmanager
    def _explaining(self) -> Iterator[None]:
        try:
            with self.lock:
                yield
        except (OSError, sqlite3.DatabaseError) as error:
            raise _explained(error) from None


def _explained(error: Exception) -> StorageError:
    """Students may read this, so it names no path."""
    cause = str(getattr(error, "strerror", None) or error).lower()
    return StorageError(
        f"The server cannot use {FILE_NAME} in its data folder: {cause}. "
        "EDGECOVER_DATA can name another folder."
    )
