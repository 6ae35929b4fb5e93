"""Any text as ASCII LaTeX that needs no package and suits any font encoding."""

import re
import unicodedata

from edgecover.wording import clean_name, without_isolates


def _table(entries: str, template: str) -> dict[str, str]:
    """Each entry is a character followed at once by what stands for it."""
    return {entry[0]: template.replace("?", entry[1:]) for entry in entries.split()}


_COMMANDS = _table(
    r"""\textbackslash ^textasciicircum ~textasciitilde <textless >textgreater |textbar
    ßss æae ÆAE œoe ŒOE øo ØO łl ŁL ıi –textendash —textemdash …dots ‘textquoteleft
    ’textquoteright “textquotedblleft ”textquotedblright ¡textexclamdown ¿textquestiondown""",
    "{\\?}",
)
# The default encoding lacks these, so each switches to T1, which LaTeX always knows.
_IN_T1 = _table(
    """þth ÞTH ðdh ÐDH đdj ĐDJ ŋng ŊNG «guillemetleft »guillemetright ‹guilsinglleft
    ›guilsinglright „quotedblbase ‚quotesinglbase""",
    r"{\fontencoding{T1}\selectfont\?}",
) | _table("£pounds €texteuro ¥textyen ¢textcent ©textcopyright ĳij ĲIJ", "{\\?}")
_OGONEK = "\u0328"
_MATH_COMMANDS = _table(
    """αalpha βbeta γgamma δdelta εvarepsilon ζzeta ηeta θtheta ιiota κkappa λlambda μmu νnu ξxi
    πpi ρrho σsigma ςvarsigma τtau υupsilon φvarphi χchi ψpsi ωomega ΓGamma ΔDelta ΘTheta ΛLambda
    ΞXi ΠPi ΣSigma ΥUpsilon ΦPhi ΨPsi ΩOmega ℓell ≈approx ≤leq ≥geq ≠neq ·cdot →rightarrow
    ←leftarrow ↔leftrightarrow ⇒Rightarrow ×times ÷div ±pm ∞infty ∈in ∉notin ∅emptyset ∪cup ∩cap
    ⊂subset ⊆subseteq ⌈lceil ⌉rceil ⌊lfloor ⌋rfloor •bullet $mathdollar §mathsection""",
    "\\?",
)
# Greek letters that look Latin are set in italics, which tells the two apart.
_MATH = _MATH_COMMANDS | _table(
    r"""−- ′^\prime ″^{\prime\prime} °^\circ ½\frac12 ⅓\frac13 ⅔\frac23 ¼\frac14 ¾\frac34
    ¹^1 ²^2 ³^3 ⁿ^n ₀_0 ₁_1 ₂_2 ₃_3 ₄_4 ₅_5 ₆_6 ₇_7 ₈_8 ₉_9
    ΑA ΒB ΕE ΖZ ΗH ΙI ΚK ΜM ΝN ΟO ΡP ΤT ΧX οo""",
    "?",
)
_SPELLED = {
    **{character: "\\" + character for character in "#%&_{}"},
    **_COMMANDS,
    **_IN_T1,
    **{character: f"${formula}$" for character, formula in _MATH.items()},
    '"': r"\texttt{\char34}",
    "`": r"\`{}",
    "\u00a0": "~",
}
_ACCENTS = {
    "\u0300": "`",
    "\u0301": "'",
    "\u0302": "^",
    "\u0303": "~",
    "\u0304": "=",
    "\u0306": "u",
    "\u0307": ".",
    "\u0308": '"',
    "\u030a": "r",
    "\u030b": "H",
    "\u030c": "v",
}
_ACCENTS_BELOW = {"\u0323": "d", "\u0326": "textcommabelow", "\u0327": "c", "\u0331": "b"}
_LIGATURE = re.compile(r"(?<=([-,']))(?=\1)")


def escape(text: str) -> str:
    """A character that pdflatex cannot set becomes a small box with its Unicode number."""
    characters = unicodedata.normalize("NFC", without_isolates(clean_name(text)))
    return _LIGATURE.sub("{}", "".join(_spelling(c) or _stand_in(c) for c in characters))


def can_set(character: str) -> bool:
    return _spelling(character) is not None


def _spelling(character: str) -> str | None:
    if character in _SPELLED or character.isascii():
        return _SPELLED.get(character, character)
    base, *marks = list(unicodedata.normalize("NFD", character))
    if marks == ["\u0301"] and base.isalpha() and base in _MATH:
        return rf"$\acute{{{_MATH[base]}}}$"
    if len(marks) != 1 or not (base.isascii() and base.isalpha()):
        return None
    if marks[0] == _OGONEK:
        return rf"{{\fontencoding{{T1}}\selectfont\k{{{base}}}}}"
    if marks[0] in _ACCENTS:
        dotless = "\\" + base if base in "ij" else base
        return rf"\{_ACCENTS[marks[0]]}{{{dotless}}}"
    return rf"\{_ACCENTS_BELOW[marks[0]]}{{{base}}}" if marks[0] in _ACCENTS_BELOW else None


def _stand_in(character: str) -> str:
    digits = f"{ord(character):04X}"
    top, bottom = digits[: len(digits) // 2], digits[len(digits) // 2 :]
    return (
        r"{\fboxsep=.6pt\fboxrule=.2pt\kern.4pt\raisebox{-1pt}{\fbox{"
        rf"\fontsize{{5}}{{5}}\rmfamily\shortstack{{{top}\\[-2pt]{bottom}}}}}}}\kern.4pt}}"
    )
