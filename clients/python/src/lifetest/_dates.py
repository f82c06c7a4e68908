"""Dates as conditions. The engine would take each for a label, so they go as days since the column's earliest."""
import re
from collections.abc import Iterable, Mapping
from typing import Any

import pandas as pd

from ._errors import InputError
from ._tables import DAY, Table, holds_dates

QUOTED = r'"[^"]*"|`[^`]*`'
# A target and a column within factor() are no numeric conditions.
NOT_NUMERIC = re.compile(rf"(?:^|;)[^~]*~|\bfactor\s*\((?:{QUOTED}|[^)])*\)")
WORD = re.compile(rf'{QUOTED}|[^\s"`()+*:,=]+')
SETTING = re.compile(rf'({QUOTED}|[\w.-]+)\s*=\s*["`]?(\d{{4}}-\d\d(?:[\d:.+ TZ-]*[\dZ]))["`]?')

Origins = Mapping[str, pd.Timestamp]


def origins_in(table: Table, options: Mapping[str, Any]) -> Origins:
    """Returns the earliest date of each column that an effect takes as a number, under its name in lower case."""
    given = [options.get("effect") or (), options.get("versus") or ()]
    effects = [effect for each in given for effect in ([each] if isinstance(each, str) else each)]
    words = {_key(word) for effect in effects for word in WORD.findall(NOT_NUMERIC.sub(" ", str(effect)))}
    return {_key(name): _moments(values).min() for name, values in table if _key(name) in words and holds_dates(values)}


def in_days(table: Table, origins: Origins) -> Table:
    return [
        (name, (_moments(values) - origins[_key(name)]) / DAY if _key(name) in origins else values)
        for name, values in table
    ]


def conditions_in_days(conditions: Any, origins: Origins) -> Any:
    """Restates the dates in an option such as `use`, or in a quantity such as `mean(at(made=2024-06-01))`."""
    if not origins or conditions is None:
        return conditions
    if isinstance(conditions, str):
        return SETTING.sub(
            lambda found: f"{found[1]}={_days(found[1], found[2], origins)}" if _key(found[1]) in origins else found[0],
            conditions)
    if isinstance(conditions, (Mapping, pd.Series)):
        return {name: _days(name, value, origins) for name, value in conditions.items()}
    return [conditions_in_days(each, origins) for each in conditions]


def quantities_in_days(quantities: str | Iterable[str] | None, origins: Origins) -> dict[str, str]:
    """Returns each as the engine takes it, under the name by which it was asked for."""
    if not origins or quantities is None:
        return {}
    names = map(str.strip, [quantities] if isinstance(quantities, str) else quantities)
    return {name: conditions_in_days(name, origins) for name in names}


def _days(name: Any, value: Any, origins: Origins) -> Any:
    origin = origins.get(_key(name))
    if origin is None or pd.api.types.is_number(value):
        return value
    try:
        moment = value.start_time if isinstance(value, pd.Period) else pd.Timestamp(value)
        return ((moment if moment.tz else moment.tz_localize(origin.tz)) - origin) / DAY
    except (TypeError, ValueError) as fault:
        raise InputError(f"The condition {name} must be a date like those of its column: {fault}") from None


def _moments(series: pd.Series) -> pd.Series:
    if isinstance(series.dtype, pd.PeriodDtype):
        return series.dt.start_time
    has_zones = series.dtype == object and any(getattr(each, "tzinfo", None) for each in series)
    return pd.to_datetime(series, utc=True) if has_zones else pd.to_datetime(series)


def _key(name: object) -> str:
    return str(name).strip('"`').lower()
