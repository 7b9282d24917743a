"""Reading the folksonomy from a database, and writing its users' scores back, beside a client."""
import contextlib
import itertools
import statistics
import subprocess
import tempfile
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import numpy as np

from .. import databases, programs
from ..plan import Figure
from ..verify import output
from ..verify.folksonomy import Verifier

READER_HEAP = "1g"
READS = 3
CLIENT_PAUSE = 0.02
# SQLite's client prints 15 digits.
PRINTED_PRECISION = 1e-14


def on_sqlite(inputs):
    return _figures(inputs, databases.sqlite)


def on_mariadb(inputs):
    return _figures(inputs, lambda _: databases.mariadb())


def on_postgresql(inputs):
    return _figures(inputs, lambda _: databases.postgresql())


def _figures(inputs, start):
    with tempfile.TemporaryDirectory(dir=inputs.folder) as scratch, \
            start(Path(scratch)) as database:
        graph, ranks = Path(scratch, "graph"), Path(scratch, "ranks")
        database.run("CREATE TABLE visit (id INTEGER PRIMARY KEY);"
                     "CREATE TABLE account (id INTEGER PRIMARY KEY, name VARCHAR(40),"
                     " score DOUBLE PRECISION);"
                     "CREATE TABLE assignment (user_name VARCHAR(40), tag VARCHAR(40),"
                     " resource VARCHAR(40));")
        database.fill("assignment", inputs.folksonomy())
        reading = _read(database, inputs.folksonomy(), graph)
        _girank(database, "adaptedrank", graph, "-o", ranks)
        Verifier(inputs.assignments()).adaptedrank(ranks)
        return reading + _write(database, ranks)


def _read(database, file, graph):
    """The database's own time is what its client takes to print the rows to nowhere."""
    def load(*source):
        return _girank(database, "load", *source, "--format", "tags", "-o", graph, "--overwrite",
                       "--strict", GIRANK_HEAP=READER_HEAP)
    turns, waits = [], []
    for _ in range(READS):
        own = _seconds(lambda: database.run("SELECT * FROM assignment;", subprocess.DEVNULL))
        from_file = load(file)
        with _client(database, waits):
            turns.append((own, from_file, load("sql:assignment", "--database", database.url)))
    own, from_file, from_table = map(statistics.median, zip(*turns))
    return [Figure("load from the file, s", from_file),
            Figure("load from the table, s", from_table),
            Figure("the database's own time, s", own),
            Figure("table less own time, over file", (from_table - own) / from_file, at_most=2),
            Figure("client's longest wait while reading, s", max(waits), at_most=1)]


def _write(database, ranks):
    rows = output.table(ranks, float_precision="round_trip")
    scores = rows[rows[0] == "user"].set_index(1)[2]
    accounts = ranks.with_name("accounts.tsv")
    accounts.write_text("id\tname\tscore\n" + "".join(
        f"{number}\t{name}\t0\n" for number, name in enumerate(scores.index)), "utf-8")
    database.fill("account", accounts)
    figures, waits = [Figure("scores", len(scores))], []
    for label, table, flags in [
            ("--update", "account", ["--update", "account.score", "--key", "name"]),
            ("--table", "ranks", ["--table", "ranks"]),
            ("--table --overwrite", "ranks", ["--table", "ranks", "--overwrite"])]:
        with _client(database, waits, "ranks" if "--overwrite" in flags else "account"):
            seconds = _girank(database, "export", ranks, "--kind", "user", "--to", database.url,
                              *flags)
        _check(database, table, scores)
        figures.append(Figure(f"export {label}, s", seconds, at_most=60))
    return [*figures, Figure("client's longest wait while writing, s", max(waits), at_most=1)]


def _check(database, table, scores):
    rows = [row.split("\t") for row in database.run(f"SELECT name, score FROM {table};")
            .splitlines()]
    stored = {name: float(score) for name, score in rows}
    output.require(len(rows) == len(scores), f"{table} has {len(rows)} rows")
    output.require(np.allclose([stored[name] for name in scores.index], scores,
                               rtol=PRINTED_PRECISION, atol=0), f"{table} has wrong scores")


@contextlib.contextmanager
def _client(database, waits, read="assignment"):
    """Meanwhile inserts, updates an account and reads `read`, over and over, and notes the time."""
    done = threading.Event()
    first = int(database.run("SELECT count(*) FROM visit;"))

    def turn(session, number):
        session.stdin.write(f"INSERT INTO visit VALUES ({number});"
                            f"UPDATE account SET name = name WHERE id = {number * 7919 % 10**6};"
                            f"SELECT count(*) FROM (SELECT 1 FROM {read} LIMIT 1) one;\n")
        session.stdin.flush()
        output.require(session.stdout.readline() == "1\n", "the client failed, or saw no row")

    def work(session):
        for number in itertools.count(first + 1):
            waits.append(_seconds(lambda: turn(session, number)))
            if done.wait(CLIENT_PAUSE):
                return
    with database.session() as session, ThreadPoolExecutor(1) as pool:
        # This turn includes starting the client and signing in, so it is not timed.
        turn(session, first)
        working = pool.submit(work, session)
        try:
            yield
        finally:
            done.set()
        working.result()


def _girank(database, *arguments, **environment):
    return _seconds(lambda: subprocess.run(
        [programs.LAUNCHER, *arguments], stdout=subprocess.DEVNULL,
        env={**database.environment, **environment}, check=True))


def _seconds(work):
    began = time.perf_counter()
    work()
    return time.perf_counter() - began
