"""For formats that declare their vertices and give each edge named fields."""

import re
from collections.abc import Mapping

from edgecover.drawing.model import Point
from edgecover.errors import EdgeCoverError
from edgecover.formats.reading import limits
from edgecover.formats.reading.choices import NO_WEIGHT, Inquiry, index_of, which_weight
from edgecover.formats.reading.proposal import Proposal
from edgecover.formats.reading.spelling.numbers import is_meant_as_number, is_numbering, is_quantity
from edgecover.formats.reading.spelling.vocabulary import known_weight, squeezed
from edgecover.wording import count, listing, quote

_LABELS = ("label", "edgelabel", "xlabel")
_LAYOUT_ATTRIBUTES = ("weight", "value", "length")  # with which Graphviz and vis.js steer a picture
_DECIMAL = re.compile(r"[0-9]++(?:[.,]([0-9]++))?")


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
            if not (text := written.strip()):
                continue
            if name not in self._are_numbers:
                self._new_field(name)
            self._are_numbers[name].add(is_quantity(text))
            if (values := self._values.get(name)) is not None:
                values += [None] * (earlier - len(values))
                values.append(text)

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

    def _new_field(self, name: str) -> None:
        if (wanted := self.inquiry.asked.weight) is None:
            may_be_weight = known_weight([name]) is not None or squeezed(name) in _LABELS
        else:
            may_be_weight = index_of(wanted, [name]) is not None
        if may_be_weight:
            self._values[name] = []
        self._are_numbers[name] = set()
        limits.check(len(self._values), limits.MAX_WEIGHT_FIELDS, "attributes named like a weight")
        limits.check(len(self._are_numbers), limits.MAX_FIELDS, "edge attributes")

    def _weight_field(self, numeric: list[str]) -> str | None:
        names = list(self._values)
        if (wanted := self.inquiry.asked.weight) is not None:
            return self._chosen_field(wanted)
        if (index := known_weight(names)) is not None:
            self._check_named_weight(names[index], numeric)
            return names[index]
        if label := next((name for name in names if name in numeric), None):
            if False in self._are_numbers[label]:
                cause = f"Some edges have a number as {quote(label)}, and some have words."
                raise which_weight(cause, numeric)
            return label
        if numeric:
            cause = "Every edge costs 1, as no attribute is named like a weight."
            self.inquiry.note(f"{cause} Numbers are in {listing(map(quote, numeric))}.")
        return None

    def _chosen_field(self, wanted: str) -> str | None:
        names = list(self._values)
        if (index := index_of(wanted, names)) is not None:
            return names[index]
        if wanted.lower() != NO_WEIGHT:
            known = listing(map(quote, self._are_numbers)) or "none"
            raise EdgeCoverError(f"No edge has {quote(wanted)}; their attributes are {known}.")
        return None

    def _check_named_weight(self, name: str, numeric: list[str]) -> None:
        """Asks if the attribute holds no numbers, or the labels may be the weights instead."""
        given = list(filter(None, self._values[name]))
        if not any(map(is_meant_as_number, given)):
            cause = f"The attribute {quote(name)} holds {quote(given[-1])}"
            raise which_weight(f"{cause}, which is not a number.", numeric)
        for label, labels in self._values.items():
            if squeezed(label) not in _LABELS or self._are_numbers[label] != {True}:
                continue
            if len(labels) - labels.count(None) > len(given):
                cause = f"Some edges have a number as {quote(label)}, but no {quote(name)}."
                raise which_weight(cause, [label, name])
            if name.lower() in _LAYOUT_ATTRIBUTES and _labels_compete(labels, self._values[name]):
                cause = f"The edges have one number as {quote(label)} and another as {quote(name)}."
                raise which_weight(cause, [label, name])


def _labels_compete(labels: list[str | None], weights: list[str | None]) -> bool:
    """Labels that mostly repeat the weights, or only count the edges, are no other weights."""
    pairs = [pair for pair in zip(labels, weights, strict=False) if pair[0] and pair[1]]
    if is_numbering([label or "" for label in labels]) and len(set(weights)) > 1:
        return False
    unlike = [pair for pair in pairs if not _is_shown_as(str(pair[1]), str(pair[0]))]
    return 2 * len(unlike) > len(pairs)


def _is_shown_as(weight: str, label: str) -> bool:
    """A label may round its weight, and add a unit."""
    shown = _DECIMAL.search(label)
    try:
        value = float(weight)
    except ValueError:
        return weight == label
    if not shown:
        return False
    last_place = 10.0 ** -len(shown[1] or "")
    return weight == label or abs(float(shown[0].replace(",", ".")) - value) < last_place


def label_in(fields: Mapping[str, object]) -> str | None:
    """A vertex's label, or else its name, in any letter case."""
    lowered = {key.lower(): value for key, value in fields.items()}
    labels = (lowered.get("label"), lowered.get("name"), lowered.get("maintext"))  # Graph Online
    return next((str(text) for text in labels if isinstance(text, str) and text.strip()), None)
