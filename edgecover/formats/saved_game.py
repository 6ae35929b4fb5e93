"""A table game as versioned JSON: the saved file, and the content of a link.

`?game=1.…` is packed as a graph's link is, and `?game=airport` names an unchanged sample.
"""

import json
import re
from collections.abc import Mapping
from functools import cache
from typing import Any
from urllib.parse import parse_qsl, urlencode

from edgecover.allocations.stability import to_share
from edgecover.errors import EdgeCoverError
from edgecover.formats import links
from edgecover.formats.sample_games import SAMPLE_GAMES
from edgecover.table_games import specs
from edgecover.table_games.rules import check_rule
from edgecover.table_games.scenario import FIRST_RULE, Scenario
from edgecover.validation import Document, Name, Typed
from edgecover.wording import quote

FORMAT, VERSION = "edgecover game", 1
GAME = "game"

_PLACE = "In the saved game"
_SAYS_SO = re.compile(rf'"format"\s*+:\s*+"{FORMAT}"')
# An e-mail may have broken it into lines.
_LINK = re.compile(
    rf"\s*+<?[\w.:/~+%\[\]-]*+\?(?=(?:\S*&)?{GAME}=)([^\s>]++(?:\s*\n[\w&=.%+-]++)*+)>?\s*+\Z"
)


class _Saved(Document):
    game: dict[str, Any]
    rule: str = FIRST_RULE
    shares: dict[Name, Typed] = {}  # noqa: RUF012 - pydantic copies it
    coalition: tuple[Name, ...] = ()
    decimals: bool = False


def to_json(scenario: Scenario) -> str:
    fields = {"format": FORMAT, "version": VERSION} | _document(scenario)
    return json.dumps(fields, ensure_ascii=False, indent=1) + "\n"


def pack(scenario: Scenario) -> str:
    return links.token_of(_document(scenario))


def unpack(token: str) -> Scenario:
    return _from_document(links.document_in(token))


def sample_game(slug: str) -> Scenario:
    if slug not in SAMPLE_GAMES:
        raise EdgeCoverError(f"There is no sample game called {quote(slug)}.")
    return Scenario(SAMPLE_GAMES[slug])


def to_query(packed: str, place: Mapping[str, str]) -> dict[str, str] | None:
    """None if that is too much for a link."""
    hiding = {links.HIDE: place[links.HIDE]} if links.HIDE in place else {}
    query = {**hiding, GAME: _slugs().get(packed, packed), **place}
    return query if len(urlencode(query)) <= links.LONGEST_QUERY else None


def from_query(query: Mapping[str, str]) -> Scenario | None:
    """None if the query names no game."""
    if (text := query.get(GAME)) is None:
        return None
    if text[:1].isalpha():
        return sample_game(text)
    return _from_document(links.document_in(text, links.MOST_LINKED_BYTES))


def is_saved_game(text: str) -> bool:
    """Whether the text says that it is one, as a file or as a link."""
    return bool(_LINK.match(text) or _SAYS_SO.search(text))


def from_text(text: str) -> Scenario:
    if link := _LINK.match(text):
        query = "".join(link[1].split()).partition("#")[0]
        if scenario := from_query(dict(parse_qsl(query, keep_blank_values=True))):
            return scenario
    try:
        document = json.loads(text, strict=False, parse_float=str, parse_int=str)
    except json.JSONDecodeError as error:
        raise EdgeCoverError(
            f"Line {error.lineno}: the saved game is cut off or damaged."
        ) from None
    except RecursionError:
        document = None
    if not isinstance(document, dict) or document.pop("format", None) != FORMAT:
        raise EdgeCoverError("This is not a saved game.")
    if (version := document.pop("version", None)) != str(VERSION):
        raise EdgeCoverError(
            f"This was saved in format version {quote(version)}, and this edgecover reads "
            f"version {VERSION}. A newer edgecover may open it."
        )
    return _from_document(document)


def _document(scenario: Scenario) -> dict[str, Any]:
    fields = {
        GAME: scenario.spec.document(),
        "rule": scenario.rule != FIRST_RULE and scenario.rule,
        "shares": dict(scenario.shares),
        "coalition": list(scenario.coalition),
        "decimals": scenario.decimals,
    }
    return {key: value for key, value in fields.items() if value}


def _from_document(document: Mapping[str, Any]) -> Scenario:
    saved = _Saved.read(document, _PLACE)
    check_rule(saved.rule)
    for name, share in saved.shares.items():
        to_share(share, name)
    spec = specs.from_document(saved.game, _PLACE)
    return Scenario(spec, saved.rule, saved.shares, saved.coalition, saved.decimals)


@cache
def _slugs() -> dict[str, str]:
    return {pack(Scenario(spec)): slug for slug, spec in SAMPLE_GAMES.items()}
