"""A lesson's text as LaTeX. It needs amsmath and amssymb."""

import re

from markdown_it.tree import SyntaxTreeNode

from edgecover.formats.writers.latex import escape
from edgecover.lessons.text.parsing import FORMULAS, INLINE_FORMULA, parse

# What stands before and after a node's children.
_AROUND = {
    "paragraph": ("", "\n\n"),
    "heading": (r"\noindent\textbf{", "}\n\n"),
    "strong": (r"\textbf{", "}"),
    "em": (r"\emph{", "}"),
    "blockquote": ("\\begin{quote}\n", "\\end{quote}\n\n"),
    "bullet_list": ("\\begin{itemize}\n", "\\end{itemize}\n\n"),
    "ordered_list": ("\\begin{enumerate}\n", "\\end{enumerate}\n\n"),
    "list_item": (r"\item{} ", ""),
    "softbreak": (" ", ""),
    "hardbreak": ("\\newline{}\n", ""),
    "hr": (r"\noindent\hrulefill", "\n\n"),
    "thead": ("", "\\hline\n"),
}


def to_latex(text: str) -> str:
    return _written(parse(text)).strip()


def _written(node: SyntaxTreeNode) -> str:
    if node.type in FORMULAS:
        formula = _in_ascii(" ".join(node.content.split()))
        return f"${formula}$" if node.type == INLINE_FORMULA else f"\\[{formula}\\]\n"
    children = [_written(child) for child in node.children]
    match node.type:
        case "text":
            return escape(node.content)
        case "code_inline":
            return rf"\texttt{{{escape(node.content)}}}"
        case "fence" | "code_block":
            lines = (escape(line).replace(" ", "~") for line in node.content.splitlines())
            return "".join(f"\\noindent\\texttt{{{line}}}\n\n" for line in lines)
        case "link":
            return rf"{''.join(children)} (\texttt{{{escape(str(node.attrs['href']))}}})"
        case "tr":
            return "{}" + " & ".join(children) + " \\\\\n"
        case "table":
            columns = "l" * len(node.children[0].children[0].children)
            return f"\\begin{{tabular}}{{{columns}}}\n{''.join(children)}\\end{{tabular}}\n\n"
    before, after = _AROUND.get(node.type, ("", ""))
    return before + "".join(children) + after


def _in_ascii(formula: str) -> str:
    """α and ≤ may be typed as they are."""
    return re.sub(r"[^\x00-\x7f]", lambda found: rf"\text{{{escape(found[0])}}}", formula)
