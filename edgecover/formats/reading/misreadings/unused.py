"""Lines and cells that went unused, though they look like part of the graph."""

import re
from itertools import combinations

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
from edgecover.formats.reading.spelling.vocabulary import is_index_title
from edgecover.wording import quote

_PAIR = re.compile(r"\b(\w++)(?: ?[-–—→↔<>]++ ?| to | and )(\w++)")
_GIVES_WEIGHT = re.compile(
    rf"\b(?:(?:all|each|every)\b.*\b{WEIGHT_WORD}|weights?\b)\D*+(?!1\b)[0-9]", re.IGNORECASE
)
_NO_WEIGHT = re.compile("dat[eu]|day|year|time|when|since|name|note|remark|comment|addr|id$", re.I)
_WEIGHT_LIKE = re.compile(
    r"^\W*+[0-9]|[=:(\[√≈~] ?[0-9]|(?:cost|weight|length|about|ca\.) ?[0-9]"
    r"|\b[0-9]++ ?[^\W\d]++\W*+$|^(?:one|two|three|four|five|six|seven|eight|nine|ten)$",
    re.IGNORECASE,
)
_LABELLED_LIST = re.compile(r"\w{3,} ?[:=] ?[\[{][\w, ]*+[\]}];?")
_OTHER_ROW = re.compile(r"\w++([,;])\w++\1[0-9.]++")  # an edge with the wrong separator


def lines_that_state_edges(evidence: Evidence) -> Doubts:
    inquiry = evidence.proposal.inquiry
    for number, line in inquiry.unused.items():
        if number in inquiry.harmless:
            is_edge = line[:1] in "#%" and line[1:2].isalnum() and line.split()[0] in evidence.names
        else:  # whatever stands above a header is no edge
            is_below = number > evidence.first_line or evidence.is_untitled
            is_beside = number in (evidence.first_line - 1, evidence.last_line + 1)
            is_edge = is_below and _states_edge(line, evidence)
            is_edge |= is_below and is_beside and _hides_ends(line, evidence)
        if is_edge:
            yield number, f"{quote(line)} may be part of the graph, but was not used. {EXPECTED}"


def _hides_ends(line: str, evidence: Evidence) -> bool:
    """Two names that a slip ran together, as in `v2v4,10`, perhaps after the row's number."""
    text = re.sub(r"^[0-9]++\W++(?=[^\W\d])|\W", "", line)[:60]
    are_two_numbers = evidence.is_weighted and re.fullmatch(r"[0-9]{2,}+\W++[0-9]++", line)
    for cut, end in combinations(range(1, len(text) + 1), 2):
        u, v, rest = text[:cut], text[cut:end], text[end:]
        known = len({u, v} & evidence.names) * (writing_of(u) == writing_of(v))
        is_pair = not rest and (known > 1 or cut < 3)  # `Start: Ulm` is no pair
        is_whole = rest[:1].isdigit() if evidence.is_weighted else is_pair
        if known and is_whole and (are_two_numbers or not u.isdigit()):
            return True
    return False


def _states_edge(line: str, evidence: Evidence) -> bool:
    names, words = evidence.names, words_of(line)
    cells = [cell.strip() for cell in re.split("[|,;:\t–-]", line)]
    named = {name for name in (*words, *cells) if name in names}
    numbers = set(filter(is_number, words))
    is_richer = evidence.size < 2 and line.count(",") > 2
    if is_richer or (not evidence.is_weighted and _GIVES_WEIGHT.search(line)):
        return True
    pair = _PAIR.match(line)
    if pair and " " in pair[0] and kind_of(pair[1]) == kind_of(pair[2]) < 2:
        return True
    if _LABELLED_LIST.fullmatch(line) and words[0] not in names:
        return False
    if sum(word.isalpha() and len(word) > 2 for word in words if word not in names) < 2:
        return bool(named) and len(named | numbers) + (line[-1] == ":" and not numbers) > 1
    # A sentence may speak of the graph, as long as it adds nothing.
    pairs = [p for p in _PAIR.findall(line) if named & set(p) and kind_of(p[0]) == kind_of(p[1])]
    is_new = not all(evidence.proposal.joins(u, v) for u, v in pairs)
    is_one = is_new or len(pairs) == 1 or len(named - numbers) == 2 > len(pairs)
    return is_one and bool(numbers.difference(*pairs)) if evidence.is_weighted else is_new


def cells_like_weights(evidence: Evidence) -> Doubts:
    if evidence.is_weighted or evidence.proposal.inquiry.asked.weight:
        return
    for title, cells in evidence.proposal.spare.items():
        found = [cell for cell in cells if _WEIGHT_LIKE.search(cell[:100]) and not DATE.match(cell)]
        is_other = is_numbering(cells) or _NO_WEIGHT.search(title) or is_index_title(title)
        if 2 * len(found) > len(cells) and not is_other:
            fault = f"{quote(found[0])} in {quote(title)} looks like a weight, but is not a number"
            yield evidence.first_line, f"{fault} such as 3, 0.5 or 1/3.{advice_on(found[0])}"


def cells_like_names(evidence: Evidence) -> Doubts:
    """Further cells may hold further neighbours, or further edges."""
    spare, has_header = evidence.proposal.spare, evidence.proposal.inquiry.chosen.header == "yes"
    is_one_row = evidence.size == 1 and not has_header and len(spare) > evidence.is_weighted
    has_more_numbers = any(cells and all(map(is_number, cells)) for cells in spare.values())
    is_open = not evidence.is_weighted or is_one_row or has_more_numbers  # `a,b,4,c,3`
    if not (spare and evidence.is_untitled and is_open):
        return
    words = {word for name in evidence.names for word in words_of(name)}
    are_letters = not has_header and all(kind_of(name) == 1 for name in evidence.names)
    for title, cells in spare.items():
        for cell in (cell for cell in cells if not is_number(cell)):
            known = [word in words for word in words_of(cell)]
            is_like = cell in evidence.names or (are_letters and len(cell) == 1 and cell.isalpha())
            if is_one_row or is_like or 2 * sum(known) >= len(known) > 1:
                fault = f"{quote(title)} is unused, yet holds {quote(cell)}"
                yield evidence.first_line, f"{fault}. {EXPECTED}"


def numbers_without_their_edge(evidence: Evidence) -> Doubts:
    """A weight on a line of its own, or `b 3` under a line that names the other end."""
    alone, (firsts, seconds) = evidence.proposal.alone, evidence.columns
    if evidence.is_weighted or not (alone and evidence.is_untitled) or any(map(is_number, firsts)):
        return
    are_weights = all(map(is_number, seconds)) and min(alone.values()) <= evidence.last_line
    suspects = seconds if are_weights else {} if any(map(is_number, seconds)) else alone
    yield from (looks_like(suspects[one], one, "a weight") for one in filter(is_number, suspects))


def names_left_alone(evidence: Evidence) -> Doubts:
    """A line that is one name may be an edge in an unknown spelling, or a weight."""
    proposal = evidence.proposal
    if proposal.naming is Naming.DECLARED:
        return
    if evidence.is_untitled and not proposal.pairs:
        line = min(proposal.alone.values(), default=evidence.first_line)
        yield line, f"no edge was found. {EXPECTED}"
    body = range(evidence.first_line, evidence.last_line)
    among = {name for name, line in proposal.alone.items() if line in body}
    are_many = len(among) > 1 and 3 * len(among) >= evidence.size and not evidence.is_weighted
    has_phrases = any(" " in name for column in evidence.columns for name in column)
    for name, line in proposal.alone.items():
        words = words_of(name.replace(",", " "))
        is_edge = not evidence.names.isdisjoint(words) or re.search(r",\S|[=→↔—>]| [-–] ", name)
        is_odd = (is_edge and not evidence.is_vouched) or (" " in name and not has_phrases)
        is_odd |= evidence.is_weighted and bool(_OTHER_ROW.fullmatch(name))
        is_crowd = are_many and evidence.is_untitled and name in among
        if is_crowd or (words[1:] and is_odd and name not in evidence.quoted):
            yield line, f"{quote(name)} would be a vertex with no edge. {EXPECTED}"
