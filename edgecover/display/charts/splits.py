"""All splits of one total among three or four players, and those that no coalition refuses."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from itertools import combinations
from typing import Literal

from edgecover.display.charts.markers import LOOKS
from edgecover.display.charts.polytope import Bound, Point, Polytope, cut_simplex
from edgecover.display.charts.shapes import Spot
from edgecover.exact import Notation
from edgecover.wording import Names, listing

Kind = Literal["cost", "profit"]
Shares = Sequence[Fraction]
ByRule = Mapping[str, Shares]

VERBS = {"cost": "pays", "profit": "gets"}
_MOST_CORNERS_TOLD = 6


@dataclass(frozen=True)
class Splits:
    """The picture's frame is a triangle or a tetrahedron.

    At each of its corners all but one player have their `base` share, and that one has the rest.
    """

    names: tuple[str, ...]
    values: tuple[Fraction, ...]  # each coalition's cost or profit, by bit mask
    total: Fraction
    kind: Kind
    base: Point

    @classmethod
    def without_negative_shares(
        cls, names: Sequence[str], costs: Sequence[Fraction], total: Fraction
    ) -> "Splits":
        """For a cost game in which a negative share is unstable. The total must be positive."""
        return cls(tuple(names), tuple(costs), total, "cost", (Fraction(0),) * len(names))

    @classmethod
    def of_imputations(
        cls,
        names: Sequence[str],
        values: Sequence[Fraction],
        kind: Kind,
        including: Iterable[Shares] = (),
    ) -> "Splits":
        """Those that no single player refuses.

        The frame is wider where they are one point or none, or to hold the splits `including`.
        """
        sign, size = 1 if kind == "profit" else -1, len(names)
        alone = [values[1 << player] for player in range(size)]
        base = [min(sign * shares[k] for shares in (alone, *including)) for k in range(size)]
        if (lacking := sum(base) - sign * values[-1]) >= 0:
            margin = lacking or max(map(abs, values)) / size or Fraction(1)
            base = [share - margin for share in base]
        return cls(tuple(names), tuple(values), values[-1], kind, tuple(sign * s for s in base))

    @property
    def verb(self) -> str:
        return VERBS[self.kind]

    @cached_property
    def bounds(self) -> dict[tuple[int, ...], Bound]:
        """For each proper coalition, what it accepts, in parts of the frame."""
        players, found = range(len(self.names)), {}
        for members in (group for size in players[1:] for group in combinations(players, size)):
            part = (self.value(members) - sum(self.base[k] for k in members)) / self._rest
            if (self.kind == "cost") == (self._rest > 0):
                found[members] = Bound(members, part)
            else:
                found[members] = Bound(tuple(k for k in players if k not in members), 1 - part)
        return found

    @cached_property
    def region(self) -> Polytope:
        """The stable splits, in parts of the frame."""
        return cut_simplex(len(self.names), self.bounds.values())

    @property
    def corners(self) -> list[Point]:
        """Of the stable splits, as shares."""
        return [
            tuple(base + part * self._rest for base, part in zip(self.base, parts, strict=True))
            for parts in self.region.corners
        ]

    @property
    def has_refusals(self) -> bool:
        return any(bound.most < 1 for bound in self.bounds.values())

    def value(self, members: Iterable[int]) -> Fraction:
        return self.values[sum(1 << player for player in members)]

    def parts(self, shares: Shares) -> Point:
        """Where a split lies in the frame. One of another total lies by its proportions."""
        above = [share - base for share, base in zip(shares, self.base, strict=True)]
        if not (whole := sum(above)):
            return (Fraction(1, len(above)),) * len(above)
        return tuple(share / whole for share in above)

    def corner_words(self) -> str:
        """What is true of a player at their own corner."""
        if not any(self.base):
            return f"{self.verb} all"
        return f"{self.verb} {'most' if self._rest > 0 else 'least'}"

    def in_frame(self, named: ByRule) -> dict[str, Shares]:
        """Those that can be drawn.

        A split of a larger total is scaled down. One of a smaller total is left out, since scaled
        up it would seem unstable where it is not.
        """
        scales = not any(self.base)
        return {
            rule: shares
            for rule, shares in named.items()
            if sum(shares) == self.total or (scales and sum(shares) > self.total > 0)
            if min(self.parts(shares)) >= 0
        }

    def marker_names(self, drawn: ByRule) -> dict[str, str]:
        """For those that are scaled down."""
        scaled = (rule for rule, shares in drawn.items() if sum(shares) != self.total)
        return {rule: f"{LOOKS[rule].short}, scaled" for rule in scaled}

    def in_words(self, named: ByRule, notation: Notation, *, discreet: bool = False) -> str:
        """`discreet` words give away neither the total nor the corners."""
        total = "the total" if discreet else notation.label(self.total)
        sentences = [
            f"The splits of {total} among {Names(self.names).listing(self.names)}.",
            region_in_words(self.corners, notation, discreet=discreet),
        ]
        for rule, shares in self.in_frame(named).items():
            parts = self.parts(shares)
            is_stable = all(bound.slack(parts) >= 0 for bound in self.bounds.values())
            where = "stable" if is_stable else "not stable"
            scaled = "" if sum(shares) == self.total else ", scaled down to this total,"
            sentences.append(
                f"{LOOKS[rule].title} {in_brackets(shares, notation)}{scaled} is {where}."
            )
        return " ".join(sentences)

    @cached_property
    def _rest(self) -> Fraction:
        return self.total - sum(self.base)


def region_in_words(corners: Sequence[Point], notation: Notation, *, discreet: bool) -> str:
    if not corners:
        return "None is stable."
    shape = {1: "one point", 2: "a line"}.get(len(corners), f"a region with {len(corners)} corners")
    places = listing((in_brackets(corner, notation) for corner in corners), _MOST_CORNERS_TOLD)
    return (
        f"The stable ones form {shape}." if discreet else f"The stable ones form {shape}: {places}."
    )


def in_brackets(shares: Shares, notation: Notation) -> str:
    return f"({', '.join(map(notation.label, shares))})"


def within(corners: Sequence[Spot], parts: Point) -> Spot:
    """The spot of these parts of a whole, in a frame with those corners."""
    weights = [float(max(Fraction(-1), min(part, Fraction(2)))) for part in parts]
    axes = zip(*corners, strict=True)
    return tuple(sum(w * at for w, at in zip(weights, axis, strict=True)) for axis in axes)
