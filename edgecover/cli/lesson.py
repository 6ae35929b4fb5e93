"""`edgecover lesson`: check a lesson, and make the copy or the link that students get."""

import sys
from argparse import Namespace
from pathlib import Path

from edgecover.errors import EdgeCoverError
from edgecover.formats.exporting import write_file
from edgecover.formats.reading import file_bytes, read_limited
from edgecover.lessons.copies import copy_for
from edgecover.lessons.files import from_toml, text_of, to_toml
from edgecover.lessons.links import link_to
from edgecover.lessons.model import Lesson, Mode
from edgecover.lessons.outline import outline


def run(options: Namespace) -> int:
    _check_flags(options)
    lesson = read_lesson(options.file)
    if options.link:
        print(link_to(lesson, Mode(options.link), options.base or ""))
    elif not options.copy:
        print(*outline(lesson), sep="\n")
    elif options.output in (None, "-"):
        sys.stdout.write(to_toml(copy_for(lesson, Mode(options.copy))))
    else:
        write_file(options.output, to_toml(copy_for(lesson, Mode(options.copy))).encode())
    return 0


def read_lesson(path: str) -> Lesson:
    """Notes on the reading go to standard error."""
    text, notes = text_of(read_limited(sys.stdin.buffer) if path == "-" else file_bytes(path))
    lesson = from_toml(text)
    if not lesson.steps:
        raise EdgeCoverError("The lesson has no steps. Start one with [[steps]] and a title.")
    for note in notes:
        print(f"Note: {note}", file=sys.stderr)
    return lesson


def _check_flags(options: Namespace) -> None:
    if options.output and not options.copy:
        raise EdgeCoverError("-o goes with --for study or --for homework.")
    if options.base and not options.link:
        raise EdgeCoverError("--base goes with --link study or --link homework.")
    if options.base and not options.base.lower().startswith(("http://", "https://")):
        raise EdgeCoverError("--base is the app's address, starting with https:// or http://.")
    if (
        options.output not in (None, "-")
        and Path(options.output).resolve() == Path(options.file).resolve()
    ):
        raise EdgeCoverError("The copy would replace the lesson and its keys. Name another file.")
