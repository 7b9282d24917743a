"""Reads links with pandas' C parser and numbers their names, for libraries that take ints."""
import csv
from pathlib import Path

import numpy as np
import pandas as pd


def read(file):
    """The names, and the links as rows of two indexes into them."""
    rdf = file.endswith(".nt")
    # An edge list's names are left to be read as numbers, which is quicker than text.
    layout = {"sep": " ", "usecols": [0, 2], "dtype": object} if rdf else {"sep": "\t"}
    table = pd.read_csv(file, header=None, quoting=csv.QUOTE_NONE, na_filter=False, **layout)
    numbers, names = pd.factorize(table.to_numpy().ravel())
    links = numbers.reshape(-1, 2)
    if not rdf:
        return names, links
    distinct = np.unique(links[:, 0] * len(names) + links[:, 1])
    return [name[1:-1] for name in names], np.column_stack(np.divmod(distinct, len(names)))


def write(folder, names, scores):
    Path(folder).mkdir()
    pd.Series(scores, index=names).to_csv(Path(folder, "part-0"), sep="\t", header=False)
