"""What a user may settle about a file, and the record of how it was settled."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace
from itertools import islice

from edgecover.errors import EdgeCoverError
from edgecover.formats.reading import limits
from edgecover.wording import listing, quote

NO_WEIGHT = "none"
"""As `Choices.weight`: every edge costs 1, unless a column has this very name."""

EXPECTED = "Expected two names and perhaps a weight on each line, as in a b 3."
_LONGEST_UNUSED = 200
FIXED_OPTIONS = {
    "layout": ("edges", "matrix", "neighbours"),
    "header": ("yes", "no"),
    "decimal": ("point", "comma"),
    "trust": ("yes",),
}


@dataclass(frozen=True)
class Choices:
    """None leaves a point to the reader. Columns and sheets go by name or by number from 1."""

    weight: str | None = None
    source: str | None = None
    target: str | None = None
    sheet: str | None = None  # also the graph, in a file that holds several
    layout: str | None = None
    header: str | None = None
    decimal: str | None = None
    encoding: str | None = None
    trust: str | None = None  # read the file as it stands, in spite of the check's doubts
    lines: str | None = None  # or rows of a sheet, such as 10-14

    def __post_init__(self) -> None:
        for choice, options in FIXED_OPTIONS.items():
            value = getattr(self, choice)
            if value is not None and value not in options:
                raise EdgeCoverError(f"The {choice} is {either(options)}, not {quote(value)}.")

    @property
    def marks_columns(self) -> bool:
        """Whether an end is chosen, or a weight in a place where the ends would else be."""
        is_weight_in_front = self.weight in ("1", "2", "column 1", "column 2")
        return bool(self.source or self.target or is_weight_in_front)


NO_CHOICES = Choices()


class AmbiguousFileError(EdgeCoverError):
    """The file can be read in several ways: set the field `choice` to one of `options`."""

    def __init__(
        self, question: str, choice: str, options: Iterable[str] = (), advice: str = ""
    ) -> None:
        self.question, self.choice, self.advice = question, choice, advice
        self.options = tuple(options) or FIXED_OPTIONS[choice]
        purpose = "To read it as it stands, choose" if choice == "trust" else "Choose"
        super().__init__(f"{question} {purpose} {either(self.options)}.{advice}")

    def __reduce__(self) -> tuple[type, tuple[object, ...]]:
        return type(self), (self.question, self.choice, self.options, self.advice)


@dataclass
class Inquiry:
    """One reading in progress: what the user asked for, and what there is to tell them."""

    asked: Choices = NO_CHOICES
    is_trial: bool = False  # of an answer that the user has not given, and so vouches for nothing
    chosen: Choices = NO_CHOICES
    options: dict[str, tuple[str, ...]] = field(default_factory=dict)
    notes: list[str] = field(default_factory=list)
    weights_from: str = ""  # for the summary; empty where every edge costs 1
    unused: dict[int, str] = field(default_factory=dict)  # by the number of the line
    harmless: set[int] = field(default_factory=set)  # comments, counts and the like, among them
    offers: list[str] = field(default_factory=list)  # choices of lines that may hold the edges
    lines: str = ""  # those that are read, if blocks were left out
    columns: dict[str, int] = field(default_factory=dict)  # by source, target and weight
    doubts: list[tuple[int, str]] = field(default_factory=list)  # a reader's own, for the check

    def skip(self, number: int, line: str, *, is_harmless: bool = False) -> None:
        limits.check(len(self.unused), limits.MAX_LINES, "lines")
        self.unused[number] = line.strip()[:_LONGEST_UNUSED]
        if is_harmless:
            self.harmless.add(number)

    def doubt(self, line: int, sentence: str) -> None:
        self.doubts.append((line, sentence))

    def note(self, sentence: str) -> None:
        if sentence not in self.notes:
            self.notes.append(sentence)

    def settle(self, choice: str, value: str, options: Iterable[str] = ()) -> None:
        self.chosen = replace(self.chosen, **{choice: value})
        self.options[choice] = tuple(options) or FIXED_OPTIONS[choice]

    def settle_weight(self, chosen: str | None, options: Iterable[str], source: str) -> None:
        options = [*options, chosen] if chosen else list(options)
        if options:
            self.settle("weight", chosen or NO_WEIGHT, dict.fromkeys([*options, NO_WEIGHT]))
        self.weights_from = source if chosen else ""

    def pick_part(self, titles: Iterable[str], noun: str, default: int = 0) -> int:
        """Which sheet or graph to read, of those that a file holds."""
        names, wanted = distinct_titles(islice(titles, limits.MAX_GRAPHS + 1)), self.asked.sheet
        limits.check(len(names), limits.MAX_GRAPHS, f"{noun}s")
        index = default if wanted is None else find(wanted, names, noun)
        if len(names) > 1:
            self.settle("sheet", names[index], names)
            self.note(f"The file has {len(names):,} {noun}s; {noun} {quote(names[index])} is used.")
        return index


def misfit(place: str, fault: str) -> EdgeCoverError:
    """The refusal of text that fits no grammar, with an example that does."""
    return EdgeCoverError(f"{place}: {fault}. {EXPECTED}")


def which_weight(cause: str, options: Iterable[str]) -> AmbiguousFileError:
    question = f"{cause} Which one is the weight?"
    return AmbiguousFileError(question, "weight", dict.fromkeys([*options, NO_WEIGHT]))


def either(options: Iterable[str]) -> str:
    return listing(map(quote, options), joiner="or")


def distinct_titles(titles: Iterable[str], unnamed: str = "") -> list[str]:
    """Titles to pick from. A missing or repeated one gets its number."""
    seen: dict[str, None] = {}
    for number, title in enumerate(titles, 1):
        title = " ".join(title.split()) or f"{unnamed}{number}"
        while title in seen:
            title += f" ({number})"
        seen[title] = None
    return list(seen)


def index_of(wanted: str, names: Sequence[str]) -> int | None:
    """Where `wanted` is among `names`: as spelled, else in any letter case."""
    if wanted in names:
        return names.index(wanted)
    folded = wanted.strip().casefold()
    return next((index for index, name in enumerate(names) if name.casefold() == folded), None)


def find(wanted: str, names: Sequence[str], noun: str) -> int:
    """The index that a name or a number from 1 stands for."""
    for spellings in (names, [str(number + 1) for number in range(len(names))]):
        if (index := index_of(wanted, spellings)) is not None:
            return index
    known = listing(map(quote, names))
    raise EdgeCoverError(f"There is no {noun} {quote(wanted)}; the file has {known}.")
