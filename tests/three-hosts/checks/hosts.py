"""The cluster's hosts: what runs on them, their cables, and what YARN and HDFS say."""
import contextlib
import json
import os
import re
import signal
import subprocess
import urllib.error
import urllib.request
from pathlib import Path

from checks.girank import wait_for

NODES = ("n1", "n2")
NODE_MEGABYTES = 8192
APPLICATION_MASTER = "application master"
MASTER = 0

_WEB = urllib.request.build_opener(urllib.request.ProxyHandler({}))


def folder():
    return Path(os.environ["THREE_HOSTS"])


def _ask(address, content=None):
    request = urllib.request.Request(
        f"http://head:{address}", content and json.dumps(content).encode(),
        {"Content-Type": "application/json", "Accept": "application/json"})
    with _WEB.open(request, timeout=60) as answer:
        return json.load(answer)


def _on_hdfs(path, operation):
    return f"9870/webhdfs/v1/user/root/{path}?op={operation}&user.name=root"


def names(path):
    """The names in a folder below the user's on HDFS; none if it is absent."""
    try:
        found = _ask(_on_hdfs(path, "LISTSTATUS"))
    except urllib.error.HTTPError as error:
        if error.code == 404:
            return {}
        raise
    return {file["pathSuffix"]: file for file in found["FileStatuses"]["FileStatus"]}


def _curl(path, operation, *flags):
    """A JVM for `hadoop fs` would take seconds to start."""
    return subprocess.check_output(
        ["curl", "-sSfL", "--noproxy", "*", *flags, f"http://head:{_on_hdfs(path, operation)}"],
        text=True)


def put(file):
    """Copies a file to HDFS unless it is there, and gives its name."""
    if file not in names(""):
        _curl(file, "CREATE", "-T", file)
    return file


def read(path):
    return _curl(path, "OPEN")


def _nodes():
    return {node["nodeHostName"]: node
            for node in _ask("8088/ws/v1/cluster/nodes")["nodes"]["node"]}


def applications():
    """How many have been submitted so far."""
    return _ask("8088/ws/v1/cluster/metrics")["clusterMetrics"]["appsSubmitted"]


def containers(node):
    """How many containers YARN has placed there."""
    return _nodes()[node]["numContainers"]


def offer(node, megabytes):
    """Changes the memory that YARN hands out on a node. What runs there stays."""
    _ask(f"8088/ws/v1/cluster/nodes/{_nodes()[node]['id']}/resource?user.name=root",
         {"resource": {"memory": megabytes, "vCores": 8}, "overCommitTimeout": -1})


def manager(node):
    """The process id of a node's NodeManager."""
    return int((folder() / f"{node}.pid").read_text())


def processes(node):
    """The JVMs of jobs on a node by process id: each a task's number or APPLICATION_MASTER."""
    found, network = {}, os.readlink(f"/proc/{manager(node)}/ns/net")
    for process in Path("/proc").glob("[0-9]*"):
        try:
            words = (process / "cmdline").read_text().split("\0")
            if words[0].endswith("/java") and os.readlink(process / "ns/net") == network:
                if task := re.search(r" attempt_\S+_m_(\d+)_", " ".join(words)):
                    found[int(process.name)] = int(task[1])
                elif any(word.endswith(".MRAppMaster") for word in words):
                    found[int(process.name)] = APPLICATION_MASTER
        except OSError:
            continue  # It has just ended.
    return found


def send(node, signal_number):
    """Signals the JVMs of jobs on a node."""
    for process in processes(node):
        with contextlib.suppress(ProcessLookupError):
            os.kill(process, signal_number)


def cut_off(node):
    subprocess.run(["ip", "link", "set", f"to-{node}", "down"], check=True)


def reconnect(node):
    subprocess.run(["ip", "link", "set", f"to-{node}", "up"], check=True)


def restore():
    """Undoes what a check did to the hosts, and waits until no job has a process left."""
    for node in NODES:
        reconnect(node)
        os.kill(manager(node), signal.SIGCONT)
        send(node, signal.SIGCONT)
        offer(node, NODE_MEGABYTES)
    wait_for("the cluster to be idle",
             lambda: not any(processes(node) or containers(node) for node in NODES))
