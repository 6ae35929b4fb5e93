"""Who is in each room just now, and who waits for news. None of it is stored.

Its user holds the database's lock, so that no change falls between a look and the wait after it.
"""

from collections import defaultdict
from collections.abc import Callable, Hashable
from math import inf
from typing import NamedTuple

MOST_WAITING = 6_000
AWAY_AFTER = 90  # seconds; a phone that is awake asks at least every half minute


class Waiter(NamedTuple):
    wake: Callable[[], None]
    topics: tuple[Hashable, ...]  # a room's code, and what else it shows of that room
    until: float


class Attendance:
    def __init__(self, clock: Callable[[], float]) -> None:
        self._clock, self._began = clock, clock()
        self._seen: dict[str, dict[int, float]] = defaultdict(dict)
        self._waiters: set[Waiter] = set()
        self._by_topic: dict[Hashable, set[Waiter]] = defaultdict(set)

    def see(self, code: str, student: int) -> None:
        self._seen[code][student] = self._clock()

    def last_seen(self, code: str, student: int) -> float:
        """A server that has just started has had no chance to hear from anybody."""
        return self._seen[code].get(student, self._began)

    def present(self, code: str, within: float = AWAY_AFTER) -> set[int]:
        since = self._clock() - within
        return {student for student, when in self._seen[code].items() if when > since}

    def forget(self, code: str, student: int) -> None:
        self._seen[code][student] = -inf

    def excuse(self, seconds: float) -> None:
        """The server heard nobody for so long, through no fault of theirs."""
        self._began += seconds
        for seen in self._seen.values():
            for student, when in seen.items():
                seen[student] = min(when + seconds, self._clock())

    def rooms(self) -> list[str]:
        """Those in which somebody waits."""
        return [topic for topic in self._by_topic if isinstance(topic, str)]

    def wait(self, wake: Callable[[], None], topics: tuple[Hashable, ...], seconds: float) -> bool:
        """`wake` is called once: for news on a topic, or when time is up. False if all is taken."""
        if len(self._waiters) >= MOST_WAITING:
            return False
        self._waiters.add(waiter := Waiter(wake, topics, self._clock() + seconds))
        for topic in topics:
            self._by_topic[topic].add(waiter)
        return True

    def wake(self, topic: Hashable) -> None:
        for waiter in list(self._by_topic.get(topic, ())):
            self._release(waiter)

    def wake_overdue(self, *, everyone: bool = False) -> None:
        now = self._clock()
        for waiter in [waiter for waiter in self._waiters if everyone or waiter.until <= now]:
            self._release(waiter)

    def forget_empty_rooms(self) -> None:
        for code in [code for code in self._seen if not self.present(code)]:
            del self._seen[code]

    def _release(self, waiter: Waiter) -> None:
        self._waiters.remove(waiter)
        for topic in waiter.topics:
            self._by_topic[topic].remove(waiter)
            if not self._by_topic[topic]:
                del self._by_topic[topic]
        waiter.wake()
