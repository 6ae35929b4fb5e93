"""Names that look like something else: a list, a whole edge, a name with its weight."""

import re
from collections.abc import Iterator

from edgecover.formats.reading.misreadings.evidence import (
    LONGEST,
    WORD,
    Column,
    Doubts,
    Evidence,
    looks_like,
    words_of,
)
from edgecover.formats.reading.proposal import Naming
from edgecover.formats.reading.spelling.numbers import is_number, is_numbering
from edgecover.formats.reading.spelling.vocabulary import is_edge_title, is_weight_word

_NUMBER_AFTER = re.compile(
    r"(?=.*[^\W\d])(.+?)(?:[ ,:=/@|~]|(?=[(\[{<]))\W*+[0-9][0-9.,/]*+[^0-9]*+"
)
_TUPLE = re.compile(r"\([0-9]++, ?[0-9]++\)")
_PROPER = re.compile(r"[A-Z][a-zà-ÿ]{2,}+(?: [A-Z][a-zà-ÿ]++)++")
_AMOUNT = re.compile(r"[0-9]++\.[0-9]++|[^\w#]++[0-9.]++\W*+|[0-9.]++(?:\W++| [a-z]++)")
_COUNTED = re.compile(r"\W?[a-z]{0,4}([0-9]++)(?:\W++[^\W\d]|\W* [0-9]|\.[0-9]++$)")
_JOINING_WORDS = ("is", "for", "with", "to", "and")
_END_WORDS = ("edge", "from", "to", "source", "target", "src", "dst", "u", "v")
_SIGN = re.compile(r"[^\w.@' :-]")
_MARKED = re.compile(r"[:;,] |[=|→↔⟷⇒⇔—>]| [-–~] ")
_JOINED = re.compile(r"[^\W\d][-–/\\][A-ZÀ-Þ]")


def lists_in_names(evidence: Evidence) -> Doubts:
    """Where weights stand in their own column, quotes vouch for a name such as `"a, b"`."""
    if evidence.is_vouched:
        return
    for name, line in evidence.placed_names():
        if name.isalnum() or name[0] + name[-1] == "()":
            continue
        is_list = _lists_letters(name) or _lists_vertices(name, evidence)
        if is_list and not (evidence.is_weighted and name in evidence.quoted):
            yield looks_like(line, name, "more than one name")


def _lists_letters(name: str) -> bool:
    """`b, c`, unlike `Wu, X.`."""
    items = re.split(r"[,;|] ?", name[:LONGEST])
    return len(items) > 1 and all(len(item) < 3 and "." not in item for item in items)


def _lists_vertices(name: str, evidence: Evidence) -> bool:
    """It starts with one vertex's name, and goes on with another's."""
    spans = [(start, end) for start, end in _runs(name) if name[start:end] in evidence.names]
    return any(start == 0 and end <= later for start, end in spans for later, _ in spans)


def misread_columns(evidence: Evidence) -> Doubts:
    """A misread column has something in common all the way down, and never meets the other."""
    if evidence.is_vouched or not evidence.size:
        return
    firsts, seconds = evidence.columns
    is_grid = all(map(_TUPLE.fullmatch, evidence.names))
    if is_grid or not firsts.keys().isdisjoint(seconds):
        return
    for column, other in ((firsts, seconds), (seconds, firsts)):
        if what := _true_content(column, other, evidence):
            name, line = next(iter(column.items()))
            yield looks_like(line, name, what)


def _true_content(column: Column, other: Column, evidence: Evidence) -> str:
    """What the column seems to hold, if not names."""
    if evidence.is_untitled and (_are_joined(column) or _name_edges(column, other, evidence)):
        return "a whole edge"
    if next(iter(column)) in evidence.quoted:
        return ""
    if not evidence.is_weighted and all(map(_AMOUNT.fullmatch, column)):
        return "an amount rather than a name"
    if evidence.is_untitled and _is_notation(column, other, evidence):
        return "a word of the notation rather than a name"
    if not evidence.is_weighted and _hold_weights(column, other, evidence):
        return "a name and its weight"
    has_extra = evidence.is_untitled and _share_an_addition(column, other, evidence)
    return "a name with something more" if has_extra or _hide_names(column, other, evidence) else ""


def _is_notation(column: Column, other: Column, evidence: Evidence) -> bool:
    """The `toll` of `a•b toll 4` would be the centre of a star."""
    if len(column) > 1 or evidence.size < 2:
        return False
    are_pairs = evidence.proposal.naming is Naming.LOOSE and all(map(_SIGN.search, other))
    return are_pairs or _is_filler(next(iter(column)))


def names_cut_at_spaces(evidence: Evidence) -> Doubts:
    """`New York-Boston` gives one plain name and one joined name, on every line."""
    if evidence.proposal.naming is Naming.LOOSE:
        joined = dict.fromkeys(filter(_JOINED.search, evidence.names))
        if len(joined) > 2 and all((u in joined) != (v in joined) for u, v, _ in evidence.edges()):
            yield looks_like(evidence.first_line, next(iter(joined)), "parts of two names")


def _are_joined(column: Column) -> bool:
    """Whether all are like `a-b` and `b-c`, rather than like `IL-2` and `IL-4`."""
    if any(len(words_of(name)) < 2 for name in column):
        return False
    firsts, lasts = ({words_of(name)[end] for name in column} for end in (0, -1))
    if all(len(word) == 1 and word.isalpha() for word in firsts | lasts):
        return True
    return len(column) > 1 and 4 * len(firsts & lasts) >= min(len(firsts), len(lasts))


def _name_edges(column: Column, other: Column, evidence: Evidence) -> bool:
    """`AB 4`: a new text on each line, beside a number."""
    if len(column) < evidence.size or any(map(is_number, column)):
        return False
    are_plain = all(len(name) < 2 or (name.isalpha() and name.istitle()) for name in column)
    if all(map(is_number, other)):
        return evidence.size > 2 or not are_plain
    return not any(map(str.isalnum, column)) and all(is_number(name.lstrip("e_")) for name in other)


def _hold_weights(column: Column, other: Column, evidence: Evidence) -> bool:
    """`a,b (4)`, but not `Ann,Room 2`."""
    stems = set()
    for name in column:
        if not (match := _NUMBER_AFTER.fullmatch(name[:LONGEST])):
            return False
        stems.add(match[1].strip())
    is_like = max(map(len, stems)) < 3 or (len(stems) > 1 and evidence.is_untitled)
    are_both = all(_NUMBER_AFTER.fullmatch(name[:LONGEST]) for name in other)
    return is_like and not are_both


def _hide_names(column: Column, other: Column, evidence: Evidence) -> bool:
    """Whether the names are those of the other column, with something added to them."""
    hiding = {name for name in column if any(part in other for part in _parts(name))}
    if evidence.proposal.naming is not Naming.LOOSE and all(map(_PROPER.fullmatch, hiding)):
        return False  # `York` and `New York`
    suspects = [name for name in column if name in hiding or not name.isalpha()]
    if not hiding or 2 * len(suspects) <= len(column) or (evidence.size < 3 and len(column) < 2):
        return False
    return not all(u in v or v in u for u, v, _ in evidence.edges())  # as in `Paris,Paris Orly`


def _is_filler(name: str) -> bool:
    """A word such as `cost`, `road` or `with`, or a bare mark."""
    is_word = is_weight_word(name) or is_edge_title(name) or name in _JOINING_WORDS
    return (is_word and len(name) > 1) or not words_of(name)


def _share_an_addition(column: Column, other: Column, evidence: Evidence) -> bool:
    """`a - b takes 3`, `from a,to b` or `e1 a - b`, but not `Ann - Room 2`."""
    if all(map(_MARKED.search, column)) or _count_the_lines(column):
        return True
    names = [re.split("[ :]", name[:LONGEST]) for name in column]
    if any(len(words) < 2 for words in names):
        return False
    if all(words[0].casefold() in _END_WORDS for words in names):
        return True
    is_typed = evidence.proposal.naming is Naming.LOOSE
    return _share_a_first_word(names, other, is_typed) or _share_a_last_word(names, other, is_typed)


def _count_the_lines(column: Column) -> bool:
    """`e1 a`, `e2 a`, `e3 b`."""
    counts = [match[1] if match else "" for match in map(_COUNTED.match, column)]
    return len(counts) > 2 and is_numbering(counts)


def _share_a_first_word(names: list[list[str]], other: Column, is_typed: bool) -> bool:
    """A noun belongs to its name, as in `Room 2`, or in `job x` beside `worker a`."""
    word, rests = names[0][0], [words[-1] for words in names]
    if any(words[0] != word for words in names):
        return False
    has_own_noun = _has_phrases(other) and len({name.split(" ")[0] for name in other}) == 1
    if word.isalpha() and (is_number(rests[0]) or has_own_noun):
        return _is_filler(word) and word.islower()
    return _is_added(word, rests, other, is_typed)


def _share_a_last_word(names: list[list[str]], other: Column, is_typed: bool) -> bool:
    word, rests = names[0][-1], [words[0] for words in names]
    return all(words[-1] == word for words in names) and _is_added(word, rests, other, is_typed)


def _is_added(word: str, rests: list[str], other: Column, is_typed: bool) -> bool:
    """A word that all the names share is no part of them if it is small, or they are letters."""
    if _is_filler(word) or (word.islower() and (is_typed or not rests[0].islower())):
        return True
    return is_typed and not _has_phrases(other) and all(len(rest) == 1 for rest in rests)


def _has_phrases(column: Column) -> bool:
    return any(" " in name for name in column)


def _runs(name: str) -> list[tuple[int, int]]:
    """Where each run of whole words starts and ends."""
    spans = [word.span() for word in WORD.finditer(name[:LONGEST])][:6]
    return [(start, end) for i, (start, _) in enumerate(spans) for _, end in spans[i:]]


def _parts(name: str) -> Iterator[str]:
    """The shorter names that a name could hide: runs of its words, or `A` in `AB` and `A4`."""
    letters = list(name) if name.isalpha() and name.isupper() and len(name) < 9 else []
    parts = (*(name[start:end] for start, end in _runs(name)), *letters, name.rstrip("0123456789"))
    return (part for part in parts if part != name)
