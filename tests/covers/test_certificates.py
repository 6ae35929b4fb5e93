"""Each check can fail."""

import networkx as nx
import numpy as np
import pytest

from edgecover.covers.certificates import Matching, OddSet, certify_fractional, certify_matching
from edgecover.covers.network import network_of
from edgecover.errors import CertificateError

TRIANGLE = network_of(nx.cycle_graph(3), "weight", drop_isolated=False)
PROOF = Matching(np.array([1, 0, -1]), np.zeros(3, int), [0, 1, 2], [OddSet(0, 3, 2)])


@pytest.mark.parametrize(
    ("change", "claim"),
    [
        ({"mate": np.array([1, 2, 0])}, "form a matching"),
        ({"mate": np.array([-1, -1, -1])}, "weighs as much"),
        ({"dual": np.array([1, 0, -1])}, "not negative"),
        ({"odd_sets": [OddSet(0, 2, 2)]}, "feasible"),
        ({"odd_sets": [OddSet(0, 3, 1)]}, "feasible"),
        ({"odd_sets": [OddSet(0, 2, 1), OddSet(1, 3, 1)]}, "nest"),
    ],
)
def test_a_spoiled_proof_of_a_matching_is_refused(change, claim):
    edges = TRIANGLE.u, TRIANGLE.v, np.full(3, 2)
    certify_matching(*edges, PROOF)
    with pytest.raises(CertificateError, match=claim):
        certify_matching(*edges, PROOF._replace(**change))


@pytest.mark.parametrize(
    ("halves", "quarters", "claim"),
    [
        ([2, 0, 0], [2, 2, 0], "covers every vertex"),
        ([1, 1, 1], [4, 2, 0], "y is feasible"),
        ([2, 2, 0], [2, 2, 2], "equals"),
    ],
)
def test_a_spoiled_proof_of_a_fractional_cover_is_refused(halves, quarters, claim):
    certify_fractional(TRIANGLE, np.full(3, 1), np.full(3, 2))
    with pytest.raises(CertificateError, match=claim):
        certify_fractional(TRIANGLE, np.array(halves), np.array(quarters))
