"""A lesson's text as HTML, for the app and for a phone."""

from markdown_it.tree import SyntaxTreeNode
from markupsafe import Markup

from edgecover.display.markup import Content, joined, tag
from edgecover.lessons.text.formulas import to_mathml
from edgecover.lessons.text.parsing import FORMULAS, INLINE_FORMULA, parse


def to_html(text: str) -> Markup:
    return joined(_written(parse(text)))


def _written(node: SyntaxTreeNode) -> Content:
    if node.type in FORMULAS:
        return Markup(to_mathml(node.content, is_displayed=node.type != INLINE_FORMULA))
    children = [_written(child) for child in node.children]
    match node.type:
        case "root" | "inline":
            return children
        case "text":
            return node.content
        case "softbreak":
            return " "
        case "hr":
            return Markup("<hr>")
        case "code_inline":
            return tag("code", node.content)
        case "fence" | "code_block":
            return tag("pre", tag("code", node.content))
        case "link":
            return tag("a", children, href=node.attrs["href"], target="_blank", rel="noreferrer")
        case "heading":  # below the page's own, and the step's title
            return tag("h3", children)
    return children if node.hidden else tag(node.tag, children, start=node.attrs.get("start"))
