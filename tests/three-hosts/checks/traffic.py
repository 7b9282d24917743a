"""PageRank's traffic and memory per worker, as Linux counts them for each task's process."""
import re
import subprocess
from collections import Counter
from functools import partial
from pathlib import Path

from checks import hosts, inputs
from checks.girank import Run, require, wait_for

FURTHER_ITERATIONS = 10
GIRAPHS_PORTS = "( sport >= :30000 and sport < :30100 ) or ( dport >= :30000 and dport < :30100 )"
SOCKET = re.compile(r"(\S+:\d+ +\S+:\d+) .*pid=(\d+).*bytes_sent:(\d+)")


class Usage:
    """The last that was seen of each worker. Its sockets stay open while it writes the result."""

    def __init__(self):
        self.sockets, self.peaks, self.container = {}, {}, 0

    def look(self):
        for node in hosts.NODES:
            workers = [pid for pid, task in hosts.processes(node).items()
                       if task not in (hosts.MASTER, hosts.APPLICATION_MASTER)]
            listed = subprocess.check_output(
                ["nsenter", "-n", "-t", str(hosts.manager(node)), "ss", "-tinpHO", GIRAPHS_PORTS],
                text=True)
            for ends, pid, sent in SOCKET.findall(listed):
                if int(pid) in workers:
                    self.sockets[pid, *ends.split()] = int(sent)
            for pid in workers:
                self._note_memory(Path("/proc", str(pid)))

    def _note_memory(self, process):
        try:
            status, command = (process / "status").read_text(), (process / "cmdline").read_text()
        except OSError:
            return  # It has just ended.
        for kind, kilobytes in re.findall(r"(VmHWM|VmPeak):\s+(\d+)", status):
            self.peaks[kind] = max(self.peaks.get(kind, 0), int(kilobytes) * 1024)
        for heap in re.findall(r"-Xmx(\d+)m", command):
            self.container = int(heap) * 4 // 3

    def sent_per_worker(self):
        by_worker = Counter()
        for (pid, *_), sent in self.sockets.items():
            by_worker[pid] += sent
        require(by_worker, "no worker's socket was seen")
        return sum(by_worker.values()) / len(by_worker)


def usage(*job):
    # With the JVM's own flags, and no checkpoints.
    run = Run("pagerank", *job, "--cluster", "--retries", 0, "-Dgiraph.checkpointFrequency=0",
              "-Dmapreduce.map.java.opts=")
    seen = Usage()
    wait_for("girank to end", lambda: seen.look() or run.process.poll() is not None, pause=0.2)
    run.end()
    hosts.restore()
    return seen


def measure(layout, bits, links, workers):
    """Two runs of different lengths tell loading from iterating."""
    job = (hosts.put(inputs.rmat(bits, links)), "--layout", layout, "--workers", workers)
    short, long = (usage(*job, "--iterations", count) for count in (1, 1 + FURTHER_ITERATIONS))
    each = (long.sent_per_worker() - short.sent_per_worker()) / FURTHER_ITERATIONS
    require(each > 0, "the longer run sent no more")
    resident, mapped = (max(short.peaks[kind], long.peaks[kind]) for kind in ("VmHWM", "VmPeak"))
    return (f"a worker sends {(short.sent_per_worker() - each) / 1e6:.1f} MB to load and "
            f"{each / 1e6:.2f} MB per iteration; container {long.container:,} MB, "
            f"resident {resident >> 20:,} MB, mapped {mapped >> 20:,} MB")


CHECKS = {
    f"{layout}-{links // 1_000_000}m-{workers}": partial(measure, layout, bits, links, workers)
    for layout, bits, links in [("blocks", 20, 16_000_000), ("nodes", 17, 2_000_000)]
    for workers in (1, 2, 4)
}
