"""A run outlives the loss of a host, and an index that of its driver."""
import json
import os
import re
import signal
import time
from functools import partial

from checks import hosts, inputs, jobs
from checks.girank import Run, fresh, require, wait_for
from checks.hosts import APPLICATION_MASTER, MASTER

REPORTED_WITHIN = 90
# How long tasks that have come back may act, before their NodeManager learns that they must go.
GRACE = 20
# Iterations and flags. The default pace saves nothing in the first ten seconds.
PACED = (200,)
SHORT = (60, "--checkpoint-every", 10)


def job(iterations):
    return ("pagerank", hosts.put(inputs.ring()), "--iterations", iterations, "--damping", 0.999,
            "--top", "all")


def place(run, victim):
    """Has YARN give one host to `victim` and the other to the rest, and says which the first is.

    YARN hands out the application master's 2 GB first, then 1 GB for each task by its number.
    """
    first = run.until("the application master is placed",
                      lambda: next(filter(hosts.containers, hosts.NODES), None))
    other, = set(hosts.NODES) - {first}
    hosts.offer(first, 3072 if victim == {1, 2} else 2048)
    hosts.offer(other, 0 if victim == {1, 2} else 1024)
    run.until("the master is placed", lambda: sum(map(hosts.containers, hosts.NODES)) == 2)
    hosts.offer(first if victim == {MASTER} else other, hosts.NODE_MEGABYTES)
    run.until("all tasks run", lambda: sum(len(hosts.processes(n)) for n in hosts.NODES) == 4)
    for node in hosts.NODES:
        hosts.offer(node, hosts.NODE_MEGABYTES)
    node = first if victim == {APPLICATION_MASTER} else other
    held = set(hosts.processes(node).values())
    require(held == victim, f"{node} holds {held}, not {victim}")
    return node


def has_checkpoint(output):
    work = f"{output}/_girank-work"
    return any(re.match(r"\d\d+\.whole", name)
               for folder in hosts.names(work) if folder.startswith("checkpoints")
               for name in hosts.names(f"{work}/{folder}"))


def lose(victim, output, iterations, *flags):
    """Gives the run, the host that was cut off, and the seconds until girank named it.

    The job's processes there are paused too, or they would give up before the host is back.
    """
    run = Run(*job(iterations), *jobs.CLUSTER, "-o", output, *flags)
    node = place(run, victim)
    run.until("a checkpoint is whole", lambda: has_checkpoint(output))
    hosts.cut_off(node)
    cut = time.monotonic()
    hosts.send(node, signal.SIGSTOP)
    run.until("the loss is reported", lambda: f"The host {node} was lost" in run.said(),
              patience=REPORTED_WITHIN)
    return run, node, time.monotonic() - cut


def bring_back(node):
    """Gives the number of processes that come back with the host."""
    os.kill(hosts.manager(node), signal.SIGSTOP)
    alive = len(hosts.processes(node))
    require(alive, f"no process of the job is left on {node}")
    hosts.reconnect(node)
    hosts.send(node, signal.SIGCONT)
    time.sleep(GRACE)
    os.kill(hosts.manager(node), signal.SIGCONT)
    wait_for("the old tasks to end", lambda: not hosts.processes(node))
    return alive


def lost_host(victim, iterations, *flags):
    """The host comes back as the second attempt starts on the other."""
    output = fresh("lost")
    run, node, seconds = lose(victim, output, iterations, *flags)
    other, = set(hosts.NODES) - {node}
    run.until("all tasks run again", lambda: len(hosts.processes(other)) == 4)
    alive = bring_back(node)
    same = run.equals(Run(*job(iterations)))
    facts = json.loads(hosts.read(f"{output}/run.json"))
    require(len(facts["retried_after"]) == 1, f"retried after {facts['retried_after']}")
    require("resumed_from_superstep" in facts, "it started from the beginning")
    require("_girank-work" not in hosts.names(output), "working files are left")
    return (f"reported in {seconds:.0f} s; resumed from superstep "
            f"{facts['resumed_from_superstep']}; {alive} came back; {same}")


def no_retries():
    """The run fails and is resumed by hand. The host comes back only when the result is there."""
    output = fresh("lost")
    run, node, seconds = lose({1, 2}, output, *SHORT, "--retries", 0)
    run.fails_with("--resume continues")
    same = Run(*job(SHORT[0]), *jobs.CLUSTER, "-o", output, "--resume").equals(Run(*job(SHORT[0])))
    result = hosts.names(output)
    alive = bring_back(node)
    require(hosts.names(output) == result, f"the folder now has {sorted(hosts.names(output))}")
    return f"reported in {seconds:.0f} s; {alive} came back; {same}"


def index_resume():
    folder = fresh("index")
    first = Run(*jobs.index_job(folder), *jobs.CLUSTER)
    first.until("two jobs have finished", lambda: "Running distances" in first.said())
    first.process.kill()
    first.process.wait()
    second = Run(*jobs.index_job(folder), *jobs.CLUSTER, "--resume").end()
    ran = re.findall(r"Running (\w+)", second.said())
    require(ran == ["distances"], f"it ran {ran}")
    return f"ran only distances; {jobs.same_index(folder)}"


CHECKS = {
    "lost-workers": partial(lost_host, {1, 2}, *SHORT),
    "lost-master": partial(lost_host, {MASTER}, *PACED),
    "lost-app-master": partial(lost_host, {APPLICATION_MASTER}, *SHORT),
    "no-retries": no_retries,
    "index-resume": index_resume,
}
