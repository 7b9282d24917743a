"""Reads the part files that a timed program wrote."""
import csv
import io

import numpy as np
import pandas as pd


class Wrong(Exception):
    """A program failed, or its result is not the right one."""


def require(condition, complaint):
    if not condition:
        raise Wrong(complaint)


def require_close(what, distance, tolerance):
    require(distance <= tolerance, f"{what}: off by {distance:.3g}, more than {tolerance:g}")


def content(folder):
    return b"".join(part.read_bytes() for part in sorted(folder.glob("part-*")))


def table(folder, replacements=(), **options):
    """Replacing the names' fixed text first lets pandas read them as numbers, which is quick."""
    text = content(folder)
    require(text, "no output")
    for old, new in replacements:
        text = text.replace(old, new)
    return pd.read_csv(io.BytesIO(text), sep="\t", header=None, quoting=csv.QUOTE_NONE,
                       na_filter=False, **options)


def require_nodes(listed, present):
    """Each node that is `present` (a mask by node number) must be listed once, and no other."""
    require(np.array_equal(np.bincount(listed, minlength=len(present)), present),
            f"the {len(listed)} rows are not the input's {np.count_nonzero(present)} nodes")
