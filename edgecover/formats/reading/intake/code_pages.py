"""Which legacy code page a file is in.

A detector alone takes short Western files for Central European ones, so it is only asked where
the Western reading looks garbled.
"""

import codecs
import re
from itertools import islice

WESTERN = "windows-1252"
CODE_PAGES = (
    *(WESTERN, "windows-1250", "windows-1251", "windows-1253", "windows-1254", "windows-1255"),
    *("windows-1256", "windows-1257", "cp874", "koi8-r", "cp866", "mac-roman", "cp850"),
    *("gb18030", "big5", "cp932", "euc-jp", "cp949"),
)
_LATIN = (WESTERN, "windows-1250", "windows-1254", "windows-1257", "mac-roman")
_MOST_WORDS = 2_000
_FOREIGN_WORD = re.compile(rb"(?<![A-Za-z])[A-Za-z]{0,30}+[\x80-\xff][@-{}~\x80-\xff]*+")
_KANA = re.compile(rb"(?:(?:\x82[\x9f-\xf1]|\x83[\x40-\x96]|\x81\x5b){2,}+ ?)++")
_COMMON_PAIRS = re.compile(rb"(?:[\xb0-\xd7][\xa1-\xfe] ?)++")  # everyday Hanzi, Kanji or Hangul
_NOT_WESTERN = re.compile(
    r"\ufffd|[^\W\d][ƒ„†‡ˆ‰‹˜¡£¤¦§¨©¬±¶¸¼½×÷ºªŸ‚][^\W\d]|[A-Za-z][¹³¿¾¥¯]|[£¯][^\W\d]"
    r"|[^\0-\x7f]{4}|(?<![A-Za-z])(?!ää|Ää|Þó)[^\0-\x7f\xa0€]{2}|(?:\b[À-ÿ] ){2}[À-ÿ]\b"
)
_SELDOM_WESTERN = re.compile(
    r"[ðþýšžÐÝÞŠŽ]|[œŒ](?![ui])"
    r"|[ìòùÈÌÒÙÕ][a-zà-ÿ]|[èø][íá]|è[nk]í|õ(?!e)|ñ(?![aeiouá-ú])|ã(?![oe])|æ\b"
)
_GARBLED = re.compile(
    r"[\ufffd─-▟\ue000-\uf8ff]|[A-Za-z][Α-ӿא-ۿ]|[Α-ӿא-ۿ][A-Za-z]|[а-яά-ώ][А-ЯΑ-Ω]"
    r"|(?s:[가-힣].*[一-鿿]|[一-鿿].*[가-힣])"
)


def likely_code_page(data: bytes) -> str:
    found = (word[0] for word in islice(_FOREIGN_WORD.finditer(data), _MOST_WORDS))
    sample = b" ".join(word for word in dict.fromkeys(found) if len(word) < 200)[:5_000]
    sample = sample if len(sample) < 5_000 else sample.rpartition(b" ")[0]
    western = sample.decode(WESTERN, "replace")
    if _KANA.fullmatch(sample):
        return "cp932"
    if _COMMON_PAIRS.fullmatch(sample) and sample.count(b" ") > 1:
        pages: tuple[str, ...] = ("gb18030", "big5", "euc-jp", "cp949")
    elif _NOT_WESTERN.search(western):
        are_letters = max(map(len, sample.split()), default=0) < 2  # which tell a detector nothing
        pages = ("windows-1251",) if are_letters else CODE_PAGES[1:]
    elif _SELDOM_WESTERN.search(western):
        pages = _LATIN
    else:
        return WESTERN
    import chardet

    sound = [page for page in pages if not _GARBLED.search(sample.decode(page, "replace"))]
    sound = sound or [WESTERN]
    guess = chardet.detect(sample, include_encodings=sound, no_match_encoding=sound[0])
    codec = codecs.lookup(guess["encoding"] or WESTERN).name
    return next((page for page in sound if codecs.lookup(page).name == codec), codec)
