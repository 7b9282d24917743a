"""The folksonomy rankings with pandas and SciPy. Arguments: RANKING FILE FOLDER PREFERRED_TAG."""
import csv
import sys
from pathlib import Path

import numpy as np
import pandas as pd
from scipy import sparse

TOLERANCE = 1e-6


def read(file):
    """The names of each kind, and the user-tag, tag-resource and resource-user matrices."""
    table = pd.read_csv(file, sep="\t", dtype=object, quoting=csv.QUOTE_NONE, na_filter=False)
    codes, names = {}, {}
    for kind in ["user", "tag", "resource"]:
        codes[kind], names[kind] = pd.factorize(table.pop(kind))
    # Each spelling is cleaned once, not once a row.
    cleaned, names["tag"] = pd.factorize(names["tag"].str.strip().str.normalize("NFC").str.lower())
    codes["tag"] = cleaned[codes["tag"]]
    shape = [len(own) for own in names.values()]
    users, tags, resources = np.unravel_index(
        np.unique(np.ravel_multi_index(list(codes.values()), shape)), shape)
    ones = np.ones(len(users))
    return names, [sparse.csr_matrix((ones, pair))
                   for pair in [(users, tags), (tags, resources), (resources, users)]]


def socialrank(ut, tr, ru):
    resources = np.full(ru.shape[0], ru.shape[0] ** -0.5)
    while True:
        tags = tr @ (tr.T @ (ut.T @ (ru.T @ resources)))
        users = ut @ tags
        previous, resources = resources, ru @ users
        resources /= np.linalg.norm(resources)
        if np.linalg.norm(resources - previous) < TOLERANCE:
            return np.concatenate([users / np.linalg.norm(users), tags / np.linalg.norm(tags),
                                   resources])


def walk(ut, tr, ru, start, alpha, beta, gamma):
    """`start` is the jump vector too."""
    def neighbour_sums(vector):
        users, tags, resources = np.split(vector, np.cumsum(ut.shape))
        return np.concatenate([ut @ tags + ru.T @ resources, ut.T @ users + tr @ resources,
                               tr.T @ tags + ru @ users])
    share = beta / neighbour_sums(np.ones(len(start)))
    error_per_change = (1 - gamma) / gamma if gamma else 1
    weights = start
    while True:
        previous = weights
        weights = alpha * weights + neighbour_sums(weights * share) + gamma * start
        if error_per_change * np.abs(weights - previous).sum() < TOLERANCE:
            return weights


def main(ranking, file, folder, preferred_tag):
    names, matrices = read(file)
    size = sum(len(own) for own in names.values())
    if ranking == "socialrank":
        scores = socialrank(*matrices)
    elif ranking == "adaptedrank":
        scores = walk(*matrices, np.full(size, 1 / size), 0.35, 0.65, 0)
    else:
        preference = np.ones(size)
        preference[len(names["user"]) + names["tag"].get_loc(preferred_tag)] += len(names["tag"])
        scores = walk(*matrices, preference / preference.sum() - 1 / size, 0, 0.7, 0.3)
    Path(folder).mkdir()
    rows = ((kind, name) for kind, own in names.items() for name in own)
    with open(Path(folder, "part-0"), "w", encoding="utf-8") as out:
        out.writelines(f"{kind}\t{name}\t{score!r}\n"
                       for (kind, name), score in zip(rows, scores.tolist()))


if __name__ == "__main__":
    main(*sys.argv[1:])
