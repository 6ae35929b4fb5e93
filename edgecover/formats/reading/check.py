"""The one check of every proposal: it accepts, asks or refuses.

What cannot be a name is refused. What only looks like a misreading is asked about, and the
answer `trust` reads the file as it stands. The surer the file's naming, the fewer signs apply.
"""

import re
from collections import Counter
from collections.abc import Iterator
from functools import cached_property
from itertools import chain

from edgecover.formats.reading.choices import AmbiguousFileError, misfit
from edgecover.formats.reading.proposal import Naming, Proposal
from edgecover.formats.reading.spelling.names import is_debris
from edgecover.formats.reading.spelling.numbers import (
    date_advice,
    is_number,
    is_weight_like,
    refuse_flawed,
)
from edgecover.formats.reading.spelling.vocabulary import is_end_word, is_never_weight, named_ends
from edgecover.wording import quote

_LONGEST = 200  # of a name or a line, the part that is judged
_QUOTED = re.compile(r"""["“'‘](?=([^"“”\n]{1,200}+)["”]|([^'‘’\n]{1,200}+)['’])""")
_WORD = re.compile(r"(?:\w[.,](?=[0-9])(?<=[0-9].)|[\w'’*+#])++")
_LIST_MARK = re.compile(r"\s*+[,;|]\s*+")
_NUMBER_AFTER = re.compile(
    r"(.*?[^\W\d].*?)(?:[ :=/@|~]++|(?= ?[(\[{<]))\W*+[0-9][0-9.,/]*+[^0-9]*+"
)
_MARKED = re.compile(r"[:;,] |[=|→↔⟷⇒⇔—>]| [-–~] ")

Doubts = Iterator[tuple[int, str]]


def check(proposal: Proposal, text: str = "") -> None:
    """`text` shows which names were in quotes, and so may hold anything."""
    inquiry, signs = proposal.inquiry, _Signs(proposal, text)
    refuse_flawed(chain(proposal.keys, proposal.labels.values(), proposal.weights))
    signs.refuse_debris()
    for line, doubt in chain(inquiry.doubts, signs.doubts()):
        if inquiry.asked.trust:
            inquiry.settle("trust", "yes")
            return
        place = f"{proposal.line_word} {line}: " if line else ""
        message = f'{place}{doubt} To read it as it stands, choose "yes".'
        raise AmbiguousFileError(message, "trust", ["yes"])


class _Signs:
    def __init__(self, proposal: Proposal, text: str) -> None:
        self.proposal, self.text, self.names = proposal, text, proposal.keys
        self.is_weighted = any(proposal.weights) or bool(proposal.inquiry.weights_from)
        self.size = len(proposal.lines)

    @cached_property
    def columns(self) -> list[dict[str, int]]:
        """The first ends and the second ends, each name with the first line that has it."""
        names, lines = list(self.names), self.proposal.lines
        sides = self.proposal.sources, self.proposal.targets
        firsts = (dict(zip(reversed(side), reversed(lines), strict=True)) for side in sides)
        return [{names[index]: first[index] for index in sorted(first)} for first in firsts]

    @cached_property
    def words(self) -> set[str]:
        return {word for name in self.names for word in _words(name)}

    @cached_property
    def quoted(self) -> set[str]:
        found = (match[1] or match[2] for match in _QUOTED.finditer(self.text.replace('""', "\0")))
        return {name for text in found if (name := text.replace("\0", '"').strip()) in self.names}

    def refuse_debris(self) -> None:
        """In a proper column an odd name is a name, unless most are odd or it hides another."""
        if self.proposal.naming > Naming.COLUMNS:
            return
        for column in (*self.columns, self.proposal.alone):
            odd = [name for name in column if is_debris(name) and name not in self.quoted]
            is_loose = self.proposal.naming is Naming.LOOSE or 2 * len(odd) > len(column)
            for name in odd:
                if is_loose or any(word in self.names for word in _words(name)):
                    place = f"{self.proposal.line_word} {column[name]}"
                    raise misfit(place, f"{quote(name)} is no name, unless it is put in quotes")

    def doubts(self) -> Doubts:
        naming = self.proposal.naming
        yield from self._unused_lines()
        yield from self._unused_cells()
        if naming is Naming.DECLARED or (naming is Naming.TITLED and self.is_weighted):
            return
        yield from self._lists_in_names()
        firsts, seconds = self.columns
        if not self.proposal.pairs:
            lines = chain(firsts.values(), self.proposal.alone.values())
            if naming < Naming.TITLED:
                yield from ((line, _expected("no edge was found")) for line in lines)
        elif firsts.keys().isdisjoint(seconds):  # a misread column seldom meets the other
            for column, other in ((firsts, seconds), (seconds, firsts)):
                name = next(iter(column))
                if what := self._column_fault(column, other):
                    yield column[name], _expected(f"{quote(name)} looks like {what}")
        if naming < Naming.TITLED:
            yield from self._odd_one_out()

    def _unused_lines(self) -> Doubts:
        """A title or a sentence may go unused, but not a line that could state an edge."""
        first_edge = self.proposal.lines[0] if self.size else 0
        for number, line in self.proposal.inquiry.unused.items():
            words = set(_words(line))
            named = words.intersection(self.names) | set(line.split()[:2]) & self.names
            named |= {cell.strip() for cell in re.split("[|,;:\t]| [-–] ", line)} & self.names
            if number in self.proposal.inquiry.comments:
                is_edge = (first := line.split()[0]) in named and len(first) > 1
            elif number < first_edge and (self.proposal.naming >= Naming.TITLED or line[-1] == ":"):
                is_edge = False
            else:
                is_edge = bool(named) and len(named | set(filter(is_number, words))) > 1
            if is_edge:
                yield number, _expected(f"{quote(line)} names a vertex, but was not understood")

    def _unused_cells(self) -> Doubts:
        line = self.proposal.lines[0] if self.size else 0
        is_open = not self.is_weighted and self.proposal.inquiry.asked.weight is None
        for title, cells in self.proposal.spare.items():
            numbers = list(filter(is_weight_like, cells))
            if is_open and 2 * len(numbers) > len(cells) and not is_never_weight(title):
                fault = f"{quote(numbers[0])} in {quote(title)} looks like a weight"
                advice = date_advice(numbers[0])
                yield line, f"{fault}, but is not a number such as 3, 0.5 or 1/3.{advice}"
            may_hold_edges = self.proposal.naming < Naming.TITLED and not self.is_weighted
            for cell in filter(self._names_vertices, cells if may_hold_edges else []):
                yield line, _expected(f"{quote(title)} is unused, yet holds {quote(cell)}")

    def _names_vertices(self, cell: str) -> bool:
        known = [word in self.words for word in _words(cell)]
        return not is_number(cell) and (cell in self.names or (2 * sum(known) >= len(known) > 1))

    def _lists_in_names(self) -> Doubts:
        for column in (*self.columns, self.proposal.alone):
            for name, line in column.items():
                if name.isalnum() or name[0] + name[-1] == "()":
                    continue
                known = [word in self.names for word in _words(name)]
                items = _LIST_MARK.split(name[:_LONGEST])
                is_list = items[1:] and all(item in self.names or len(item) < 3 for item in items)
                is_line = column is self.proposal.alone and (any(known) or _MARKED.search(name))
                if is_list or (known[1:] and (all(known) or is_line)):
                    yield line, _expected(f"{quote(name)} looks like more than one name")

    def _column_fault(self, column: dict[str, int], other: dict[str, int]) -> str | None:
        """What a whole column holds in place of names."""
        if self.proposal.naming < Naming.TITLED:
            if _are_joined([_words(name) for name in column]):
                return "a whole edge"
            if len(column) == self.size and all(map(is_number, other)):
                is_plain = all(name.isalpha() and name.istitle() for name in column)
                is_text = not any(map(is_number, column))
                if is_text and (self.size > 2 or not (is_plain or len(max(column, key=len)) < 2)):
                    return "the name of an edge, beside its weight"
        if next(iter(column)) in self.quoted:
            return None
        if self._hides_names(column, other):
            return "a name with something more"
        if self.proposal.naming is Naming.TITLED:
            return None
        stems = [match[1] for name in column if (match := _NUMBER_AFTER.fullmatch(name[:_LONGEST]))]
        is_numbered = len(stems) == len(column) and (len(set(stems)) > 1 or len(stems[0]) < 3)
        if is_numbered and not self.is_weighted and not all(map(_NUMBER_AFTER.fullmatch, other)):
            return "a name and its weight"
        if all(_MARKED.search(name) for name in column) or self._shares_a_word(column, other):
            return "a name with something more"
        return None

    def _hides_names(self, column: dict[str, int], other: dict[str, int]) -> bool:
        """Whether the names are those of the other column, with something added to them."""
        hiding = [name for name in column if any(part in other for part in _parts(name))]
        names = list(self.names)
        ends = zip(self.proposal.sources, self.proposal.targets, strict=True)
        # `Paris,Paris Orly` is an edge from a thing to its own part.
        is_tree = all(names[u] in names[v] or names[v] in names[u] for u, v in ends)
        is_wide = 2 * sum(not name.isalpha() or name in hiding[:99] for name in column) > len(
            column
        )
        return bool(hiding) and is_wide and not is_tree and (self.size > 2 or len(column) > 1)

    def _shares_a_word(self, column: dict[str, int], other: dict[str, int]) -> bool:
        """`Edge a - b`, `a - b weighs 3` and `from a,to b`, but not `Ann - Room 2`."""
        words = [name.split() for name in column]
        if not all(name[1:] for name in words):
            return False
        if all(is_end_word(name[0]) for name in words):
            return True
        is_typed = self.proposal.naming is Naming.LOOSE and not any(" " in name for name in other)
        return is_typed and any(
            len({name[end] for name in words}) == 1
            and (words[0][end].islower() or all(len(name[~end]) == 1 for name in words))
            and not is_number(words[0][~end])
            for end in (0, -1)
        )

    def _odd_one_out(self) -> Doubts:
        """A heading that passed for an edge joins two names that are unlike all the others."""
        names, proposal = list(self.names), self.proposal
        if self.is_weighted or self.size < 3 or proposal.inquiry.asked.header:
            return
        degrees = Counter(chain(proposal.sources, proposal.targets))
        kinds = {_kind(names[index]) for index, degree in degrees.items() if degree > 1}
        for u, v, line in zip(proposal.sources, proposal.targets, proposal.lines, strict=True):
            if degrees[u] == degrees[v] == 1:
                ends = names[u], names[v]
                if named_ends(ends) or (kinds and max(map(_kind, ends)) > max(kinds)):
                    yield line, _expected(f"{quote(' '.join(ends))} looks like a heading")


def _expected(fault: str) -> str:
    return str(misfit("", fault))


def _words(text: str) -> list[str]:
    return _WORD.findall(text[:_LONGEST])


def _parts(name: str) -> Iterator[str]:
    """The shorter names that a name could hide: runs of its words, or `A` in `AB` and `A4`."""
    spans = [word.span() for word in _WORD.finditer(name[:_LONGEST])][:8]
    runs = [name[start:end] for i, (start, _) in enumerate(spans) for _, end in spans[i:]]
    letters = list(name) if name.isalpha() and name.isupper() and len(name) < 9 else []
    return (part for part in (*runs, *letters, name.rstrip("0123456789")) if part != name)


def _are_joined(names: list[list[str]]) -> bool:
    """Whether all are like `a-b` and `b-c`, rather than like `IL-2` and `IL-4`."""
    if any(len(words) < 2 for words in names):
        return False
    firsts, lasts = {words[0] for words in names}, {words[-1] for words in names}
    if all(len(word) == 1 and word.isalpha() for word in firsts | lasts):
        return True
    return len(names) > 1 and 4 * len(firsts & lasts) >= min(len(firsts), len(lasts))


def _kind(name: str) -> int:
    """A number, a letter or two, a word, or several words."""
    return 3 if " " in name else 0 if is_number(name) else 1 if len(name) < 3 else 2
