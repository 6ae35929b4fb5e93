"""Cuts text into blocks: runs of lines with one shape, their order of words and numbers."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache
from itertools import compress, count, groupby, pairwise, zip_longest
from string import ascii_letters, digits
from typing import Any

from edgecover.formats.reading.intake.decoding import RULE, SAMPLE_LINES, is_comment
from edgecover.formats.reading.intake.surroundings import is_sentence
from edgecover.formats.reading.spelling.notation import Form, edges_in, vertices_in
from edgecover.formats.reading.spelling.numbers import is_count, is_number, is_numbering, is_unit
from edgecover.formats.reading.spelling.vocabulary import is_total, named_ends, paired_ends

_SEPARATORS = (",", ";", "\t")
_LONGEST = 1_000  # longer lines are all alike
_MOST_AT_EACH_END = 100
_MARK = re.compile(r"[,;|:=()\[\]{}<>→↔—]|(?<!\S)[-–]++(?!\S)|--|-(?=>)")
_WORD = rf'(?:(?!{_MARK.pattern})[^\s"])++'
_FIELD = re.compile(rf'"([^"]*+)"|({_WORD})')
_PHRASE = re.compile(rf'"([^"]*+)"|({_WORD}(?:(?<![0-9]) (?![-+]?[0-9]){_WORD})*+)')
_SEPARATED = re.compile(r"\w[^,;|\t:→↔—–-]*+(?:[,;|\t:→↔—]|(?<= )[-–])\W*+\w")
_DECIMAL_COMMAS = re.compile(r"(?=.*\S[\s;]++\S)(?:[^,(\[{]|(?<=[0-9]),[0-9]++(?!,))*+")
_CELL = r"(?:[^,;\t:=|()\[\]{}<>]|(?<= )\([^\W\d][^(),]*+\))*+"
_ROW = re.compile(rf'(?=[^"]*+$){_CELL}([,;\t])(?=.*\w)')
_MIXED = re.compile(r"\S++(?: ++\S++\t|\t\S{1,2}+ )\s*+[0-9.,/]++\s*+")
_ATOM = re.compile(r"[0-9]++\.[0-9]++|\w++")
# Lines that differ only in their letters and digits are shaped once.
_LETTERS = ascii_letters.encode() + bytes(range(128, 256))
_SKETCH = bytes.maketrans(digits.encode() + _LETTERS, b"0" * 10 + b"a" * len(_LETTERS))


@dataclass(eq=False)
class Block:
    """Blank lines and comments may lie between its lines, and show as gaps in `numbers`."""

    numbers: list[int]
    lines: list[str]
    shape: str
    is_counted_off: bool = False  # from lines of the same shape above it

    def __len__(self) -> int:
        return len(self.lines)

    def __getitem__(self, part: slice) -> "Block":
        return Block(self.numbers[part], self.lines[part], self.shape)

    @cached_property
    def rows(self) -> list[list[str]]:
        """The fields of the first lines."""
        return [fields_of(line) for line in self.lines[:SAMPLE_LINES]]

    @cached_property
    def words(self) -> list[str]:
        return _ATOM.findall(" ".join(field for row in self.rows for field in row))

    @cached_property
    def ends(self) -> set[str]:
        """The words that stand where an edge has its names."""
        rows: Sequence[Sequence[Any]] = self.rows
        if self.is_marked:
            rows = [edge for line in self.lines[:20] for edge in edges_in(line[:_LONGEST]) or ()]
        ends = [_ATOM.findall(field) for row in rows for field in row[:2]]
        return {one for words in ends for one in words if not (words[1:] and is_number(one))}

    @property
    def width(self) -> int:
        return len(self.rows[0])

    @cached_property
    def cells(self) -> int:
        """Like the width, but with the empty ones."""
        is_row = self.style in _SEPARATORS and not self.is_marked and '"' not in self.lines[0]
        return self.lines[0].count(self.style) + 1 if is_row else self.width

    @cached_property
    def counts(self) -> list[int]:
        """Its numbers, if it holds little else."""
        numbers = [field for row in self.rows for field in row if is_number(field)]
        is_brief = len(self) in (1, len(numbers)) and len(numbers) < 5 and not self.is_marked
        are_names = self.lines[0][0] in _SEPARATORS or (numbers[2:] and is_numbering(numbers))
        are_counts = all(is_count(number) and len(number) < 10 for number in numbers)
        return [*map(int, numbers)] if is_brief and are_counts and not are_names else []

    @property
    def is_lone(self) -> bool:
        """Whether no line has more than one word."""
        return len(self.words) <= len(self.rows)

    @property
    def is_wordy(self) -> bool:
        """One line that ends in two words, as any header may."""
        return len(self) == 1 and self.shape.endswith("ww") and len(self.words) > 1

    @cached_property
    def is_prose(self) -> bool:
        return all(map(is_sentence, self.lines[:9]))

    @property
    def is_plain(self) -> bool:
        return self.is_lone or self.is_prose

    @cached_property
    def is_header(self) -> bool:
        """By titles such as `from` and `to`."""
        line = self.lines[0][:_LONGEST]
        titles = line.split(self.style) if self.style in _SEPARATORS else line.split()
        is_titled = len(self) == 1 and bool(named_ends(titles) or paired_ends(titles))
        return is_titled and not any(is_number(title.strip()) for title in titles[:3])

    @cached_property
    def is_remark(self) -> bool:
        """Units, a total, or the word that ends a file."""
        line, row = self.lines[0], self.rows[0]
        is_units = not line[0].isalnum() and all(map(is_unit, row))
        is_end = is_total(line.strip()) or row[:1] in (["END"], ["EOF"], ["End"])
        return len(self) == 1 and bool(self.words) and (is_units or (is_end and not self.is_marked))

    @cached_property
    def is_marked(self) -> bool:
        """Whether it starts with an edge in some typed notation, such as `a - b`."""
        edges = edges_in(self.lines[0][:_LONGEST]) or ()
        is_label = self.style in (":", "=")  # as in `Total cost: 9`
        return any(one.is_marked and not (is_label and one.form is Form.SPACE) for one in edges)

    @cached_property
    def lists_vertices(self) -> bool:
        names, rest = vertices_in(self.lines[0])
        return bool(names) and not rest.strip()

    def is_like(self, other: "Block") -> bool:
        return self.style.strip() == other.style.strip() and (
            self.cells == other.cells or self.width == other.width
        )

    @cached_property
    def style(self) -> str:
        """What separates its cells, or else the mark after the first field."""
        line = _evened(self.lines[0][:_LONGEST])
        if separator := re.search(r"\t|^\|", line.strip()) or re.search(";(?=.)", line.strip()):
            return separator[0]
        mark = _MARK.search(_FIELD.sub("a", re.sub(r"(?<=[\w ]); *+$", "", line)).partition("a")[2])
        return mark[0] if mark else ""


def cut(text: str) -> list[Block]:
    plain = text if text.isascii() else re.sub("[–—←-⇿─━➔-➡⟵-⟿]", "-", text)
    sketches = plain.encode(errors="replace").translate(_SKETCH).split(b"\n")
    shapes = ["", *map(lru_cache(2**14)(_shape), sketches)]
    del plain, sketches
    runs: list[list[int]] = []
    depth = quotes = 0
    for shape, run in groupby(compress(count(), shapes), shapes.__getitem__):
        numbers = list(run)
        if depth or quotes % 2:  # what brackets or quotes hold together is one block
            runs[-1] += numbers
        else:
            runs.append(numbers)
        depth = max(0, depth + len(numbers) * (shape.count("+") - shape.count("!")))
        quotes += len(numbers) * shape.count('"')
    if middle := runs[_MOST_AT_EACH_END:-_MOST_AT_EACH_END]:
        runs[_MOST_AT_EACH_END:-_MOST_AT_EACH_END] = [[one for run in middle for one in run]]
    lines = ["", *text.split("\n")]
    blocks = [Block(run, [*map(lines.__getitem__, run)], shapes[run[0]]) for run in runs]
    return [piece for pair in zip_longest(blocks, blocks[1:]) for piece in _parted(*pair)]


def _parted(block: Block, after: Block | None) -> list[Block]:
    """Titles, counts, a header or a remark may have the shape of the lines beside them."""
    if len(block) < 2 or "+" in block.shape:
        return [block]
    ends = [at for at in (0, 1, 2, len(block) - 1) if at < len(block)]
    apart = [at for at in ends if _stands_out(block[at : at + 1])]
    if len(block) < 4 and after and "n" in after.shape and block.lines[0][0] not in _SEPARATORS:
        is_other = "n" not in block.shape or (after.width != block.width and len(after) > 3)
        apart += ends * is_other
    if block.shape == " ww" and len(block) < _LONGEST:
        apart += _titles_among_pairs(block.lines)
    borders = sorted({0, *apart, *(at + 1 for at in apart), len(block)})
    return [block[start:end] for start, end in pairwise(borders)] if apart else [block]


def _stands_out(line: Block) -> bool:
    return line.is_remark or (line.is_header and len(line.words[0]) > 1)  # `u v` may be an edge


def _titles_among_pairs(lines: list[str]) -> Iterator[int]:
    """Words that never come again, and are not written as the names are."""
    seen = Counter(word for line in set(lines) for word in line.split())
    usual = {writing_of(word) for word in seen if seen[word] > 1}
    for at, words in enumerate(map(str.split, lines) if usual else ()):
        are_new = all(seen[word] == 1 and word[2:] for word in words)
        if are_new and not usual.issuperset(map(writing_of, words)):
            yield at


def fields_of(line: str) -> list[str]:
    """Words and numbers. Between separators, a run of words is one name."""
    line = _evened(line[: 20 * _LONGEST].partition(" # ")[0])
    if row := _ROW.match(line.lstrip()):
        return [cell for cell in map(str.strip, line.split(row[1])) if cell]
    pattern = _PHRASE if _SEPARATED.search(line[:_LONGEST]) else _FIELD
    return [quoted or bare for quoted, bare in pattern.findall(line) if bare != "."]


def _evened(line: str) -> str:
    """With points for decimal commas, and one separator where spaces and tabs are mixed."""
    line = line.replace("\t", " ") if _MIXED.fullmatch(line) else line
    return line.replace(",", ".") if "," in line and _DECIMAL_COMMAS.fullmatch(line) else line


def _shape(sketch: bytes) -> str:
    """Its marks, then w for a word and n for a number."""
    line = _evened(sketch.decode().partition(" # ")[0])
    if not line.strip(" \t,;") or is_comment(line) or RULE.fullmatch(line):
        return ""
    bare = re.sub('"[^"]*+"', "", line)
    depth = sum(map(bare.count, "([{")) - sum(map(bare.count, ")]}"))
    unclosed = "+" * depth + "!" * -depth + '"' * bare.count('"')
    if len(line) > _LONGEST:
        return f"{unclosed} n"
    kinds = ["n" if is_number(field) else "w" for field in fields_of(line)]
    bare = re.sub(r"\b-", " - ", bare) if len(kinds) < 3 else bare  # else it is part of a name
    bare = re.sub(r" \(a[a ]*+\)", "", bare)  # as in `Paris (Texas)`
    marks = set(_MARK.findall(bare.rstrip(" ,;")))
    return "".join([unclosed, *sorted(marks), "\t" * ("\t" in bare.strip()), " ", *kinds])


def writing_of(word: str) -> str:
    """How a name is written: 7, a, A, v7, ann, Ann or ANN."""
    kinds = ["0" if one.isdigit() else "A" if one.isupper() else "a" for one in word or " "]
    return kinds[0] if len(word) < 2 or kinds[0] == "0" else kinds[0] + kinds[-1]
