"""Components, HITS and the measures of `stats`, by SciPy."""
import json

import numpy as np
from scipy import sparse
from scipy.sparse import csgraph, linalg

from ..inputs import cached
from . import output
from .pagerank import reference

SAMPLED_SOURCES = 200
# The sample's own error is most of this.
AVERAGE_TOLERANCE = 0.1


def _matrix(inputs):
    links = inputs.links()
    size = int(links.max()) + 1
    return sparse.csr_matrix((np.ones(len(links)), links.T), shape=(size, size))


def _labels(matrix):
    return csgraph.connected_components(matrix, directed=False)[1]


def components(inputs):
    """A check that the nodes fall into the right groups, whatever those are called."""
    labels = _labels(_matrix(inputs))

    def check(folder):
        rows = output.table(folder, dtype=np.int64)
        output.require_nodes(rows[0].to_numpy(), reference(inputs) > 0)
        rows[2] = labels[rows[0]]
        output.require(rows[1].nunique() == rows[2].nunique() == len(rows.drop_duplicates([1, 2])),
                       "wrong components")
    return check


def hits(inputs):
    hubs, _, authorities = linalg.svds(_matrix(inputs), k=1)

    def check(folder):
        rows = output.table(folder, dtype={0: str, 1: np.int64, 2: float})
        for kind, expected in [("authority", authorities[0]), ("hub", hubs[:, 0])]:
            own = rows[rows[0] == kind]
            output.require_nodes(own[1].to_numpy(), reference(inputs) > 0)
            output.require_close(kind, np.linalg.norm(own[2] - np.abs(expected[own[1]])), 1e-6)
    return check


def stats(inputs):
    file = cached(inputs.edges().with_name("stats.json"),
                  lambda file: file.write_text(json.dumps(_measures(inputs)), "utf-8"))

    def check(folder):
        measures = output.table(folder).set_index(0)[1]
        for name, value in json.loads(file.read_bytes()).items():
            output.require(name in measures, f"no {name}")
            output.require_close(name, abs(measures[name] - value),
                                 AVERAGE_TOLERANCE * (name == "average_distance"))
    return check


def _measures(inputs):
    matrix, present = _matrix(inputs), reference(inputs) > 0
    sizes = np.bincount(_labels(matrix)[present])
    sample = np.random.default_rng(1).choice(np.flatnonzero(present), SAMPLED_SOURCES)
    pairs = sum(np.bincount(_hops(matrix, source).clip(0), minlength=256) for source in sample)
    return {
        "nodes": int(present.sum()),
        "links": int(matrix.sum()),
        "loops": int(matrix.diagonal().sum()),
        "dangling": int((present & (matrix.getnnz(axis=1) == 0)).sum()),
        "components": int(np.count_nonzero(sizes)),
        "largest_component": int(sizes.max()),
        "diameter": _diameter(matrix + matrix.T),
        "average_distance": float(np.average(np.arange(1, len(pairs)), weights=pairs[1:])),
    }


def _hops(matrix, source):
    """Distances by node, or -1. The search lists nodes level by level."""
    order, parents = csgraph.breadth_first_order(matrix, source)
    hops = np.full(matrix.shape[0], -1)
    hops[source] = 0
    while hops[order[-1]] < 0:
        order = order[hops[order] < 0]
        known = hops[parents[order]]
        hops[order[known >= 0]] = known[known >= 0] + 1
    return hops


def _diameter(matrix):
    """By iFUB from the node with most neighbours, which lies in the largest component."""
    levels = _hops(matrix, matrix.getnnz(axis=1).argmax())
    longest = 0
    for node in np.argsort(-levels):
        if longest >= 2 * levels[node]:
            break
        longest = max(longest, int(_hops(matrix, node).max()))
    return longest
