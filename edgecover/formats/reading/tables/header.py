"""Where an edge table's data starts, and what its columns are called."""

import re

from edgecover.formats.reading.choices import AmbiguousFileError, Inquiry
from edgecover.formats.reading.spelling import numbers, vocabulary
from edgecover.formats.reading.spelling.numbers import is_meant_as_number, is_number, is_numbering
from edgecover.formats.reading.tables.table import (
    LIST,
    SHEET,
    SPACES,
    Table,
    column,
    mostly,
    trimmed,
)
from edgecover.wording import quote

Rows = list[list[str]]

_MOST_COLUMNS_JUDGED = 50
_USUAL_HEADERS = (["source", "target"], ["from", "to"])


def find_header(table: Table, inquiry: Inquiry) -> tuple[list[str], int]:
    """The titles, if there are any, and the index of the first row of data."""
    first, body = table.head[0], table.cells[1:]
    titles, wanted = trimmed(first.cells), inquiry.asked.header
    is_header = _is_header(titles, body, table) if wanted is None else wanted == "yes"
    inquiry.settle("header", "yes" if is_header else "no")
    if not is_header:
        return _titles_in_a_comment(table, len(titles)), 0
    if table.separator == SPACES and len(titles) > max(map(len, body), default=0) > 1:
        inquiry.skip(first.line, first.text)
        return [], 1  # titles with spaces in them cannot be told apart
    return ["", *titles] if _lacks_title_of_index(titles, body, table) else titles, 1


def _titles_in_a_comment(table: Table, width: int) -> list[str]:
    """SNAP and NumPy put the header in the last comment."""
    for comment in table.comments[-1:]:
        for separator in ("\t", ",", ";", None):
            titles = [title.strip() for title in comment.split(separator)]
            if len(titles) == width and vocabulary.titled_ends(titles):
                return titles
    return []


def _lacks_title_of_index(titles: list[str], body: Rows, table: Table) -> bool:
    """R leaves the title of its row numbers out. A stray decimal comma looks much the same."""
    if not body or any(len(trimmed(cells)) != len(titles) + 1 for cells in body):
        return False
    is_index = is_numbering if table.separator == "," else numbers.is_row_index
    return is_index(column(body, 0))


def _is_header(titles: list[str], body: Rows, table: Table) -> bool:
    filled = list(filter(None, titles))
    if any(map(is_meant_as_number, filled)):
        return _has_a_year_as_title(titles, body) or _is_numbered_by_pandas(titles, body, table)
    if len(filled) < 2:
        return False
    names = {cell for cells in body for cell in cells}
    if _has_known_titles(titles, names):
        return bool(body) or len(filled[0]) > 1
    if not body:
        is_of_a_matrix = not titles[0] and len(filled) > 3
        return is_of_a_matrix or vocabulary.is_heading(" ".join(filled))
    if not names.isdisjoint(filled):
        return _is_header_though_it_recurs(titles, body, table)
    if _has_a_column_of_numbers(titles, body):
        return not _is_edge_with_a_typo(titles)
    has_index = not titles[0] and any(column(body, 0))
    return has_index or _is_header_among_words(filled, body, table)


def _question(table: Table) -> AmbiguousFileError:
    place = f"{table.line_word.lower()} {table.head[0].line}, {quote(table.head[0].text)}"
    return AmbiguousFileError(f"Is {place}, a header rather than an edge?", "header")


def _has_a_year_as_title(titles: list[str], body: Rows) -> bool:
    """`from,to,2020,2021`, which is too wide to be an edge from a vertex called `from`."""
    ends = vocabulary.named_ends(titles)
    if not ends or len(titles) < 4 or len(titles[ends[0]]) < 2:
        return False
    return set(titles[:2]).isdisjoint(column(body, 0))


def _is_numbered_by_pandas(titles: list[str], body: Rows, table: Table) -> bool:
    """pandas calls unnamed columns 0, 1, 2. Above numbers, that may as well be an edge."""
    counts = titles if titles[0] else titles[1:]
    if not body or counts[0] != "0" or not is_numbering(counts):
        return False
    if not titles[0] or all(len(cells) == len(titles) + 1 > 3 for cells in body):
        return numbers.is_row_index(column(body, 0))
    if not any(is_number(cell) for cells in body for cell in cells[:2]):
        return True
    if titles in body:  # the same graph either way
        return False
    if _may_be_written_by_pandas(table) and len(titles) > 1:
        raise _question(table)
    return False


def _may_be_written_by_pandas(table: Table) -> bool:
    """It writes nothing above its header, and commas or tabs between the cells."""
    return table.separator in (",", "\t", SHEET) and table.head[0].line == 1


def _has_known_titles(titles: list[str], names: set[str]) -> bool:
    """`weight`, or `from` and `to`. But `u,v` is an edge if one of its names comes again."""
    filled = list(filter(None, titles))
    if any(map(vocabulary.is_weight_word, filled[2:])):
        return True
    if not (ends := vocabulary.named_ends(titles)):
        return False
    are_vertices = any(len(titles[end]) == 1 and titles[end] in names for end in ends)
    return names.isdisjoint(filled) or (len(filled) > 2 and not are_vertices)


def _is_header_though_it_recurs(titles: list[str], body: Rows, table: Table) -> bool:
    """Files joined end to end repeat their header, and a vertex may be called Source."""
    if vocabulary.named_ends(titles) and len(titles[0]) != 1 and titles in map(trimmed, body):
        return True
    if [title.lower() for title in titles] in _USUAL_HEADERS and table.separator != SPACES:
        raise _question(table)
    return False


def _has_a_column_of_numbers(titles: list[str], body: Rows) -> bool:
    columns = (column(body, index) for index in range(min(len(titles), _MOST_COLUMNS_JUDGED)))
    return any(mostly(numbers.is_quantity, cells) for cells in columns)


def _is_edge_with_a_typo(titles: list[str]) -> bool:
    """`a,b,l0` has a faulty weight, and no title `l0`."""
    has_digit = [any(map(str.isdigit, title)) for title in titles]
    return has_digit == [False, False, True] and len(titles[2]) < 5


def _is_header_among_words(titles: list[str], body: Rows, table: Table) -> bool:
    """No number tells the rows apart, and the first row's names never come again."""
    if pair := vocabulary.paired_ends(titles):
        numbered = re.compile(re.escape(titles[pair[0]][:-1]) + r"(?:\d++|\w)", re.IGNORECASE)
        return not any(numbered.fullmatch(cell) for cells in body for cell in cells)
    if numbers.share_a_sign(column(body, len(titles) - 1)):
        return not numbers.shared_sign(titles[-1:])
    names = [cell for cells in body for cell in cells[:2] if cell]
    if _are_letters_like_the_rest(titles, names) or _is_typed_by_hand(names, table):
        return False
    raise _question(table)


def _are_letters_like_the_rest(titles: list[str], names: list[str]) -> bool:
    """But `x,y` may be titles, and so may short words in another script than the names."""
    together = "".join(titles)
    are_axes = together.lower() == "xy" and len(names) > 4 and "z" not in map(str.lower, names)
    are_foreign = not any(map(str.isascii, titles)) and all(map(str.isascii, names))
    if are_axes or (are_foreign and len(together) > 2):
        return False
    return min(map(len, titles)) < 3 and min(map(len, names), default=0) < 3


def _is_typed_by_hand(names: list[str], table: Table) -> bool:
    """Such lists have no header; and where no name comes again, the first row is not odd."""
    return table.separator == LIST or (table.separator == SPACES and len(set(names)) == len(names))
