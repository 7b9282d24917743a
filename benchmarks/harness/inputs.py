"""Generated inputs and reference answers, made once and kept in the data folder."""
import bz2
import gzip
import math
import os
import shutil
import subprocess
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np
import pandas as pd

from . import programs

# Part of every cached name. Raise it when a generator or a reference changes.
VERSION = 1
BZIP2_PART = 32 << 20
GZIP_LEVEL = 6


@dataclass(frozen=True)
class Inputs:
    folder: Path
    scale: float
    real: Path

    def times(self, factor):
        return replace(self, scale=self.scale * factor)

    def edges(self):
        return self._rmat("links.tsv")

    def links(self):
        """The links of `edges` and `triples`, as rows of source and target."""
        plain = self.edges()
        return _table(cached(plain.with_name("links.ints"), lambda file: _as_ints(plain, file)), 2)

    def gzipped_edges(self):
        plain = self.edges()
        return cached(plain.with_name("links.tsv.gz"), lambda file: _gzip(plain, file))

    def gzipped_csv(self):
        """The links of `edges` with a header, and every cell in quotes."""
        plain = self.edges()
        return cached(plain.with_name("links.csv.gz"), lambda file: _gzip_as_csv(plain, file))

    def triples(self):
        return self._rmat("links.nt", "nt")

    def compressed_triples(self):
        plain = self.triples()
        return cached(plain.with_name("links.nt.bz2"), lambda file: _compress(plain, file))

    def folksonomy(self):
        return self._generated("folksonomy", 10_000_000) / "assignments.tsv"

    def assignments(self):
        """The distinct assignments of `folksonomy`, as rows of user, tag and resource."""
        return _table(self.folksonomy().with_name("assignments.ints"), 3)

    def social(self):
        return self._generated("social", 10_000_000) / "social.nt"

    def people(self):
        """A row for each person of `social`: age, country, and the eight people they know."""
        return _table(self.social().with_name("people.ints"), 10)

    def chain(self, nodes):
        text = "".join(f"n{node}\tn{node + 1}\n" for node in range(nodes - 1))
        return cached(self.folder / f"chain-{nodes}.tsv",
                      lambda file: file.write_text(text, "utf-8"))

    def _rmat(self, name, *form):
        """About 16 links for each possible node, in random order, with repeats and loops."""
        count = round(16_000_000 * self.scale)
        bits = max(1, round(math.log2(count / 16)))
        folder = self.folder / f"rmat-{count}-v{VERSION}"
        folder.mkdir(exist_ok=True)

        def generate(file):
            with open(file, "wb") as out:
                subprocess.run(programs.c("rmat", str(bits), str(count), *form), stdout=out,
                               check=True)
        return cached(folder / name, generate)

    def _generated(self, kind, full_size):
        count = round(full_size * self.scale)

        def generate(folder):
            folder.mkdir()
            subprocess.run(programs.java("generate.Generate", kind, str(count), folder), check=True)
        return cached(self.folder / f"{kind}-{count}-v{VERSION}", generate)


def cached(path, make):
    """Has `make` create the file or folder under another name, so that a half is never used."""
    if not path.exists():
        print(f"Making {path}", file=sys.stderr)
        with tempfile.TemporaryDirectory(prefix="unfinished-", dir=path.parent) as scratch:
            make(Path(scratch, path.name))
            if not path.exists():
                Path(scratch, path.name).rename(path)
    return path


def _table(file, width):
    return np.memmap(file, dtype="<i4", mode="r").reshape(-1, width)


def _as_ints(plain, file):
    with open(file, "wb") as out:
        for rows in pd.read_csv(plain, sep="\t", header=None, dtype="<i4", chunksize=1 << 22):
            out.write(rows.to_numpy().tobytes())


def _gzip(plain, file):
    with open(plain, "rb") as source, gzip.open(file, "wb", GZIP_LEVEL) as out:
        shutil.copyfileobj(source, out)


def _gzip_as_csv(plain, file):
    with open(plain, "rb") as source, gzip.open(file, "wb", GZIP_LEVEL) as out:
        out.write(b'"source","target"\n')
        while lines := source.read(1 << 22) + source.readline():
            out.write(b'"' + lines[:-1].replace(b"\t", b'","').replace(b"\n", b'"\n"') + b'"\n')


def _compress(plain, file):
    """Joins streams that were compressed in parallel, as pbzip2 does."""
    with open(plain, "rb") as source, open(file, "wb") as out:
        def part(start):
            return bz2.compress(os.pread(source.fileno(), BZIP2_PART, start))
        with ThreadPoolExecutor(os.cpu_count()) as pool:
            out.writelines(pool.map(part, range(0, plain.stat().st_size, BZIP2_PART)))
