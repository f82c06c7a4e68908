"""Whole commands from a cold start, with default settings."""
import statistics
from typing import NamedTuple

from .programs import WORK, lifetest
from .ratios import compare

UNIT = ("fit", "examples/pumps.csv", "--model", "fwd")
ROUNDS = 5
# Status 3 is a fit that ran to its end with nothing to estimate.
ENDED = (0, 3)


class Command(NamedTuple):
    target: float
    arguments: tuple[str, ...]


def fit(model: str, data: str = "carbon") -> Command:
    return Command(4, ("fit", f"examples/{data}.csv", "--model", model))


COMMANDS = [
    Command(3, ("compare", "examples/components.csv")),
    Command(4, ("study", "examples/studies/quick.toml", "--restart", "--checkpoint", str(WORK / "quick.checkpoint"))),
    Command(4, ("predict", "examples/bank-progressive.csv", "--model", "exponentiated(weibull)", "--method", "bayes")),
    fit("exponentiated(weibull)"),
    fit("transmuted(exponentiated(lomax))"),
    fit("mixture(weibull, lognormal)"),
    fit("beta(gamma)"),
    fit("kumaraswamy(lognormal)"),
    fit("beta(weibull)", "bank-progressive"),
    fit("beta(generalised-gamma)"),
    fit("beta(generalised-gamma)", "bank-progressive"),
]


def against_unit(command: Command) -> None:
    rounds = [(lifetest(*command.arguments, allowed=ENDED).seconds, lifetest(*UNIT).seconds) for _ in range(ROUNDS)]
    own, unit = (statistics.median(column) for column in zip(*rounds))
    compare(" ".join(command.arguments), own, unit, at_most=command.target)


def commands() -> None:
    """wall times in units of the README's first fit, which is run beside each"""
    for command in COMMANDS:
        against_unit(command)
