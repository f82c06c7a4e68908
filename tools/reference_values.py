#!/usr/bin/env python3
"""Writes each family's table of reference values, from textbook formulas in mpmath at high precision.

Run from the project's root. The formulas are the plain ones, with none of the rearrangements that the Java code
relies on: the density is a numerical derivative and quantiles come from bisection.
"""
from collections import namedtuple
from pathlib import Path

import mpmath
from mpmath import erfc, gammainc, inf, log, mp, mpf, quad, sqrt, workdps

Family = namedtuple("Family", "module names survival lowest has_mean cases")


def exp(x):
    """A bracket can overshoot to exp(-exp(1e7)), which mpmath would spend hours on."""
    return mpf(0) if x < -1e300 else mpmath.exp(x)


def marshall_olkin(alpha, u):
    return alpha * u / (1 - (1 - alpha) * u)


def alpha_power(x, alpha, beta):
    u = x**-beta
    return u if alpha == 1 else alpha * (1 - alpha**-u) / (alpha - 1)


def gamma_survival(x, shape, rate):
    y = rate * x
    if y < shape:
        return 1 - gammainc(shape, 0, y, regularized=True)
    return gammainc(shape, y, inf, regularized=True)


def family(module, names, survival, cases, lowest=lambda *p: 0, has_mean=lambda *p: True):
    return Family(module, names.split(), survival, lowest, has_mean, cases)


# Each case is the parameter values, then times from the far left tail to the far right.
FAMILIES = {
    "mop": family(
        "mop", "alpha beta theta", lambda x, a, b, t: marshall_olkin(a, (b / x) ** t),
        [((3, 0.7, 2.5), (0.70000000001, 1.1, 1e90)), ((1e-10, 3, 1e-9), (3.1, 500)),
         ((1e40, 1e-3, 30), (0.0011, 0.02, 9)), ((0.5, 2, 1.05), (7,))],
        lambda a, b, t: b, lambda a, b, t: t > 1),
    "nh": family(
        "nh", "alpha lambda", lambda x, a, k: exp(1 - (1 + k * x) ** a),
        [((0.6, 2), (1e-200, 0.4, 1e25)), ((1e11, 2e-11), (1e-9, 0.5, 40)), ((0.05, 1e30), (1e-45, 1, 1e290))]),
    "app": family(
        "app", "alpha beta", alpha_power,
        [((7, 1.8), (1.0000000001, 2, 1e150)), ((1, 0.9), (1.2, 1e9)), ((0.9999999999, 3), (1.01, 40)),
         ((1e250, 2.5), (1.001, 6, 14, 1e60)), ((1e-200, 0.01), (1.00001, 1.3, 1e200))],
        lambda a, b: 1, lambda a, b: b > 1),
    "fwd": family(
        "fwd", "alpha lambda", lambda x, a, k: exp(-exp(a * x - k / x)),
        [((2, 1), (0.0008, 0.01, 0.7, 90)), ((1e-12, 3e5), (900, 1e6, 1e13)), ((5e3, 1e-14), (1e-16, 1e-4, 0.01))]),
    "moee": family(
        "moee", "alpha lambda", lambda x, a, k: marshall_olkin(a, exp(-k * x)),
        [((0.3, 4), (1e-150, 0.2, 250)), ((1e-14, 1e-13), (1e-6, 0.1, 1e15)), ((1e200, 2), (1e-150, 229, 500)),
         ((1, 2), (0.3,))]),
    "exponential": family("classic", "rate", lambda x, r: exp(-r * x), [((3e-7,), (1e-200, 2e6, 1e10))]),
    "weibull": family(
        "classic", "shape scale", lambda x, k, s: exp(-((x / s) ** k)),
        [((1.7, 40), (1e-250, 25, 1e9)), ((1e7, 3), (2.9999, 3.0000001, 3.00001)), ((0.05, 1e-9), (1e-280, 1, 1e200))]),
    "loglogistic": family(
        "classic", "shape scale", lambda x, k, s: 1 / (1 + (x / s) ** k),
        [((2.2, 9), (1e-200, 4, 1e200)), ((1e6, 5), (4.999, 5.000001, 5.002)), ((0.4, 1e9), (1e-9, 1e40))],
        has_mean=lambda k, s: k > 1),
    "lomax": family(
        "classic", "shape scale", lambda x, k, s: (1 + x / s) ** -k,
        [((2.5, 3), (1e-200, 2, 1e150)), ((1e13, 2e13), (1e-9, 3, 900)), ((0.1, 1e-20), (1e-30, 1e295))],
        has_mean=lambda k, s: k > 1),
    "frechet": family(
        "classic", "shape scale", lambda x, k, s: 1 - exp(-((x / s) ** -k)),
        [((3, 2), (0.2, 2.5, 1e150)), ((1e6, 7), (6.99996, 7.00001, 7.005)), ((0.1, 1), (1e-25, 1e200))],
        has_mean=lambda k, s: k > 1),
    "gamma": family(
        "classic", "shape rate", gamma_survival,
        [((3.5, 2), (1e-120, 1.4, 300, 1e12)), ((0.02, 1e-30), (1e-290, 1e25, 1e33)), ((4000.5, 10), (200, 401, 800))]),
    "gompertz": family(
        "classic", "shape rate", lambda x, a, r: exp(-r / a * (exp(a * x) - 1)),
        [((0.1, 1e-4), (1e-200, 70, 900)), ((1e-15, 2), (0.3, 500)), ((5, 1e-250), (1, 115, 160))]),
    "lognormal": family(
        "classic", "mu sigma", lambda x, m, s: erfc((log(x) - m) / (s * sqrt(2))) / 2,
        [((1.5, 0.8), (1e-15, 3, 1e14, 1e250)), ((-40, 3), (1e-60, 1e-17, 1)), ((2, 1e-3), (7.2, 7.39, 7.7))]),
    "pareto": family(
        "classic", "shape threshold", lambda x, k, t: (t / x) ** k,
        [((2.5, 3), (3.000000000001, 5, 1e200)), ((0.3, 1e-100), (1, 1e290))], lambda k, t: t, lambda k, t: k > 1),
    "burr12": family(
        "classic", "c k scale", lambda x, c, k, s: (1 + (x / s) ** c) ** -k,
        [((2, 1.5, 4), (1e-200, 3, 1e200)), ((2, 1e12, 1e6), (1e-9, 1.2, 40)), ((1e3, 2e-3, 5), (3, 5.001, 9)),
         ((0.5, 1.5, 1), (2,))],
        has_mean=lambda c, k, s: c * k > 1),
}


def time_at(survival, lowest, hazard):
    """Bisects on the log of the distance from the start of the support, growing the bracket from the middle."""
    def reached(t):
        return survival(lowest + exp(t)) <= exp(-hazard)
    low, high = mpf(-3000), mpf(-40)
    while not reached(high):
        low, high = high, high + (1 if high < 60 else 20)
        if high > 720:
            return inf
    for _ in range(75):
        middle = (low + high) / 2
        low, high = (low, middle) if reached(middle) else (middle, high)
    return lowest + exp(high)


def mean(survival, lowest):
    hazards = [mpf(10) ** -k for k in range(21, 0, -2)] + [mpf(2) ** k for k in range(-2, 10)]
    ends = [t for t in (time_at(survival, lowest, h) for h in hazards) if t < inf]
    points = [log(t) for t in ends] + ([log(ends[-1]) + 3000] if -log(survival(ends[-1])) < 511 else [])
    return ends[0] + quad(lambda t: exp(t) * survival(exp(t)), points)


def rows(spec, values, times):
    def survival(x):
        return spec.survival(x, *values)
    lowest = mpf(spec.lowest(*values))
    for time in times:
        x = mpf(time)
        step = x * mpf(10) ** -150
        density = (survival(x - step) - survival(x + step)) / (2 * step)
        yield "logDensity", time, log(density)
        yield "logSurvival", time, log(survival(x))
        yield "logCdf", time, log(1 - survival(x))
        yield "hazard", time, density / survival(x)
        yield "reversedHazard", time, density / (1 - survival(x))
    with workdps(400 if spec.module == "app" else 70):
        for share in (1e-14, 0.3, 0.999999):
            yield "quantile", share, time_at(survival, lowest, -log(1 - mpf(share)))
        yield "timeAtCumulativeHazard", 60, time_at(survival, lowest, mpf(60))
    with workdps(60):
        yield "mean", "", mean(survival, lowest) if spec.has_mean(*values) else inf


def main():
    mp.dps = 900
    tables = {}
    for name, spec in FAMILIES.items():
        lines = tables.setdefault(spec.module, ["# Written by tools/reference_values.py, from mpmath."])
        for values, times in spec.cases:
            law = f"{name}({', '.join(f'{n}={v!r}' for n, v in zip(spec.names, values))})"
            for function, argument, value in rows(spec, [mpf(v) for v in values], times):
                number = repr(float(value)).replace("inf", "Infinity")
                lines.append(f"{law} | {function} | {argument} | {number}")
    for module, lines in tables.items():
        path = Path(f"distributions-{module}/src/test/resources/reference-values.txt")
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text("\n".join(lines) + "\n")


if __name__ == "__main__":
    main()
