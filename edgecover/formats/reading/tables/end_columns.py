"""Which two columns of an edge table hold the ends: by choice, by title, or else by content."""

from itertools import combinations

from edgecover.errors import EdgeCoverError
from edgecover.formats.reading.choices import AmbiguousFileError, misfit
from edgecover.formats.reading.spelling import vocabulary
from edgecover.formats.reading.spelling.numbers import is_number, is_numbering
from edgecover.formats.reading.tables.columns import Columns
from edgecover.formats.reading.tables.table import SPACES
from edgecover.wording import quote

Pair = tuple[int, int]

_MOST_COMPARED = 8
_WHICH_END = "Which column holds the first end of each edge?"


def find_ends(columns: Columns) -> Pair:
    asked = columns.inquiry.asked
    source, target = columns.chosen(asked.source), columns.chosen(asked.target)
    if source is None or target is None:
        likely = _likely_ends(columns, source if target is None else target)
        spare = [index for index in likely if index not in (source, target)]
        source = spare[0] if source is None else source
        target = spare[-1] if target is None else target
    if source == target:
        raise EdgeCoverError(f"Column {quote(columns.names[source])} cannot hold both ends.")
    return source, target


def _likely_ends(columns: Columns, given: int | None) -> Pair:
    """`given` is the one end that the user chose, if any."""
    named, paired = vocabulary.named_ends(columns.titles), vocabulary.paired_ends(columns.titles)
    if named and given in (None, *named):
        return named
    if given is None and not paired and vocabulary.describes_vertices(*columns.titles[:2]):
        raise EdgeCoverError("This table lists vertices; open the table of edges instead.")
    free = _free_columns(columns, given)
    if len(free) < 2:
        return _first_two(columns)
    if given is not None:
        return given, _partner_of(given, columns, free)
    if paired and _are_the_ends(paired, columns, free):
        return paired
    return _ends_by_content(columns, free)


def _partner_of(given: int, columns: Columns, free: list[int]) -> int:
    """The next column, unless that holds numbers and the given one words that come again."""
    others = [index for index in free if index != given]
    meeting = [index for index in others if columns.share_names(given, index)]
    if meeting and not columns.holds_numbers(given):
        return meeting[0]
    return next((index for index in others if index > given), others[0])


def _are_the_ends(paired: Pair, columns: Columns, free: list[int]) -> bool:
    """`node1` and `node2` are, but not `cost1` and `cost2` behind two columns that meet."""
    if paired[0] in free[:2] or not columns.share_names(*free[:2]):
        return True
    return not any(map(columns.holds_numbers, paired))


def _free_columns(columns: Columns, given: int | None) -> list[int]:
    """Those that may hold names: not a weight, and not an index in front."""
    weight, titles = columns.chosen_weight(), columns.titles
    free = [i for i in columns.used if i != weight and not vocabulary.is_weight_word(titles[i])]
    if len(free) > 2 and free[0] != given and _is_index(columns, free[0]):
        return free[1:]
    return free


def _first_two(columns: Columns) -> Pair:
    if columns.header and len(columns.used) == 2:
        found = f"The table has only {columns.listing(columns.used)}"
        raise EdgeCoverError(f"{found}, but an edge list needs two columns of names.")
    first = min(columns.used[0], len(columns.names) - 2) if columns.used else 0
    return first, first + 1


def _is_index(columns: Columns, index: int) -> bool:
    cells, title = columns.cells[index], columns.titles[index]
    if not columns.header and len(set(cells)) == 1 < len(cells) and not is_number(cells[0]):
        return _is_tag(columns, index)
    if columns.header and vocabulary.is_index_title(title):
        return len(set(cells)) == len(cells) and (title.lower() != "x" or is_numbering(cells))
    return is_numbering(cells) and _numbers_the_edges(columns, index)


def _is_tag(columns: Columns, index: int) -> bool:
    """The E of `E 1 2 4` is no vertex, unless it may as well be the centre of a star."""
    seconds, thirds, *more = columns.cells[index + 1 :]
    is_star = len(set(seconds)) == len(seconds) and not more
    return not is_star and not set(seconds).isdisjoint(thirds)


def _numbers_the_edges(columns: Columns, index: int) -> bool:
    """1, 2, 3 are no names under a title such as `Road`, or before two columns of words."""
    # Three words above three numbers may be no header but a title, such as `Roads of Kent`.
    has_real_titles = columns.table.separator != SPACES or len(columns.used) > 3
    if has_real_titles and vocabulary.is_edge_title(columns.titles[index]):
        return True
    following = [later for later in columns.used if later > index][:2]
    return not any(map(columns.holds_numbers, following))


def _ends_by_content(columns: Columns, free: list[int]) -> Pair:
    """The first two columns, unless a later pair is plainly the one with the names."""
    first, second = ends = free[0], free[1]
    if _may_start_with_row_numbers(columns, free):
        raise AmbiguousFileError(_WHICH_END, "source", columns.names[first : second + 1])
    texts = [index for index in free[:_MOST_COMPARED] if not columns.holds_numbers(index)]
    pairs = _meeting_pairs(columns, texts)
    if columns.share_names(*ends) and (_varies(columns, first) or pairs[:1] in ([ends], [])):
        return ends
    if len(pairs) != 1 and _starts_with_three_words(columns, free, texts):
        fault = "there are more than two names; one with spaces goes in quotes"
        raise misfit(f"Line {columns.first_line}", fault)
    if pairs:
        columns.inquiry.note(f"The ends are in {columns.listing(pairs[0])}.")
        return pairs[0]
    if _second_may_be_a_verb(columns, free, texts):
        verb = quote(columns.cells[second][0])
        columns.inquiry.doubt(columns.first_line, f"{verb} may join two names, not be one.")
    if len(texts) > 1 and not {first, second} <= set(texts):
        raise AmbiguousFileError(_WHICH_END, "source", [columns.names[index] for index in free])
    return ends


def _varies(columns: Columns, index: int) -> bool:
    return len(set(columns.cells[index])) > 1


def _may_start_with_row_numbers(columns: Columns, free: list[int]) -> bool:
    """In `1 5 6 9`, `2 5 7 4`, … the next two columns have fewer names than the first has."""
    if len(free) < 4 or columns.header or columns.inquiry.asked.weight:
        return False
    firsts, seconds, thirds = (columns.cells[index] for index in free[:3])
    return is_numbering(firsts) and len({*seconds, *thirds}) < len(firsts)


def _meeting_pairs(columns: Columns, texts: list[int]) -> list[Pair]:
    """Pairs that share a name. A column that never changes, as in `e a b`, is the last resort."""
    pairs = [pair for pair in combinations(texts, 2) if columns.share_names(*pair)]
    return [pair for pair in pairs if all(_varies(columns, index) for index in pair)] or pairs


def _starts_with_three_words(columns: Columns, free: list[int], texts: list[int]) -> bool:
    """Between spaces, that is most likely a name cut in two."""
    is_typed = columns.table.separator == SPACES and not columns.header
    return is_typed and len(texts) > 2 and texts[2] == free[2]


def _second_may_be_a_verb(columns: Columns, free: list[int], texts: list[int]) -> bool:
    """`1 knows 2`: the second column never changes, and the third may hold names."""
    if columns.header or len(free) < 3:
        return False
    first, second, third = free[:3]
    if second not in texts or _varies(columns, second) or not _varies(columns, first):
        return False
    is_star = len(set(columns.cells[first])) == len(columns.cells[first])
    return third in texts or not is_star or columns.share_names(first, third)
