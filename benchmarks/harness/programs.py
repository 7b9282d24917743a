"""Command lines for girank, the generators and the peers."""
import functools
import os
import shutil
import subprocess
import sys
from pathlib import Path

from .plan import OUTPUT

BENCHMARKS = Path(__file__).resolve().parents[1]
ROOT = BENCHMARKS.parent
LAUNCHER = ROOT / "girank"
# Peers get most of the machine, so that none is slowed by its garbage collector.
JAVA_FLAGS = ["-XX:MaxRAMPercentage=65", "-XX:+UseParallelGC"]
SPARK_OPENS = ["java.lang", "java.lang.invoke", "java.nio", "java.util", "sun.nio.ch"]


def girank(*arguments):
    return [LAUNCHER, *arguments, "-o", OUTPUT]


def output(command):
    """What an untimed command prints."""
    return subprocess.run(command, stdout=subprocess.PIPE, encoding="utf-8", check=True).stdout


def python(script, *arguments):
    return [sys.executable, BENCHMARKS / "peers" / script, *arguments]


def c(name, *arguments):
    """Compiles the program first, if its source is newer than its last build."""
    source, program = BENCHMARKS / "c" / f"{name}.c", BENCHMARKS / "target" / name
    if not program.exists() or source.stat().st_mtime > program.stat().st_mtime:
        program.parent.mkdir(exist_ok=True)
        subprocess.run([os.environ.get("CC", "cc"), "-O2", "-o", program, source], check=True)
    return [program, *arguments]


def load(file, graph):
    """Saves the graph anew, so that it is the work of the girank that will read it."""
    shutil.rmtree(graph, ignore_errors=True)
    subprocess.run([LAUNCHER, "load", file, "-o", graph], stdout=subprocess.DEVNULL, check=True)


def java(main, *arguments):
    return _java(BENCHMARKS, [], main, arguments)


def spark(main, *arguments):
    opens = [f"--add-opens=java.base/{package}=ALL-UNNAMED" for package in SPARK_OPENS]
    return _java(BENCHMARKS / "spark", opens, main, arguments)


def _java(module, flags, main, arguments):
    home = os.environ.get("JAVA_HOME")
    return [Path(home, "bin", "java") if home else "java", *JAVA_FLAGS, *flags,
            "-cp", _class_path(module), f"io.girank.benchmarks.{main}", *arguments]


@functools.cache
def _class_path(module):
    """Builds the module first, if a source is newer than its last build."""
    libraries = module / "target" / "classpath.txt"
    sources = [module / "pom.xml", *module.glob("src/main/**/*.java")]
    if not libraries.exists() or any(
            source.stat().st_mtime > libraries.stat().st_mtime for source in sources):
        subprocess.run(["mvn", "-B", "-q", "-Dquick", "-Pbenchmarks", "-am",
                        "-pl", module.relative_to(ROOT), "compile"],
                       cwd=ROOT, stdout=sys.stderr, check=True)
        libraries.touch()
    return f"{module / 'target' / 'classes'}{os.pathsep}{libraries.read_text('utf-8').strip()}"
