"""Checks an index by searching it."""
import subprocess

import numpy as np

from .. import programs
from . import output

SAMPLE = 100


def finds_nodes(present):
    """A check that a search for a node's name gives that node first, for evenly spaced nodes."""
    nodes = np.flatnonzero(present)
    names = [str(node) for node in nodes[np.linspace(0, len(nodes) - 1, SAMPLE, dtype=int)]]

    def check(folder):
        queries = folder.with_name("queries.txt")
        queries.write_text("\n".join(names) + "\n", "utf-8")
        search = subprocess.run(
            [programs.LAUNCHER, "search", folder, "--queries", queries, "--top", "1"],
            capture_output=True, encoding="utf-8")
        output.require(search.returncode == 0, f"search failed: {search.stderr.strip()}")
        found = [line.split("\t")[2] for line in search.stdout.splitlines()[1:]]
        output.require(found == names, "a search for a node's name does not give that node first")
    return check
