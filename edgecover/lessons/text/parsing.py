"""Markdown to a tree, with every formula checked."""

from functools import lru_cache

from markdown_it import MarkdownIt
from markdown_it.tree import SyntaxTreeNode
from mdit_py_plugins.dollarmath import dollarmath_plugin

from edgecover.lessons.text import formulas

INLINE_FORMULA = "math_inline"
FORMULAS = (INLINE_FORMULA, "math_inline_double", "math_block")


class _Markdown(MarkdownIt):
    def validateLink(self, url: str) -> bool:
        return url.lower().startswith(("http://", "https://"))


# "From $5 to $8" is no formula, since it has a space or a digit on the wrong side of a sign.
_PARSER = (
    _Markdown("commonmark", {"html": False})
    .enable("table")
    .disable("image")
    .use(
        dollarmath_plugin,
        allow_labels=False,
        allow_space=False,
        allow_digits=False,
        double_inline=True,
    )
)


@lru_cache(maxsize=256)
def parse(text: str) -> SyntaxTreeNode:
    tree = SyntaxTreeNode(_PARSER.parse(text))
    for node in tree.walk():
        if node.type in FORMULAS:
            formulas.to_mathml(node.content)
    return tree


def check(text: str) -> None:
    """An EdgeCoverError's words go on from the name of the key that holds the text."""
    parse(text)
