"""Every job, on two workers and in many splits, gives what an embedded run gives."""
from functools import partial

from checks import hosts, inputs
from checks.girank import Run, fresh, require

CLUSTER = ("--cluster", "--workers", 2)
SPLITS = ("--split-size", "16k")
ALL = ("--top", "all")
FEW = ("--iterations", 3, *ALL)


def compare(source, *job):
    file = hosts.put(source())
    run = Run(*job, file, *SPLITS, *CLUSTER, "-o", fresh("out"))
    same = run.equals(Run(*job, file))
    require("Trying again" not in run.said(), f"it needed a retry: {run.said()[-400:]}")
    return same


def load():
    graph, file = fresh("graph"), hosts.put(inputs.triples())
    Run("load", file, *SPLITS, *CLUSTER, "-o", graph).end()
    return Run("pagerank", graph, *FEW, *CLUSTER).equals(Run("pagerank", file, *FEW))


def index_job(folder):
    return ("index", "-o", folder, "--links", inputs.triples(), "--iterations", 3, "--seeds", 8,
            "--max-distance", 3)


def same_index(folder):
    embedded = fresh("index")
    Run(*index_job(embedded)).end()
    flags = ("--queries", inputs.queries(), "--from", "n7", "--explain")
    return Run("search", folder, *flags).equals(Run("search", embedded, *flags))


def index():
    folder = fresh("index")
    Run(*index_job(folder), *CLUSTER).end()
    return same_index(folder)


CHECKS = {
    **{name: partial(compare, *job) for name, job in {
        "pagerank": (inputs.triples, "pagerank", "--tolerance", 1e-6, *ALL),
        "pagerank-nodes": (inputs.triples, "pagerank", "--layout", "nodes", *FEW),
        "socialrank": (inputs.tags, "socialrank", *FEW),
        "adaptedrank": (inputs.tags, "adaptedrank", *FEW),
        "folkrank": (inputs.tags, "folkrank", "--prefer", "tag:t3", *FEW),
        "distances": (inputs.triples, "distances", "--seeds", 70, "--max-distance", 3, *ALL),
        "distances-weighted": (inputs.weighted, "distances", "--weighted", "--seed", "n1", *ALL),
        "path": (inputs.triples, "path", "n7 :: (knows | ^likes) (*3)"),
        "components": (inputs.triples, "components", *ALL),
        "components-strong": (inputs.triples, "components", "--strong", *ALL),
        "stats": (inputs.triples, "stats"),
        "harmonic": (inputs.triples, "harmonic", *ALL),
        "hits": (inputs.triples, "hits", *FEW),
    }.items()},
    "load": load,
    "index": index,
}
