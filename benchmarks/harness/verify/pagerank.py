"""PageRank by plain power iteration, to compare every score with."""
import numpy as np
from scipy import sparse

from ..inputs import cached
from . import output

PAGE = b"http://dbpedia.org/resource/Page_"
ITERATIONS = 20


def power_iteration(links, iterations, damping=0.85, start=None, leak=False, loops=True):
    """Scores by node number; 0 for a number that is in no link.

    With `leak`, dangling nodes lose their rank and the scores are rescaled at the end, as in
    GraphX. The limit is the same, but the iterates are not. Without `loops`, self-links are left
    out, as they must be for JUNG.
    """
    sources, targets = np.ascontiguousarray(links.T)
    size = int(links.max()) + 1
    present = np.zeros(size, bool)
    present[sources] = present[targets] = True
    if not loops:
        sources, targets = links[sources != targets].T
    degree = np.bincount(sources, minlength=size)
    jump = present / np.count_nonzero(present)
    matrix = sparse.coo_matrix((np.ones(len(sources)), (targets, sources)), shape=(size, size))
    rank = jump if start is None else (np.arange(size) == start).astype(float)
    for _ in range(iterations):
        dangling = 0 if leak else rank[degree == 0].sum()
        rank = damping * (matrix @ (rank / np.maximum(degree, 1)) + dangling * jump)
        rank += (1 - damping) * jump
    return rank / rank.sum()


def reference(inputs, iterations=ITERATIONS, merge=False, leak=False, loops=True):
    """The generated graph's scores. With `merge`, repeated links count once, as in RDF."""
    def compute(file):
        links = inputs.links()
        if merge:
            links = np.unique(links.view("<i8")).view("<i4").reshape(-1, 2)
        np.save(file, power_iteration(links, iterations, leak=leak, loops=loops))
    name = f"pagerank-{iterations}{'-merge' * merge}{'-leak' * leak}{'-no-loops' * (not loops)}.npy"
    return np.load(cached(inputs.edges().with_name(name), compute))


def katz(links, alpha, iterations=ITERATIONS):
    """Katz centrality by node number, from 1 each; 0 for a number that is in no link."""
    size = int(links.max()) + 1
    present = np.bincount(links.ravel(), minlength=size) > 0
    matrix = sparse.coo_matrix((np.ones(len(links)), links.T[::-1]), shape=(size, size))
    scores = present.astype(float)
    for _ in range(iterations):
        scores = present + alpha * (matrix @ scores)
    return scores


def matches(expected, tolerance=1e-9):
    """A check that the scores of numbered nodes are within an L1 distance of `expected`."""
    def check(folder):
        rows = output.table(folder, [(b"<", b""), (PAGE, b""), (b">", b"")],
                            dtype={0: np.int64, 1: float})
        nodes, scores = rows[0].to_numpy(), rows[1].to_numpy()
        output.require_nodes(nodes, expected > 0)
        output.require_close("scores", np.abs(scores - expected[nodes]).sum(), tolerance)
    return check


def matches_by_name(names, expected, tolerance):
    def check(folder):
        scores = output.table(folder, dtype={0: str, 1: float}).set_index(0)[1]
        output.require(sorted(scores.index) == sorted(names), "the rows are not the input's nodes")
        output.require_close("scores", np.abs(scores[names].to_numpy() - expected).sum(), tolerance)
    return check
