"""Prints times and their ratios."""
from typing import Optional


def shown(seconds: float) -> str:
    size, unit = (1.0, "s") if seconds >= 1 else (1e-3, "ms") if seconds >= 1e-3 else (1e-6, "µs")
    return f"{seconds / size:.3g} {unit}"


def compare(name: str, slower: float, faster: float, at_least: Optional[float] = None,
            at_most: Optional[float] = None) -> bool:
    """Prints the ratio of two times, and returns whether it meets its target."""
    ratio = slower / faster
    met = (at_least or 0) <= ratio <= (at_most or ratio)
    target = at_least or at_most
    verdict = f"; target {target}, {'met' if met else 'MISSED'}" if target else ""
    print(f"{name}: {shown(slower)} / {shown(faster)} = {ratio:.{1 if ratio > 10 else 2}f}{verdict}")
    return met
