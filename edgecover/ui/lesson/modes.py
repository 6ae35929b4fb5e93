"""Every mode, and the one that a tab is in."""

from edgecover.lessons.model import Lesson, Mode
from edgecover.ui.homework.doing import DoingHomework
from edgecover.ui.lesson.mode import LessonMode
from edgecover.ui.lesson.opened import Opened
from edgecover.ui.lesson.present import Present
from edgecover.ui.lesson.study import Study

MODES: dict[str, LessonMode] = {mode.name: mode for mode in (Present(), Study(), DoingHomework())}


def modes_for(lesson: Lesson) -> list[LessonMode]:
    return [mode for mode in MODES.values() if lesson.mode in mode.files]


def mode_of(opened: Opened, lesson: Lesson) -> LessonMode | None:
    """None on the title page, which a student's copy does not have."""
    offered = modes_for(lesson) if lesson.steps else []
    if lesson.mode is not Mode.FULL:
        return next(iter(offered), None)
    return next((mode for mode in offered if mode.name == opened.mode), None)
