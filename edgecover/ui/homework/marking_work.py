"""A download that is being marked. It holds personal data, so it lives in its tab's session alone:
never on disk, in the checkpoint, or in the caches that visitors share.
"""

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import partial
from secrets import token_hex
from typing import NamedTuple

from edgecover.homework.assignment import Homework
from edgecover.homework.downloads import read_download
from edgecover.homework.marking import (
    Result,
    Submission,
    mark_each,
    with_shared_seeds_reported,
)
from edgecover.homework.returning import Placement, marked_table
from edgecover.lessons.model import Lesson
from edgecover.ui.state.upload import is_heavy_file
from edgecover.ui.work.caching import compute_privately

# Each job is short, so that none meets the time limit, and others' work gets in between.
_ANSWERS_IN_A_JOB = 400
_ANSWERS_ON_THE_SPOT = 40


class Contents(NamedTuple):
    submissions: list[Submission]
    titles: list[str]
    suffix: str  # of the file that comes back


@dataclass
class MarkingWork:
    """Each method may be interrupted by an action, and goes on in the next run."""

    data: bytes
    name: str
    _key: str = field(default_factory=token_hex)
    _contents: Contents | None = None
    _lesson: Lesson | None = None
    _results: list[Result] = field(default_factory=list)

    def contents(self) -> Contents:
        if self._contents is None:
            call = partial(_contents, self.data, self.name)
            self._contents = compute_privately(self._key, call, heavy=is_heavy_file(self.data))
        return self._contents

    def results(self, homework: Homework) -> list[Result]:
        """Marked anew if the lesson has been corrected."""
        lesson, submissions = homework.lesson, self.contents().submissions
        if lesson != self._lesson:
            self._lesson, self._results, self._key = lesson, [], token_hex()
        size = max(1, _ANSWERS_IN_A_JOB // len(homework.steps))
        is_heavy = len(submissions) * len(homework.steps) > _ANSWERS_ON_THE_SPOT
        while (done := len(self._results)) < len(submissions):
            call = partial(_marked, lesson, submissions[done : done + size], done, len(submissions))
            # An interrupted run may still be going, so the list is replaced and never added to.
            marked = compute_privately((self._key, done), call, heavy=is_heavy)
            self._results = [*self._results[:done], *marked]
        return with_shared_seeds_reported(self._results)

    def table(self, homework: Homework, placement: Placement) -> bytes:
        results = self.results(homework)
        call = partial(_table, homework.lesson, self.data, self.name, results, placement)
        return compute_privately((self._key, placement), call, heavy=is_heavy_file(self.data))


def _contents(data: bytes, name: str) -> Contents:
    download = read_download(data, name)
    return Contents(download.submissions, download.titles, download.table.suffixes[0])


def _marked(lesson: Lesson, part: Sequence[Submission], done: int, total: int) -> list[Result]:
    return mark_each(Homework(lesson), part, done, total)


def _table(
    lesson: Lesson, data: bytes, name: str, results: Sequence[Result], placement: Placement
) -> bytes:
    return marked_table(Homework(lesson), read_download(data, name), results, placement)[0]
