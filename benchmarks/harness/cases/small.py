"""Small inputs, where start-up, shutdown and the cost of a superstep are all that counts."""
import bz2
import os
import subprocess

import numpy as np
import pandas as pd

from .. import programs
from ..inputs import cached
from ..plan import Entry, Plan, Ratio
from ..verify.pagerank import matches, matches_by_name, power_iteration

FIVE_PAGES = [(0, 1), (1, 2), (1, 2), (1, 3), (1, 3), (1, 4), (2, 3), (3, 0), (4, 0), (4, 2)]
GIRAPH_DEFAULTS = ["--conf", programs.ROOT / "conf" / "giraph-defaults.xml"]


def _five_pages_file(inputs):
    text = "5\n" + "".join(f"{source} {target}\n" for source, target in FIVE_PAGES)
    return cached(inputs.folder / "five-pages.txt", lambda file: file.write_text(text, "utf-8"))


def warm_up(inputs):
    """The launcher builds girank and its class archives on first use, which must not be timed."""
    command = [programs.LAUNCHER, "pagerank", _five_pages_file(inputs), "--iterations", "1"]
    for heap in ("", "8g"):
        subprocess.run(command, env={**os.environ, "GIRANK_CDS": "now", "GIRANK_HEAP": heap},
                       stdout=subprocess.DEVNULL, check=True)


def five_pages(inputs):
    file = _five_pages_file(inputs)

    def entry(label, iterations, *flags, peer=None):
        command = programs.girank("pagerank", file, "--damping", "0.9", "--start", "0",
                                  "--iterations", str(iterations), *flags)
        expected = power_iteration(np.array(FIVE_PAGES), iterations, damping=0.9, start=0)
        return Entry(label, command, file, matches(expected), peer)
    # The runs of 1 and 101 iterations give the fixed cost and the cost of a superstep.
    return Plan([entry("girank", 30),
                 entry("Giraph's defaults", 30, *GIRAPH_DEFAULTS, peer="giraph-defaults"),
                 entry("girank, 1 iteration", 1), entry("girank, 101 iterations", 101)],
                [Ratio("girank", "Giraph's defaults", 0.4)])


def page_links(inputs):
    file = inputs.real / "dbpedia-am" / "page-links.ttl.bz2"
    with bz2.open(file, "rt", encoding="utf-8") as lines:
        triples = {tuple(line.split(" ")[:3]) for line in lines if line.startswith("<")}
    numbers, names = pd.factorize([iri[1:-1] for triple in triples for iri in triple[::2]])
    check = matches_by_name(names, power_iteration(numbers.reshape(-1, 2), 200), tolerance=1e-6)
    plain = Entry("node layout, Giraph's defaults",
                  programs.girank("pagerank", file, "--layout", "nodes", *GIRAPH_DEFAULTS),
                  file, check, peer="giraph-defaults")
    return Plan([Entry("girank", programs.girank("pagerank", file), file, check), plain],
                [Ratio("girank", plain.label, 0.333)])
