"""A nickname can be seen, keeps to its own place in a sentence, and poses as nobody's number."""

import re
import unicodedata

from edgecover.errors import EdgeCoverError
from edgecover.rooms import model
from edgecover.wording import clean_name

_JOINERS = "\u200c\u200d"  # Persian, Indic scripts and emoji are spelt with them
# Unicode files these as letters, marks or symbols, but they draw nothing.
_BLANKS = re.compile("[\u034f\u115f\u1160\u17b4\u17b5\u2800\u3164\uffa0\U0001d159]")
_LOOK_ALIKES = str.maketrans("ѕтυսԁеєεոпητ", "stuudeeennnt")
_MOST_MARKS_ON_A_LETTER = 4


def tidy(typed: str) -> str:
    """An empty one is no nickname. One that cannot be used is refused with the reason."""
    nickname = " ".join(_visible(clean_name(typed)).split())
    if not any(unicodedata.category(character)[0] in "LNPS" for character in nickname):
        if typed.strip():
            raise EdgeCoverError("Nobody could see that nickname. Use letters.")
        return ""
    if re.fullmatch(r"student\d+|computer", _skeleton(nickname)):
        raise EdgeCoverError("That nickname could be taken for somebody else. Choose another.")
    model.limit(len(nickname), model.LONGEST_NICKNAME, "characters for a nickname")
    return nickname


def _visible(text: str) -> str:
    """Without characters that steer the text's direction, or pile up over the lines above."""
    kept, marks = [], 0
    for character in _BLANKS.sub(" ", text):
        category = unicodedata.category(character)
        if category == "Cf" and character not in _JOINERS:
            continue
        marks = marks + 1 if category in ("Mn", "Me", "Cf") else 0
        if marks <= _MOST_MARKS_ON_A_LETTER:
            kept.append(character)
    return "".join(kept)


def _skeleton(nickname: str) -> str:
    plain = unicodedata.normalize("NFKD", nickname).casefold().translate(_LOOK_ALIKES)
    return "".join(filter(str.isalnum, plain))
