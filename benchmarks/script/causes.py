"""Competing causes against a plain fit for each."""
from .programs import jmh
from .ratios import compare

WEIBULL = "weibull(shape=1.5| scale=100)"
CASES = [
    (WEIBULL, 3, 100, 0.0),
    (WEIBULL, 10, 1000, 0.0),
    (WEIBULL, 3, 100_000, 0.0),
    ("nh(alpha=1| lambda=1.5)", 3, 100, 0.0),
    ("gamma(shape=2| rate=1)", 3, 100, 0.0),
    (WEIBULL, 3, 100, 0.2),
]


def causes() -> None:
    """one fit of several causes against a plain fit for each, with profile intervals"""
    for truth, count, units, masking in CASES:
        together, apart = (jmh(f"SeveralCauses.{way}", truth=truth, causes=count, units=units, masking=masking)
                           for way in ("together", "apart"))
        compare(f"{count} causes of {truth.split('(')[0]}, {units} units, masking {masking}", together, apart)
