"""Seeded inputs in the working folder. Each function gives a file's name."""
import random
import subprocess
from pathlib import Path

RMAT = Path(__file__).resolve().parents[3] / "benchmarks/c/rmat.c"


def _file(name, header, count, line):
    """Written once, since --resume refuses an input whose time has changed."""
    if not Path(name).exists():
        draws = random.Random(name)
        Path(name).write_text(header + "".join(line(draws, row) for row in range(count)), "utf-8")
    return name


def _node(draws):
    return draws.randrange(1 + draws.randrange(2000))


def triples():
    """Has repeats, nodes with no links out, and many strong components."""
    return _file("links.nt", "", 6000, lambda draws, _: " ".join(
        f"<http://example.org/{name}>"
        for name in (f"n{draws.randrange(1500)}", draws.choice(["knows", "likes"]),
                     f"n{_node(draws)}")) + " .\n")


def queries():
    """Each finds one node of `triples`, if it is there."""
    return _file("queries.tsv", "", 200, lambda _, row: f"n{row}\n")


def weighted():
    return _file("weighted.csv", "source,target,weight\n", 6000,
                 lambda draws, _: f"n{_node(draws)},n{_node(draws)},{draws.randrange(1, 9)}\n")


def tags():
    return _file("tags.csv", "user,tag,resource\n", 3000, lambda draws, _: (
        f"u{draws.randrange(60)},t{draws.randrange(20)},r{_node(draws) // 10}\n"))


def ring():
    """Scores flow slowly round it, so that one iteration more or less shows in the result."""
    return _file("ring.tsv", "", 5000, lambda draws, row: (
        f"n{row}\tn{(row + 1) % 4000}\n" if row < 4000 else f"n{row}\tn{_node(draws)}\n"))


def rmat(bits, links):
    """The benchmark's graph."""
    file = Path(f"rmat-{links}.tsv")
    if not file.exists():
        subprocess.run(["cc", "-O2", "-o", "rmat", RMAT], check=True)
        with open(file, "wb") as out:
            subprocess.run(["./rmat", str(bits), str(links)], stdout=out, check=True)
    return file.name
