"""Each piece gets a box of its own, so that no two can cross, as near its neighbours as it can."""

import math

import numpy as np
from numpy.typing import NDArray

from edgecover.drawing.layout.evening import evened, folded
from edgecover.drawing.layout.geometry import Points, crossings, grazes
from edgecover.drawing.layout.plan import ASPECT, SPACING, Piece, Plan, Role
from edgecover.drawing.layout.poses import poses
from edgecover.drawing.layout.stress import spread

_Costs = NDArray[np.float64]

# By role: how hard a link pulls, and how bad it is to cross.
_PULL = np.array([0.3, 1, 14, 0])
_WEIGHT = np.array([0, 1, 40, 4])
_FLAW = 90.0**2  # one crossing is as bad as a link of this squared length
_GRAZE = 6  # an edge through a vertex counts as so many crossings
_ANCHOR = 0.6  # the pull of the even spread, beside that of the links
_FENCE = 8  # the push back from beyond the page
_SLACK = 1.25  # the page's area over that of all the boxes
_GRID = np.arange(-12, 13)
_STEP = 20
_MOVES = 330  # over all rounds
_MOST_ROUNDS = 6
_MOST_UNTANGLED = 500  # links; among more, only crossings of bought edges count
_WORK = 2_500_000  # pairs of links to test for crossings


def settle(plan: Plan, stretch: float, share: float) -> Points:
    """It starts from a layout whose unbought links are `stretch` times as long as the bought.

    `share` is the part of the time for a whole drawing that it may take.
    """
    rough = folded(spread(plan, np.where(plan.roles >= Role.BOUGHT, 1.0, stretch)))
    rounds = min(max(int(share * _MOVES / len(plan.pieces)), 1), _MOST_ROUNDS)
    page = _Page(plan, rough, share * _WORK / rounds)
    for _ in range(rounds):
        for number in range(len(plan.pieces)):
            page.put(number)
    return page.points


class _Page:
    def __init__(self, plan: Plan, rough: Points, work: float) -> None:
        self.plan = plan
        self.pieces = [_in_turn(piece, rough) for piece in plan.pieces]
        # The large pieces choose first, and then the others from the middle outwards.
        self.pieces.sort(key=lambda p: (-max(len(p.vertices), 3), np.hypot(*rough[p.vertices[0]])))
        roominess = np.interp(len(plan.names), (12, 60), (1, 0))
        shown, margin = 58 + 34 * roominess, 17 + 22 * roominess
        self.poses = [poses(p, plan.reach[p.vertices], shown) for p in self.pieces]
        self.halves = [
            (shapes + plan.reach[piece.vertices]).max(axis=1) + margin
            for piece, shapes in zip(self.pieces, self.poses, strict=True)
        ]
        areas = np.array([4 * np.median(halves.prod(axis=1)) for halves in self.halves])
        self.size = math.sqrt(_SLACK * areas.sum() / ASPECT) * np.array([ASPECT, 1])
        centres = np.array([rough[piece.vertices].mean(axis=0) for piece in self.pieces])
        self.targets = np.empty_like(rough)
        for (own, _), cell in zip(self.pieces, evened(centres, areas, self.size), strict=True):
            self.targets[own] = cell + SPACING * (rough[own] - rough[own].mean(axis=0))
        self.points = self.targets.copy()
        self.boxes = np.full((len(self.pieces), 2, 2), np.nan)  # the centre, and half the size
        self.placed = np.zeros(len(plan.names), bool)
        self.pulls = np.zeros((len(plan.names),) * 2)
        self.pulls[*plan.links.T] = self.pulls[*plan.links.T[::-1]] = _PULL[plan.roles]
        self.weights = _WEIGHT[plan.roles]
        if len(plan.links) > _MOST_UNTANGLED:
            self.weights[plan.roles == Role.DRAWN] = 0
        self.tries = int(np.clip(work / (np.count_nonzero(self.weights) or 1) ** 2, 4, 150))

    def put(self, number: int) -> None:
        """Move a piece to the best spot that is free."""
        own = self.pieces[number].vertices
        self.boxes[number], self.placed[own] = np.nan, False
        wishes, pulls = self._wishes(own)
        # With the pose fixed, the pulls add up to one pull on the piece's centre.
        misses = wishes - self.poses[number]
        ideals = pulls @ misses / pulls.sum()
        strains = ((misses - ideals[:, None]) ** 2).sum(axis=2) @ pulls
        costs, poses, centres = self._free_spots(number, ideals, strains, pulls.sum())
        shapes = self.poses[number][poses] + centres[:, None]
        best = np.argmin(costs + _FLAW * self._flaws(own, shapes))
        self.points[own], self.placed[own] = shapes[best], True
        self.boxes[number] = centres[best], self.halves[number][poses[best]]

    def _wishes(self, own: NDArray[np.intp]) -> tuple[Points, _Costs]:
        """Where each vertex is pulled, by its target and its neighbours, and how hard."""
        pulls = self.pulls[own]
        pulls[:, own] = 0
        total = pulls.sum(axis=1)
        anchor = _ANCHOR * (1 + total)
        weighted = pulls @ self.points + anchor[:, None] * self.targets[own]
        return weighted / (total + anchor)[:, None], np.sqrt(total + anchor)

    def _free_spots(
        self, number: int, ideals: Points, strains: _Costs, pull: float
    ) -> tuple[_Costs, NDArray[np.intp], Points]:
        """The cheapest few, from a grid that widens until some are free."""
        halves, step = self.halves[number], _STEP
        taken = self.boxes[~np.isnan(self.boxes[:, 0, 0])]
        middle = ideals.mean(axis=0)
        while True:
            grid = (np.round(middle / _STEP) * _STEP)[:, None] + step * _GRID  # [axis, place]
            span = step * _GRID[-1] + halves.max(axis=0) + _STEP
            near = taken[(np.abs(taken[:, 0] - middle) < taken[:, 1] + span).all(axis=1)]
            gaps = np.abs(grid[:, :, None] - near[:, 0].T[:, None]) - near[:, 1].T[:, None]
            meets = (gaps < halves[:, :, None, None]).astype(np.float32)  # [pose, axis, place, box]
            blocked = meets[:, 0] @ meets[:, 1].transpose(0, 2, 1)
            outside = np.abs(grid - self.size[:, None] / 2) + (halves - self.size / 2)[:, :, None]
            offs = pull * ((grid - ideals[:, :, None]) ** 2 + _FENCE * outside.clip(0) ** 2)
            costs = strains[:, None, None] + offs[:, 0, :, None] + offs[:, 1, None]
            if (free := np.flatnonzero(blocked == 0)).size:
                break
            step *= 2
        # The very best are all alike, so the tries thin out as the cost rises.
        ranks = (np.arange(self.tries) ** 1.6).astype(int)
        free = free[np.argsort(costs.ravel()[free])[ranks[ranks < len(free)]]]
        poses, across, down = np.unravel_index(free, costs.shape)
        return costs.ravel()[free], poses, np.stack([grid[0, across], grid[1, down]], axis=1)

    def _flaws(self, own: NDArray[np.intp], shapes: Points) -> _Costs:
        """For each of the piece's possible shapes: crossings, and edges through vertices."""
        links, reach, weight = self.plan.links, self.plan.reach + 6, self.weights
        moving = np.isin(links, own, kind="table").any(axis=1) & (weight > 0)
        fixed = self.placed[links].all(axis=1) & (weight > 0)
        trials = np.repeat(self.points[None], len(shapes), axis=0)
        trials[:, own] = shapes
        ours, theirs = trials[:, links[moving]], self.points[links[fixed]]
        crossed = crossings(ours.reshape(-1, 2, 2), theirs) @ weight[fixed]
        present = np.r_[own, np.flatnonzero(self.placed)]
        grazing = grazes(ours, trials[:, present], reach[present]).sum(axis=2)
        grazed = grazes(theirs, shapes, reach[own]).sum(axis=2)
        flaws: _Costs = (crossed.reshape(len(shapes), -1) + _GRAZE * grazing) @ weight[moving]
        flaws += _GRAZE * grazed @ weight[fixed]
        return flaws


def _in_turn(piece: Piece, rough: Points) -> Piece:
    """A star's leaves in the order in which they stand round it, from the widest gap."""
    if piece.is_cycle or len(piece.vertices) < 4:
        return piece
    centre, leaves = piece.vertices[0], piece.vertices[1:]
    turns = np.arctan2(*(rough[leaves] - rough[centre]).T)
    order = np.argsort(turns, kind="stable")
    gaps = np.diff(turns[order], prepend=turns[order[-1]] - math.tau)
    return piece._replace(vertices=np.r_[centre, np.roll(leaves[order], -np.argmax(gaps))])
