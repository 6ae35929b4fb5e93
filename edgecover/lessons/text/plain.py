"""A lesson's text as plain words, for a spreadsheet, a terminal or a label."""

import re
from html import unescape
from xml.etree.ElementTree import Element, ParseError, fromstring

import nh3
from markdown_it.tree import SyntaxTreeNode

from edgecover.lessons.text.formulas import to_mathml
from edgecover.lessons.text.parsing import FORMULAS, parse

_BETWEEN_PARTS = {"mfrac": "/", "msub": "_", "msup": "^", "munder": "_", "mover": "^"}
_SPACED = "=≠<>≤≥≈+−×·∈∉⊂⊆∪∩→⇒⇔"


def to_plain(text: str) -> str:
    """A paragraph a line."""
    lines = (" ".join(line.split()) for line in _written(parse(text)).split("\n"))
    return "\n".join(filter(None, lines))


def _written(node: SyntaxTreeNode) -> str:
    if node.type in FORMULAS:
        mathml = to_mathml(node.content).replace("&nbsp;", " ")
        try:
            return _spoken(fromstring(mathml))
        except ParseError:
            return unescape(nh3.clean(mathml, tags=set()))
    if node.type in ("softbreak", "hardbreak"):
        return " "
    if node.type == "root" or node.children:
        children = "".join(map(_written, node.children))
        ends = {"paragraph": "\n", "heading": "\n", "tr": "\n", "th": " ", "td": " "}
        return children + ends.get(node.type, "")
    return node.content


def _spoken(element: Element) -> str:
    parts = [_spoken(child) for child in element]
    if element.tag in ("msubsup", "munderover"):
        return "{}_{}^{} ".format(*map(_grouped, parts))
    if element.tag in _BETWEEN_PARTS:
        return _BETWEEN_PARTS[element.tag].join(map(_grouped, parts))
    if element.tag == "msqrt":
        return f"√{_grouped(''.join(parts))}"
    if element.tag in ("mspace", "mtd"):
        return "".join(parts) + " "
    text = element.text or ""
    if text and text in _SPACED:
        return f" {text} "
    return (", " if text == "," else text) + "".join(parts)


def _grouped(text: str) -> str:
    text = text.strip()
    return text if re.fullmatch(r"[\w.]*|.", text) else f"({text})"
