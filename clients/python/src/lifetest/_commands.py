"""The commands. Any option of the command line passes by name, with _ for -."""
import os
import sys
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
import pandas as pd

from ._engine import Progress
from ._errors import InputError
from ._fit import Fit
from ._request import Request
from ._result import Result
from ._tables import Data, Parameters

# These take a new seed each time. The others have a fixed one, so that an analysis repeats.
COMMANDS_THAT_DRAW = ("sample", "censor")


def fit(data: Data, model: str, **options: Any) -> Fit:
    """Estimates a model from a frame, a vector of times or a file. `status=` and the like name or give a column."""
    if options.get("by") is not None:
        raise InputError("A Fit is that of one sample; for each group's, call fit_by.")
    request = Request("fit").with_data(data, {"model": model, **options})
    return Fit(request, request.answer())


def fit_by(data: Data, model: str, by: str, **options: Any) -> Result:
    """Fits each value of a column separately."""
    return _result(Request("fit").with_data(data, {"model": model, "by": by, **options}))


def compare(data: Data, model: str | Sequence[str] = (), **options: Any) -> Result:
    """Ranks some models, or all the usual ones, and tests how well each fits."""
    return _result(Request("compare").with_data(data, {"model": model, **options}))


def predict(data: Data, model: str, target: str | None = None, **options: Any) -> Result:
    """Predicts failures that were not seen."""
    return _result(Request("predict").with_data(data, {"model": model, "target": target, **options}))


def study(
    design: Mapping[str, Any] | str | os.PathLike[str], progress: Progress | None = None, **options: Any
) -> Result:
    """Runs a study from its file, or from a dict with the same keys. `progress(done, total)` replaces the counter."""
    if isinstance(design, Mapping):
        request = Request("study", document=design).with_options(options)
    else:
        request = Request("study", arguments=(os.path.abspath(design),)).with_options(options)
    is_watched = "ipykernel" in sys.modules or (sys.stderr is not None and sys.stderr.isatty())
    return Result(request, request.answer(["text", "html"], progress or (_count if is_watched else None)))


def plan(model: str, **options: Any) -> Result:
    """Appraises or searches for a test plan. `pilot` may be a frame."""
    return _result(Request("plan").with_options({"model": model, **options}))


def demonstrate(reliability: float, confidence: float, **options: Any) -> Result:
    """Finds the `units` or the `duration` that show a reliability."""
    return _result(
        Request("demonstrate").with_options({"reliability": reliability, "confidence": confidence, **options}))


def sample(model: str, scheme: str, params: Parameters | None = None, **options: Any) -> pd.DataFrame:
    """Simulates one test, as a frame that `fit` reads. Its seed is in `attrs`, and by default follows NumPy's."""
    request = Request("sample").with_options({"model": model, "scheme": scheme, "params": params, **_seeded(options)})
    result = Result(request, request.answer())
    frame = result.frame("observations").rename(columns=lambda name: name.removeprefix("conditions."))
    frame.attrs["seed"] = result["seed"]
    return frame


def run(command: str, data: Data | None = None, **options: Any) -> Result:
    """Runs any other command, such as `list`, `check` or `censor`."""
    request = Request(command)
    options = _seeded(options) if command in COMMANDS_THAT_DRAW else options
    return _result(request.with_options(options) if data is None else request.with_data(data, options))


def _seeded(options: dict[str, Any]) -> dict[str, Any]:
    return {**options, "seed": np.random.randint(np.iinfo(np.int32).max)} if options.get("seed") is None else options


def _result(request: Request) -> Result:
    return Result(request, request.answer(["text"]))


def _count(done: int, total: int) -> None:
    print(f"\r{done} of {total} replications", end="\n" if done == total else "", file=sys.stderr, flush=True)
