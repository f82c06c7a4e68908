"""Any model with its parameters given, under the method names of SciPy's frozen distributions."""
import math
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ._request import Request
from ._result import Result
from ._tables import Parameters, as_numbers

Values = float | NDArray[np.float64]


class Distribution:
    """A moment that a heavy tail rules out is infinite."""

    def __init__(self, request: Request) -> None:
        self._request = request
        self._model = request.with_options({"function": "cdf"}).answer()["result"]["model"]

    def pdf(self, x: ArrayLike) -> Values:
        return self._at("density", x)

    def logpdf(self, x: ArrayLike) -> Values:
        return self._at("log-density", x)

    def cdf(self, x: ArrayLike) -> Values:
        return self._at("cdf", x)

    def logcdf(self, x: ArrayLike) -> Values:
        return self._at("log-cdf", x)

    def sf(self, x: ArrayLike) -> Values:
        return self._at("survival", x)

    def logsf(self, x: ArrayLike) -> Values:
        return self._at("log-survival", x)

    def hazard(self, x: ArrayLike) -> Values:
        return self._at("hazard", x)

    def ppf(self, q: ArrayLike) -> Values:
        return self._at("quantile", q)

    def isf(self, q: ArrayLike) -> Values:
        return self._at("inverse-survival", q)

    def rvs(
        self,
        size: int | tuple[int, ...] | None = None,
        random_state: int | np.random.Generator | np.random.RandomState | None = None,
    ) -> Values:
        """As in SciPy, with no `random_state` this follows `numpy.random.seed`."""
        if random_state is None:
            return self.ppf(np.random.random(size))
        if isinstance(random_state, np.random.RandomState):
            return self.ppf(random_state.random(size))
        return self.ppf(np.random.default_rng(random_state).random(size))

    def moment(self, order: float) -> float:
        return float(self._at("moment", order))

    def mean(self) -> float:
        return self._property("mean")

    def median(self) -> float:
        return float(self.ppf(0.5))

    def std(self) -> float:
        return self._property("standardDeviation")

    def var(self) -> float:
        return self.std() ** 2

    def entropy(self) -> float:
        return self._property("entropy")

    def stats(self, moments: str = "mv") -> float | tuple[float, ...]:
        """As in SciPy, the kurtosis is 0 for a normal law."""
        every = {
            "m": self.mean(), "v": self.var(), "s": self._property("skewness"), "k": self._property("kurtosis") - 3}
        chosen = tuple(value for letter, value in every.items() if letter in moments)
        return chosen[0] if len(chosen) == 1 else chosen

    def interval(self, confidence: float) -> tuple[float, float]:
        tail = (1 - confidence) / 2
        return float(self.ppf(tail)), float(self.isf(tail))

    def support(self) -> tuple[float, float]:
        return self.interval(1)

    @cached_property
    def properties(self) -> Result:
        """The moments, the mode and the hazard's shape, with plots."""
        return Result(self._request, self._request.send())

    def __repr__(self) -> str:
        return f"Distribution({self._model!r})"

    def _property(self, key: str) -> float:
        return math.nan if self.properties[key] is None else float(self.properties[key])

    def _at(self, function: str, points: ArrayLike) -> Values:
        values = as_numbers(points)
        known = ~np.isnan(values)
        reply = self._request.with_options({"function": function, "at": values[known]}).send()
        values[known] = np.array(reply["result"]["values"], dtype=float)
        return values if values.ndim else float(values)


def dist(model: str, params: Parameters | None = None, **options: Any) -> Distribution:
    """Takes a model such as `weibull(shape=2, scale=100)`, or its parameters apart."""
    return Distribution(Request("dist").with_options({"model": model, "params": params, **options}))
