"""The no-U-turn sampler beside Stan's."""
import os

from .programs import WORK, benchmark_class, figures, lifetest, peer
from .ratios import compare, shown

EFFECT = "life ~ years + meno + size + grade + nodes + pgr + er + hormon + chemo"
DRAWS = 20_000
CHAINS = 4


def nuts() -> None:
    """the time for 1,000 effective draws of the rotterdam regression's worst parameter, Stan against Lifetest"""
    data, draws = WORK / "rotterdam.csv", WORK / "rotterdam-draws.csv"
    method = f"nuts(draws={DRAWS}, chains={CHAINS})"
    stan = peer("rotterdam.R", DRAWS, data)
    # One seed gives the same draws from Java as from the command line.
    seconds = figures(benchmark_class("io.lifetest.benchmarks.RegressionDraws", data, EFFECT, method)).seconds
    whole = lifetest("fit", data, "--model", "weibull", "--effect", EFFECT, "--method", method, "--draws-out", draws)
    ours = peer("effective.R", draws)
    print(f"mean of life.nodes: Stan {stan.nodes:.5f}, Lifetest {ours.nodes:.5f}")
    for form, target in (("vectorised", 2), ("poisson", None)):
        theirs = {name: getattr(stan, form + name) for name in ("Seconds", "Sampling", "Bulk", "Tails")}
        print(f"{form} Stan model, one core each: {shown(theirs['Seconds'])} with warm-up, Lifetest {shown(seconds)}")
        for name, effective in (("Bulk", ours.bulk), ("Tails", ours.tails)):
            compare(f"  {name.lower()}", 1e3 * theirs["Seconds"] / theirs[name], 1e3 * seconds / effective,
                    at_least=target)
        compare("  bulk, leaving out Stan's warm-up alone", 1e3 * theirs["Sampling"] / theirs["Bulk"],
                1e3 * seconds / ours.bulk)
        cores = min(CHAINS, os.cpu_count() or 1)
        compare(f"  bulk, Stan's time shared among {cores} cores against the whole command",
                1e3 * theirs["Seconds"] / cores / theirs["Bulk"], 1e3 * whole.seconds / ours.bulk)
