"""A fitted model."""
import io
import math
from dataclasses import replace
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from ._result import Result

# A prediction has no use for these options of a fit, or reads them otherwise.
OPTIONS_OF_FIT_ALONE = ("quantity", "interval", "plot")


class Fit(Result):
    """In its tables, NaN is a number that does not exist, and an infinite end one that the data do not bound."""

    @property
    def parameters(self) -> pd.DataFrame:
        return self.frame("parameters")

    @property
    def quantities(self) -> pd.DataFrame:
        return self.frame("quantities")

    @property
    def status(self) -> str:
        """`converged`, or `boundary` if some parameters have no estimate."""
        return str(self["status"])

    @property
    def log_likelihood(self) -> float:
        return math.nan if self["logLikelihood"] is None else float(self["logLikelihood"])

    @property
    def covariance(self) -> pd.DataFrame:
        """That of the free parameters."""
        free = [name for name, parameter in self["parameters"].items() if not parameter["fixed"]]
        return pd.DataFrame(self["covariance"], index=free, columns=free, dtype=float)

    @property
    def draws(self) -> pd.DataFrame:
        """A Bayes fit's equally weighted draws, with the columns `.chain`, `.iteration` and `.draw`."""
        return pd.read_csv(io.StringIO(self._view("draws")), float_precision="round_trip")

    @property
    def posterior(self) -> dict[str, NDArray[np.float64]]:
        """The same as arrays of chains by draws, for `arviz.from_dict({"posterior": ...})`."""
        draws = self.draws
        chains = draws[".chain"].nunique()
        return {name: draws[name].to_numpy(dtype=float).reshape(chains, -1) for name in draws.columns[3:]}

    def estimate(self, *quantities: str, **options: Any) -> pd.DataFrame:
        """Returns further quantities with their intervals, such as `b10` or `quantile(0.1, at(celsius=80))`."""
        request = self._request.with_options(options)
        reply = request.with_options({"quantity": quantities}).answer()
        return Fit(request, reply).quantities.loc[[name.strip() for name in quantities]]

    def predict(self, target: str | None = None, **options: Any) -> Result:
        """Predicts from the same data, model and method."""
        request = replace(self._request, command="predict").with_options(
            {**dict.fromkeys(OPTIONS_OF_FIT_ALONE), "target": target, **options})
        return Result(request, request.answer(["text"]))
