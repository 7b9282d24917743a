"""Seed distances on the R-MAT graph, beside PageRank on the same file."""
from .. import programs
from ..plan import Entry, Plan, Ratio
from ..verify.distances import matches
from ..verify.pagerank import reference
from . import pagerank


def entry(inputs, seeds):
    file = inputs.edges()
    return Entry(f"{seeds} seeds", programs.girank("distances", file, "--seeds", str(seeds)), file,
                 matches(inputs.links(), reference(inputs) > 0, seeds))


def plan(inputs):
    distances, ranks = entry(inputs, 256), pagerank.on_edges(inputs, "20 PageRank iterations")
    return Plan([distances, ranks], [Ratio(distances.label, ranks.label, 2)])
