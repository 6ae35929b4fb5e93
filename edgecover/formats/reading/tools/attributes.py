"""For formats that declare their vertices and give each edge named fields."""

from collections.abc import Mapping
from dataclasses import dataclass

from edgecover.drawing.model import Point
from edgecover.errors import EdgeCoverError
from edgecover.formats.reading import limits
from edgecover.formats.reading.choices import NO_WEIGHT, AmbiguousFileError, Inquiry, index_of
from edgecover.formats.reading.proposal import Proposal
from edgecover.formats.reading.spelling.numbers import is_meant_as_number, is_quantity
from edgecover.formats.reading.spelling.vocabulary import known_weight, squeezed
from edgecover.wording import count, listing, quote

_LABELS = ("label", "edgelabel", "xlabel")


@dataclass
class _Field:
    values: list[str | None] | None  # kept only for a field that could become the weight
    has_number: bool = False
    has_other: bool = False


class AttributeProposal(Proposal):
    def __init__(self, inquiry: Inquiry) -> None:
        super().__init__(inquiry)
        self._fields: dict[str, _Field] = {}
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
        if self._value_count > limits.MAX_VALUES:
            raise limits.past(limits.MAX_VALUES, "values")
        for name, written in fields.items():
            if not (text := written.strip()):
                continue
            field = self._fields.get(name) or self._new_field(name)
            if is_quantity(text):
                field.has_number = True
            else:
                field.has_other = True
            if field.values is not None:
                field.values += [None] * (earlier - len(field.values))
                field.values.append(text)

    def weighed(self) -> Proposal:
        """The proposal, once the field that holds the weights is known."""
        if self._declared and (strays := [key for key in self.keys if key not in self._declared]):
            self.inquiry.note(
                f"Edges name {count(len(strays), 'vertex', 'vertices')} that the file does not "
                f"list: {listing(map(quote, strays), most=4)}."
            )
        numeric = [name for name, field in self._fields.items() if field.has_number]
        name = self._weight_field(numeric)
        if options := [*numeric, *filter(None, [name])]:
            self.inquiry.settle("weight", name or NO_WEIGHT, dict.fromkeys([*options, NO_WEIGHT]))
        if name is not None:
            values = self._fields[name].values or []
            self.weights[: len(values)] = values
            self.inquiry.weights_from = quote(name)
        for title, field in self._fields.items():
            if field.values and field.has_other and title != name:
                self.spare[title] = [value for value in field.values[:1_000] if value]
        self._fields.clear()
        return self

    def _new_field(self, name: str) -> _Field:
        limits.check(len(self._fields) + 1, limits.MAX_FIELDS, "edge attributes")
        if (wanted := self.inquiry.asked.weight) is not None:
            may_be_weight = index_of(wanted, [name]) is not None
        else:
            may_be_weight = known_weight([name]) is not None or squeezed(name) in _LABELS
        if may_be_weight:
            kept = sum(field.values is not None for field in self._fields.values())
            limits.check(kept + 1, limits.MAX_WEIGHT_FIELDS, "attributes named like a weight")
        field = self._fields[name] = _Field([] if may_be_weight else None)
        return field

    def _weight_field(self, numeric: list[str]) -> str | None:
        names = [name for name, field in self._fields.items() if field.values is not None]
        if (wanted := self.inquiry.asked.weight) is not None:
            if (index := index_of(wanted, names)) is None and wanted.lower() != NO_WEIGHT:
                known = listing(map(quote, self._fields)) or "none"
                raise EdgeCoverError(f"No edge has {quote(wanted)}; their attributes are {known}.")
            return None if index is None else names[index]
        if (index := known_weight(names)) is not None:
            self._ask_if_words(names[index], numeric)
            self._ask_if_labels_differ(names[index], names)
            return names[index]
        for name in names:
            if not self._fields[name].has_other:
                return name
            if self._fields[name].has_number:
                text = f"Some edges have a number as {quote(name)}, and some have words."
                raise AmbiguousFileError(
                    f"{text} Which is the weight?", "weight", dict.fromkeys([*numeric, NO_WEIGHT])
                )
        if numeric:
            self.inquiry.note(
                "Every edge costs 1, as no attribute is named like a weight. "
                f"Numbers are in {listing(map(quote, numeric))}."
            )
        return None

    def _ask_if_labels_differ(self, name: str, names: list[str]) -> None:
        """In DOT, `weight` on a few edges steers the layout, and the labels are the weights."""
        given = {one: sum(map(bool, self._fields[one].values or [])) for one in names}
        for label in names:
            is_numeric = squeezed(label) in _LABELS and not self._fields[label].has_other
            if is_numeric and given[label] > given[name]:
                text = f"Some edges have a number as {quote(label)}, but no {quote(name)}."
                raise AmbiguousFileError(
                    f"{text} Which one is the weight?", "weight", [label, name]
                )

    def _ask_if_words(self, name: str, numeric: list[str]) -> None:
        values = self._fields[name].values or []
        if not any(text and is_meant_as_number(text) for text in values):
            raise AmbiguousFileError(
                f"The attribute {quote(name)} holds {quote(values[-1])}, which is not a number. "
                "Which one is the weight?",
                "weight",
                [*numeric, NO_WEIGHT],
            )


def label_in(fields: Mapping[str, object]) -> str | None:
    """A vertex's label, or else its name, in any letter case."""
    lowered = {key.lower(): value for key, value in fields.items()}
    labels = (lowered.get("label"), lowered.get("name"), lowered.get("maintext"))  # Graph Online
    return next((str(text) for text in labels if isinstance(text, str) and text.strip()), None)
