"""`related` on the R-MAT graph's index, beside igraph's personalised PageRank, per question."""
import statistics
import tempfile
import time
from pathlib import Path

import numpy as np

from .. import programs
from ..plan import Figure

QUESTIONS = 1000
PEER_QUESTIONS = 20


def figures(inputs):
    sources = np.unique(inputs.links()[:, 0])
    starts = [str(node) for node in np.random.default_rng(1).choice(sources, QUESTIONS)]
    with tempfile.TemporaryDirectory(dir=inputs.folder) as scratch:
        index = Path(scratch, "index")
        programs.output([programs.LAUNCHER, "index", "-o", index, "--links", inputs.edges()])
        # The difference leaves out starting and opening, as the peer's time leaves out reading.
        few, _ = _ask(index, starts[:1])
        many, rows = _ask(index, starts)
    own = (many - few) / (QUESTIONS - 1)
    exact = [line.split() for line in programs.output(programs.python(
        "personalised_igraph.py", inputs.edges(), *starts[:PEER_QUESTIONS])).splitlines()]
    peer = statistics.mean(float(line[0]) for line in exact)
    given = {(int(row[0]), row[2]) for row in rows}
    found = [(query, name) in given for query, line in enumerate(exact, 1) for name in line[1:]]
    return [Figure("related, ms a question", 1000 * own),
            Figure("igraph, ms a question", 1000 * peer),
            Figure("times faster", peer / own, 20),
            Figure("share of igraph's top ten", statistics.mean(found))]


def _ask(index, starts):
    """The seconds that the command took, and its rows."""
    queries = index.with_name("queries.txt")
    queries.write_text("\n".join(starts) + "\n", "utf-8")
    began = time.perf_counter()
    printed = programs.output([programs.LAUNCHER, "related", index, "--queries", queries])
    return time.perf_counter() - began, [line.split("\t") for line in printed.splitlines()[1:]]
