"""Runs the programs that are timed: R, JMH and the command line."""
import json
import os
import platform
import re
import resource
import subprocess
import time
from pathlib import Path
from types import SimpleNamespace
from typing import NamedTuple

HERE = Path(__file__).resolve().parent.parent
ROOT = HERE.parent
WORK = HERE / "target" / "work"


class Failure(Exception):
    """A program that could not be run, or results that cannot be compared."""


class Outcome(NamedTuple):
    output: str
    seconds: float
    processor_seconds: float


def processor_seconds():
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return usage.ru_utime + usage.ru_stime


def run(*command: object, cwd: Path = ROOT, allowed: tuple[int, ...] = (0,)) -> Outcome:
    words = [str(word) for word in command]
    start, used = time.perf_counter(), processor_seconds()
    try:
        done = subprocess.run(words, cwd=cwd, capture_output=True, text=True, stdin=subprocess.DEVNULL)
    except FileNotFoundError:
        raise Failure(f"{words[0]} was not found") from None
    if done.returncode not in allowed:
        raise Failure(f"{' '.join(words)} failed:\n{done.stdout[-2000:]}{done.stderr[-2000:]}")
    return Outcome(done.stdout, time.perf_counter() - start, processor_seconds() - used)


def jdk(tool):
    return Path(os.environ["JAVA_HOME"]) / "bin" / tool if os.environ.get("JAVA_HOME") else tool


def lifetest(*arguments: object, allowed: tuple[int, ...] = (0,)) -> Outcome:
    return run(ROOT / "lifetest", *arguments, allowed=allowed)


def study(file: Path, *options: object, checkpoint: str = "study") -> Outcome:
    return lifetest("study", file, "--restart", "--checkpoint", WORK / f"{checkpoint}.checkpoint", "--json", *options)


def build():
    run("mvn", "--batch-mode", "-Pbenchmarks", "-pl", "benchmarks", "-am", "-DskipTests", "package")
    lifetest("--version")
    WORK.mkdir(parents=True, exist_ok=True)


def require_peers(with_stan: bool) -> None:
    try:
        run("Rscript", "-e", "library(mcmc); library(survival)" + ("; library(rstan)" if with_stan else ""))
    except Failure:
        raise Failure("R with mcmc and survival is needed, and rstan for posterior and nuts; on Debian: "
                      "apt-get install r-cran-mcmc r-cran-survival r-cran-rstan") from None


def machine():
    details = Path("/proc/cpuinfo")
    name = re.search(r"model name\s*: (.*)", details.read_text()) if details.exists() else None
    java = run(jdk("java"), "--version").output.splitlines()[0]
    return f"{name[1] if name else platform.machine()}, {os.cpu_count()} cores, {java}"


def figures(outcome):
    """Reads the lines that hold a name and a number."""
    pairs = re.findall(r"^(\w+) ([-+.\deE]+) *$", outcome.output, re.MULTILINE)
    return SimpleNamespace(**{name: float(number) for name, number in pairs})


def peer(script, *arguments):
    return figures(run("Rscript", script, *arguments, cwd=HERE / "peers"))


def benchmark_class(name, *arguments):
    return run(jdk("java"), "-XX:+UseSerialGC", "-Djava.util.concurrent.ForkJoinPool.common.parallelism=0",
               "-cp", HERE / "target" / "lib" / "*", name, *arguments)


def jmh(benchmark, options=(), **parameters):
    """Returns the seconds for one call in the best iteration, which a shared machine disturbed least."""
    results = WORK / "jmh.json"
    settings = [word for name, value in parameters.items() for word in ("-p", f"{name}={value}")]
    run(jdk("java"), "-cp", HERE / "target" / "lib" / "*", "org.openjdk.jmh.Main", f"{benchmark}$", "-foe", "true",
        "-rf", "json", "-rff", results, *settings, *options)
    forks = json.loads(results.read_text())[0]["primaryMetric"]["rawData"]
    return min(seconds for fork in forks for seconds in fork)
