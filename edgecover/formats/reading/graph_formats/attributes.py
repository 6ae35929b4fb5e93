"""For formats that declare their vertices and give each edge named fields."""

from collections.abc import Mapping

from edgecover.drawing.model import Point
from edgecover.errors import EdgeCoverError
from edgecover.formats.reading import limits
from edgecover.formats.reading.choices import NO_WEIGHT, Inquiry, index_of, which_weight
from edgecover.formats.reading.proposal import Proposal
from edgecover.formats.reading.spelling.numbers import is_meant_as_number, is_quantity
from edgecover.formats.reading.spelling.vocabulary import known_weight, squeezed
from edgecover.wording import count, listing, quote

_LABELS = ("label", "edgelabel", "xlabel")


class AttributeProposal(Proposal):
    def __init__(self, inquiry: Inquiry) -> None:
        super().__init__(inquiry)
        self._are_numbers: dict[str, set[bool]] = {}  # whether its values are, for each field
        self._values: dict[str, list[str | None]] = {}  # only of fields that could be the weight
        self._declared: set[str] = set()
        self._value_count = 0

    def declare(self, key: str, label: str | None, position: Point | None) -> None:
        if key in self._declared:
            raise EdgeCoverError(f"Two vertices have the id {quote(key)}.")
        self._declared.add(key)
        self.vertex(key, label, position)

    def edge_with(self, u: str, v: str, fields: Mapping[str, str], line: int = 0) -> None:
        earlier = len(self.weights)
        self.edge(u, v, None, line)
        self._value_count += len(fields)  # defaults give far more values than a file holds
        limits.check(self._value_count, limits.MAX_VALUES, "values")
        for name, written in fields.items():
            if text := written.strip():
                (self._are_numbers.get(name) or self._new_field(name)).add(is_quantity(text))
                if (values := self._values.get(name)) is not None:
                    values += [*[None] * (earlier - len(values)), text]

    def weighed(self) -> Proposal:
        """The proposal, once the field that holds the weights is known."""
        if self._declared and (strays := [key for key in self.keys if key not in self._declared]):
            some = count(len(strays), "vertex", "vertices")
            shown = listing(map(quote, strays), most=4)
            self.inquiry.note(f"Edges name {some} that the file does not list: {shown}.")
        numeric = [name for name, kinds in self._are_numbers.items() if True in kinds]
        name = self._weight_field(numeric)
        self.inquiry.settle_weight(name, numeric, quote(name))
        for title, values in self._values.items():
            if title == name:
                self.weights[: len(values)] = values
            elif False in self._are_numbers[title]:
                self.spare[title] = [*filter(None, values[:1_000])]
        self._values.clear()
        return self

    def _new_field(self, name: str) -> set[bool]:
        is_likely = known_weight([name]) is not None or squeezed(name) in _LABELS
        wanted = self.inquiry.asked.weight
        if is_likely if wanted is None else index_of(wanted, [name]) is not None:
            self._values[name] = []
        limits.check(len(self._values), limits.MAX_WEIGHT_FIELDS, "attributes named like a weight")
        limits.check(len(self._are_numbers) + 1, limits.MAX_FIELDS, "edge attributes")
        return self._are_numbers.setdefault(name, set())

    def _weight_field(self, numeric: list[str]) -> str | None:
        given = {name: [*filter(None, values)] for name, values in self._values.items()}
        names, wanted = [*given], self.inquiry.asked.weight
        if wanted is not None:
            if (index := index_of(wanted, names)) is None and wanted.lower() != NO_WEIGHT:
                known = listing(map(quote, self._are_numbers)) or "none"
                raise EdgeCoverError(f"No edge has {quote(wanted)}; their attributes are {known}.")
            return None if index is None else names[index]
        if (index := known_weight(names)) is not None:
            name, values = names[index], given[names[index]]
            if not any(map(is_meant_as_number, values)):
                cause = f"The attribute {quote(name)} holds {quote(values[-1])}"
                raise which_weight(f"{cause}, which is not a number.", numeric)
            # In DOT, `weight` on a few edges steers the layout, and the labels are the weights.
            for label in (one for one in names if squeezed(one) in _LABELS):
                if self._are_numbers[label] == {True} and len(given[label]) > len(values):
                    cause = f"Some edges have a number as {quote(label)}, but no {quote(name)}."
                    raise which_weight(cause, [label, name])
            return name
        for name in (one for one in names if one in numeric):
            if False in self._are_numbers[name]:
                cause = f"Some edges have a number as {quote(name)}, and some have words."
                raise which_weight(cause, numeric)
            return name
        if numeric:
            cause = "Every edge costs 1, as no attribute is named like a weight."
            self.inquiry.note(f"{cause} Numbers are in {listing(map(quote, numeric))}.")
        return None


def label_in(fields: Mapping[str, object]) -> str | None:
    """A vertex's label, or else its name, in any letter case."""
    lowered = {key.lower(): value for key, value in fields.items()}
    labels = (lowered.get("label"), lowered.get("name"), lowered.get("maintext"))  # Graph Online
    return next((str(text) for text in labels if isinstance(text, str) and text.strip()), None)
