import shutil
import subprocess

import pytest

from edgecover import EdgeCoverError
from edgecover.lessons.text import check, to_html, to_latex, to_plain
from edgecover.lessons.text.formulas import COMMANDS

RICH = r"""# A heading & 50%

A **bold** _word_, `x_1 #`, a [link](https://example.org/a_b?c=1%20) and $α ≤ \frac{3}{4}$.\
Costs run from $5 to $8.

3. third
4. [fourth]

- one

> $$\sum_{i \in S} x_i \le \begin{cases} 1 & \text{if é} \\ 0 & \text{else} \end{cases}$$

| S | c(S) |
|---|---|
| [a] | 4 |

    \input{secret}
"""


def test_markdown_and_mathematics_become_html():
    html = to_html(RICH)
    for part in ("<strong>bold</strong>", "<mfrac>", 'display="block"', "<td>4</td>", "$5 to $8"):
        assert part in html
    assert '<ol start="3"><li>third</li>' in html


@pytest.mark.parametrize(
    "text",
    [
        "<script>alert(1)</script>",
        "<img src=x onerror=alert(1)>",
        "![picture](https://example.org/a.png)",
        "[go](javascript:alert(1)) <javascript:alert(1)> [go](/relative) [go](data:text/html,a)",
        r"$\text{<img src=x onerror=alert(1)>}$ $\text{</math><script>a</script>}$",
    ],
)
def test_a_strangers_text_stays_text(text):
    html = to_html(text)
    assert "<img" not in html and "<script" not in html
    assert html.count("href=") == html.count('href="https://')
    assert to_plain(text) is not None


def test_plain_words_keep_the_mathematics_readable():
    text = r"**Is** $x_1 + x_2 \le \frac{n+1}{2}$ for $S \subseteq \{a,b\}$?" + "\n\nNo."
    assert to_plain(text) == "Is x_1 + x_2 ≤ (n + 1)/2 for S ⊆ {a, b}?\nNo."


@pytest.mark.parametrize(
    ("formula", "words"),
    [
        (r"\farc12", r'no command "\farc"; write "\frac"'),
        (r"\input{secret}", "no command"),
        (r"^^5cinput", "not allowed"),
        (r"\begin{filecontents}a\end{filecontents}", "no environment"),
        (r"\frac{1}{2", "do not pair up"),
        (r"a}{b", "do not pair up"),
        ("50%", r"write \% for %"),
        ("2 \times 3", "single quotes"),
        ("a \notin S", "single quotes"),
        ("x^", "incomplete"),
    ],
)
def test_a_faulty_formula_is_named_with_its_cure(formula, words):
    with pytest.raises(EdgeCoverError) as caught:
        check(f"So ${formula}$.")
    assert words in str(caught.value)


def every_command():
    special = {r"\left": r"\left( a \right)", r"\limits": r"\sum\limits_a", r"\not": r"\not= a"}
    for command in COMMANDS:
        if command.lower().startswith(r"\big") and command[4:] in ("", "l", "r"):
            yield f"${command}( a$"
        elif command not in (r"\begin", r"\end", r"\right"):
            yield f"${special.get(command, command + '{a}{b}')}$"


def test_every_allowed_command_has_its_mathml():
    assert [formula for formula in every_command() if "\\" in to_html(formula)] == []


@pytest.mark.skipif(not shutil.which("pdflatex"), reason="needs pdflatex")
def test_the_latex_compiles(tmp_path):
    body = to_latex(RICH + "\n\n" + " ".join(every_command()))
    head = r"\documentclass{article}\usepackage{amsmath,amssymb}\begin{document}"
    (tmp_path / "a.tex").write_text(f"{head}\n{body}\n\\end{{document}}", encoding="ascii")
    command = ["pdflatex", "-halt-on-error", "-interaction=nonstopmode", "a.tex"]
    ended = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True)
    assert ended.returncode == 0, ended.stdout[-600:]
