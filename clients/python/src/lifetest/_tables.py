"""Turns frames and arrays into the columns of a request."""
import datetime
import numbers
import os
from collections.abc import Mapping, Sequence
from decimal import Decimal
from typing import Any, NamedTuple

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike, NDArray

from ._errors import InputError

Data = pd.DataFrame | pd.Series | Mapping[str, ArrayLike] | ArrayLike | str | os.PathLike[str]
Parameters = Mapping[str, float] | pd.Series
Table = list[tuple[str, pd.Series]]

ROLES = ("status", "censored", "count", "weight", "removed", "entry", "cutoff")
LARGEST_EXACT_INTEGER = 2 ** 53
DAY = pd.Timedelta(days=1)
DURATIONS = (datetime.timedelta, np.timedelta64)
DATES = (datetime.date, np.datetime64, pd.Period)


class Column(NamedTuple):
    """Numbers, or the places of texts among `levels`; NaN is missing."""

    name: str
    values: NDArray[np.float64]
    levels: list[str] | None = None
    reference: str | None = None


def named_vectors(data: Any) -> list[tuple[str, Any]]:
    """A plain vector is the times."""
    if isinstance(data, pd.DataFrame) and list(data.columns) == [0]:
        return [("time", data[0])]
    if isinstance(data, Mapping) and len({len(each) for each in data.values() if isinstance(each, pd.Series)}) > 1:
        raise InputError("The series differ in length; make them one frame, and drop its incomplete rows.")
    if isinstance(data, (pd.DataFrame, Mapping)):
        return [(str(name), values) for name, values in data.items()]
    if isinstance(data, np.ndarray) and data.dtype.names:
        return [(name, data[name]) for name in data.dtype.names]
    return [("time", data)]


def paired(vectors: Sequence[tuple[str, Any]]) -> Table:
    """Pairs series by their index, in the order of the first. Lists and arrays go by position in that order."""
    indexes = [values.index for _, values in vectors if isinstance(values, pd.Series)]
    return [
        (name, _series(name, _aligned(name, values, indexes[0]) if isinstance(values, pd.Series) else values))
        for name, values in vectors
    ]


def _aligned(name: str, series: pd.Series, index: pd.Index) -> pd.Series:
    if series.index.equals(index):
        return series
    if not series.index.is_unique:
        problem = "repeats a label"
    elif (places := series.index.get_indexer(index)).min(initial=0) < 0:
        problem = f"lacks the label {index[places < 0][0]}"
    else:
        return series.iloc[places]
    raise InputError(f"Series are paired by their index, and that of '{name}' {problem}; "
                     "to pair them by position, pass it as .to_numpy().")


def _series(name: str, values: Any) -> pd.Series:
    """Gives a column of objects the type that its cells share."""
    if np.ndim(values) != 1:
        raise InputError(f"'{name}' is not one column; give a vector, or a data frame whose columns have names.")
    series = pd.Series(values, dtype=None if len(values) else float)
    if series.dtype != object:
        return series
    kinds = set(map(type, series.dropna()))
    if kinds and all(issubclass(kind, DURATIONS) for kind in kinds):
        return pd.to_timedelta(series)
    if kinds and all(issubclass(kind, (numbers.Real, Decimal, np.bool_)) for kind in kinds):
        if not all(issubclass(kind, numbers.Integral) for kind in kinds) or _is_exact(series.dropna()):
            return series.map(float, na_action="ignore").mask(series.isna(), np.nan).astype(float)
    return series


def _is_exact(integers: pd.Series) -> bool:
    return not (integers.abs() > LARGEST_EXACT_INTEGER).any()


def holds_dates(series: pd.Series) -> bool:
    if series.dtype == object:
        kinds = set(map(type, series.dropna()))
        return bool(kinds) and all(issubclass(kind, DATES) for kind in kinds)
    return series.dtype.kind == "M" or isinstance(series.dtype, pd.PeriodDtype)


def column_of(name: str, series: pd.Series) -> Column:
    """Copies the values, so that a result still describes them after they change."""
    kind = series.dtype.kind
    if kind == "c":
        raise InputError(f"The column '{name}' is of type {series.dtype}; give real numbers.")
    if kind == "m":
        series, kind = series / DAY, "f"
    is_decimal = str(series.dtype).startswith("decimal")
    if is_decimal or kind in "bf" or (kind in "iu" and _is_exact(series)):
        return Column(name, series.to_numpy(dtype=float, na_value=np.nan, copy=True))
    codes, uniques = pd.factorize(series.map(_text, na_action="ignore") if series.dtype == object else series)
    reference = None
    if isinstance(series.dtype, pd.CategoricalDtype):
        reference = next(map(_text, series.cat.remove_unused_categories().cat.categories), None)
    return Column(name, np.where(codes < 0, np.nan, codes), [_text(level) for level in uniques], reference)


def as_numbers(points: ArrayLike) -> NDArray[np.float64]:
    """Keeps their shape. NumPy would count a duration in whatever unit stores it."""
    given = np.asarray(points)
    column = column_of("points", _series("points", given.ravel()))
    if column.levels:
        raise InputError("A distribution's functions take numbers or durations.")
    return column.values.reshape(given.shape)


def _text(value: object) -> str:
    if isinstance(value, pd.Timestamp) and value.tz is None and value == value.normalize():
        return str(value.date())
    return str(value)
