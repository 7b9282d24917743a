"""Each job at one and at ten times its size, in the same heap."""
from dataclasses import replace

from .. import programs
from ..plan import Entry, Plan, Ratio
from ..verify.index import finds_nodes
from ..verify.pagerank import reference
from . import distances, folksonomy, pagerank, paths

# A hundred million assignments are six hundred million links.
HEAPS = {"folksonomy": "16g"}
LIMIT = 12


def index(inputs):
    file = inputs.edges()
    return [Entry("index", programs.girank("index", "--links", file), file,
                  finds_nodes(reference(inputs) > 0))]


JOBS = {
    "pagerank": lambda inputs: [pagerank.on_edges(inputs, "pagerank")],
    "distances": lambda inputs: [distances.entry(inputs, 64)],
    "folksonomy": folksonomy.entries,
    "paths": paths.entries,
    "index": index,
}


def of(job):
    entries, heap = JOBS[job], {"GIRANK_HEAP": HEAPS.get(job, "8g")}

    def plan(inputs):
        both, targets = [], []
        for small, large in zip(entries(inputs), entries(inputs.times(10))):
            label = f"{large.label}, tenfold"
            both += [replace(small, environment=heap, slow=True),
                     replace(large, environment=heap, slow=True, label=label)]
            targets.append(Ratio(label, small.label, LIMIT))
        return Plan(both, targets)
    return plan
