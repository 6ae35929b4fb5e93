"""Documents that people edit by hand, and pydantic's findings about them as one plain line."""

from collections.abc import Mapping
from difflib import get_close_matches
from typing import Annotated, Any, Self

from pydantic import AfterValidator, BaseModel, BeforeValidator, ConfigDict, ValidationError
from pydantic_core import ErrorDetails

from edgecover.errors import EdgeCoverError
from edgecover.wording import clean_name, listing, quote

_EXPECTED = {
    "string_type": "text in quotes",
    "bool_type": "true or false",
    "bool_parsing": "true or false",
    "int_type": "a whole number",
    "int_parsing": "a whole number",
    "int_from_float": "a whole number",
    "tuple_type": "a list in square brackets",
    "list_type": "a list in square brackets",
    "dict_type": "a table of keys and values",
    "model_type": "a table of keys and values",
}


def _as_text(value: object) -> object:
    """A number may stand without quotes."""
    return str(value) if type(value) in (int, float) else value


def _checked_name(text: str) -> str:
    if not (name := clean_name(text).strip()):
        raise ValueError("has an empty name")
    return name


Typed = Annotated[str, BeforeValidator(_as_text)]
"""As it was typed, so that 0.5 stays a decimal and 1/2 a fraction."""
Name = Annotated[Typed, AfterValidator(_checked_name)]


class Document(BaseModel):
    """A validator's ValueError goes on from the key's name, as in `has an empty name`."""

    model_config = ConfigDict(extra="forbid", frozen=True)

    @classmethod
    def read(cls, fields: object, place: str) -> Self:
        try:
            return cls.model_validate(fields)
        except ValidationError as error:
            # A misspelt key is also a missing one, and the spelling is the cause.
            first = min(error.errors(), key=lambda found: found["type"] != "extra_forbidden")
            raise EdgeCoverError(f"{place}: {_sentence(first, cls.model_fields)}.") from None

    def fields(self) -> dict[str, Any]:
        """As JSON, without what has its default value."""
        return self.model_dump(mode="json", exclude_defaults=True)


def unknown_key(key: str, known: Mapping[str, object] | tuple[str, ...], noun: str = "key") -> str:
    """Says that there is no such key, and the cure."""
    if nearest := get_close_matches(key.lower(), list(known), n=1):
        return f"there is no {noun} {quote(key)}; write {quote(nearest[0])}"
    choices = listing(map(quote, known), most=30, joiner="or")
    return f"there is no {noun} {quote(key)}" + (f"; use {choices}" if known else "")


def _sentence(found: ErrorDetails, keys: Mapping[str, object]) -> str:
    key, *path = found["loc"] or ("",)
    if found["type"] == "extra_forbidden":
        return unknown_key(str(key), keys)
    within = [
        f"item {part + 1} of " if isinstance(part, int) else f"{quote(part)} in " for part in path
    ]
    subject = "".join(reversed(within)) + (quote(key) if key else "it")
    return f"{subject} {_fault(found)}"


def _fault(found: ErrorDetails) -> str:
    kind, context = found["type"], found.get("ctx", {})
    if kind == "missing":
        return "is missing; add it"
    if kind == "value_error":
        return str(context["error"]).rstrip(".")
    if kind in ("too_long", "string_too_long"):
        noun = "items" if kind == "too_long" else "characters"
        return f"is past the limit of {context['max_length']:,} {noun}; shorten it"
    expected = _EXPECTED.get(kind) or context.get("expected", "").replace("'", '"')
    if expected:
        return f"should be {expected}, not {quote(found['input'])}"
    return f"is not valid: {found['msg'].lower()}"
