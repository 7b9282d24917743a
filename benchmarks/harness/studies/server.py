"""Every question through HTTP, from eight clients at once, on the R-MAT graph's index."""
import contextlib
import http.client
import json
import os
import subprocess
import tempfile
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from urllib.parse import urlencode, urlsplit

import numpy as np

from .. import programs
from ..plan import Figure

CLIENTS = 8
HEAP = "512m"
LIMIT_MS = 100
WARM_UP, TIMED = 100, 400
COSTLY = {"from": "0", "precision": "1e-7", "top": 100}
COSTLY_CLIENTS, COSTLY_ROUNDS = 30, 5
LIMIT_UNDER_LOAD_MS = 500
# Each makes a route's parameters from two nodes.
ON_LINKS = {
    "search": lambda a, b: {"q": a, "from": b},
    "suggest": lambda a, b: {"q": a[:3]},
    "node": lambda a, b: {"name": a, "from": b},
    "related": lambda a, b: {"from": a},
    "connect": lambda a, b: {"from": a, "to": b},
    "neighbours": lambda a, b: {"name": a},
}
# Each makes them from one assignment.
ON_TAGS = {
    "recommend": lambda user, tag, resource: {"user": user},
    "recommend tags": lambda user, tag, resource: {"user": user, "resource": resource},
    "related": lambda user, tag, resource: {"from": f"tag:{tag}"},
    "tagged": lambda user, tag, resource: {"tag": tag},
}


def on_links(inputs):
    """The ends of a question come from different links, so that few pairs are neighbours."""
    rows = _sample(inputs.edges())
    pairs = [(row[0], other[1]) for row, other in zip(rows, rows[1:] + rows[:1])]
    return _figures(inputs, ["--links", inputs.edges()], ON_LINKS, pairs)


def on_tags(inputs):
    """A link graph has no users, so recommendations are asked of the folksonomy."""
    rows = _sample(inputs.folksonomy())
    return _figures(inputs, ["--tags", inputs.folksonomy()], ON_TAGS, [row[:3] for row in rows])


def under_load(inputs):
    """Quick questions while 30 clients wait for costly ones, and after those have hung up."""
    quick = [("suggest", {"q": "12"}), ("index", {})]
    times = []
    with tempfile.TemporaryDirectory(dir=inputs.folder) as scratch:
        index = Path(scratch, "index")
        two_million_links = inputs.times(1 / 8).edges()
        programs.output([programs.LAUNCHER, "index", "-o", index, "--links", two_million_links])
        with _serving(index) as address:
            _ask(address, quick * WARM_UP)
            alone = _seconds_for_costly(address)
            for _ in range(COSTLY_ROUNDS):
                with contextlib.ExitStack() as clients:
                    for _ in range(COSTLY_CLIENTS):
                        client = http.client.HTTPConnection(address)
                        clients.callback(client.close)
                        client.request("GET", f"/api/related?{urlencode(COSTLY)}")
                    times += _ask_for_a_second(address, quick)
                times += _ask_for_a_second(address, quick)
            afterwards = _seconds_for_costly(address)
    return [*(Figure(f"{route}, slowest, ms", max(ms for asked, ms in times if asked == route),
                     at_most=LIMIT_UNDER_LOAD_MS) for route, _ in quick),
            Figure("a costly question before the load, s", alone),
            Figure("a costly question after its clients have left, s", afterwards)]


def _ask_for_a_second(address, questions):
    times = []
    end = time.monotonic() + 1
    while time.monotonic() < end:
        times += _ask(address, questions)
        time.sleep(0.05)
    return times


def _seconds_for_costly(address):
    return _ask(address, [("related", COSTLY)])[0][1] / 1000


def _sample(file):
    """Random lines but the first. A node is so asked about as often as it is linked."""
    rows = []
    with open(file, "rb") as lines:
        for place in np.random.default_rng(14).integers(file.stat().st_size - 1000,
                                                        size=WARM_UP + TIMED):
            lines.seek(place)
            lines.readline()
            rows.append(lines.readline().decode().rstrip("\n").split("\t"))
    return rows


def _figures(inputs, flags, routes, rows):
    questions = [(route, make(*row)) for row in rows for route, make in routes.items()]
    untimed = WARM_UP * len(routes)
    with tempfile.TemporaryDirectory(dir=inputs.folder) as scratch:
        index = Path(scratch, "index")
        programs.output([programs.LAUNCHER, "index", "-o", index, *flags])
        with _serving(index) as address:
            _ask(address, questions[:untimed])
            times = _ask(address, questions[untimed:])
    every = np.array([ms for _, ms in times])
    return [*(Figure(f"{route}, 95th percentile, ms",
                     float(np.percentile([ms for asked, ms in times if asked == route], 95)))
              for route in routes),
            Figure("all, 95th percentile, ms", float(np.percentile(every, 95))),
            Figure(f"share answered within {LIMIT_MS} ms", float(np.mean(every <= LIMIT_MS)), 0.95)]


@contextlib.contextmanager
def _serving(index):
    with subprocess.Popen([programs.LAUNCHER, "serve", index, "--port", "0"], encoding="utf-8",
                          stdout=subprocess.PIPE,
                          env={**os.environ, "GIRANK_HEAP": HEAP}) as server:
        try:
            address = urlsplit(server.stdout.readline().strip()).netloc
            if not address:
                raise OSError("girank serve did not start")
            yield address
        finally:
            server.terminate()


def _ask(address, questions):
    """Each question's route and milliseconds. A client asks again as soon as it has its answer."""
    pending = iter(questions)

    def client(_):
        times = []
        with contextlib.closing(http.client.HTTPConnection(address, timeout=120)) as connection:
            for route, parameters in pending:
                path = f"/api/{route.split()[0]}?{urlencode(parameters)}"
                start = time.perf_counter()
                connection.request("GET", path)
                response = connection.getresponse()
                body = response.read()
                times.append((route, 1000 * (time.perf_counter() - start)))
                if response.status != 200:
                    raise OSError(f"{path}: {json.loads(body)['error']}")
        return times

    with ThreadPoolExecutor(CLIENTS) as pool:
        return [timed for times in pool.map(client, range(CLIENTS)) for timed in times]
