"""How near girank comes to the speed of the machine. Each case has one target."""
from dataclasses import replace

from .. import programs
from ..plan import OUTPUT, Entry, Memory, Plan, Ratio
from ..verify import paths as answers
from ..verify.distances import along_chain
from ..verify.pagerank import katz, matches, reference
from . import folksonomy, growth, pagerank, paths


def _pagerank(inputs, file, label="girank"):
    return pagerank.girank(file, matches(reference(inputs)), "--duplicates", "count", label=label)


def _bare_c(inputs, file):
    command = ["sh", "-c", 'mkdir "$0" && exec "$@" "$0/part-0"', OUTPUT,
               *programs.c("one_thread", file, pagerank.STEPS)]
    return Entry("bare C", command, file, matches(reference(inputs)), peer="c")


def _pair(own, other, limit, **traits):
    return Plan([own, other], [Ratio(own.label, other.label, limit)], **traits)


def edges(inputs):
    return _pair(_pagerank(inputs, inputs.edges()), _bare_c(inputs, inputs.edges()), 1)


def ntriples(inputs):
    return _pair(_pagerank(inputs, inputs.triples()), _bare_c(inputs, inputs.triples()), 0.9)


def saved(inputs):
    file = inputs.edges()
    graph = file.with_name("graph")
    return _pair(_pagerank(inputs, graph, "saved graph"), _bare_c(inputs, file), 0.55,
                 before=lambda: programs.load(file, graph))


def million(inputs):
    small = inputs.times(1 / 16)
    own = _pagerank(small, small.edges())
    return _pair(own, pagerank.graph_tool(own.input, own.check), 1.5)


def program(inputs):
    file, alpha = inputs.edges(), 1e-4
    command = programs.girank("run", programs.ROOT / "examples/programs/Katz.java", file,
                              "--set", f"alpha={alpha}", "--iterations", pagerank.STEPS)
    own = Entry("Katz.java", command, file, matches(katz(inputs.links(), alpha), tolerance=1e-6))
    return _pair(own, _pagerank(inputs, file, "pagerank"), 1.4)


def gzip(inputs):
    plain = _pagerank(inputs, inputs.edges(), "edge list")
    packed = [_pagerank(inputs, inputs.gzipped_edges(), "gzip"),
              _pagerank(inputs, inputs.gzipped_csv(), "quoted CSV in gzip")]
    return Plan([plain, *packed], [Ratio(own.label, plain.label, 1.3) for own in packed])


def chain(inputs):
    def entry(nodes):
        file = inputs.chain(nodes)
        command = programs.girank("distances", file, "--seed", "n0", "--max-distance", "all")
        return Entry(f"{nodes} nodes", command, file, along_chain(nodes))
    return _pair(entry(600), entry(6), 2)


def queries(inputs):
    file = inputs.social()
    graph, questions = file.with_name("graph"), file.with_name("queries.txt")
    asked = paths.twenty(inputs.people())
    questions.write_text("".join(f"{query}\n" for query, _ in asked), "utf-8")
    check = answers.matches([f"{line}\t{row}" for line, (_, rows) in enumerate(asked, 1)
                             for row in rows])
    many = Entry("20 queries, saved graph", programs.girank("path", "--queries", questions, graph),
                 graph, check)
    one = replace(paths.entries(inputs)[0], label="one query, text")
    return _pair(many, one, 2, before=lambda: programs.load(file, graph))


def memory(inputs):
    entries = [replace(entry, slow=True) for entry in folksonomy.entries(inputs.times(10))]
    return Plan(entries, [Memory(entry.label, 5) for entry in entries])


def index(inputs):
    large = inputs.times(10)
    return _pair(replace(growth.index(large)[0], slow=True),
                 replace(_pagerank(large, large.edges(), "pagerank"), slow=True), 2.5)


ROWS = {row.__name__: row
        for row in [edges, ntriples, saved, million, program, gzip, chain, queries, memory, index]}
