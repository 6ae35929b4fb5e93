"""The former names of what is in `caching`."""

from edgecover.ui.work.caching import cached as once
from edgecover.ui.work.caching import compute as afresh
from edgecover.ui.work.caching import require_room

__all__ = ["afresh", "once", "require_room"]
