"""Writes a request's values as JSON."""
import datetime
import json
import math
import os
from collections.abc import Iterable, Mapping
from decimal import Decimal
from fractions import Fraction
from typing import Any

import numpy as np
import pandas as pd

from ._errors import InputError
from ._locale import as_unicode
from ._tables import DAY, DURATIONS


def to_json(value: Any) -> str:
    """The module json writes infinities and NaN as words that are no JSON."""
    value = _plain(value)
    if isinstance(value, float) and not math.isfinite(value):
        return "null" if math.isnan(value) else "1e999" if value > 0 else "-1e999"
    if isinstance(value, str):
        return json.dumps(as_unicode(value))
    if value is None or isinstance(value, (int, float)):
        return json.dumps(value)
    if isinstance(value, Mapping):
        return "{" + ",".join(f"{to_json(str(key))}:{to_json(each)}" for key, each in value.items()) + "}"
    if isinstance(value, Iterable):
        return "[" + ",".join(map(to_json, value)) + "]"
    raise InputError(f"A {type(value).__name__} cannot be an option; give text, numbers, a list or a dict.")


def _plain(value: Any) -> Any:
    """A series under names is a dict, as in `params=fit.parameters["estimate"]`, and a duration is its days."""
    if type(value) in (float, int, str):
        return value
    if value is pd.NaT or value is pd.NA:
        raise InputError("An option has a missing value; give it one, or None.")
    if isinstance(value, pd.Series) and value.index.inferred_type == "string":
        return value.to_dict()
    if isinstance(value, DURATIONS):
        return pd.Timedelta(value) / DAY
    if isinstance(value, np.datetime64):
        return str(value)
    if isinstance(value, (np.ndarray, np.generic, pd.Series, pd.Index)):
        return list(value) if value.dtype.kind in "mM" else value.tolist()
    if isinstance(value, (Decimal, Fraction)):
        return float(value)
    if isinstance(value, os.PathLike):
        return os.path.expanduser(value)
    return str(value) if isinstance(value, datetime.date) else value
