"""The SQLite file: where it is, its version, and transactions that fail with a sentence."""

import logging
import os
import sqlite3
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path
from threading import RLock
from time import monotonic
from typing import Any

from platformdirs import user_data_path

from edgecover.errors import EdgeCoverError
from edgecover.rooms import server_lock

VERSION = 3
FILE_NAME = "rooms.sqlite3"

_STEPS = Path(__file__).with_name("schema")
_PATIENCE_MS = 5_000  # with another program that is writing
_SETTINGS = (
    "journal_mode = WAL",
    "synchronous = FULL",
    "fullfsync = ON",  # or on macOS a commit only reaches the drive's cache
    "foreign_keys = ON",
    "secure_delete = ON",
)
_FAILURE_SECONDS = 30  # for so long a failure is news; phones try again far sooner
_SECOND_SERVER = (
    "Another edgecover is already running rooms from this data folder, so this one cannot. "
    "Use that one, stop it, or give this one its own folder with EDGECOVER_DATA."
)
_log = logging.getLogger(__name__)


class StorageError(EdgeCoverError):
    """The fault is the server's, and the same request may work later."""


def data_folder() -> Path:
    chosen = os.environ.get("EDGECOVER_DATA")
    return Path(chosen).expanduser() if chosen else user_data_path("edgecover", appauthor=False)


class Database:
    """One connection, which threads take in turn."""

    def __init__(self, folder: Path, *, is_server: bool = False) -> None:
        self.lock = RLock()
        self._folder, self._is_server = folder, is_server
        self._server_lock: sqlite3.Connection | None = None
        self._failure, self._failed_at = "", 0.0
        self._link = sqlite3.connect(":memory:")  # so that there is always one to close
        try:
            with self._explaining():
                self._claim_folder()
                self._connect()
                self._migrate()
        except EdgeCoverError:
            self.close()
            raise

    @property
    def recent_failure(self) -> str:
        return self._failure if monotonic() - self._failed_at < _FAILURE_SECONDS else ""

    @property
    def is_beside_a_server(self) -> bool:
        with self._explaining():
            return not self._is_server and server_lock.is_served(self._folder)

    def run(self, statement: str, *values: object) -> list[Any]:
        try:
            with self.lock:
                return self._link.execute(statement, values).fetchall()
        except sqlite3.DatabaseError as error:
            raise self._explained(error) from None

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
                self.keep_on_disk()
                return
            self._link.execute("SAVEPOINT part")
            try:
                yield
            except BaseException:
                if self._link.in_transaction:  # on a full disk, SQLite has undone it all
                    self._link.execute("ROLLBACK TO part")
                    self._link.execute("RELEASE part")
                raise
            self._link.execute("RELEASE part")

    def keep_on_disk(self) -> None:
        """An open file outlives its deletion, so a folder that has gone can be written again."""
        with self._explaining():
            file, log = self._files()
            if (file, log) == self._opened_files:
                return
            if file not in (None, self._opened_files[0]):
                raise OSError("it was replaced while the app was running, so restart the app")
            _log.warning("The rooms' files were deleted, and are written again")
            self._claim_folder()
            copy = self._folder / f"{FILE_NAME}.new"
            with closing(sqlite3.connect(copy)) as target:
                self._link.backup(target)
            self._link.close()
            for ending in ("-wal", "-shm"):
                (self._folder / f"{FILE_NAME}{ending}").unlink(missing_ok=True)
            copy.replace(self._folder / FILE_NAME)
            self._connect()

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
        with self.lock:
            self._link.close()
            self._release_folder()

    def _claim_folder(self) -> None:
        self._folder.mkdir(mode=0o700, parents=True, exist_ok=True)
        self._release_folder()
        if self._is_server:
            self._server_lock = server_lock.acquire(self._folder)
            if not self._server_lock:
                raise StorageError(_SECOND_SERVER)

    def _release_folder(self) -> None:
        if self._server_lock:
            self._server_lock.close()

    def _connect(self) -> None:
        self._link = sqlite3.connect(
            self._folder / FILE_NAME, isolation_level=None, check_same_thread=False
        )
        if (version := self.value("PRAGMA user_version")) > VERSION:
            raise StorageError(
                f"The rooms were stored in format version {version}, and this edgecover reads "
                f"version {VERSION}. Use a newer edgecover, or another EDGECOVER_DATA folder."
            )
        for setting in _SETTINGS:
            self.run(f"PRAGMA {setting}")
        if self.is_beside_a_server:  # two programs must not move the log into the file at once
            self.run("PRAGMA wal_autocheckpoint = 0")
        self.run("PRAGMA user_version")  # a read opens the log
        self._opened_files = self._files()

    def _files(self) -> tuple[int | None, int | None]:
        """Which files lie under the names of the database and its log."""
        return _inode(self._folder / FILE_NAME), _inode(self._folder / f"{FILE_NAME}-wal")

    def _migrate(self) -> None:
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
            raise self._explained(error) from None

    def _explained(self, error: Exception) -> StorageError:
        """Students may read this, so it names no path."""
        cause = str(getattr(error, "strerror", None) or error).lower()
        sentence = f"The server cannot use {FILE_NAME} in its data folder: {cause}."
        if self._is_server and sentence != self.recent_failure:
            _log.error("%s The folder is %s.", sentence, self._folder)
        self._failure, self._failed_at = sentence, monotonic()
        return StorageError(f"{sentence} EDGECOVER_DATA can name another folder.")


def _inode(path: Path) -> int | None:
    try:
        return path.stat().st_ino
    except FileNotFoundError:
        return None
