"""Lines and cells that went unused, though they look like part of the graph."""

import re
from itertools import combinations, filterfalse

from edgecover.formats.reading.choices import EXPECTED
from edgecover.formats.reading.misreadings.evidence import Doubts, Evidence, looks_like, words_of
from edgecover.formats.reading.proposal import Naming
from edgecover.formats.reading.spelling.names import kind_of, writing_of
from edgecover.formats.reading.spelling.numbers import (
    DATE,
    WEIGHT_WORD,
    advice_on,
    is_number,
    is_numbering,
)
from edgecover.formats.reading.spelling.vocabulary import names_no_weight
from edgecover.formats.reading.tables.table import mostly
from edgecover.wording import quote

_PAIR = re.compile(r"\b(\w++)(?: ?[-–—→↔<>]++ ?| to | and )(\w++)")
_GIVES_WEIGHT = re.compile(
    rf"\b(?:(?:all|each|every)\b.*\b{WEIGHT_WORD}|weights?\b)\D*+(?!1\b)[0-9]", re.IGNORECASE
)
_EDGE_MARK = re.compile(r",\S|[=→↔—>]| [-–] ")
_WEIGHT_LIKE = re.compile(
    r"^\W*+[0-9]|[=:(\[√≈~] ?[0-9]|(?:cost|weight|length|about|ca\.) ?[0-9]"
    r"|\b[0-9]++ ?[^\W\d]++\W*+$|^(?:one|two|three|four|five|six|seven|eight|nine|ten)$",
    re.IGNORECASE,
)
_LABELLED_LIST = re.compile(r"\w{3,} ?[:=] ?[\[{][\w, ]*+[\]}];?")
_OTHER_ROW = re.compile(r"\w++([,;])\w++\1[0-9.]++")  # an edge with the wrong separator


def lines_that_state_edges(evidence: Evidence) -> Doubts:
    """A line that was left out names vertices, or gives a weight."""
    inquiry = evidence.proposal.inquiry
    for number, line in inquiry.unused.items():
        if number in inquiry.harmless:
            is_edge = _starts_with_a_hashtag_vertex(line, evidence)
        else:
            is_edge = _may_be_an_edge(number, line, evidence)
        if is_edge:
            yield number, f"{quote(line)} may be part of the graph, but was not used. {EXPECTED}"


def _starts_with_a_hashtag_vertex(line: str, evidence: Evidence) -> bool:
    """`#c a 3` is no comment, if another line has the vertex #c."""
    return line[:1] in "#%" and line[1:2].isalnum() and line.split()[0] in evidence.names


def _may_be_an_edge(number: int, line: str, evidence: Evidence) -> bool:
    has_header = not evidence.is_untitled or evidence.proposal.inquiry.chosen.header == "yes"
    if number < evidence.first_line and has_header:
        return False
    is_beside = number in (evidence.first_line - 1, evidence.last_line + 1)
    return _states_edge(line, evidence) or (is_beside and _hides_ends(line, evidence))


def _hides_ends(line: str, evidence: Evidence) -> bool:
    """Two names that a slip ran together, as in `v2v4,10`, perhaps after the row's number."""
    text = re.sub(r"^[0-9]++\W++(?=[^\W\d])|\W", "", line)[:60]
    are_two_numbers = evidence.is_weighted and re.fullmatch(r"[0-9]{2,}+\W++[0-9]++", line)
    for cut, end in combinations(range(1, len(text) + 1), 2):
        u, v, rest = text[:cut], text[cut:end], text[end:]
        known = {u, v} & evidence.names
        if not known or writing_of(u) != writing_of(v) or (u.isdigit() and not are_two_numbers):
            continue
        is_pair = not rest and (len(known) > 1 or cut < 3)  # `Start: Ulm` is no pair
        if rest[:1].isdigit() if evidence.is_weighted else is_pair:
            return True
    return False


def _states_edge(line: str, evidence: Evidence) -> bool:
    if _outweighs_the_graph(line, evidence) or _starts_with_a_pair(line):
        return True
    names, words = evidence.names, words_of(line)
    if _LABELLED_LIST.fullmatch(line) and words[0] not in names:
        return False
    cells = [cell.strip() for cell in re.split("[|,;:\t–-]", line)]
    named = {name for name in (*words, *cells) if name in names}
    numbers = set(filter(is_number, words))
    prose = [word for word in words if word.isalpha() and len(word) > 2 and word not in names]
    if len(prose) > 1:
        return _sentence_adds_an_edge(line, named, numbers, evidence)
    heads_a_list = line.endswith(":") and not numbers
    return bool(named) and (len(named | numbers) > 1 or heads_a_list)


def _outweighs_the_graph(line: str, evidence: Evidence) -> bool:
    """It lists more than the one edge that was read, or gives the weights that the edges lack."""
    if evidence.size < 2 and line.count(",") > 2:
        return True
    return not evidence.is_weighted and _GIVES_WEIGHT.search(line) is not None


def _starts_with_a_pair(line: str) -> bool:
    """`x - y` or `5 to 6` is an edge even if both names are new."""
    pair = _PAIR.match(line)
    return pair is not None and " " in pair[0] and kind_of(pair[1]) == kind_of(pair[2]) < 2


def _sentence_adds_an_edge(
    line: str, named: set[str], numbers: set[str], evidence: Evidence
) -> bool:
    """A sentence may speak of the graph, as long as it adds no edge and gives no edge a weight."""
    pairs = [(u, v) for u, v in _PAIR.findall(line) if named & {u, v} and kind_of(u) == kind_of(v)]
    has_new_pair = not all(evidence.proposal.joins(u, v) for u, v in pairs)
    if not evidence.is_weighted:
        return has_new_pair
    is_of_one_edge = len(pairs) == 1 or (not pairs and len(named - numbers) == 2)
    return (has_new_pair or is_of_one_edge) and bool(numbers.difference(*pairs))


def cells_like_weights(evidence: Evidence) -> Doubts:
    """Every edge would cost 1, beside a column such as `about 4`."""
    if evidence.is_weighted or evidence.proposal.inquiry.asked.weight:
        return
    for title, cells in evidence.proposal.spare.items():
        found = [cell for cell in cells if _WEIGHT_LIKE.search(cell[:100]) and not DATE.match(cell)]
        if 2 * len(found) > len(cells) and not (is_numbering(cells) or names_no_weight(title)):
            fault = f"{quote(found[0])} in {quote(title)} looks like a weight, but is not a number"
            yield evidence.first_line, f"{fault} such as 3, 0.5 or 1/3.{advice_on(found[0])}"


def cells_like_names(evidence: Evidence) -> Doubts:
    """Further cells may hold further neighbours, or further edges."""
    spare, has_header = evidence.proposal.spare, evidence.proposal.inquiry.chosen.header == "yes"
    if not (spare and evidence.is_untitled):
        return
    is_one_row = evidence.size == 1 and not has_header and _is_long_row(evidence)
    if evidence.is_weighted and not (is_one_row or _has_spare_numbers(evidence)):
        return
    words = {word for name in evidence.names for word in words_of(name)}
    are_letters = not has_header and all(kind_of(name) == 1 for name in evidence.names)
    for title, cells in spare.items():
        for cell in filterfalse(is_number, cells):
            is_letter = are_letters and len(cell) == 1 and cell.isalpha()
            if is_one_row or is_letter or cell in evidence.names or _is_made_of(words, cell):
                fault = f"{quote(title)} is unused, yet holds {quote(cell)}"
                yield evidence.first_line, f"{fault}. {EXPECTED}"


def words_of_cut_names(evidence: Evidence) -> Doubts:
    """Between spaces, the unused `End` of `Oslo Mile End 2` is also read as a vertex elsewhere."""
    proposal = evidence.proposal
    if proposal.naming is not Naming.LOOSE:
        return
    for title, cells in proposal.spare.items():
        if len(set(cells)) == 1:  # a tag, as in `e a b 3`
            continue
        for cell in filterfalse(is_number, filter(evidence.names.__contains__, cells)):
            fault = f"{quote(title)} is unused, yet holds {quote(cell)}"
            yield evidence.first_line, f"{fault}. A name with spaces goes in quotes."


def _is_long_row(evidence: Evidence) -> bool:
    """A weighted edge may have one remark after it; more may be the next edges."""
    return len(evidence.proposal.spare) > 1 or not evidence.is_weighted


def _has_spare_numbers(evidence: Evidence) -> bool:
    """As in `a,b,4,c,3`."""
    return any(cells and all(map(is_number, cells)) for cells in evidence.proposal.spare.values())


def _is_made_of(known: set[str], cell: str) -> bool:
    words = words_of(cell)
    return len(words) > 1 and mostly(known.__contains__, words)


def numbers_without_their_edge(evidence: Evidence) -> Doubts:
    """A weight on a line of its own, or `b 3` under a line that names the other end."""
    alone = evidence.proposal.alone
    if evidence.is_weighted or not (alone and evidence.is_untitled):
        return
    firsts, seconds = evidence.columns
    if any(map(is_number, firsts)):
        return
    if all(map(is_number, seconds)) and min(alone.values()) <= evidence.last_line:
        suspects = seconds
    else:
        suspects = {} if any(map(is_number, seconds)) else alone
    for number in filter(is_number, suspects):
        yield looks_like(suspects[number], number, "a weight")


def names_left_alone(evidence: Evidence) -> Doubts:
    """A line that is one name may be an edge in an unknown spelling, or a weight."""
    proposal = evidence.proposal
    if proposal.naming is Naming.DECLARED:
        return
    if evidence.is_untitled and not proposal.pairs:
        line = min(proposal.alone.values(), default=evidence.first_line)
        yield line, f"no edge was found. {EXPECTED}"
    if not proposal.alone:
        return
    crowd = _crowd_among_edges(evidence)
    has_phrases = any(" " in name for name, _ in evidence.placed_names())
    for name, line in proposal.alone.items():
        if name in crowd or _is_more_than_a_name(name, has_phrases, evidence):
            yield line, f"{quote(name)} would be a vertex with no edge. {EXPECTED}"


def _crowd_among_edges(evidence: Evidence) -> set[str]:
    """Many lone names between unweighted edges are their weights or their headings."""
    if evidence.is_weighted or not evidence.is_untitled:
        return set()
    body = range(evidence.first_line, evidence.last_line)
    among = {name for name, line in evidence.proposal.alone.items() if line in body}
    return among if len(among) > 1 and 3 * len(among) >= evidence.size else set()


def _is_more_than_a_name(name: str, has_phrases: bool, evidence: Evidence) -> bool:
    """Several words, unlike the other names or with a vertex or an edge's mark among them."""
    words = words_of(name.replace(",", " "))
    if len(words) < 2 or name in evidence.quoted:
        return False
    if (" " in name and not has_phrases) or (evidence.is_weighted and _OTHER_ROW.fullmatch(name)):
        return True
    is_edge = not evidence.names.isdisjoint(words) or _EDGE_MARK.search(name) is not None
    return is_edge and not evidence.is_vouched
