"""Weibull regression against survreg, and with many coefficients."""
import json
import math
import random
import statistics
from pathlib import Path

from .commands import ROUNDS, UNIT
from .programs import HERE, ROOT, WORK, figures, jmh, lifetest, run
from .ratios import compare, shown


def write_rows(name: str, count: int, columns: int) -> Path:
    """Every row has covariates of its own, so none share a law."""
    file = WORK / name
    draws = random.Random(1)
    with file.open("w") as rows:
        rows.write(",".join(["time", "status", *(f"x{i + 1}" for i in range(columns))]) + "\n")
        for _ in range(count):
            x = [round(draws.gauss(0, 1), 4) for _ in range(columns)]
            life = draws.weibullvariate(100 * math.exp(0.1 * (sum(x[::2]) - sum(x[1::2]))), 1.5)
            withdrawal = draws.expovariate(1 / 200)
            rows.write(f"{min(life, withdrawal):.8g},{int(life <= withdrawal)},{','.join(map(str, x))}\n")
    return file


def fit(file: Path, columns: int, model: str, *options: str) -> list[object]:
    effect = "life ~ " + " + ".join(f"x{i + 1}" for i in range(columns))
    return ["fit", file, "--model", model, "--effect", effect, "--json", *options]


def effects() -> None:
    """regression on a million rows and ten columns against survreg, and on 10,000 rows with fifty"""
    file = write_rows("regression.csv", 1_000_000, 10)
    r = figures(run("Rscript", "regression.R", file, cwd=HERE / "peers"))
    ours = jmh("LargeRegression.weibull", file=file, rows=1_000_000)
    compare("from memory", r.seconds, ours, at_least=10)
    compare("ten times the rows", ours, jmh("LargeRegression.weibull", file=file, rows=100_000))
    in_a_gigabyte = ["env", "JAVA_OPTS=-Xmx1g", ROOT / "lifetest"]
    whole = [run(*in_a_gigabyte, *fit(file, 10, "weibull", "--interval", "wald")) for _ in range(ROUNDS)]
    print(f"log-likelihood: survreg {r.logLikelihood:.3f}, Lifetest {json.loads(whole[0].output)['logLikelihood']:.3f}")
    seconds = statistics.median(outcome.seconds for outcome in whole)
    compare("the whole command against R's reading and first fit", r.withReading, seconds, at_least=2)
    compare("the whole command against survreg alone", r.seconds, seconds)
    print(f"with profile intervals: {shown(run(*in_a_gigabyte, *fit(file, 10, 'weibull')).seconds)}")
    file.unlink()
    wide = write_rows("wide.csv", 10_000, 50)
    for model, interval in (("weibull", "wald"), ("lognormal", "wald"), ("gamma", "wald"), ("weibull", "profile")):
        rounds = [(lifetest(*fit(wide, 50, model, "--interval", interval)).seconds, lifetest(*UNIT).seconds)
                  for _ in range(ROUNDS)]
        own, unit = (statistics.median(column) for column in zip(*rounds))
        compare(f"fifty coefficients, {model}, {interval}", own, unit, at_most=5 if interval == "wald" else None)
