"""Runs of girank, and comparisons of what they print."""
import math
import os
import subprocess
import tempfile
import time
from pathlib import Path

PATIENCE = 900


class Failed(Exception):
    """A check has failed."""


def require(condition, complaint):
    if not condition:
        raise Failed(complaint)


def wait_for(what, probe, patience=PATIENCE, pause=0.5):
    """The first true value of `probe`."""
    deadline = time.monotonic() + patience
    while not (value := probe()):
        require(time.monotonic() < deadline, f"waited {patience} s for {what}")
        time.sleep(pause)
    return value


def fresh(name):
    """A name that no earlier check on this cluster has used."""
    return f"{name}-{time.time_ns()}"


class Run:
    """A girank process, started at once. What it says goes to the cluster's folder of logs."""

    started = []

    def __init__(self, *words):
        logs = Path(os.environ["THREE_HOSTS"], "logs")
        self._err = logs / fresh(f"girank-{words[0]}")
        self._out = tempfile.TemporaryFile("w+", encoding="utf-8")
        with open(self._err, "w") as err:
            self.process = subprocess.Popen(
                [Path(os.environ["GIRANK"], "bin/girank"), *map(str, words)],
                stdin=subprocess.DEVNULL, stdout=self._out, stderr=err)
        Run.started.append(self)

    @classmethod
    def stop_all(cls):
        while cls.started:
            process = cls.started.pop().process
            process.terminate()
            process.wait()

    def said(self):
        return self._err.read_text("utf-8")

    def until(self, what, probe, **timing):
        """Waits for something that must come about while the process lives."""
        def attempt():
            ended = self.process.poll() is not None
            value = probe()
            require(value or not ended, f"girank ended before {what}: {self.said()[-400:]}")
            return value
        return wait_for(what, attempt, **timing)

    def end(self, status=0):
        wait_for("girank to end", lambda: self.process.poll() is not None)
        require(self.process.returncode == status,
                f"exit status {self.process.returncode}: {self.said()[-400:]}")
        return self

    def fails_with(self, *phrases):
        self.end(1)
        for phrase in phrases:
            require(phrase in self.said(), f"'{phrase}' is not in: {self.said()[-600:]}")
        return self

    def rows(self):
        self.end()
        self._out.seek(0)
        return [line.split("\t") for line in self._out.read().splitlines()]

    def equals(self, other):
        """Requires the same rows. Scores may differ in the last digits, and ties in order."""
        own, others = (_by_name(run.rows()) for run in (self, other))
        require(len(own) == len(others) > 1, f"{len(own)} rows, but {len(others)} when embedded")
        for row, expected in zip(own, others):
            require(len(row) == len(expected) and all(map(_close, row, expected)),
                    f"{row}, but {expected} when embedded")
        return f"{len(own) - 1:,} rows as embedded"


def _by_name(rows):
    ranked = rows and rows[0][0] == "rank"
    return sorted(row[1:] if ranked else row for row in rows)


def _close(cell, expected):
    try:
        return cell == expected or math.isclose(float(cell), float(expected), rel_tol=1e-9,
                                                abs_tol=1e-14)
    except ValueError:
        return False
