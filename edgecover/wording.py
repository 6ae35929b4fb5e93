"""Small pieces of plain English that messages share."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Iterable
from functools import cached_property
from itertools import takewhile

LONGEST_NAME = 18
"""Characters of a name in a picture, an axis or a formula, not counting its primes or the dots."""

_LONGEST_IN_SENTENCE = 40
_LEAST_HEAD = 4  # characters that are kept from the start of a long name
MOST_PRIMES = 3
MOST_IN_GROUP = 12
_LONGEST_QUOTE = 40
_MOST_ROWS = 12
_CONTROL = re.compile("[\x00-\x1f\x7f-\x9f\u2028\u2029]+")
_NO_CHARACTER = re.compile("[\ud800-\udfff\ufffe\uffff]")
_DIRECTION_CONTROL = re.compile("[\u202a-\u202e\u2066-\u2069]")
_ISOLATE, _END_ISOLATE = "\u2068", "\u2069"


def clean_name(text: str) -> str:
    """Text with no control character, line break or lone surrogate."""
    if text.isprintable():
        return text
    return _NO_CHARACTER.sub("\ufffd", " ".join(filter(None, _CONTROL.split(text))))


def isolate(text: str) -> str:
    """Right-to-left text is fenced in, or it would reorder the numbers and names beside it."""
    if text.isascii() or _ISOLATE in text:
        return text
    is_right_to_left = any(unicodedata.bidirectional(c) in ("R", "AL", "AN") for c in text)
    return f"{_ISOLATE}{text}{_END_ISOLATE}" if is_right_to_left else text


def without_isolates(text: str) -> str:
    """For where nothing acts on them, such as LaTeX."""
    return _DIRECTION_CONTROL.sub("", text)


class Names:
    """A game's names as they are shown: bounded, still distinct, and isolated in direction.

    Give it all the players, since a name is cut so as to differ from the others.
    """

    def __init__(self, players: Iterable[object]) -> None:
        self._names = list(map(str, players))

    def __getitem__(self, player: object) -> str:
        """For a sentence or a table."""
        return self._in_sentences[str(player)]

    def short(self, player: object) -> str:
        """For a picture, an axis or a formula."""
        return self._short[str(player)]

    def edge(self, u: object, v: object) -> str:
        return f"{self.short(u)}–{self.short(v)}"

    def listing(self, players: Iterable[object], most: int = 8) -> str:
        return listing((self[player] for player in players), most)

    def group(self, players: Iterable[object]) -> str:
        """'{a, b}'."""
        names = [self[player] for player in players]
        if len(names) > MOST_IN_GROUP:
            kept = MOST_IN_GROUP - 2
            names[kept:] = [f"and {len(names) - kept:,} more"]
        return "{" + ", ".join(names) + "}"

    @cached_property
    def _in_sentences(self) -> dict[str, str]:
        return _shown(self._names, _LONGEST_IN_SENTENCE)

    @cached_property
    def _short(self) -> dict[str, str]:
        return _shown(self._names, LONGEST_NAME)


def _shown(names: list[str], longest: int) -> dict[str, str]:
    """Primes are set apart, so that v′ and v″ are cut as v is. The last resort is a number."""
    parts = {name: _stem_and_primes(name) for name in map(str.rstrip, names)}
    cut = _cut_apart({stem for stem, _ in parts.values() if len(stem) > longest}, longest)
    labels: dict[str, str] = {}
    last_number: dict[str, int] = {}  # by each label that is taken
    for name, (stem, primes) in parts.items():
        label = wanted = isolate(cut.get(stem, stem)) + primes
        while label in last_number:
            last_number[wanted] += 1
            label = f"{wanted} ({last_number[wanted]})"
        labels[name], last_number[label] = label, 1
    return {name: labels[name.rstrip()] for name in names}


def _stem_and_primes(name: str) -> tuple[str, str]:
    if not name.isprintable():
        name = without_isolates(clean_name(name))
    end = max(len(name.rstrip("′″'")), len(name) - MOST_PRIMES)
    return name[:end], name[end:]


def _cut_apart(long_names: Iterable[str], longest: int) -> dict[str, str]:
    """Names that start alike keep the part where they differ."""
    alike = defaultdict(list)
    for name in long_names:
        alike[name[:longest].rstrip()].append(name)
    cut: dict[str, str] = {}
    for names in alike.values():
        columns = takewhile(lambda letters: len(set(letters)) == 1, zip(*names, strict=False))
        shared = "".join(letters[0] for letters in columns)
        tails = {name: _tail(name, shared, longest - _LEAST_HEAD) for name in names}
        head = names[0][: longest - max(map(len, tails.values()))].rstrip()
        cut |= {name: f"{head}…{tail}" for name, tail in tails.items()}
    return cut


def _tail(name: str, shared: str, room: int) -> str:
    """From just before it departs from the `shared` start, at a word's start if one is near."""
    if name == shared:
        return ""
    word_start = shared.rfind(" ") + 1
    is_word_near = len(shared) - word_start <= room // 2
    return shortened(name[word_start if is_word_near else len(shared) - room // 2 :], room)


def quote(value: object) -> str:
    """A user's text inside a message: on one line, in quotes, cut short if long."""
    text = "".join(c if c.isprintable() else " " for c in str(value)[: _LONGEST_QUOTE + 1])
    return isolate(f'"{shortened(text, _LONGEST_QUOTE)}"')


def shortened(text: str, longest: int) -> str:
    return text if len(text) <= longest else f"{text[: longest - 1]}…"


def count(number: int, singular: str, plural: str | None = None) -> str:
    """'1 edge', '2,500 edges'."""
    return f"{number:,} {singular if number == 1 else plural or singular + 's'}"


def all_of(number: int, plural: str) -> str:
    """'both edges', 'all 3 edges'."""
    return f"both {plural}" if number == 2 else f"all {number:,} {plural}"


def listing(items: Iterable[object], most: int = 8, joiner: str = "and") -> str:
    """'a, b and c', or 'a, b and 7 more'."""
    words = [str(item) for item in items]
    if len(words) > most:
        words[most - 1 :] = [f"{len(words) - most + 1:,} more"]
    words = list(map(isolate, words))
    if len(words) < 2:
        return "".join(words)
    return f"{', '.join(words[:-1])} {joiner} {words[-1]}"


def outline(heading: str, rows: list[str]) -> str:
    """A heading, and the first few rows indented under it."""
    if len(rows) > _MOST_ROWS:
        rows = [*rows[: _MOST_ROWS - 1], f"and {len(rows) - _MOST_ROWS + 1:,} more"]
    return "\n  ".join([heading, *rows])
