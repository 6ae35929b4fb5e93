"""Split the whole cost so that nobody walks away."""

from collections.abc import Mapping
from fractions import Fraction
from functools import cached_property

from edgecover.drawing.analysis import default_rule
from edgecover.errors import EdgeCoverError
from edgecover.questions import arguments, prices
from edgecover.questions.forms.form import Form, Values
from edgecover.questions.forms.impossible import IMPOSSIBLE
from edgecover.questions.kinds.on_a_graph import GraphQuestion
from edgecover.questions.kinds.splits import WALKING_AWAY, shares_form, stability
from edgecover.questions.question import (
    Answer,
    Remark,
    Solution,
    Verdict,
    right_if,
)
from edgecover.questions.splitting import Splitting
from edgecover.wording import MOST_IN_GROUP

_MOST_PLAYERS_FOR_RULES = 13  # these rules visit every coalition


class SplitTheCost(Splitting, GraphQuestion):
    kind = "split-cost"
    name = "Split the cost"
    hint = arguments.EDGE_TEST
    check_rule = (
        "No share may be below 0, the two ends of each edge may pay at most its weight, and the "
        "shares must add up to the whole cost."
    )
    may_be_impossible = True

    @property
    def text(self) -> str:
        cost = self.notation.exact(self._cost)  # never rounded, since an answer has to meet it
        otherwise = ", or say that this is impossible" if self.offers_impossible else ""
        return (
            f"Covering everyone costs {cost}. Split that among the players, so that "
            f"nobody walks away{otherwise}. {WALKING_AWAY}"
        )

    @cached_property
    def form(self) -> Form:
        return self._or_impossible(shares_form(self.subject, self._cost))

    @property
    def _cost(self) -> Fraction:
        return self.subject.game.cover().cost

    @cached_property
    def landmarks(self) -> Mapping[str, Values]:
        graph = self.subject
        is_small = len(graph.players) <= _MOST_PLAYERS_FOR_RULES
        rules = ("nucleolus", "shapley") if is_small else (default_rule(graph.drawing),)
        return {rule: tuple(graph.game.allocation(rule).values()) for rule in rules}

    def vet(self, values: Values) -> None:
        shares = zip(self.subject.players, values, strict=False)
        if negative := [name for name, share in shares if share < 0]:
            names = arguments.name_list(self.subject, negative)
            raise EdgeCoverError(f"No share may be below 0. Look again at {names}.")

    def solve(self) -> Solution:
        graph = self.subject
        text, scene = arguments.core_evidence(graph)
        values = IMPOSSIBLE if self.offers_impossible else None
        if not graph.core_is_empty:
            values = tuple(prices.largest_split(graph, graph.players).values())
        return Solution((f"The {text}",), scene, values)

    def verdict_on(self, answer: Answer) -> Verdict:
        graph = self.subject
        if answer.values == IMPOSSIBLE:
            text, scene = arguments.core_evidence(graph)
            opening = "Right, the" if graph.core_is_empty else "It is possible: the"
            remark = Remark(f"{opening} {text}", scene)
            return Verdict.of(right_if(graph.core_is_empty), self._cost, remark)
        check, public = stability(graph, dict(zip(graph.players, answer.values, strict=True)))
        said = [public.text]
        if len(check.worst_coalition) > MOST_IN_GROUP:
            members = (name for name in graph.players if name in check.worst_coalition)
            said.append(f"Its members are {arguments.name_list(graph, members)}.")
        if graph.core_is_empty:
            said.append("No split of the whole cost is stable here: the core is empty.")
        own = public._replace(text=" ".join(said))
        return Verdict.of(right_if(check.stable), self._cost, own, public)
