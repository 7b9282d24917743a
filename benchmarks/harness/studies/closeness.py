"""Closeness from the stored vectors, beside a breadth-first search, on the R-MAT graph."""
import tempfile
from pathlib import Path

from .. import programs
from ..plan import Figure


def figures(inputs):
    with tempfile.TemporaryDirectory(dir=inputs.folder) as scratch:
        index = Path(scratch, "index")
        programs.output([programs.LAUNCHER, "index", "-o", index, "--links", inputs.edges()])
        printed = programs.output(programs.java(
            "peers.BreadthFirst", index, inputs.edges().with_name("links.ints")))
    vectors, search, exact = map(float, printed.split())
    return [Figure("closeness of 100 hits, ms", vectors),
            Figure("breadth-first search for them, ms", search),
            Figure("times faster", search / vectors, 100),
            Figure("estimates that are exact", exact)]
