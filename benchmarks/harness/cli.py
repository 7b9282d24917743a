"""The benchmark's command line."""
import argparse
import shutil
import subprocess
import sys
from pathlib import Path

from . import programs
from .cases import CASES, small
from .inputs import Inputs
from .report import Report
from .runner import Runner

PEERS = ["graph-tool", "igraph", "graphx", "jgrapht", "jung", "nodes", "bzip2", "giraph-defaults",
         "scipy", "jena"]
SMALLEST_SCALE = 0.001


def main():
    options = _parse()
    options.data.mkdir(parents=True, exist_ok=True)
    inputs = Inputs(options.data.resolve(), options.scale, options.page_links)
    try:
        if options.prepare:
            for case in options.cases:
                CASES[case](inputs)
            return 0
        return 0 if _run(options, inputs) else 1
    except (subprocess.CalledProcessError, OSError) as error:
        return f"The benchmark cannot go on: {error}"
    except KeyboardInterrupt:
        return 130


def _run(options, inputs):
    """True if every result was right. A missed target is reported, and is no failure."""
    small.warm_up(inputs)
    runner = Runner(inputs.folder, options.repeat, options.slow_repeat, options.timeout)
    report = Report(options.output, options.scale)
    print(report.markdown, end="", flush=True)
    right = True
    for case in options.cases:
        print(case, file=sys.stderr)
        plan = CASES[case](inputs)
        results = runner.race([entry for entry in plan.entries
                               if entry.peer is None or entry.peer in options.peers])
        print(report.add(case, results, plan.targets), end="", flush=True)
        right = right and not any(result.failure for result in results.values())
    print(f"Wrote results.md and results.json in {options.output}", file=sys.stderr)
    return right


def _parse():
    target = programs.BENCHMARKS / "target"
    parser = argparse.ArgumentParser(
        prog="benchmarks/run", description="Times girank beside its peers, from file to file, "
        "and validates every result.", epilog=f"Cases: {', '.join(CASES)}.")
    add = parser.add_argument
    add("cases", nargs="*", metavar="CASE",
        help="a case, or the first word of several, such as growth (default: all)")
    add("--data", type=Path, default=target / "data", metavar="DIR",
        help="where generated inputs are kept (default: benchmarks/target/data)")
    add("-o", "--output", type=Path, default=target, metavar="DIR",
        help="where results.md and results.json go (default: benchmarks/target)")
    add("--peers", default=",".join(PEERS), metavar="A,B", help="none, or some of %(default)s")
    add("--repeat", type=int, default=3, metavar="N", help="runs of each program (default: 3)")
    add("--slow-repeat", type=int, default=1, metavar="N",
        help="runs of each program that takes minutes (default: 1)")
    add("--timeout", type=float, default=900, metavar="SECONDS",
        help="when to stop a run and report a bound (default: 900)")
    add("--scale", type=float, default=1, metavar="X",
        help=f"size of the inputs, from {SMALLEST_SCALE} up (default: 1)")
    add("--page-links", type=Path, metavar="FILE",
        default=programs.ROOT.parent / "shared/data/dbpedia-am/page-links.ttl.bz2",
        help="the Amharic DBpedia's page links, as bzip2 N-Triples")
    add("--prepare", action="store_true", help="only make the inputs and reference answers")
    options = parser.parse_intermixed_args()
    options.peers = [] if options.peers == "none" else options.peers.split(",")
    for peer in set(options.peers) - set(PEERS):
        parser.error(f"no peer is called {peer}; choose from {', '.join(PEERS)}")
    if min(options.repeat, options.slow_repeat, options.timeout) <= 0:
        parser.error("--repeat, --slow-repeat and --timeout must be above 0")
    if not options.scale >= SMALLEST_SCALE:
        parser.error(f"--scale must be at least {SMALLEST_SCALE}")
    if not shutil.which("time"):
        parser.error("GNU time measures peak memory; install it (Debian: time)")
    options.cases = _chosen_cases(parser, options)
    return options


def _chosen_cases(parser, options):
    chosen = [] if options.cases else list(CASES)
    for word in options.cases:
        matches = [case for case in CASES if word in (case, case.split("-")[0])]
        if not matches:
            parser.error(f"no case is called {word}; choose from {', '.join(CASES)}")
        chosen += [case for case in matches if case not in chosen]
    if "small-page-links" in chosen and not options.page_links.is_file():
        print("Leaving out small-page-links: give its input with --page-links.", file=sys.stderr)
        chosen.remove("small-page-links")
    return chosen
