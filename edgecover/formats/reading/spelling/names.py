"""From the ids and labels in a file to names that are distinct and safe to show."""

import html
import re
import unicodedata
from collections import Counter
from collections.abc import Mapping, Sequence

from edgecover.formats.reading.choices import Inquiry
from edgecover.formats.reading.spelling.numbers import is_number
from edgecover.wording import clean_name, count, quote

_INVISIBLE = str.maketrans("\xa0\u202f", "  ", "\u200b\u200e\u200f\xad")
_BRACKETS = (("(", ")"), ("[", "]"), ("{", "}"), ("“", "”"), ("（", "）"))
_ENTITY = re.compile(r"&#?\w{1,10};")
_DEBRIS = re.compile(
    r"[!-/:-@\[-`{-~–—•·→←↔⇒⇔⟷\s]++$"  # marks alone
    r"|(?:[-–—*•·+>]|[0-9]++[.)])\s|[:;,=|•→↔]|->|--"  # a list mark or a separator in front
    r"|'\w++' |\\[a-z]|[(\[`]\w++[)\]`]$|[0-9]++\.$|.*(?:[:;,=|→↔]|\s[-–]|->)$"
)


def is_debris(name: str) -> bool:
    """Whether this is what is left of a line that was cut in the wrong places."""
    if name.isalnum():
        return False
    return _has_open_bracket(name) or name.count('"') % 2 == 1 or _DEBRIS.match(name) is not None


def _has_open_bracket(name: str) -> bool:
    """An angle only counts at an end and alone, since it may also be a sign."""
    if any(name.count(left) != name.count(right) for left, right in _BRACKETS):
        return True
    return name.startswith("<") != name.endswith(">") and not ("<" in name and ">" in name)


def as_seen(name: str) -> str:
    """One spelling for names that no eye tells apart: no-break spaces, accents stored apart."""
    return name if name.isascii() else unicodedata.normalize("NFC", name.translate(_INVISIBLE))


def without_entities(text: str) -> str:
    """`&amp;` as `&`. On its own, `html.unescape` would also change `black&reg`."""
    return _ENTITY.sub(lambda entity: html.unescape(entity[0]), text)


def distinct_names(ids: Sequence[str], labels: Mapping[int, str], inquiry: Inquiry) -> list[str]:
    """Labels in place of ids. Vertices that would share a name get their id after it."""
    shown = (clean_name(labels.get(i, "")).strip() or clean_name(key) for i, key in enumerate(ids))
    names = [name or "unnamed" for name in shown]
    taken = Counter(names)
    shared = [index for index, name in enumerate(names) if taken[name] > 1]
    for index in shared:
        name = f"{names[index]} ({clean_name(ids[index])})"
        while name in taken:
            name += f" ({index + 1})"
        taken[name] = 1
        names[index] = name
    if shared:
        fault = f"{count(len(shared), 'vertex', 'vertices')} share a label with another"
        inquiry.note(f"{fault} and are told apart by their ids, as in {quote(names[shared[0]])}.")
    if broken := next((key for key in ids if "\n" in key), None):
        inquiry.note(f"The name {quote(broken)} runs over several lines, which were joined.")
    _note_lookalikes(names, inquiry)
    return names


def _note_lookalikes(names: list[str], inquiry: Inquiry) -> None:
    """`b`, `B` and `b.` are more often slips than three players."""
    seen: dict[str, str] = {}
    for name in names:
        likeness = " ".join(unicodedata.normalize("NFKC", name).casefold().split())
        twin = seen.setdefault(likeness.removesuffix(".0").rstrip("."), name)
        if twin != name:
            inquiry.note(f"{quote(twin)} and {quote(name)} look alike, but are two vertices.")
            return


def kind_of(name: str) -> int:
    """A number, a letter or two, a word, or several words."""
    if " " in name:
        return 3
    if is_number(name):
        return 0
    return 1 if len(name) < 3 else 2


def writing_of(word: str) -> str:
    """How a name is written: 7, a, A, v7, ann, Ann or ANN."""
    first = _kind_of_letter(word[:1])
    return first if len(word) < 2 or first == "0" else first + _kind_of_letter(word[-1])


def _kind_of_letter(letter: str) -> str:
    if letter.isdigit():
        return "0"
    return "A" if letter.isupper() else "a"
