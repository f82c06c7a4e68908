"""One replication of a study, for each of six families."""
import statistics
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import NamedTuple

from .programs import WORK, Failure, benchmark_class, figures, jmh, lifetest, peer, study
from .ratios import compare

SCHEME = "progressive-2(R=[0^19, 5])"
PRECISION = 0.03

# A study is sized to last about this many seconds.
STUDY_SECONDS = 20


class Family(NamedTuple):
    name: str
    truth: str
    priors: str


# The same as in peers/families.R and peers/replications.R.
FAMILIES = [
    Family("fwd", "alpha=2, lambda=1", "alpha=gamma(2, 1), lambda=gamma(2, 2)"),
    Family("weibull", "shape=1.5, scale=100", "shape=gamma(2, 1.33333), scale=gamma(2, 0.02)"),
    Family("nh", "alpha=1, lambda=1.5", "alpha=gamma(2, 2), lambda=gamma(2, 1.33333)"),
    Family("moee", "alpha=2, lambda=1", "alpha=gamma(2, 1), lambda=gamma(2, 2)"),
    Family("app", "alpha=2, beta=1.5", "alpha=gamma(2, 1), beta=gamma(2, 1.33333)"),
    Family("mop", "alpha=2, beta=0.5, theta=1.5", "alpha=gamma(2, 1), beta=uniform(0, 1), theta=gamma(2, 1.33333)"),
]

# It has three regular parameters, and so needs the full search.
WORST = Family("exponentiated(weibull)", "a=2, shape=1.5, scale=1", "default")


def replication(family: Family, method: str, interval: str = "default", priors: str = "default") -> float:
    # JMH would split a parameter at its commas.
    return jmh("Replications.replicate", family=family.name, truth=family.truth.replace(",", "|"), method=method,
               interval=interval, priors=priors.replace(",", "|"))


def study_file(family: Family, replications: int) -> Path:
    file = WORK / f"{family.name}.toml"
    file.write_text(f'model = "{family.name}"\ntruth = [{{ {family.truth} }}]\nschemes = ["{SCHEME}"]\n'
                    f'replications = {replications}\n[[estimators]]\nmethod = "ml"\ninterval = "wald"\n')
    return file


def classical() -> None:
    """ML with Wald intervals against R's optim, then profile intervals and spacings against that"""
    lifetest("--version")
    warm, whole = [], []
    for family in FAMILIES:
        r = peer("replications.R", family.name, "ml").seconds
        wald = replication(family, "ml", "wald")
        count = int(STUDY_SECONDS / wald / 1.5)
        start = study(study_file(family, 2), "--threads", 1).seconds
        each = (study(study_file(family, count), "--threads", 1).seconds - start) / count
        compare(f"{family.name}, warm", r, wald, at_least=10)
        compare(f"{family.name}, {count} through the command line", r, each, at_least=10)
        compare(f"{family.name}, profile against Wald", replication(family, "ml"), wald, at_most=5)
        compare(f"{family.name}, mps against ml", replication(family, "mps", "wald"), wald, at_most=2)
        warm.append(r / wald)
        whole.append(r / each)
    print(f"geometric means: warm {statistics.geometric_mean(warm):.1f}, "
          f"through the command line {statistics.geometric_mean(whole):.1f}; target 25")


def general() -> None:
    """the same for a family that needs the full search"""
    wald = replication(WORST, "ml", "wald")
    compare(f"{WORST.name}, warm", peer("replications.R", WORST.name, "ml").seconds, wald)
    compare(f"{WORST.name}, profile against Wald", replication(WORST, "ml"), wald, at_most=5)
    compare(f"{WORST.name}, mps against ml", replication(WORST, "mps", "wald"), wald, at_most=2)


def bayes() -> None:
    """a Bayes replication at a study's default precision against R's metrop"""
    for family in FAMILIES:
        sample = WORK / "sample.csv"
        r = peer("replications.R", family.name, "bayes", sample)
        compare(family.name, r.seconds, replication(family, "bayes", priors=family.priors), at_least=100)
        ours = figures(benchmark_class("io.lifetest.benchmarks.EffectiveDraws", family.name, sample, SCHEME,
                                       family.priors, PRECISION))
        print(f"  effective draws for means and tails: R {r.means:.0f} and {r.tails:.0f}, "
              f"Lifetest {ours.means:.0f} and {ours.tails:.0f}")


def threads() -> None:
    """a study on one thread against two"""
    file = study_file(FAMILIES[2], 1_000_000)
    one, two = study(file, "--threads", 1), study(file, "--threads", 2)
    if one.output != two.output:
        raise Failure(f"{file} gave other results on two threads")
    compare("nh", one.seconds, two.seconds, at_least=1.8)
    with ThreadPoolExecutor(2) as pool:
        apart = pool.map(lambda n: study(file, "--threads", 1, checkpoint=f"apart-{n}"), range(2))
        compare("two processes of one thread, which is all that these cores give", 2 * one.seconds,
                max(run.seconds for run in apart))
