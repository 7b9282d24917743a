"""Runs the chosen checks one after another, and prints a line for each."""
import argparse
import os
import sys
import tempfile
import time

from checks import faults, hosts, jobs, sizes, traffic
from checks.girank import Failed, Run

GROUPS = {"jobs": jobs.CHECKS, "faults": faults.CHECKS, "sizes": sizes.CHECKS,
          "traffic": traffic.CHECKS}
CHECKS = {name: check for group in GROUPS.values() for name, check in group.items()}


def chosen():
    parser = argparse.ArgumentParser(
        prog="tests/three-hosts/run HADOOP_VERSION",
        formatter_class=argparse.RawDescriptionHelpFormatter,
        epilog="\n".join(f"{name}: {' '.join(group)}" for name, group in GROUPS.items()))
    parser.add_argument("checks", nargs="*", metavar="CHECK",
                        help="a check or a group below; by default all but traffic")
    parser.add_argument("--list", action="store_true", help=argparse.SUPPRESS)
    arguments = parser.parse_args()
    names = [name for word in arguments.checks or ["jobs", "faults", "sizes"]
             for name in GROUPS.get(word, [word])]
    for name in names:
        if name not in CHECKS:
            parser.error(f"there is no check '{name}'; --help lists them")
    if arguments.list:
        print(*names)
        sys.exit()
    return names


def passes(name):
    started = time.monotonic()
    try:
        verdict, remark = "ok", CHECKS[name]()
    except Failed as failure:
        verdict, remark = "FAILED", failure
    finally:
        Run.stop_all()
        hosts.restore()
    print(f"{name:22} {verdict:6} {time.monotonic() - started:4.0f} s  {remark}", flush=True)
    return verdict == "ok"


def main():
    names = chosen()
    with tempfile.TemporaryDirectory(prefix="three-hosts-", dir="/tmp") as folder:
        os.chdir(folder)
        passed = sum(map(passes, names))
    print(f"{passed} passed, {len(names) - passed} failed")
    if passed < len(names):
        sys.exit(f"The logs are in {hosts.folder() / 'logs'}.")


main()
