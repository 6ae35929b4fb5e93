"""XML as a stream of small trees.

NetworkX builds the whole tree, at ten times the file's size, and turns weights into floats.
A document type with declarations is refused, so no entity is ever expanded or fetched.
"""

from collections.abc import Iterator
from xml.etree.ElementTree import Element, TreeBuilder
from xml.parsers import expat

from edgecover.errors import EdgeCoverError
from edgecover.formats.reading import limits

_CHUNK = 2**16
_MOST_HELD = 1_000_000


def elements(text: str, *tags: str) -> Iterator[tuple[Element, int, list[Element]]]:
    """Each of these as it closes, cut from its parent, with its line and the elements round it.

    Tags lose their namespace prefix.
    """
    limits.check(text.count("<") + text.count("="), limits.MAX_VALUES, "tags and attributes")
    parser, builder = expat.ParserCreate(), TreeBuilder()
    begin = text.index("<")
    above = text.count("\n", 0, begin)
    path: list[Element] = []
    lines: list[int] = []  # on which each of the path starts
    found: list[tuple[Element, int, list[Element]]] = []
    held = 0

    def start(name: str, attributes: dict[str, str]) -> None:
        nonlocal held
        held += 1
        path.append(builder.start(name.rpartition(":")[2], attributes))
        lines.append(parser.CurrentLineNumber + above)
        limits.check_depth(len(path))

    def end(_name: str) -> None:
        element = builder.end(path.pop().tag)
        line = lines.pop()
        if path and element.tag in tags:
            found.append((element, line, path.copy()))
            del path[-1][-1]

    def doctype(_name: str, _system: object, _public: object, declares: int) -> None:
        if declares:
            line = parser.CurrentLineNumber + above
            raise EdgeCoverError(f"Line {line}: XML that declares entities is not accepted.")

    parser.StartElementHandler, parser.EndElementHandler = start, end
    parser.CharacterDataHandler, parser.StartDoctypeDeclHandler = builder.data, doctype
    parser.buffer_text = True
    for offset in range(begin, len(text), _CHUNK):
        try:
            parser.Parse(text[offset : offset + _CHUNK], offset + _CHUNK >= len(text))
        except expat.ExpatError as error:
            cause = expat.ErrorString(error.code).replace("no element found", "it ends too early")
            line = error.lineno + above
            raise EdgeCoverError(f"Line {line}: the XML is damaged: {cause}.") from None
        except UnicodeError:
            raise EdgeCoverError("The XML holds a broken character.") from None
        held -= sum(len([*element.iter()]) for element, _, _ in found)
        limits.check(held, _MOST_HELD, "tags besides those of the graph")
        yield from found
        found.clear()


def required(element: Element, name: str, line: int) -> str:
    if (value := element.get(name)) is None:
        raise EdgeCoverError(f"Line {line}: the {element.tag} has no {name}.")
    return value
