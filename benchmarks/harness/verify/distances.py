"""Compares the columns of evenly spaced seeds with a breadth-first search, for every node."""
import json

import numpy as np

from . import output

MAX_DISTANCE = 2
CHECKED_SEEDS = 6


def matches(links, present, seed_count):
    def check(folder):
        seeds = json.loads((folder / "run.json").read_bytes())["seeds"]
        output.require(len(set(seeds)) == seed_count, f"{len(set(seeds))} seeds, not {seed_count}")
        columns = np.linspace(1, seed_count, CHECKED_SEEDS, dtype=int).tolist()
        rows = output.table(folder, usecols=[0, *columns], dtype=np.int32)
        nodes = rows[0].to_numpy()
        output.require_nodes(nodes, present)
        for column in columns:
            seed = int(seeds[column - 1])
            output.require(np.array_equal(rows[column], _search(links, len(present), seed)[nodes]),
                           f"wrong distances from seed {seed}")
    return check


def along_chain(nodes):
    """A check of the distances from the first node of a chain."""
    def check(folder):
        rows = output.table(folder, [(b"n", b"")], dtype=np.int32)
        output.require_nodes(rows[0].to_numpy(), np.ones(nodes, bool))
        output.require(rows[0].equals(rows[1]), "wrong distances along the chain")
    return check


def _search(links, size, seed):
    distance = np.full(size, -1, np.int8)
    distance[seed] = 0
    for hop in range(MAX_DISTANCE):
        reached = links[:, 1][(distance == hop)[links[:, 0]]]
        distance[reached[distance[reached] < 0]] = hop + 1
    return distance
