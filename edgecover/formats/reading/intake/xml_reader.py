"""XML as a stream of elements.

NetworkX builds the whole tree, at ten times the file's size, and turns weights into floats.
A document type with declarations is refused, so no entity is ever expanded or fetched.
"""

from xml.parsers import expat

from edgecover.errors import EdgeCoverError
from edgecover.formats.reading import limits

_CHUNK = 2**20


class XmlReader:
    """Calls `start` and `end` with tags that have lost their namespace prefix."""

    _parser: expat.XMLParserType

    def __init__(self) -> None:
        self.path: list[str] = []  # the elements around the current one
        self._text: list[str] = []
        self._skipped_lines = 0

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        """An element opens."""

    def end(self, tag: str, text: str) -> None:
        """An element closes. `text` is what follows its last child."""

    def child_follows(self, text: str) -> None:
        """The innermost open element has this text before a child."""

    @property
    def line(self) -> int:
        return self._parser.CurrentLineNumber + self._skipped_lines

    def required(self, attributes: dict[str, str], name: str, tag: str) -> str:
        if name not in attributes:
            raise EdgeCoverError(f"Line {self.line}: the {tag} has no {name}.")
        return attributes[name]

    def parse(self, text: str) -> None:
        limits.check(text.count("<") + text.count("="), limits.MAX_VALUES, "tags and attributes")
        self._parser = expat.ParserCreate()
        self._parser.buffer_text = True
        self._parser.StartElementHandler = self._start
        self._parser.EndElementHandler = self._end
        self._parser.CharacterDataHandler = self._text.append
        self._parser.StartDoctypeDeclHandler = self._doctype
        begin = text.index("<")
        self._skipped_lines = text.count("\n", 0, begin)
        try:
            for offset in range(begin, len(text), _CHUNK):
                self._parser.Parse(text[offset : offset + _CHUNK], False)
            self._parser.Parse("", True)
        except expat.ExpatError as error:
            cause = expat.ErrorString(error.code).replace("no element found", "it ends too early")
            raise EdgeCoverError(f"Line {self.line}: the XML is damaged: {cause}.") from None
        except UnicodeError:
            raise EdgeCoverError("The XML holds a broken character.") from None
        finally:
            del self._parser  # its handlers hold this reader in a cycle

    def _start(self, name: str, attributes: dict[str, str]) -> None:
        tag = name.rpartition(":")[2]
        if self._text:
            self.child_follows(self._text[0])
            self._text.clear()
        self.start(tag, attributes)
        self.path.append(tag)
        limits.check_depth(len(self.path))

    def _end(self, _name: str) -> None:
        self.end(self.path.pop(), "".join(self._text))
        self._text.clear()

    def _doctype(self, _name: str, _system: object, _public: object, declares: int) -> None:
        if declares:
            raise EdgeCoverError(f"Line {self.line}: XML that declares entities is not accepted.")
