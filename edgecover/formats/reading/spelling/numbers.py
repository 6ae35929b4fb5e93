"""Numbers as files spell them: decimal commas, thousands marks, currency signs."""

import math
import re
from collections import Counter
from collections.abc import Iterable, Sequence

from edgecover.drawing.model import Point
from edgecover.errors import EdgeCoverError
from edgecover.exact import tidy_number
from edgecover.formats.reading.choices import AmbiguousFileError, Inquiry
from edgecover.wording import quote

PLAIN = re.compile(r"[0-9]{1,99}+(?:\.[0-9]{1,99}+)?(?:[eE][+-]?[0-9]{1,2})?")
"""A weight that needs no further check."""

_CURRENCY = "$€£¥"
NUMBER = (
    r"[-+−]?[$€£¥]? ?(?:[.,]?[0-9]++(?:[.,'’ \xa0\u202f][0-9]++)*+\.?"
    r"(?:[eE][-+]?[0-9]++| ?[/⁄] ?[0-9]++| ?[½⅓⅔¼¾])?|[½⅓⅔¼¾])(?:\s?[$€£¥])?"
)
UNIT = (
    r"(?:[$€£¥]|(?:[kcm]?m|mi|ft|ms|s|h|kg|(?:mile|(?:kilo)?met(?:er|re)|sec|second|min|minute|hr"
    r"|hour|day|unit|point|euro|dollar|pound)s?|eur|usd|gbp|chf|zł|kr|км|мин|руб|公里|米|元|円)\b)"
)
WEIGHT_WORD = r"(?:w|wt|weigh[st]|cost(?:s|ing)?|length|len|dist(?:ance)?|value)(?![^\W\d])"
_FULL_WIDTH = r"[０-９]++(?:[.．/／][０-９]++)?"  # a sheet's cells stay as typed, unlike loose text
_NUMBER = re.compile(f"{NUMBER}|{_FULL_WIDTH}")
_UNIT = re.compile(rf"(?:in )?[(\[]?{UNIT}[)\]]?", re.IGNORECASE)
_QUANTITY = re.compile(
    rf"(?:{WEIGHT_WORD} ?[=:] ?)?({_NUMBER.pattern})(?: ?({UNIT})\.?| ([^\W\d]{{2,12}}))?",
    re.IGNORECASE,
)
_SCALES = re.compile(
    r"pi|bn|mn|mio|mil|\w+illions?|hundreds?|thousands?|dozens?|percent", re.IGNORECASE
)
_AMOUNT = r"(?P<number>[0-9]++(?:[.,'’ \xa0\u202f/][0-9]++)*+)"
# What would change or hedge a number, or make it a label, is no sign of a currency or a unit.
_SIGN = r"""[^-0-9\s−–+#№§~≈<>≤≥√±=*@&|\\/()\[\]{}:;.,×∞π%‰?!"'^_]"""
_SIGN_BEFORE = re.compile(rf"(?P<sign>{_SIGN}{{1,3}}+)\s?{_AMOUNT}")
_SIGN_AFTER = re.compile(rf"{_AMOUNT}\s?(?P<sign>{_SIGN}{{1,12}}+(?:/{_SIGN}{{1,5}}+)?)\.?")
_NO_SIGN = re.compile(r"[a-zA-Z]|st|nd|rd|th|[ap]m")  # as in `A7`, `1O`, `2k` and `4th`
_LETTER_UNIT = re.compile(rf"{_AMOUNT}(?: (?=[^kKMB])|(?=[gtLW]))(?P<sign>[a-zA-Z])")
_MIXED = re.compile(r"([0-9]{1,9}) ([0-9]{1,9})/([0-9]{1,9})")
_NEARLY = re.compile(rf"{NUMBER} ?(?:%|[^\W\d]{{1,7}})|[-+]?(?:nan|inf|infinity|∞)", re.I)
DATE = re.compile(r"[0-9]{1,4}([-./])\w{1,3}\1[0-9]|#[0-9a-fA-F]{6}")
_DAY = re.compile(r"[0-9]{1,2}(?:-|\. ?)[^\W\d]{3,4}|[^\W\d]{3}-[0-9]{2}")
_SPACED = re.compile(r"[-+]?[0-9]{1,3}(?:['’ \xa0\u202f][0-9]{3})++(?:[.,][0-9]++)?")
_SPACERS = re.compile("['’ \xa0\u202f]")
_GROUPED = {
    "point": re.compile(r"[-+]?[1-9][0-9]{0,2}(?:,[0-9]{2,3}(?=,))*+,[0-9]{3}(?:\.[0-9]++)?"),
    "comma": re.compile(r"[-+]?[1-9][0-9]{0,2}(?:\.[0-9]{3})++(?:,[0-9]++)?"),
}
_EITHER_WAY = re.compile(r"[-+]?[1-9][0-9]{0,2}[.,][0-9]{3}")
_ZERO = re.compile(r"[-+]?(?:0++[.,]?0*+|[.,]0++)(?:[eE][-+]?[0-9]++)?|０++(?:[.．]０++)?")
_THOUSANDS_MARK = {"point": ",", "comma": "."}
_LONGEST_COUNT = 18


class Flawed(str):
    """A workbook's cell that shows no value. It is only refused where it is used."""

    reason: str


def refuse_flawed(cells: Iterable[str | None]) -> None:
    if flawed := next((cell for cell in cells if isinstance(cell, Flawed)), None):
        raise EdgeCoverError(flawed.reason)


def is_date(text: str) -> bool:
    return bool(DATE.match(text) or _DAY.fullmatch(text))


def advice_on(weight: str) -> str:
    """What to add to the refusal of a weight, where the cause shows."""
    if is_date(weight):
        return " It looks like a date: in a spreadsheet, type the fraction 1/2 as =1/2 or as 0 1/2."
    return " Give all the weights in one unit." if _split_unit(weight)[1] else ""


def is_unit(text: str) -> bool:
    return _UNIT.fullmatch(text) is not None


def is_quantity(text: str) -> bool:
    """A number, perhaps written as `w=3` or `3 km`."""
    return (match := _QUANTITY.fullmatch(text)) is not None and not match[3]


def is_number(text: str) -> bool:
    return _NUMBER.fullmatch(text) is not None


def is_meant_as_number(text: str) -> bool:
    """Also `12 kms` and `NaN`, which deserve a refusal rather than being passed over."""
    return is_quantity(text) or isinstance(text, Flawed) or _NEARLY.fullmatch(text) is not None


def is_zero(text: str) -> bool:
    return _ZERO.fullmatch(text) is not None


def is_count(text: str) -> bool:
    return text.isascii() and text.isdigit()


def to_count(text: str, line: int) -> int:
    """A size or a vertex number. One too long to matter comes back as merely huge."""
    if not is_count(text):
        raise EdgeCoverError(f"Line {line}: {quote(text)} is not a whole number.")
    return int(text.lstrip("0")[:_LONGEST_COUNT] or 0)


def to_vertex_number(text: str, size: int, line: int) -> int:
    number = to_count(text, line)
    if not 1 <= number <= size:
        raise EdgeCoverError(f"Line {line}: vertex {quote(text)} is not between 1 and {size:,}.")
    return number


def to_point(x: object, y: object, *, y_up: bool) -> Point | None:
    """A position with y pointing down, or None where the file has no usable one."""
    try:
        across, down = float(str(x)), float(str(y))
    except ValueError:
        return None
    is_finite = math.isfinite(across) and math.isfinite(down)
    return (across, 0.0 - down if y_up else down) if is_finite else None


def respell(texts: Iterable[str], inquiry: Inquiry, *, semicolons: bool = False) -> dict[str, str]:
    """Each text as `parse_number` reads it. `1,234` is settled by the rest, or asked about."""
    numbers = _without_unit(list(texts), inquiry)
    bare = {text: _undecorated(number) for text, number in numbers.items()}
    if mark := inquiry.asked.decimal or _decimal_mark([*bare.values()], semicolons, inquiry):
        inquiry.settle("decimal", mark)
    return {text: _ungrouped(number, mark) for text, number in bare.items()}


def _split_unit(text: str) -> tuple[str, str]:
    if PLAIN.fullmatch(text) or not (match := _QUANTITY.fullmatch(text)):
        return text, ""
    unit = match[2] or match[3] or next((sign for sign in _CURRENCY if sign in text), "")
    return (text, "") if _SCALES.fullmatch(unit) else (match[1], unit)


def _without_unit(texts: Sequence[str], inquiry: Inquiry) -> dict[str, str]:
    """The one unit comes off. Any other stays on, and so is refused as no number."""
    sign = shared_sign(texts)
    split = {text: _split_unit(text) for text in texts}
    if sign:
        split |= {text: parts for text in texts if (parts := _split_sign(text))[1] == sign}
    unit = sign or _usual_unit([unit for _, unit in split.values()])
    if unit and unit not in _CURRENCY:
        inquiry.note(f"The weights are in {unit}.")
    known = {"", unit.lower()}
    if len(unit) > 2:
        known |= {unit.lower().removesuffix("s"), f"{unit.lower()}s"}
    return {text: n if own.lower() in known else f"{text} " for text, (n, own) in split.items()}


def _usual_unit(units: list[str]) -> str:
    """The first. An unknown word must follow every number, since it may be a remark on one."""
    first = next(filter(None, units), "")
    return first if is_unit(first) or all(units) else ""


def _split_sign(text: str) -> tuple[str, str]:
    """The number and its sign or unit, known or not, as in `zł25` or `25Kč`."""
    if match := _LETTER_UNIT.fullmatch(text):
        return match["number"], match["sign"]
    if match := _SIGN_BEFORE.fullmatch(text) or _SIGN_AFTER.fullmatch(text):
        sign = match["sign"]
        if not (sign[0].isnumeric() or _SCALES.fullmatch(sign) or _NO_SIGN.fullmatch(sign)):
            return match["number"], sign
    return text, ""


def shared_sign(cells: Sequence[str]) -> str:
    """The sign or unit that most of these numbers carry, if there is one."""
    signs = Counter(_split_sign(cell)[1] for cell in cells if not cell.isdigit())
    for sign, carriers in signs.most_common(1):
        if 2 * carriers > len(cells) - cells.count("0"):
            return sign
    return ""


def share_a_sign(cells: Sequence[str]) -> bool:
    """Whether they are surely amounts. Plain letters in front may name a road, as in `US 66`."""
    sign = shared_sign(cells)
    is_in_front = any(cell.startswith(sign) for cell in cells)
    may_name_roads = is_in_front and sign.isascii() and sign.isalpha() and not is_unit(sign)
    return bool(sign) and not may_name_roads


def _undecorated(text: str) -> str:
    if PLAIN.fullmatch(text) or not is_number(text):
        return text
    text = text.strip(_CURRENCY).strip().replace("−", "-")
    if mixed := _MIXED.fullmatch(" ".join(tidy_number(text).split())):
        whole, top, bottom = map(int, mixed.groups())
        return f"{whole * bottom + top}/{bottom}"
    return _SPACERS.sub("", text) if _SPACED.fullmatch(text) else text


def _ungrouped(text: str, mark: str | None) -> str:
    if PLAIN.fullmatch(text) and mark != "comma":
        return text
    for style in [mark] if mark else _GROUPED:
        if _GROUPED[style].fullmatch(text):
            text = text.replace(_THOUSANDS_MARK[style], "")
            break
    return tidy_number(text).removeprefix("+") if is_number(text) else text


def _mark_shown_by(text: str) -> str | None:
    grouped = (style for style, pattern in _GROUPED.items() if pattern.fullmatch(text))
    return next(grouped, "comma" if "," in text else "point" if "." in text else None)


def _decimal_mark(texts: list[str], semicolons: bool, inquiry: Inquiry) -> str | None:
    doubtful = [*filter(_EITHER_WAY.fullmatch, texts)]
    if not doubtful or not (semicolons or any("," in text for text in texts)):
        return None
    shown = {*filter(None, map(_mark_shown_by, filter(is_number, {*texts} - {*doubtful})))}
    usual = "comma" if semicolons else "point"
    mark = next(iter(shown), usual)
    grouped = next((text for text in doubtful if _THOUSANDS_MARK[mark] in text), None)
    # A mark counts thousands only where the other numbers and the kind of file both say so.
    example = grouped or doubtful[0]
    if len(shown) > 1 or (grouped and shown != {usual}):
        cause = f"The number {quote(example)} can be read in two ways."
        raise AmbiguousFileError(f"{cause} Which mark starts the decimals?", "decimal")
    if grouped or not shown:
        inquiry.note(f"{quote(example)} was read as {_ungrouped(example, mark)}.")
    return mark


def is_row_index(cells: Sequence[str]) -> bool:
    """What pandas and R write before each row, even of a sorted or filtered table."""
    return all(map(is_count, cells)) and len(set(cells)) == len(cells)


def is_numbering(cells: Sequence[str]) -> bool:
    """0, 1, 2, … or 1, 2, 3, …"""
    first = 0 if cells and cells[0] == "0" else 1
    return bool(cells) and all(cell == str(number) for number, cell in enumerate(cells, first))
