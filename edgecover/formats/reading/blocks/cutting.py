"""Cuts text into blocks: runs of lines with one shape, their order of words and numbers."""

import re
from collections import Counter
from functools import cached_property, lru_cache
from itertools import chain, compress, count, groupby, pairwise, zip_longest
from string import ascii_letters, digits

from edgecover.formats.reading.intake.decoding import SAMPLE_LINES, is_aside
from edgecover.formats.reading.intake.surroundings import is_sentence
from edgecover.formats.reading.spelling.names import writing_of
from edgecover.formats.reading.spelling.notation import Form, edges_in, vertices_in
from edgecover.formats.reading.spelling.numbers import is_count, is_number, is_numbering, is_unit
from edgecover.formats.reading.spelling.vocabulary import is_total, titled_ends

_SEPARATORS = (",", ";", "\t")
_LONGEST = 1_000  # longer lines are all alike
_MOST_AT_EACH_END = 100
_MARK = re.compile(r"[,;|:：=()\[\]{}<>→↔—]|(?<!\S)[-–]++(?!\S)|--|-(?=>)")
_WORD = rf'(?:(?!{_MARK.pattern})[^\s"])++'
_FIELD = re.compile(rf'"([^"]*+)"|({_WORD})')
_PHRASE = re.compile(rf'"([^"]*+)"|({_WORD}(?:(?<![0-9]) (?![-+]?[0-9]){_WORD})*+)')
_SEPARATED = re.compile(r"\w[^,;|\t:→↔—–-]*+(?:[,;|\t:→↔—]|(?<= )[-–])\W*+\w")
_DECIMAL_COMMAS = re.compile(r"(?=.*\S[\s;]++\S)(?:[^,(\[{]|(?<=[0-9]),[0-9]++(?!,))*+")
_CELL = r"(?:[^,;\t:=|()\[\]{}<>]|(?<= )\([^\W\d][^(),]*+\))*+"
_ROW = re.compile(rf'(?=[^"]*+$)(?:[^;]*+(?=;;++$)|{_CELL})([,;\t])(?=.*\w|[,;\t])')
_MIXED = re.compile(r"[^\s-]++(?: ++[^\s-]++\t|\t\S{1,2}+ )\s*+[0-9.,/]++\s*+")
_EXCEL_HINT = re.compile(r'"?aaa=[,;|\t]"?\s*')  # sep=, as it is sketched
_END = re.compile(r"(?:END|EOF|End)(?: .*+)?|0(?: 0)++|-1(?: -1)*+")
_ATOM = re.compile(r"[0-9]++\.[0-9]++|\w++")
# Lines that differ only in their letters and digits are shaped once.
_LETTERS = ascii_letters.encode() + bytes(range(128, 256))
_SKETCH = bytes.maketrans(digits.encode() + _LETTERS, b"0" * 10 + b"a" * len(_LETTERS))


class Block:
    """Blank lines and comments may lie between its lines, and show as gaps in `numbers`."""

    def __init__(self, numbers: list[int], lines: list[str], shape: str) -> None:
        self.numbers, self.lines, self.shape = numbers, lines, shape
        self.is_counted_off = False  # from lines of the same shape above it
        line, is_single = lines[0][:_LONGEST], len(lines) == 1
        self.row, self.style = fields_of(lines[0]), _style(line)
        # It starts with a typed edge, such as `a - b`, but unlike `Total cost: 9`.
        forms = {one.form for one in edges_in(line) or () if one.is_marked}
        self.is_marked = bool(forms - {Form.SPACE} if self.style in (":", "=") else forms)
        cells = lines[0].rstrip(",;\t ").split(self.style if self.style in _SEPARATORS else None)
        is_row = self.style in _SEPARATORS and not self.is_marked and '"' not in line
        self.is_wrapped = shape[0] == '"' and not is_single and lines[-1].count('"') % 2 == 1
        self.is_padded = line[0] in _SEPARATORS or line[-1] in _SEPARATORS  # by a spreadsheet
        self.width, self.cells = len(self.row), len(cells if is_row else self.row)
        has_titles = is_single and bool(titled_ends(cells[:99]))
        front = cells[:3] if is_row else cells  # unlike `From a to b costs 3`
        self.is_header = has_titles and not any(is_number(one.strip()) for one in front)
        is_units = not line[0].isalnum() and {*map(is_unit, {*self.row} - {"-"})} == {True}
        is_end = is_total(line.strip()) or _END.fullmatch(" ".join(self.row))
        self.is_remark = is_single and bool(is_units or (is_end and not self.is_marked))
        self.lists_vertices = bool((listed := vertices_in(lines[0]))[0]) and not listed[1].strip()

    def __len__(self) -> int:
        return len(self.lines)

    def __getitem__(self, part: slice) -> "Block":
        return Block(self.numbers[part], self.lines[part], self.shape)

    @cached_property
    def rows(self) -> list[list[str]]:
        return [fields_of(line) for line in self.lines[:SAMPLE_LINES]]

    @cached_property
    def words(self) -> list[str]:
        return _ATOM.findall(" ".join(chain(*self.rows))) or [""]

    @cached_property
    def ends(self) -> set[str]:
        """The words that stand where an edge has its names."""
        typed = (edge for line in self.lines[:20] for edge in edges_in(line[:_LONGEST]) or ())
        pairs = [edge[:2] for edge in typed] if self.is_marked else [row[:2] for row in self.rows]
        ends = [*map(_ATOM.findall, chain(*pairs))]
        return {one for words in ends for one in words if not (words[1:] and is_number(one))}

    @cached_property
    def counts(self) -> list[int]:
        """Its numbers, if it holds little else."""
        numbers = [*filter(is_number, chain(*self.rows))] if len(self) < 5 else []
        is_typed = self.is_marked or ("w" not in self.shape and re.search("[-:]", self.shape))
        is_brief = len(self) in (1, len(numbers)) and len(numbers) < 5 and not is_typed
        are_names = self.lines[0][0] in _SEPARATORS or (numbers[2:] and is_numbering(numbers))
        are_counts = all(is_count(number) and len(number) < 10 for number in numbers)
        return [*map(int, numbers)] if is_brief and are_counts and not are_names else []

    @property
    def is_lone(self) -> bool:
        return len(self.words) <= len(self.rows) or (self.is_padded and self.width < 2)

    @cached_property
    def is_plain(self) -> bool:
        """Lone words, or sentences."""
        return self.is_lone or all(map(is_sentence, self.lines[:9]))

    def is_like(self, other: "Block") -> bool:
        is_as_wide = self.cells == other.cells or self.width == other.width
        return is_as_wide and self.style.strip() == other.style.strip()

    def cut_at(self, *borders: int) -> list["Block"]:
        pieces = [*pairwise(sorted({0, *borders, len(self)}))]
        return [self[start:end] for start, end in pieces] if pieces[1:] else [self]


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
    ends = {at: block[at : at + 1] for at in (*range(5), len(block) - 1) if at < len(block) > 1}
    apart = [at for at in ends if ends[at].is_remark]
    apart += [at for at in ends if ends[at].is_header and ends[at].words[0][1:]]  # unlike `u v`
    if len(block) < 4 and after and "n" in after.shape and not block.is_wrapped:
        is_other = after.width != block.width and (len(after) > 3 or block.width == 1)
        apart += [*ends] * (is_other or "n" not in block.shape)
    if block.shape == " ww" and len(block) < _LONGEST:
        # A title has words that never come again, and are not written as the names are.
        seen = Counter(word for line in set(block.lines) for word in line.split())
        usual = {writing_of(word) for word in seen if seen[word] > 1}
        for at, words in enumerate(map(str.split, block.lines) if usual else ()):
            are_new = all(seen[word] == 1 and word[2:] for word in words)
            apart += [at] * (are_new and not usual.issuperset(map(writing_of, words)))
    return [block] if "+" in block.shape else block.cut_at(*apart, *(at + 1 for at in apart))


def fields_of(line: str) -> list[str]:
    """Words and numbers. Between separators, a run of words is one name."""
    line = _evened(line[: 20 * _LONGEST].partition(" # ")[0])
    if row := _ROW.match(line.lstrip()):
        return [cell for cell in map(str.strip, line.split(row[1])) if cell]
    pattern = _PHRASE if _SEPARATED.search(line[:_LONGEST]) else _FIELD
    return [quoted or bare for quoted, bare in pattern.findall(line) if bare != "."]


def _style(line: str) -> str:
    """What separates its cells, or else the mark after the first field."""
    line = _evened(line).strip()
    rest = _FIELD.sub("a", re.sub(r"(?<=[\w ]);$", "", line)).partition("a")[2]
    mark = re.search(r"\t|^\|", line) or re.search(";(?=.)", line) or _MARK.search(rest)
    return mark[0] if mark else ""


def _evened(line: str) -> str:
    """With points for decimal commas, and one separator where spaces and tabs are mixed."""
    line = line.replace("\t", " ") if _MIXED.fullmatch(line) else line
    return line.replace(",", ".") if "," in line and _DECIMAL_COMMAS.fullmatch(line) else line


def _shape(sketch: bytes) -> str:
    """Its marks, then w for a word and n for a number."""
    line = _evened(sketch.decode().partition(" # ")[0])
    if not line.strip(" \t,;") or is_aside(line) or _EXCEL_HINT.fullmatch(line):
        return ""
    bare = re.sub('"[^"]*+"', "", line)
    depth = sum(map(bare.count, "([{")) - sum(map(bare.count, ")]}"))
    unclosed = "+" * depth + "!" * -depth + '"' * bare.count('"')
    if len(line) > _LONGEST:
        return f"{unclosed}… n"
    kinds = ["n" if is_number(field) else "w" for field in fields_of(line)]
    bare = re.sub(r"\b-", " - ", bare) if len(kinds) < 3 else bare  # else it is part of a name
    bare = re.sub(r" \(a[a ]*+\)", "", bare)  # as in `Paris (Texas)`
    marks = set(_MARK.findall(bare.rstrip(" ,;")))
    return "".join([unclosed, *sorted(marks), "\t" * ("\t" in bare.strip()), " ", *kinds])
