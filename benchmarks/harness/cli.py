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
from .studies import STUDIES

PEERS = ["graph-tool", "igraph", "graphx", "jgrapht", "jung", "nodes", "bzip2", "giraph-defaults",
         "scipy", "jena", "c"]
SMALLEST_SCALE = 0.001
NAMES = [*CASES, *STUDIES]
REAL_INPUTS = {"small-page-links": "dbpedia-am", "search-quality": "wikispeedia"}


def main():
    options = _parse()
    options.data.mkdir(parents=True, exist_ok=True)
    inputs = Inputs(options.data.resolve(), options.scale, options.real)
    try:
        if options.prepare:
            for case in set(options.cases) - set(STUDIES):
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
        if case in STUDIES:
            print(report.add_study(case, STUDIES[case](inputs)), end="", flush=True)
            continue
        plan = CASES[case](inputs)
        plan.before()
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
        "and validates every result.", epilog=f"Cases: {', '.join(NAMES)}.")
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
    add("--real", type=Path, metavar="DIR", default=programs.ROOT.parent / "shared/data",
        help="the folder with the real data sets dbpedia-am and wikispeedia")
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
    chosen = [] if options.cases else list(NAMES)
    for word in options.cases:
        matches = [case for case in NAMES if word in (case, case.split("-")[0])]
        if not matches:
            parser.error(f"no case is called {word}; choose from {', '.join(NAMES)}")
        chosen += [case for case in matches if case not in chosen]
    for case, data in REAL_INPUTS.items():
        if case in chosen and not (options.real / data).is_dir():
            print(f"Leaving out {case}: name the folder that has {data} with --real.",
                  file=sys.stderr)
            chosen.remove(case)
    return chosen
