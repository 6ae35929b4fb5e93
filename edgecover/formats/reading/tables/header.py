"""Where an edge table's data starts, and what its columns are called."""

from edgecover.formats.reading.choices import AmbiguousFileError, Inquiry
from edgecover.formats.reading.spelling import numbers, vocabulary
from edgecover.formats.reading.spelling.numbers import is_meant_as_number, is_number, is_numbering
from edgecover.formats.reading.tables.table import LIST, SPACES, Row, Table, column, mostly, trimmed
from edgecover.wording import quote


def find_header(table: Table, inquiry: Inquiry) -> tuple[list[str], int]:
    """The titles, if there are any, and the index of the first row of data."""
    first, body = table.head[0], [row.cells for row in table.head[1:]]
    titles, wanted = trimmed(first.cells), inquiry.asked.header
    is_header = _is_header(first, body, table) if wanted is None else wanted == "yes"
    inquiry.settle("header", "yes" if is_header else "no")
    if not is_header:  # SNAP and NumPy put it in the last comment
        splits = (one.split(gap) for one in table.comments[-1:] for gap in ("\t", ",", ";", None))
        found = ([*map(str.strip, one)] for one in splits if len(one) == len(titles))
        return next((one for one in found if vocabulary.titled_ends(one)), []), 0
    if table.separator == SPACES and body and len(titles) > max(map(len, body)) > 1:
        inquiry.skip(first.line, first.text)
        return [], 1  # titles with spaces in them cannot be told apart
    if body and all(len(trimmed(cells)) == len(titles) + 1 for cells in body):
        # R leaves the title of its row numbers out. A stray decimal comma looks much the same.
        has_index = numbers.is_row_index(column(body, 0)) and table.separator != ","
        titles = ["", *titles] if has_index or is_numbering(column(body, 0)) else titles
    return titles, 1


def _is_header(first: Row, body: list[list[str]], table: Table) -> bool:
    titles = trimmed(first.cells)
    filled = [title for title in titles if title]
    names = {cell for cells in body for cell in cells if cell}
    recurs = any(title in names for title in filled if not is_number(title))
    if any(map(is_meant_as_number, filled)):
        return _is_numbered_header(titles, body)
    if len(filled) < 2:
        return False
    ends = vocabulary.named_ends(titles)
    are_vertices = ends and any(len(titles[end]) == 1 and titles[end] in names for end in ends)
    is_wide = len(filled) > 2 and not are_vertices
    if any(map(vocabulary.is_weight_word, filled[2:])) or (ends and (is_wide or not recurs)):
        return bool(body) or len(filled[0]) > 1
    if ends and titles in map(trimmed, body) and len(filled[0]) > 1:
        return True  # files joined end to end repeat their header
    if recurs or not body:
        is_matrix = not titles[0] and len(filled) > 3
        return not body and (is_matrix or vocabulary.is_heading(first.text))
    if any(mostly(is_number, column(body, index)) for index in range(min(len(titles), 50))):
        has_digit = [any(map(str.isdigit, title)) for title in titles]
        return has_digit != [False, False, True] or len(titles[2]) > 4  # `a,b,l0` has a typo
    has_index = not titles[0] and any(column(body, 0))
    return has_index or _is_header_among_words(first, body, table)


def _is_numbered_header(titles: list[str], body: list[list[str]]) -> bool:
    """pandas calls unnamed columns 0, 1, 2, and a column may be called after a year."""
    ends = vocabulary.named_ends(titles)
    if ends and len(titles[ends[0]]) > 1 and not set(titles[:2]) & set(column(body, 0)):
        return len(titles) > 3
    counts = titles[1:] if titles[0] == "" else titles
    if not body or counts[0] != "0" or not is_numbering(counts):
        return False
    if titles[0] == "" or all(len(cells) == len(titles) + 1 > 3 for cells in body):
        return numbers.is_row_index(column(body, 0))
    return not any(is_number(cell) for cells in body for cell in cells[:2])


def _is_header_among_words(first: Row, body: list[list[str]], table: Table) -> bool:
    """No number tells the rows apart, and the first row's names never come again."""
    titles = [title for title in first.cells if title]
    if pair := vocabulary.paired_ends(titles):
        stem = titles[pair[0]][:-1].casefold()
        return not any(cell.casefold().startswith(stem) for cells in body for cell in cells)
    names = [cell for cells in body for cell in cells[:2] if cell]
    is_axes = "".join(titles).lower() == "xy" and len(body) > 2 and "z" not in map(str.lower, names)
    is_foreign = not any(map(str.isascii, titles)) and all(map(str.isascii, names))
    is_short = min(map(len, titles)) < 3 and min(map(len, names), default=0) < 3
    if is_short and not (is_axes or (is_foreign and len("".join(titles)) > 2)):
        return False  # letters like the rest
    if table.separator == LIST or (table.separator == SPACES and len(set(names)) == len(names)):
        return False  # typed by hand, and no other name comes again either
    place = f"{table.line_word.lower()} {first.line}, {quote(first.text)}"
    raise AmbiguousFileError(f"Is {place}, a header rather than an edge?", "header")
