"""What the questions that split a fixed total have in common, on a graph or on a table game."""

from collections.abc import Mapping
from fractions import Fraction
from typing import ClassVar

from edgecover.questions.forms.impossible import OrImpossible
from edgecover.questions.question import Question, Standing, some_of


class Splitting(Question):
    """On an empty core no split is right, which is the lesson. Only "impossible" can be."""

    measure_name = "total"
    standing_words: ClassVar[Mapping[Standing, str]] = {
        Standing.RIGHT: "stable",
        Standing.FAULTY: "not stable",
    }

    def headline(self, counts: Mapping[Standing, int], best_sound: Fraction | None) -> str:
        if isinstance(self.form, OrImpossible):
            return super().headline(counts, best_sound)
        return f"{some_of(counts[Standing.RIGHT], sum(counts.values()), 'split')} stable."
