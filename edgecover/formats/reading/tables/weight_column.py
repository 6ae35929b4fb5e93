"""Which column of an edge table holds the weights: by choice, by title, or else by content."""

import re

from edgecover.errors import EdgeCoverError
from edgecover.formats.reading.choices import NO_WEIGHT, AmbiguousFileError, which_weight
from edgecover.formats.reading.spelling import numbers, vocabulary
from edgecover.formats.reading.tables.columns import Columns
from edgecover.formats.reading.tables.table import SPACES
from edgecover.wording import quote

_KONECT = re.compile(r"(?:sym|asym|bip)\s")


def find_weight(columns: Columns, others: list[int]) -> int | None:
    """`others` are the columns that hold no end."""
    inquiry = columns.inquiry
    numeric = list(filter(columns.may_hold_weights, others))
    is_chosen = inquiry.asked.weight is not None
    weight = columns.chosen_weight() if is_chosen else _likely_weight(columns, others, numeric)
    name = None if weight is None else columns.names[weight]
    if weight in inquiry.columns.values():
        raise EdgeCoverError(f"Column {quote(name)} holds names, not weights.")
    options = [columns.names[index] for index in others if index in numeric or index == weight]
    inquiry.settle_weight(name, options, quote(name) if name in columns.titles else str(name))
    if weight is None and others and not is_chosen:
        inquiry.note(f"Every edge costs 1, as no weights were found in {columns.listing(others)}.")
    return weight


def _likely_weight(columns: Columns, others: list[int], numeric: list[int]) -> int | None:
    known = vocabulary.known_weight([columns.titles[index] for index in others])
    if known is not None:
        _require_numbers(columns, others[known], numeric)
        return others[known]
    if _is_weight_next(columns, numeric):
        return next(iter(others), None)
    candidates = [index for index in numeric if not _counts_rows(columns, index, numeric)]
    if len(candidates) > 1:
        raise _which_of(columns, candidates)
    if not candidates:
        _ask_about_letters(columns, others)
        return None
    title = columns.titles[candidates[0]]
    if title and not vocabulary.is_weight_word(title):
        cause = "only because it holds numbers"
        columns.inquiry.note(f"{quote(title)} was taken for the weight {cause}.")
    return candidates[0]


def _require_numbers(columns: Columns, index: int, numeric: list[int]) -> None:
    """A column called `time` may hold dates."""
    cells = columns.filled[index]
    has_numbers = any(map(numbers.is_meant_as_number, cells)) or numbers.shared_sign(cells)
    if has_numbers or not columns.cells[index]:
        return
    cell = cells[0] if cells else ""
    content = f"{quote(cell)}, which is not a number" if cell else "nothing"
    place = f"{columns.table.line_word} {columns.first_line}"
    cause = f"{place}: the column {quote(columns.names[index])} holds {content}."
    raise which_weight(cause + numbers.advice_on(cell), [columns.names[i] for i in numeric])


def _is_weight_next(columns: Columns, numeric: list[int]) -> bool:
    """KONECT says so. Between spaces, a third word is a bad weight or half of a name."""
    if columns.header:
        return False
    is_konect = any(map(_KONECT.match, columns.table.comments[:1]))
    return is_konect or (columns.table.separator == SPACES and not numeric)


def _counts_rows(columns: Columns, index: int, numeric: list[int]) -> bool:
    """Row numbers are no weights: under a title such as `id` or `Road`, or in front."""
    cells, title = columns.cells[index], columns.titles[index]
    if columns.header and vocabulary.is_index_title(title) and title.lower() != "x":
        return numbers.is_row_index(cells)
    if not numbers.is_numbering([cell.rstrip(".") for cell in cells]):
        return False
    if vocabulary.is_edge_title(title):
        return True
    has_rival = len(numeric) > 1 and len(cells) > 2
    return index == columns.used[0] and (has_rival or not columns.header)


def _which_of(columns: Columns, candidates: list[int]) -> AmbiguousFileError:
    question = "Which column holds the weight?"
    if columns.table.separator == "," and candidates == [2, 3] and not columns.header:
        question = f"A number such as 1,5 goes in quotes. {question}"
    options = [*(columns.names[index] for index in candidates), NO_WEIGHT]
    return AmbiguousFileError(question, "weight", options)


def _ask_about_letters(columns: Columns, others: list[int]) -> None:
    """`SEK 25` is a price and `US 66` a road, and nothing but the user tells them apart."""
    for index in others:
        cells = columns.filled[index]
        if numbers.shared_sign(cells) and not vocabulary.names_no_weight(columns.names[index]):
            cause = f"{quote(cells[0])} may be an amount, or the name of an edge."
            raise which_weight(cause, [columns.names[index]])
