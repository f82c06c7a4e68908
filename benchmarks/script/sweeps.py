"""Default fits of many models to many kinds of data, to find the worst case."""
import itertools
import json
import math
import random
import statistics
import subprocess
import time
from collections import Counter
from functools import partial
from pathlib import Path
from typing import Callable, Iterator, NamedTuple

from .commands import ENDED, Command, against_unit
from .programs import ROOT, WORK, Failure, lifetest
from .ratios import shown

GENERATORS = ("marshall-olkin alpha-power exponentiated kumaraswamy transmuted beta odd-log-logistic weibull-g "
              "limited-failure").split()
BASELINES = ("birnbaum-saunders burr12 exponential frechet fwd gamma generalised-gamma gompertz inverse-gaussian "
             "lindley loglogistic lognormal lomax moee mop nh pareto weibull").split()
COMPONENTS = "gamma lindley lognormal weibull".split()
PUBLISHED = ROOT / "all" / "src" / "test" / "resources" / "corpus" / "published-families.txt"
HAZARDS = ["hazard: a*exp(b*x)/(1 + c*exp(b*x))", "hazard: a*x^b*exp(c*x)", "hazard: k/s*(x/s)^(k - 1)/(1 + (x/s)^k)",
           "hazard: dnorm((log(x) - m)/s)/(s*x*pnorm((m - log(x))/s)); m real",
           "hazard: k/s*((x - t)/s)^(k - 1)/(1 + ((x - t)/s)^k); x > t",
           "hazard: a*k/s*(x/s)^(k - 1)*exp(-(x/s)^k)*(1 - exp(-(x/s)^k))^(a - 1)/(1 - (1 - exp(-(x/s)^k))^a)",
           "hazard: a*x*exp(-b*x^2)", "hazard: a*x^b/(1 + c*x)", "hazard: a*((x - t)/s)^b*exp((x - t)/s); x > t"]
SLOWEST_SHOWN = 3
MANY_ROWS = 100_000


class Case(NamedTuple):
    data: Path
    method: str
    model: str
    quantity: str = ""

    def __str__(self) -> str:
        return f"{self.model} by {self.method} on {self.data.name}"

    def options(self) -> dict[str, str]:
        return {"model": self.model, "method": self.method} | ({"quantity": self.quantity} if self.quantity else {})

    def command(self) -> Command:
        return Command(4, ("fit", str(self.data), *(f"--{name}={value}" for name, value in self.options().items())))


class Timing(NamedTuple):
    seconds: float
    case: Case
    status: str
    reply: str


def simulated(name: str, header: str, row: Callable[[random.Random], str], rows: int = 100) -> Path:
    draws = random.Random(1)
    file = WORK / f"{name}.csv"
    file.write_text("\n".join([header, *(row(draws) for _ in range(rows)), ""]))
    return file


def censored_at_random(draws: random.Random, decimals: int = 4) -> str:
    life, withdrawal = draws.lognormvariate(1, 0.7), draws.expovariate(0.1)
    return f"{min(life, withdrawal):.{decimals}f},{int(life <= withdrawal)}"


def entered_late(draws: random.Random, decimals: int = 4) -> str:
    entry = draws.uniform(0, 2)
    life = 3 * ((entry / 3) ** 1.5 + draws.expovariate(1)) ** (1 / 1.5)
    return f"{entry:.{decimals}f},{min(life, entry + 4):.{decimals}f},{int(life <= entry + 4)}"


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
            request = {"command": "fit", "arguments": [str(case.data)], "options": case.options()}
            start = time.perf_counter()
            print(json.dumps(request), file=engine.stdin, flush=True)
            line = engine.stdout.readline()
            seconds, reply = time.perf_counter() - start, json.loads(line)
            if reply["status"] == 1:
                raise Failure(f"{case} met a fault: {reply['message']}")
            yield Timing(seconds, case, reply["result"]["status"] if "result" in reply else "refused", line)


def sweep(name: str, cases: list[Case]) -> list[Case]:
    """Reports the times and outcomes, and returns the slowest few."""
    timings = list(timed_in_one_engine(cases))
    replies = WORK / f"{name}.jsonl"
    replies.write_text("".join(timing.reply for timing in timings))
    seconds = [timing.seconds for timing in timings]
    print(f"{len(seconds)} fits in one engine: median {shown(statistics.median(seconds))}, nine in ten within "
          f"{shown(statistics.quantiles(seconds, n=10)[-1])}")
    print(f"outcomes: {dict(Counter(timing.status for timing in timings))}; each is in {replies}")
    slowest = sorted(timings, key=lambda timing: -timing.seconds)[:SLOWEST_SHOWN]
    for timing in slowest:
        print(f"{timing.case}: {shown(timing.seconds)}")
    return [timing.case for timing in slowest]


def assemblies() -> None:
    """generators on every lifetime family by ml and mps, and the slowest again as whole commands"""
    for case in sweep("assemblies", in_rotation(all_assemblies(), ("ml", "mps"), each=2)):
        against_unit(case.command())


def formulas() -> None:
    """the same for published densities and for typed hazards"""
    for case in sweep("formulas", in_rotation([*published_densities(), *HAZARDS], ("ml", "mps"), each=3)):
        against_unit(case.command())


def quantities() -> None:
    """one assembly in four by ml, with the profile interval of its mean"""
    sweep("quantities", [case._replace(quantity="mean") for case in in_rotation(all_assemblies()[::4], ("ml",), 1)])


def posteriors() -> None:
    """one assembly in four by bayes"""
    sweep("posteriors", in_rotation(all_assemblies()[::4], ("bayes",), each=1))


def ties() -> None:
    """whole commands on 100,000 rows, with and without ties"""
    for data in (simulated("many-inspected", "lower,upper", inspected, MANY_ROWS),
                 simulated("many-rounded", "time,status", partial(censored_at_random, decimals=2), MANY_ROWS),
                 simulated("many-distinct", "time,status", partial(censored_at_random, decimals=9), MANY_ROWS),
                 simulated("many-truncated", "entry,time,status", partial(entered_late, decimals=9), MANY_ROWS)):
        for case in (Case(data, "ml", "weibull"), Case(data, "bayes", "weibull"),
                     Case(data, "ml", "exponentiated(weibull)"), Case(data, "ml", "mixture(weibull, lognormal)")):
            print(f"{case}: {shown(lifetest(*case.command().arguments, allowed=ENDED).seconds)}")
