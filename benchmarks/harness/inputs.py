"""Generated inputs and reference answers, made once and kept in the data folder."""
import bz2
import os
import subprocess
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np

from . import programs

# Part of every cached name. Raise it when a generator or a reference changes.
VERSION = 1
BZIP2_PART = 32 << 20


@dataclass(frozen=True)
class Inputs:
    folder: Path
    scale: float
    real: Path

    def times(self, factor):
        return replace(self, scale=self.scale * factor)

    def edges(self):
        return self._generated("edges", 16_000_000) / "links.tsv"

    def links(self):
        """The links of `edges` and `triples`, as rows of source and target."""
        return _table(self.edges().with_name("links.ints"), 2)

    def triples(self):
        return self._generated("triples", 16_000_000) / "links.nt"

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


def _compress(plain, file):
    """Joins streams that were compressed in parallel, as pbzip2 does."""
    with open(plain, "rb") as source, open(file, "wb") as out:
        def part(start):
            return bz2.compress(os.pread(source.fileno(), BZIP2_PART, start))
        with ThreadPoolExecutor(os.cpu_count()) as pool:
            out.writelines(pool.map(part, range(0, plain.stat().st_size, BZIP2_PART)))
