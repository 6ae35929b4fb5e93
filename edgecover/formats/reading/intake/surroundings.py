"""What comes along with a paste from a chat or an assignment: sentences, fences, wide marks."""

import re
from collections.abc import Collection, Sequence
from itertools import groupby, takewhile

from edgecover.formats.reading import limits
from edgecover.formats.reading.choices import Inquiry
from edgecover.formats.reading.intake.lines import RULE
from edgecover.formats.reading.spelling.notation import Form, edges_in
from edgecover.formats.reading.spelling.vocabulary import is_edge_title, named_ends

_LONGEST_SENTENCE = 2_000
_EMPHASISED = re.compile(r"(?<![^|\n]) *+(\*\*|`)([^|*`\n]++)\1 *+(?![^|\n])")
_DATA = re.compile(r"""[\t;|=<>→↔{}\[\]]|--|,\S|^\W*+\S++ [-–—] |^\s*+["#%]""")
_CAPTION = re.compile(
    r"[\w\[\]]++ ?=|>{1,3} \w++|(?:>>>|In \[[0-9]++\]:) [\w.]++(?:\([^,]*\))?|Out\[[0-9]++\]:"
    r"|[0-9]++ ?[x×] ?[0-9]++ (?:sparse )?Matrix\b.*+|\([0-9]++ rows\)"  # round a console's value
    r"|(?:Graph|Problem|Exercise|Example|Question|Homework) [\w.]{1,3}"
    r"|(?i:edge|adjacency) (?:list|matrix)"
)
_LATEX_ROW = re.compile(r"\\\\ *+(?:\n|\\hline)|\\begin\{(?:tabular|array|.?matrix)\}")
_LATEX_FRAME = re.compile(
    r"\\(?:begin|end)\{\w++\}(?:\{[lcr| ]*+\})?|\\(?:hline|(?:top|mid|bottom)rule|centering)|\$"
    r"|\\textbf\{([^{}]*+)\}"
)
_SMALL_WORDS = re.compile(r" (?:the|is|are|this|my|you|with|for|each|an?) ")
_WIDE_NUMBER = re.compile(r"(?<!\w)[０-９][０-９．／]*+(?!\w)")
_NARROW = {code + 0xFEE0: code for code in range(0x21, 0x7F) if not chr(code).isalpha()}
_NARROW |= {ord("、"): ord(","), 0x3000: ord(" ")}


def is_sentence(line: str) -> bool:
    if _CAPTION.fullmatch(line.strip()):
        return True
    words = line.split()
    if not words or len(line) > _LONGEST_SENTENCE or _DATA.search(line):
        return False
    last = words[-1][-1]
    is_call = last in ":：" or (last in "!?。！？" and "," not in line)
    is_prose = _is_lead_in(line, words) if is_call else _is_statement(line, words)
    return is_prose and not _states_an_edge(line, last)


def _is_lead_in(line: str, words: list[str]) -> bool:
    """`Here you are:` ends like `a:`, a vertex with no neighbours, but is longer."""
    return (len(words) > 1 or len(words[0]) > 5) and line.count(":") < 2


def _is_statement(line: str, words: list[str]) -> bool:
    """Prose has several words in lower case, and a full stop or a word such as `the`."""
    is_worded = words[-1][-1] in ".!?" or ("," not in line and bool(_SMALL_WORDS.search(line)))
    lower = [word for word in words if word.islower() and len(word) > 1]
    return is_worded and len(words) > 3 and len(lower) > 1 and 3 * len(lower) >= len(words)


def _states_an_edge(line: str, last: str) -> bool:
    """`a is connected to b with cost 3.` is prose, and yet data."""
    return any(
        (edge.weight and edge.form is Form.VERB) or (edge.form is Form.DASH and last not in ".!?")
        for edge in edges_in(line) or ()
    )


def without_fences(text: str, inquiry: Inquiry) -> str:
    """Only what stands between ``` lines, if there are any. Lines keep their numbers."""
    if "```" not in text or len(text) > limits.MAX_PASTE:
        return text
    lines = text.split("\n")
    fences = [index for index, line in enumerate(lines) if line.lstrip().startswith("```")]
    for index in fences:
        lines[index] = ""
    blocks = [range(*ends) for ends in zip(fences[::2], fences[1::2], strict=False)]
    return _one_of(blocks, lines, "block", inquiry) if blocks else "\n".join(lines)


def without_sentences(text: str, inquiry: Inquiry) -> str:
    """Without what stands above and below the data, or all round a Markdown table."""
    if len(text) > limits.MAX_PASTE:
        return text
    lines = text.split("\n")
    filled = [index for index, line in enumerate(lines) if line.strip()]
    if any("|" in line and RULE.fullmatch(line) for line in lines):
        runs = groupby(filled, lambda at: "|" in lines[at] or bool(RULE.fullmatch(lines[at])))
        tables = [set(run) for is_table, run in runs if is_table]
        return _EMPHASISED.sub(r"\2", _one_of(tables, lines, "table", inquiry))
    filled = [index for index in filled if lines[index].lstrip()[0] not in "#%"]
    above = list(takewhile(lambda index: is_sentence(lines[index]), filled))
    below = list(takewhile(lambda index: is_sentence(lines[index]), reversed(filled)))
    kept = set(range(len(lines))).difference(above, below)
    return text if above == filled else _one_of([kept], lines, "", inquiry)


def without_latex(text: str) -> str:
    """A tabular or a matrix, with tabs between its cells."""
    if not ("&" in text and _LATEX_ROW.search(text[:10_000])):
        return text
    rows = re.sub(r"\\\\(?: *+\n)?", "\n", _LATEX_FRAME.sub(r"\1", text))
    return re.sub(r" ?(?<!\\)& *+", "\t", rows.replace("\\infty", "∞")).replace("\\&", "&")


def narrowed(text: str) -> str:
    """The full-width digits and separators of Chinese and Japanese keyboards, as ASCII."""
    if text.isascii():
        return text
    lines = [line for line in text[:10_000].split("\n") if line.strip()]
    wide = [line for line in lines if re.search("[，；：、＝－\u3000]", line)]
    is_table = all(len(re.findall("[,;\t|]", line)) > 1 for line in wide)
    if 2 * len(wide) >= len(lines) and not is_table:
        return text.translate(_NARROW)
    return _WIDE_NUMBER.sub(lambda number: number[0].translate(_NARROW), text)


def _one_of(parts: Sequence[Collection[int]], lines: list[str], noun: str, inquiry: Inquiry) -> str:
    """The lines of the part that is asked for, else of the first with the titles of edges."""
    titled = (index for index, part in enumerate(parts) if part and _has_titles(lines[min(part)]))
    wanted = inquiry.pick_part([""] * len(parts), noun, next(titled, 0)) if len(parts) > 1 else 0
    kept = parts[wanted]
    for index, line in enumerate(lines):
        if index not in kept and line.strip():
            inquiry.skip(index + 1, line)
    return "\n".join(line if index in kept else "" for index, line in enumerate(lines))


def _has_titles(line: str) -> bool:
    cells = re.split("[|,;\t]", line)
    return named_ends(cells) is not None or any(map(is_edge_title, cells))
