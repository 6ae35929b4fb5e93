"""All that one tab has made, as one immutable value."""

import secrets
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import partial
from hashlib import blake2b
from typing import Any, NamedTuple

from pydantic import JsonValue

from edgecover.drawing.layout import impartial
from edgecover.drawing.model import Drawing
from edgecover.formats import links, saved_game
from edgecover.formats.sample_games import FIRST_GAME
from edgecover.table_games.scenario import Scenario
from edgecover.ui.state.keys import Key, LocalStore, T, as_json
from edgecover.ui.state.upload import Upload
from edgecover.ui.work.caching import cached, compute

GAME_PAGE = "Game"
"""The page that shows the board's table game. The others show its drawing."""
LOOKS = ("view", "decimals", "all_edges")
"""The fields of a drawing that say how it is shown. Changing them is no step of its history."""

# The browser holds the history too, and sends it back after an outage.
_MOST_STEPS, _MOST_CHARACTERS = 200, 4 * 2**20
_LIGHT_CHARACTERS = 100_000
_HIDING_A_COVER = {"all", "cover", "fractional"}


class Step(NamedTuple):
    """A drawing or a table game of the history, packed."""

    key: str
    text: str
    frame: int  # changes when the camera should find the graph anew

    @classmethod
    def of(cls, text: str, frame: int) -> "Step":
        return cls(blake2b(text.encode(), digest_size=8).hexdigest(), text, frame)

    def drawing(self) -> Drawing:
        heavy = len(self.text) > _LIGHT_CHARACTERS
        return compute(("unpack", self.key), partial(links.unpack, self.text), heavy=heavy)

    def game(self) -> Scenario:
        return cached(("game", self.key), partial(saved_game.unpack, self.text), heavy=False)


FIRST_GAME_STEPS = (Step.of(saved_game.pack(saved_game.sample_game(FIRST_GAME)), 0),)


class Write(NamedTuple):
    """An entry on its way to the browser's localStorage."""

    number: int  # of the action that made it
    item: str
    entry: str
    value: object  # JSON; None removes the entry
    capacity: int


@dataclass(frozen=True)
class Board:
    drawing: Drawing
    steps: tuple[Step, ...]
    at: int = 0  # the step that `drawing` is, but for its looks
    # The table game has a history of its own, so that Undo never changes what is out of sight.
    game_steps: tuple[Step, ...] = FIRST_GAME_STEPS
    game_at: int = 0
    story: str = field(default_factory=lambda: secrets.token_hex(6))  # tells boards' copies apart
    applied: int = 0  # the number of the last action
    page: str = "Explore"
    place: Mapping[str, str] = field(default_factory=dict)  # in a lesson; it travels in the link
    aside: Mapping[str, JsonValue] = field(default_factory=dict)  # this tab's; read it by `recall`
    notice: str = ""
    noticed_at: int = 0
    refused: tuple[int, ...] = field(default=(), compare=False)  # the last such actions
    upload: Upload | None = None
    stored: Mapping[str, object] = field(default_factory=dict)  # the `LocalStore`s that are loaded
    writes: tuple[Write, ...] = field(default=(), compare=False)

    @classmethod
    def of(cls, drawing: Drawing, **others: Any) -> "Board":
        return cls(drawing, (Step.of(links.pack(drawing), 0),), **others)

    @property
    def step(self) -> Step:
        return self.steps[self.at]

    @property
    def looks(self) -> dict[str, Any]:
        return {name: getattr(self.drawing, name) for name in LOOKS}

    def commit(self, drawing: Drawing) -> "Board":
        """One step that can be undone."""
        return self._advance(drawing, self.step.frame)

    def open(self, drawing: Drawing) -> "Board":
        """The same, for a drawing that the camera has to find."""
        return self._advance(drawing, 1 + max(step.frame for step in self.steps))

    def travel(self, by: int) -> "Board":
        at = self.at + by
        if not 0 <= at < len(self.steps):
            return self
        return replace(self, drawing=replace(self.steps[at].drawing(), **self.looks), at=at)

    @property
    def game_step(self) -> Step:
        return self.game_steps[self.game_at]

    @property
    def game(self) -> Scenario:
        return self.game_step.game()

    def with_game(self, scenario: Scenario) -> "Board":
        """With nothing to undo."""
        return replace(self, game_steps=(_game_step(scenario),), game_at=0)

    def commit_game(self, scenario: Scenario) -> "Board":
        """One step that can be undone."""
        if (step := _game_step(scenario)) == self.game_step:
            return self
        steps = _latest((*self.game_steps[: self.game_at + 1], step))
        return replace(self, game_steps=steps, game_at=len(steps) - 1)

    def travel_games(self, by: int) -> "Board":
        return replace(self, game_at=max(0, min(self.game_at + by, len(self.game_steps) - 1)))

    def with_impartial_layout(self) -> "Board":
        """While a cover is hidden, no step that comes on show keeps a layout by the cover."""
        is_hidden = _HIDING_A_COVER.intersection(self.place.get(links.HIDE, "").split("."))
        if not is_hidden or (drawing := impartial(self.drawing)) is self.drawing:
            return self
        step = Step.of(links.pack(drawing), self.step.frame)
        steps = (*self.steps[: self.at], step, *self.steps[self.at + 1 :])
        return replace(self, drawing=drawing, steps=steps)

    def placed(self, **places: str | None) -> "Board":
        """None forgets a place."""
        return replace(self, place=_updated(self.place, places))

    def recall(self, key: Key[T]) -> T:
        """The key's default, if its value is missing or damaged."""
        return key.read(self.aside.get(key.name))

    def remembering(self, key: Key[T], value: T | None) -> "Board":
        """None forgets the value."""
        return replace(self, aside=_updated(self.aside, {key.name: as_json(key.shape, value)}))

    def forgetting(self, *endings: str) -> "Board":
        """Without the values whose keys' names end so."""
        kept = {name: value for name, value in self.aside.items() if not name.endswith(endings)}
        return replace(self, aside=kept)

    def entries(self, store: LocalStore[T]) -> dict[str, T] | None:
        """The newest first. None until the browser has sent them: see `channel.stored_entries`."""
        return store.read(self.stored[store.item]) if store.item in self.stored else None

    def storing(self, store: LocalStore[T], entry: str, value: T | None) -> "Board":
        """None removes the entry. The store need not be loaded."""
        plain = as_json(store.shape, value)
        others = (
            write for write in self.writes if (write.item, write.entry) != (store.item, entry)
        )
        writes = (*others, Write(self.applied, store.item, entry, plain, store.capacity))
        if (entries := self.entries(store)) is None:
            return replace(self, writes=writes)
        pairs = [
            [name, as_json(store.shape, old)] for name, old in entries.items() if name != entry
        ]
        if plain is not None:
            pairs = [[entry, plain], *pairs][: store.capacity]
        return replace(self, writes=writes, stored={**self.stored, store.item: pairs})

    def noticing(self, sentence: str) -> "Board":
        return replace(self, notice=sentence, noticed_at=self.applied)

    def _advance(self, drawing: Drawing, frame: int) -> "Board":
        if drawing == self.drawing:
            steps = (*self.steps[: self.at], self.step._replace(frame=frame))
            return replace(self, steps=steps + self.steps[self.at + 1 :])
        steps = _latest((*self.steps[: self.at + 1], Step.of(links.pack(drawing), frame)))
        return replace(self, drawing=drawing, steps=steps, at=len(steps) - 1)


def _game_step(scenario: Scenario) -> Step:
    step = Step.of(saved_game.pack(scenario), 0)
    step.game()  # what would not open again is refused now
    return step


def _latest(steps: tuple[Step, ...]) -> tuple[Step, ...]:
    steps = steps[-_MOST_STEPS:]
    while len(steps) > 2 and sum(len(step.text) for step in steps) > _MOST_CHARACTERS:
        steps = steps[1:]
    return steps


def _updated(old: Mapping[str, Any], changes: Mapping[str, Any]) -> dict[str, Any]:
    return {key: value for key, value in {**old, **changes}.items() if value is not None}
