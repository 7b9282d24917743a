"""The shape of the R-MAT graph, beside graph-tool or PageRank on the same file."""
from .. import programs
from ..plan import OUTPUT, Entry, Plan, Ratio
from ..verify import shape
from . import pagerank


def _beside_graph_tool(job, inputs, check):
    file = inputs.edges()
    own = Entry("girank", programs.girank(job, file), file, check)
    peer = Entry("graph-tool", programs.python("shape_graph_tool.py", job, file, OUTPUT), file,
                 check, peer="graph-tool")
    return Plan([own, peer], [Ratio(own.label, peer.label, 0.6)])


def components(inputs):
    return _beside_graph_tool("components", inputs, shape.components(inputs))


def hits(inputs):
    return _beside_graph_tool("hits", inputs, shape.hits(inputs))


def stats(inputs):
    file = inputs.edges()
    own = Entry("stats", programs.girank("stats", file), file, shape.stats(inputs))
    ranks = pagerank.on_edges(inputs, "20 PageRank iterations")
    return Plan([own, ranks], [Ratio(own.label, ranks.label, 6)])


ROWS = {row.__name__: row for row in [components, hits, stats]}
