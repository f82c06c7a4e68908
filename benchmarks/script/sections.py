"""The comparisons, each with its target."""
import json
import random
import statistics
from typing import NamedTuple

from .causes import causes
from .clients import client
from .commands import commands
from .effects import effects
from .families import bayes, classical, general, threads
from .gradients import nuts
from .profiles import phases
from .programs import ROOT, WORK, benchmark_class, figures, jdk, jmh, lifetest, peer, run, study
from .ratios import compare, shown
from .sweeps import assemblies, formulas, posteriors, quantities, ties


class Twin(NamedTuple):
    family: str
    values: str
    model: str
    target: float = 1.5


TWINS = [
    Twin("moee", "alpha=1.5, lambda=2.5", "marshall-olkin(exponential)"),
    Twin("mop", "alpha=2, beta=0.5, theta=1.5", "marshall-olkin(pareto)"),
    Twin("app", "alpha=3, beta=2", "alpha-power(pareto(threshold=1))"),
    Twin("burr12", "c=2, k=0.5, scale=1", "power(lomax)"),
    Twin("nh", "alpha=0.5, lambda=1.5", "cdf: 1 - exp(1 - (1 + b*x)^a)"),
    Twin("weibull", "shape=1.5, scale=2", "cdf: 1 - exp(-(x/b)^a)"),
    Twin("fwd", "alpha=2, lambda=1", "cumhazard: exp(a*x - b/x)"),
    Twin("moee", "alpha=1.5, lambda=2.5", "survival: a*exp(-b*x)/(1 - (1 - a)*exp(-b*x))"),
    Twin("moee", "alpha=1.5, lambda=2.5", "hazard: b/(1 - (1 - a)*exp(-b*x))"),
    Twin("loglogistic", "shape=2, scale=3", "hazard: k/s*(x/s)^(k - 1)/(1 + (x/s)^k)"),
    # No closed form is looked for in a formula with abs.
    Twin("moee", "alpha=1.5, lambda=2.5", "hazard: abs(b)/(1 - (1 - a)*exp(-b*x))", 5),
    Twin("loglogistic", "shape=2, scale=3", "hazard: abs(k)/s*(x/s)^(k - 1)/(1 + (x/s)^k)", 5),
    Twin("weibull", "shape=1.5, scale=2", "pdf: a/b*(x/b)^(a - 1)*exp(-(x/b)^a)"),
    Twin("gamma", "shape=2, rate=1", "pdf: b^a*x^(a - 1)*exp(-b*x)/gamma(a)", 5),
]


def posterior():
    """the time for a million effective draws of nh, Stan against Lifetest"""
    stan = peer("posterior.R")
    ours = figures(benchmark_class("io.lifetest.benchmarks.EffectiveDraws", "nh",
                                   ROOT / "examples" / "first-failure.csv",
                                   "first-failure(k=2, R=[0^10, 1^5, 0^10])",
                                   "alpha=gamma(0.5, 1), lambda=gamma(4, 8)"))
    print(f"mean of alpha: Stan {stan.alpha:.4f}, Lifetest {ours.first:.4f}; Stan compiled for {shown(stan.compiling)}")
    compare("means", 1e6 * stan.seconds / stan.means, 1e6 * ours.seconds / ours.means, at_least=30)
    compare("tails", 1e6 * stan.seconds / stan.tails, 1e6 * ours.seconds / ours.tails, at_least=30)


def large():
    """Weibull ML on a million censored rows, survreg against Lifetest"""
    file = WORK / "million.csv"
    draws = random.Random(1)
    with file.open("w") as rows:
        rows.write("time,status\n")
        for _ in range(1_000_000):
            life, withdrawal = draws.weibullvariate(100, 1.5), draws.expovariate(1 / 200)
            rows.write(f"{min(life, withdrawal):.12g},{int(life <= withdrawal)}\n")
    r = peer("weibull.R", file)
    whole = lifetest("fit", file, "--model", "weibull", "--interval", "wald", "--json")
    print(f"log-likelihood: survreg {r.logLikelihood:.3f}, Lifetest {json.loads(whole.output)['logLikelihood']:.3f}")
    ours = jmh("LargeSample.weibull", file=file, rows=1_000_000)
    compare("fit", r.seconds, ours, at_least=25)
    compare("ten times the rows", ours, jmh("LargeSample.weibull", file=file, rows=100_000))
    print(f"profile: {phases('LargeSample.weibull', file=file, rows=1_000_000)}")
    print(f"the whole command, from a cold start and with reading the file: {shown(whole.seconds)}")


def reading() -> None:
    """an exponential fit to ten million rows in a heap of 1 GB, for each dialect"""
    file = WORK / "ten-million.txt"
    for name, separator, sign in (("commas", ",", "."), ("semicolons", ";", ","), ("spaces", " ", ".")):
        draws = random.Random(1)
        with file.open("w") as rows:
            rows.write(f"time{separator}status\n")
            for _ in range(10_000_000):
                life = f"{draws.weibullvariate(100, 1.5) + 0.01:.3f}".replace(".", sign)
                rows.write(f"{life}{separator}{int(draws.random() < 0.7)}\n")
        fit = run("env", "JAVA_OPTS=-Xmx1g", ROOT / "lifetest", "fit", file, "--model", "exponential",
                  "--interval", "wald")
        print(f"{name}: {shown(fit.seconds)}")
    file.unlink()


def twins():
    """an ML fit of an assembly or formula against its built-in twin"""
    for twin in TWINS:
        # JMH would split a parameter at its commas.
        truth = f"{twin.family}({twin.values})".replace(",", "|")
        made, written = (jmh("Twins.fit", truth=truth, model=model) for model in (twin.model, twin.family))
        compare(f"{twin.model} against {twin.family}", made, written, at_most=twin.target)


def start():
    """a small fit against an empty Java module"""
    (WORK / "module-info.java").write_text("module empty {}")
    (WORK / "Main.java").write_text("package empty; public class Main { public static void main(String[] a) {} }")
    run(jdk("javac"), "-d", WORK / "empty", WORK / "module-info.java", WORK / "Main.java")
    fits, empties = zip(*((lifetest("fit", "examples/pumps.csv", "--model", "fwd").seconds,
                           run(jdk("java"), "-p", WORK / "empty", "-m", "empty/empty.Main").seconds)
                          for _ in range(31)))
    compare("start", statistics.median(fits), statistics.median(empties), at_most=5)


def papers():
    """the five papers' studies, on all cores"""
    for name in ("app", "fwd", "moee", "mop", "nh"):
        print(f"{name}: {study(ROOT / 'examples' / 'studies' / f'{name}.toml').seconds:.0f} s")


WITH_PEERS = [classical, general, bayes, large, effects, posterior, nuts, client]
ALL = [*WITH_PEERS, causes, twins, commands, assemblies, formulas, quantities, posteriors, ties, threads, reading,
       start, papers]
