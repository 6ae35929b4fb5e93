"""What the questions on an edge cover game have in common."""

from abc import abstractmethod
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from fractions import Fraction
from typing import Any, ClassVar, Self

from edgecover.errors import EdgeCoverError
from edgecover.exact import LONGEST_LABEL, fraction_text
from edgecover.questions.arguments import edge_list
from edgecover.questions.chance import Chance
from edgecover.questions.forms.form import Form
from edgecover.questions.forms.impossible import OrImpossible
from edgecover.questions.graphs import weighted_graphs
from edgecover.questions.question import Question
from edgecover.questions.subjects import Document, Graph

_TRIES = 12


@dataclass(frozen=True)
class GraphQuestion(Question):
    """None of its givens may depend on which optimum a solver returns."""

    subject: Graph
    level: int = 1
    seed: int = 0
    members: tuple[str, ...] = ()  # the coalition that it is about
    shares: tuple[Fraction, ...] = ()  # the split that it gives, in the drawing's order
    offers_impossible: bool = False  # heeded by the kinds that a graph can leave with no answer

    may_be_impossible: ClassVar[bool] = False

    @classmethod
    def on(cls, graph: Graph, level: int, chance: Chance) -> Self:
        """On a user's graph."""
        require_short_weights(graph)
        return cls(graph, level)

    def _or_impossible(self, form: Form) -> Form:
        return OrImpossible(form) if self.offers_impossible else form

    def to_document(self) -> Document:
        return {
            "kind": self.kind,
            "level": self.level,
            "seed": self.seed,
            self.subject.key: self.subject.to_document(),
            **self._drawn_givens(),
        }

    def givens(self) -> Document:
        return self._drawn_givens()

    def _drawn_givens(self) -> Document:
        drawn = {"members": self.members, "shares": list(map(fraction_text, self.shares))}
        return drawn | {"impossible": True} if self.offers_impossible else drawn

    @classmethod
    def from_document(cls, document: Mapping[str, Any]) -> Self:
        return cls(
            Graph.from_document(document[Graph.key]),
            document["level"],
            document["seed"],
            tuple(document["members"]),
            tuple(map(Fraction, document["shares"])),
            document.get("impossible", False),
        )


class Exercise(GraphQuestion):
    """A kind that also makes graphs of its own."""

    @classmethod
    @abstractmethod
    def generate(cls, level: int, chance: Chance) -> Iterator[Self]:
        """On new graphs, each as hard as the level asks."""


class ExerciseWithGivens(Exercise):
    """A kind that gives more than a graph: a coalition, or a split."""

    varies = True

    @classmethod
    @abstractmethod
    def pose(cls, graph: Graph, level: int, chance: Chance) -> Self:
        """With random givens, which may be easier than the level asks."""

    @abstractmethod
    def suits_level(self) -> bool: ...

    @classmethod
    def generate(cls, level: int, chance: Chance) -> Iterator[Self]:
        drawings = weighted_graphs(level, chance)
        posed = (cls.pose(Graph(drawing), level, chance) for drawing in drawings)
        return (question for question in posed if question.suits_level())

    @classmethod
    def on(cls, graph: Graph, level: int, chance: Chance) -> Self:
        """A user's graph may have no question as hard as the level, so the search is short."""
        require_short_weights(graph)
        for _ in range(_TRIES):
            question = cls.pose(graph, level, chance)
            if question.suits_level():
                break
        return question


def require_short_weights(graph: Graph) -> None:
    """A student cannot find an exact answer from a rounded label."""
    for edge in graph.drawing.edges:
        if graph.drawing.weight_label(edge).startswith("≈"):
            raise EdgeCoverError(
                f"The weight of {edge_list(graph, [edge])} is too long to show exactly. "
                f"An exercise needs weights of at most {LONGEST_LABEL} characters."
            )
