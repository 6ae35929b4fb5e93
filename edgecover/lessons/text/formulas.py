"""Formulas: the commands that are allowed, and MathML, which a phone shows with no script."""

import re
from functools import lru_cache

import nh3
from latex2mathml.converter import convert

from edgecover.errors import EdgeCoverError
from edgecover.validation import unknown_key
from edgecover.wording import quote

# An exam hands these to pdflatex, so none may read a file or define a command.
COMMANDS = tuple(
    rf"\{name}"
    for name in """
    alpha beta gamma delta epsilon varepsilon zeta eta theta vartheta iota kappa lambda mu nu xi pi
    rho sigma tau upsilon phi varphi chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma Phi Psi
    Omega ell infty partial emptyset varnothing prime
    frac tfrac dfrac binom sqrt sum prod int bigcup bigcap limits
    max min sup inf lim log ln exp deg gcd operatorname bmod pmod
    le leq ge geq leqslant geqslant ne neq approx equiv sim cong propto ll gg prec preceq succ
    succeq in notin ni subset subseteq subsetneq supset supseteq supsetneq cup cap setminus mid not
    times cdot div pm mp ast star circ oplus land lor wedge vee neg forall exists
    to gets mapsto rightarrow leftarrow leftrightarrow Rightarrow Leftarrow Leftrightarrow implies
    iff dots ldots cdots vdots ddots colon quad qquad displaystyle
    left right big Big bigl bigr Bigl Bigr lfloor rfloor lceil rceil langle rangle lvert rvert
    hat bar tilde vec overline underline underbrace overbrace widehat widetilde
    text textbf textit mathrm mathbf mathit mathbb mathcal boldsymbol begin end
    """.split()  # noqa: SIM905
)
CURE = "write mathematics in 'single quotes', where a backslash stays a backslash"

_ENVIRONMENTS = ("cases", "matrix", "pmatrix", "bmatrix")
_SYMBOLS = "\\{}|,;:! %$#&_"
_TOKEN = re.compile(r"\\[A-Za-z]+|\\.?|\^\^|[{}%#$&]", re.DOTALL)
_LONGEST, _DEEPEST = 1_000, 20
_TAGS = {
    *("math", "mrow", "mi", "mn", "mo", "mtext", "mspace", "mstyle", "mfrac", "msqrt", "mroot"),
    *("msub", "msup", "msubsup", "munder", "mover", "munderover", "mtable", "mtr", "mtd"),
}
_ATTRIBUTES = {
    *("display", "displaystyle", "scriptlevel", "mathvariant", "stretchy", "fence", "form"),
    *("accent", "linethickness", "columnalign", "width", "minsize", "maxsize", "movablelimits"),
}


@lru_cache(maxsize=1_024)
def to_mathml(formula: str, *, is_displayed: bool = False) -> str:
    """An EdgeCoverError's words go on from the name of the key that holds the formula."""
    _check(formula)
    try:
        mathml = convert(formula, display="block" if is_displayed else "inline")
    except Exception:  # the library's errors have no common class, and no message
        raise _fault(formula, "it is incomplete; look at its braces, ^ and _") from None
    # The words of \text{…} come through as HTML.
    return nh3.clean(mathml, tags=_TAGS, attributes={"*": _ATTRIBUTES})


def _check(formula: str) -> None:
    if len(formula) > _LONGEST:
        raise _fault(formula, f"it is past the limit of {_LONGEST:,} characters; split it")
    # In TOML's double quotes, \times starts with a tab and \notin with a line break.
    lost = [rf"\n{rest}" for rest in re.findall(r"\n([a-z]+)", formula)]
    if "\t" in formula or any(command in COMMANDS for command in lost):
        raise _fault(formula, f"a backslash was lost; {CURE}")
    environments = re.findall(r"\\(?:begin|end)\s*+(?:\{(\w*)\})?", formula)
    for name in environments:
        if name not in _ENVIRONMENTS:
            raise _fault(formula, unknown_key(name, _ENVIRONMENTS, "environment"))
    depth = 0
    for token in _TOKEN.findall(formula):
        depth += {"{": 1, "}": -1}.get(token, 0)
        if not 0 <= depth <= _DEEPEST:
            break
        if fault := _token_fault(token, has_columns=bool(environments)):
            raise _fault(formula, fault)
    if depth or len(environments) % 2:
        raise _fault(formula, "its braces, or its \\begin and \\end, do not pair up")


def _token_fault(token: str, *, has_columns: bool) -> str:
    if token in ("{", "}") or token in COMMANDS or (token == "&" and has_columns):
        return ""
    if token[0] != "\\":
        return "^^ is not allowed" if token == "^^" else rf"write \{token} for {token}"
    if len(token) == 2 and token[1] in _SYMBOLS:
        return ""
    return unknown_key(token, COMMANDS, "command").partition("; use ")[0]


def _fault(formula: str, cause: str) -> EdgeCoverError:
    return EdgeCoverError(f"has the formula {quote(formula.strip())}, where {cause}")
