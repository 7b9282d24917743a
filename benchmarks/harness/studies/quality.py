"""Search quality on Wikispeedia: can a search from a page find the target of a hidden link?"""
import random
import re
import tempfile
from collections import Counter, defaultdict
from pathlib import Path
from statistics import mean
from urllib.parse import unquote

import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import shortest_path

from .. import programs
from ..plan import Figure

HIDDEN = 1000
HOPS = 9
# The ranking's constants were chosen on other samples.
SAMPLE = 20261220


def figures(inputs):
    folder = inputs.real / "wikispeedia"
    lines = (folder / "links.tsv").read_text("utf-8").splitlines()
    links = [tuple(line.split("\t")) for line in lines if line and not line.startswith("#")]
    kept, queries = hide(links, random.Random(SAMPLE))
    queries += visible(links, kept, random.Random(SAMPLE + 1))
    with tempfile.TemporaryDirectory(dir=inputs.folder) as scratch:
        search = Searcher(Path(scratch), kept, queries)
        return [*_ranks("titles", search.index("--seeds", "1024"), queries),
                *_ranks("titles and text",
                        search.index("--seeds", "1024", "--text", folder / "leads.tsv"), queries),
                Figure("64 seeds: top matches by estimated hops that are as near as the exact top",
                       _hop_accuracy(search.index("--seeds", "64")(), kept, queries), 0.95)]


def hide(links, draws):
    """The links that stay, and a query (word, source, target) for each that is hidden."""
    degree = Counter(name for link in links for name in link)
    words = {name: sorted(set(re.findall(r"[^\W_]+", unquote(name).lower()))) for name in degree}
    titles = Counter(word for title in words.values() for word in title)
    kept, queries = [], []
    for source, target in draws.sample(links, len(links)):
        shared = [word for word in words[target] if 5 <= titles[word] <= 60]
        if (len(queries) < HIDDEN and shared and source != target
                and min(degree[source], degree[target]) > 1):
            degree.subtract((source, target))
            queries.append((draws.choice(shared), source, target))
        else:
            kept.append((source, target))
    return kept, queries


def visible(links, kept, draws):
    """Queries of the same kind for links that stay."""
    staying = set(kept)
    return [query for query in hide(links, draws)[1] if query[1:] in staying]


class Searcher:
    """Builds and searches indexes of the kept links through the command line."""

    def __init__(self, folder, kept, queries):
        self.folder = folder
        self.links = self._table("links.tsv", kept)
        self.queries = self._table("queries.tsv", (query[:2] for query in queries))

    def _table(self, name, rows):
        file = self.folder / name
        file.write_text("".join("\t".join(row) + "\n" for row in rows), "utf-8")
        return file

    def index(self, *flags):
        """A function from weights to each query's matches in order, as (name, hops)."""
        index = self.folder / "index"
        programs.output([programs.LAUNCHER, "index", "-o", index, "--overwrite",
                         "--links", self.links, *flags])

        def search(*weights):
            rows = programs.output([programs.LAUNCHER, "search", index, "--queries", self.queries,
                                    "--top", "1000", "--explain",
                                    *(f"--weight={weight}" for weight in weights)])
            matches = defaultdict(list)
            for row in rows.splitlines()[1:]:
                fields = row.split("\t")
                matches[int(fields[0]) - 1].append((fields[2], int(fields[HOPS])))
            return matches

        return search


def _ranks(content, search, queries):
    """The baselines leave the start node out of the hits too, which can only help them."""
    def reciprocal_ranks(*off):
        """The means for the hidden links, and for those that stay."""
        matches = search(*(f"{signal}=0" for signal in off))
        each = [next((1 / rank for rank, (name, _) in enumerate(matches[number], 1)
                      if name == target), 0) for number, (_, _, target) in enumerate(queries)]
        return np.array([mean(each[:HIDDEN]), mean(each[HIDDEN:])])

    near = reciprocal_ranks()
    by_neighbours = near - reciprocal_ranks("neighbours")
    plain = reciprocal_ranks("neighbours", "closeness")
    pagerank = reciprocal_ranks("neighbours", "closeness", "text")
    return [Figure(f"{content}: mean reciprocal rank with --from", near[0]),
            Figure(f"{content}: gain over no --from", near[0] - plain[0], 0.03),
            Figure(f"{content}: gain over PageRank alone", near[0] - pagerank[0], 0.08),
            Figure(f"{content}: gain by neighbours", by_neighbours[0]),
            Figure(f"{content}: gain by neighbours, links not hidden", by_neighbours[1], 0)]


def _hop_accuracy(matches, kept, queries):
    """Equal estimates go by name, so that no other signal helps."""
    numbers = {name: number for number, name in enumerate({end for link in kept for end in link})}
    ends = np.array([[numbers[end] for end in link] for link in kept]).T
    graph = sparse.csr_matrix((np.ones(len(kept)), tuple(ends)), shape=(len(numbers),) * 2)
    exact = shortest_path(graph, directed=False, unweighted=True,
                          indices=[numbers[source] for _, source, _ in queries])
    as_near = []
    for query, found in matches.items():
        estimated = sorted(found, key=lambda match: (match[1] < 0, match[1], match[0]))
        distances = [exact[query, numbers[name]] for name, _ in estimated]
        top = max(1, min(10, len(found) // 2))
        as_near += [distance <= sorted(distances)[top - 1] for distance in distances[:top]]
    return float(np.mean(as_near))
