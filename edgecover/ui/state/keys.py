"""Typed names for the JSON that a browser keeps for us, which may come back damaged.

A `shape` is any type that pydantic can check. Users have stored these names, so they never change.
"""

from dataclasses import dataclass
from functools import cache
from typing import Any, Generic, TypeVar

from pydantic import TypeAdapter, ValidationError

T = TypeVar("T")


@dataclass(frozen=True)
class Key(Generic[T]):
    """A value in `Board.aside`, which lasts as long as its tab."""

    name: str
    shape: Any
    default: T

    def read(self, stored: object) -> T:
        value: T | None = _checked(self.shape, stored)
        return self.default if value is None else value


@dataclass(frozen=True)
class LocalStore(Generic[T]):
    """Named entries in the browser's localStorage, which all its tabs share and restarts spare.

    A tab writes one entry at a time, so it never undoes another's work on the others.
    """

    name: str
    version: int
    shape: Any  # of one entry
    capacity: int = 1  # past this many, the entry that was written longest ago goes

    @property
    def item(self) -> str:
        return f"edgecover.{self.name}.{self.version}"

    def read(self, stored: object) -> dict[str, T]:
        """A damaged entry is passed over."""
        pairs = _checked(list[tuple[str, Any]], stored) or []
        entries = {name: _checked(self.shape, value) for name, value in pairs}
        return {name: value for name, value in entries.items() if value is not None}


def as_json(shape: Any, value: object) -> Any:
    return None if value is None else _adapter(shape).dump_python(value, mode="json")


def _checked(shape: Any, stored: object) -> Any:
    if stored is None:
        return None
    try:
        return _adapter(shape).validate_python(stored)
    except ValidationError:
        return None


@cache
def _adapter(shape: Any) -> TypeAdapter[Any]:
    return TypeAdapter(shape)
