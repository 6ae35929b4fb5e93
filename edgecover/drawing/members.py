"""A coalition as text, and back."""

import re
from collections.abc import Collection, Iterable

from edgecover.wording import clean_name

_QUOTED = r'"((?:[^"]|"")*)"'
_PIECE = re.compile(rf"\s*(?:{_QUOTED}\s*(?=[,;]|$)|([^,;]+))")
_PLAIN = re.compile(r'[^,;"{}]+')


def members_text(members: Iterable[str]) -> str:
    return ", ".join(
        name if _PLAIN.fullmatch(name) else '"' + name.replace('"', '""') + '"' for name in members
    )


def parse_members(text: str, names: Collection[str]) -> list[str]:
    """Read `a, b`, `{a b}` or `ab`. A word that is nobody's name is kept as it was typed."""
    text = clean_name(text).strip()
    if text in names:
        return [text]
    if text.startswith("{") and text.endswith("}"):
        text = text[1:-1]
    members = []
    for quoted, bare in _PIECE.findall(text):
        if quoted.strip():
            members.append(quoted.replace('""', '"').strip())
        elif bare.strip():
            members += _names_in(bare.strip(), names)
    return list(dict.fromkeys(members))


def _names_in(piece: str, names: Collection[str]) -> list[str]:
    if piece in names:
        return [piece]
    alike = [name for name in names if name.casefold() == piece.casefold()]
    if len(alike) == 1:
        return alike
    if " " in piece and any(word in names for word in piece.split()):
        return [name for word in piece.split() for name in _names_in(word, names)]
    if all(len(name) == 1 for name in names) and all(letter in names for letter in piece):
        return list(piece)
    return [piece]
