"""Lessons that a server offers by name: those that ship, and the copies in its `lessons/`."""

import os
from functools import lru_cache
from pathlib import Path

from edgecover.errors import EdgeCoverError
from edgecover.formats.reading import file_bytes
from edgecover.lessons.files import from_toml, text_of
from edgecover.lessons.model import Lesson, Mode
from edgecover.paths import SITE
from edgecover.wording import quote

SHIPPED = SITE / "sample_lessons"
FIRST_SHIPPED = ("three-towns", "45-minute-class", "why-three-quarters", "the-core", "fair-shares")
LAUNCHED_WITH = "EDGECOVER_LESSON_FILE"


def deployed_folder() -> Path:
    return Path(os.environ.get("EDGECOVER_LESSONS") or SITE / "lessons")


def names_in(folder: Path) -> list[str]:
    return sorted(path.stem for path in folder.glob("*.toml"))


def shipped(name: str) -> Lesson:
    return _named(SHIPPED, name)


def all_shipped() -> dict[str, Lesson]:
    """Those to begin with are first."""
    names = dict.fromkeys([*FIRST_SHIPPED, *names_in(SHIPPED)])
    return {name: shipped(name) for name in names}


def launched_file() -> str:
    """The path that `edgecover app --lesson` was given, if any."""
    return os.environ.get(LAUNCHED_WITH, "")


def launched() -> Lesson:
    if not launched_file():
        raise EdgeCoverError("This app was started without a lesson. Open its file with Upload.")
    return _read(file_bytes(launched_file()))


def deployed(name: str) -> Lesson:
    """Anyone can open these, so a full lesson is refused."""
    lesson = _named(deployed_folder(), name)
    if lesson.mode is Mode.FULL:
        raise EdgeCoverError(
            f"The lesson {quote(name)} is the lecturer's own, and is not served. Its author puts a "
            "copy in its place: edgecover lesson FILE --for study -o lessons/NAME.toml"
        )
    return lesson


def _named(folder: Path, name: str) -> Lesson:
    if name not in names_in(folder):
        raise EdgeCoverError(f"There is no lesson called {quote(name)} here. Ask for its link.")
    return _read(file_bytes(folder / f"{name}.toml"))


@lru_cache(maxsize=32)
def _read(data: bytes) -> Lesson:
    """By content, so that a file that is pushed to a running app is seen."""
    return from_toml(text_of(data)[0])
