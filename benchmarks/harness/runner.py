"""Runs entries as child processes, and measures and checks every run."""
import json
import os
import signal
import statistics
import subprocess
import sys
import tempfile
import time
from dataclasses import dataclass, field
from pathlib import Path
from typing import Optional

from .plan import OUTPUT
from .verify.output import Wrong


@dataclass(frozen=True)
class Run:
    seconds: float
    peak_bytes: int
    phases: dict
    iterations: Optional[int]


@dataclass
class Result:
    """The valid runs of an entry. After a failure or a timeout it is not run again."""
    runs: list = field(default_factory=list)
    failure: Optional[str] = None
    stopped_after: Optional[float] = None

    def sound(self):
        return self.failure is None and self.stopped_after is None

    def seconds(self):
        return statistics.median(run.seconds for run in self.runs)

    def peak_gb(self):
        return max(run.peak_bytes for run in self.runs) / 1e9

    def phases(self):
        return {phase: statistics.median(run.phases.get(phase, 0) for run in self.runs)
                for phase in self.runs[0].phases}


@dataclass(frozen=True)
class Runner:
    scratch: Path
    repeat: int
    slow_repeat: int
    timeout: float

    def race(self, entries):
        """Entries take turns, so that a slow spell of the machine falls on all of them."""
        results = {entry.label: Result() for entry in entries}
        for turn in range(max(self.repeat, self.slow_repeat)):
            for entry in entries:
                result = results[entry.label]
                if result.sound() and turn < (self.slow_repeat if entry.slow else self.repeat):
                    self._attempt(entry, result)
        return results

    def _attempt(self, entry, result):
        print(f"  {entry.label}: ", end="", file=sys.stderr, flush=True)
        try:
            with tempfile.TemporaryDirectory(prefix="run-", dir=self.scratch) as folder:
                result.runs.append(self._run(entry, Path(folder)))
            print(f"{result.runs[-1].seconds:.1f} s", file=sys.stderr)
        except subprocess.TimeoutExpired:
            result.stopped_after = self.timeout
            print(f"stopped after {self.timeout:g} s", file=sys.stderr)
        except (Wrong, OSError, ValueError, LookupError) as error:
            result.failure = str(error) if isinstance(error, Wrong) else repr(error)
            print(f"FAILED: {result.failure}", file=sys.stderr)

    def _run(self, entry, folder):
        output, log, memory = folder / "output", folder / "log", folder / "memory"
        # A child's peak memory starts from its parent's, so a small program stands between.
        command = ["time", "--format=%M", f"--output={memory}",
                   *(output if word is OUTPUT else word for word in entry.command)]
        _read_into_page_cache(entry.input)
        start = time.perf_counter()
        status = _wait_for(command, entry.environment, log, self.timeout)
        seconds = time.perf_counter() - start
        if status != 0:
            last_lines = log.read_text("utf-8", "replace").strip().splitlines()[-3:]
            raise Wrong(f"exit status {status}: {' '.join(last_lines)}")
        entry.check(output)
        record = output / "run.json"
        facts = json.loads(record.read_bytes()) if record.exists() else {}
        return Run(seconds, int(memory.read_bytes()) * 1024, facts.get("seconds", {}),
                   facts.get("iterations"))


def _wait_for(command, environment, log, timeout):
    with open(log, "wb") as errors, subprocess.Popen(
            command, stdin=subprocess.DEVNULL, stdout=subprocess.DEVNULL, stderr=errors,
            env={**os.environ, **environment}, start_new_session=True) as child:
        try:
            return child.wait(timeout)
        finally:
            if child.returncode is None:
                os.killpg(child.pid, signal.SIGKILL)


def _read_into_page_cache(path):
    buffer = bytearray(1 << 22)
    for file in filter(Path.is_file, [path, *path.rglob("*")]):
        with open(file, "rb", buffering=0) as source:
            while source.readinto(buffer):
                pass
