"""Default fits of many models to many kinds of data, to find the worst case."""
import itertools
import json
import math
import random
import statistics
import subprocess
import time
from collections import Counter
from pathlib import Path
from typing import Callable, Iterator, NamedTuple

from .commands import Command, against_unit
from .programs import ROOT, WORK, Failure
from .ratios import shown

GENERATORS = ("marshall-olkin alpha-power exponentiated kumaraswamy transmuted beta odd-log-logistic weibull-g "
              "limited-failure").split()
BASELINES = ("birnbaum-saunders burr12 exponential frechet fwd gamma generalised-gamma gompertz inverse-gaussian "
             "lindley loglogistic lognormal lomax moee mop nh pareto weibull").split()
COMPONENTS = "gamma lindley lognormal weibull".split()
PUBLISHED = ROOT / "distributions-assembly" / "src" / "test" / "resources" / "published-families.txt"
HAZARDS = ["hazard: a*exp(b*x)/(1 + c*exp(b*x))", "hazard: a*x^b*exp(c*x)", "hazard: k/s*(x/s)^(k - 1)/(1 + (x/s)^k)",
           "hazard: dnorm((log(x) - m)/s)/(s*x*pnorm((m - log(x))/s)); m real",
           "hazard: k/s*((x - t)/s)^(k - 1)/(1 + ((x - t)/s)^k); x > t"]
RERUN_COLD = 3


class Case(NamedTuple):
    data: Path
    method: str
    model: str

    def command(self) -> Command:
        return Command(4, ("fit", str(self.data), "--model", self.model, "--method", self.method))


class Timing(NamedTuple):
    seconds: float
    case: Case
    result: dict


def simulated(name: str, header: str, row: Callable[[random.Random], str]) -> Path:
    draws = random.Random(1)
    file = WORK / f"{name}.csv"
    file.write_text("\n".join([header, *(row(draws) for _ in range(100)), ""]))
    return file


def censored_at_random(draws: random.Random) -> str:
    life, withdrawal = draws.lognormvariate(1, 0.7), draws.expovariate(0.1)
    return f"{min(life, withdrawal):.4f},{int(life <= withdrawal)}"


def entered_late(draws: random.Random) -> str:
    entry = draws.uniform(0, 2)
    life = 3 * ((entry / 3) ** 1.5 + draws.expovariate(1)) ** (1 / 1.5)
    return f"{entry:.4f},{min(life, entry + 4):.4f},{int(life <= entry + 4)}"


def inspected(draws: random.Random) -> str:
    quarter = math.floor(4 * draws.gammavariate(3, 0.8))
    return f"{quarter / 4},{(quarter + 1) / 4}"


def in_rotation(models: list[str], methods: tuple[str, ...], each: int) -> list[Case]:
    """Gives each model the next few of the samples and methods. Spacings need exact times from the start of life."""
    plain = [ROOT / "examples" / f"{name}.csv" for name in ("carbon", "bank-progressive")]
    others = [simulated("censored", "time,status", censored_at_random),
              simulated("truncated", "entry,time,status", entered_late),
              simulated("inspected", "lower,upper", inspected)]
    settings = itertools.cycle([(data, method) for method in methods
                                for data in (plain if method == "mps" else plain + others)])
    return [Case(*next(settings), model) for model in models for _ in range(each)]


def all_assemblies() -> list[str]:
    pairs = list(itertools.combinations_with_replacement(COMPONENTS, 2))
    return [*(f"{generator}({baseline})" for generator in GENERATORS for baseline in BASELINES),
            *(f"{generator}({one}, {other})" for generator in ("mixture", "series") for one, other in pairs)]


def published_densities() -> Iterator[str]:
    for block in PUBLISHED.read_text().split("\n\n")[1:]:
        name, *spellings = block.splitlines()
        clauses = "".join(name.partition(";")[1:])
        yield from (spelling + clauses for spelling in spellings if spelling.startswith("pdf:"))


def timed_in_one_engine(cases: list[Case]) -> Iterator[Timing]:
    with subprocess.Popen([ROOT / "lifetest", "engine"], stdin=subprocess.PIPE, stdout=subprocess.PIPE,
                          text=True) as engine:
        engine.stdout.readline()
        for case in cases:
            request = {"command": "fit", "arguments": [str(case.data)],
                       "options": {"model": case.model, "method": case.method}}
            start = time.perf_counter()
            print(json.dumps(request), file=engine.stdin, flush=True)
            reply = json.loads(engine.stdout.readline())
            if reply["status"] == 1:
                raise Failure(f"{case} met a fault: {reply['message']}")
            yield Timing(time.perf_counter() - start, case, reply.get("result", {"status": "refused"}))


def sweep(name: str, cases: list[Case]) -> None:
    timings = list(timed_in_one_engine(cases))
    results = WORK / f"{name}.jsonl"
    results.write_text("".join(json.dumps(timing, default=lambda data: data.name) + "\n" for timing in timings))
    seconds = [timing.seconds for timing in timings]
    print(f"{len(seconds)} fits in one engine: median {shown(statistics.median(seconds))}, nine in ten within "
          f"{shown(statistics.quantiles(seconds, n=10)[-1])}, slowest {shown(max(seconds))}")
    print(f"outcomes: {dict(Counter(timing.result['status'] for timing in timings))}; each is in {results}")
    for timing in sorted(timings, key=lambda timing: -timing.seconds)[:RERUN_COLD]:
        against_unit(timing.case.command())


def assemblies() -> None:
    """generators on every lifetime family by ml and mps, and the slowest again as whole commands"""
    sweep("assemblies", in_rotation(all_assemblies(), ("ml", "mps"), each=2))


def formulas() -> None:
    """the same for published densities and for hazards that are integrated numerically"""
    sweep("formulas", in_rotation([*published_densities(), *HAZARDS], ("ml", "mps"), each=3))


def posteriors() -> None:
    """the same for one assembly in four by bayes"""
    sweep("posteriors", in_rotation(all_assemblies()[::4], ("bayes",), each=1))
