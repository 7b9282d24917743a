"""Twenty PageRank iterations on the R-MAT graph, from three kinds of file."""
from .. import programs
from ..plan import OUTPUT, Entry, Memory, Plan, Ratio
from ..verify.pagerank import ITERATIONS, matches, reference

STEPS = str(ITERATIONS)
MEMORY = Memory("girank", 1.5)
# On this graph, the change per iteration is down to rounding errors by then.
CONVERGED = 100


def girank(file, check, *flags, label="girank", **traits):
    command = programs.girank("pagerank", file, "--iterations", STEPS, *flags)
    return Entry(label, command, file, check, **traits)


def on_edges(inputs, label="girank"):
    return girank(inputs.edges(), matches(reference(inputs)), label=label)


def graph_tool(file, check):
    command = programs.python("pagerank_graph_tool.py", file, STEPS, OUTPUT)
    return Entry("graph-tool", command, file, check, peer="graph-tool")


def edges(inputs):
    file, check = inputs.edges(), matches(reference(inputs))

    def slow(label, command, check):
        return Entry(label, command, file, check, peer=label.lower(), slow=True)
    others = [
        slow("igraph", programs.python("pagerank_igraph.py", file, OUTPUT),
             matches(reference(inputs, CONVERGED), tolerance=1e-6)),
        slow("GraphX", programs.spark("spark.GraphxPageRank", file, STEPS, OUTPUT),
             matches(reference(inputs, leak=True))),
        slow("JGraphT", programs.java("peers.JgraphtPageRank", file, STEPS, OUTPUT), check),
        slow("JUNG", programs.java("peers.JungPageRank", file, STEPS, OUTPUT),
             matches(reference(inputs, loops=False))),
        girank(file, check, "--layout", "nodes", label="node layout", peer="nodes", slow=True),
    ]
    limits = {"GraphX": 0.2}
    return Plan([on_edges(inputs), graph_tool(file, check), *others],
                [MEMORY, Ratio("girank", "graph-tool", 0.7),
                 *(Ratio("girank", other.label, limits.get(other.label)) for other in others)])


def ntriples(inputs):
    file, check = inputs.triples(), matches(reference(inputs, merge=True))
    return Plan([girank(file, check), graph_tool(file, check)],
                [MEMORY, Ratio("girank", "graph-tool", 0.3)])


def bzip2(inputs):
    file = inputs.compressed_triples()
    # bzip2 verifies each block's checksum itself, and says so in its exit status.
    unpack = Entry("bzip2 -dc", ["bzip2", "-dc", file], file, lambda _: None, "bzip2", slow=True)
    return Plan([girank(file, matches(reference(inputs, merge=True)), slow=True), unpack],
                [MEMORY, Ratio("girank", unpack.label, 1)])
