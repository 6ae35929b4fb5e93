"""Every kind of activity, by the name under which it is stored."""

from edgecover.rooms.activities.base import Activity
from edgecover.rooms.activities.question import QuestionActivity
from edgecover.rooms.activities.round import Round
from edgecover.rooms.activities.slide import Slide

KINDS: dict[str, type[Activity]] = {kind.kind: kind for kind in (QuestionActivity, Round, Slide)}
