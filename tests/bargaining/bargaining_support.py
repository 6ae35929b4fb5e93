"""Markets to test on, and the game as played by brute force from its rules."""

from functools import cache
from itertools import combinations
from random import Random

from hypothesis import strategies as st

from edgecover.bargaining import Computers, Subsidy, Table, market_of, play
from edgecover.drawing.model import Drawing, Edge, Vertex
from edgecover.formats.samples import sample
from tests.support import graphs

A, B, C = range(3)
TRIANGLE = market_of(sample("triangle"))


def drawn(edges):
    names = sorted({str(end) for edge in edges for end in edge[:2]})
    return Drawing(tuple(map(Vertex, names)), tuple(Edge(*map(str, edge)) for edge in edges))


def spelt(text, subsidy=Subsidy.NONE):
    """A market from edges such as ab:3."""
    return market_of(drawn([(word[0], word[1], word[3:]) for word in text.split()]), subsidy)


@st.composite
def drawings(draw, most_vertices=6):
    """Half have a triangle of like weights, which often empties the core."""
    edges = list(draw(graphs(most_vertices, most_edges=8)).edges(data="weight"))
    if draw(st.booleans()):
        edges = [(u, v, w) for u, v, w in edges if max(u, v) > "c" and (min(u, v) > "c" or w > 5)]
        edges += [(u, v, draw(st.integers(3, 4))) for u, v in combinations("abc", 2)]
    return drawn(edges)


def markets(most_vertices=6):
    return st.builds(market_of, drawings(most_vertices), st.sampled_from(Subsidy))


def costs_as_played(market):
    """c(S) for every tuple S, from the roads and grants: each member buys a road, or goes alone."""
    granted = {frozenset(players): amount for players, amount in market.grants}
    goods = [
        (served, weight - granted.get(served, 0))
        for u, v, weight in market.roads
        for served in map(frozenset, [(u, v), (u,), (v,)])
    ]

    @cache
    def cost(members):
        options = (
            price + cost(tuple(member for member in members if member not in served))
            for served, price in goods
            if members[0] in served
        )
        return min(options) if members else 0

    sizes = range(1, len(market.names) + 1)
    return {S: cost(S) for size in sizes for S in combinations(market.players, size)}


def is_in_the_core(costs, shares):
    is_stable = all(sum(shares[v] for v in S) <= cost for S, cost in costs.items())
    return is_stable and sum(shares) == costs[tuple(range(len(shares)))]


class Sitting:
    """One table, at which each computer has a turn in every lap, in a seeded order."""

    def __init__(self, market, seed, people=(), table=None):
        self.market, self.table, self.people = market, table or Table(), set(people)
        self.chance = Random(seed)
        self.computers = Computers(market, self.chance)

    def play(self, *moves):
        for move in moves:
            self.table = play(self.market, self.table, move)

    def lap(self):
        """The moves that were made."""
        moves = []
        for player in self.chance.sample(self.market.players, len(self.market.names)):
            if player not in self.people and (
                move := self.computers.turn(self.table, player, self.people)
            ):
                self.play(move)
                moves.append(move)
        return moves
