"""A command with its options and data, as the engine takes it."""
import datetime
import json
import math
import os
import sys
import tempfile
import warnings
from collections.abc import Iterable, Mapping, Sequence
from contextlib import ExitStack
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np
import pandas as pd

from ._engine import ENGINE, Progress, Reply
from ._errors import EngineError, InputError, LifetestWarning, NoResultError
from ._tables import ROLES, Column, columns_of

BAD_INPUT = 2
NO_RESULT = 3
MOST_VALUES_AS_TEXT = 2000


@dataclass(frozen=True)
class Request:
    command: str
    options: Mapping[str, Any] = field(default_factory=dict)
    arguments: tuple[str, ...] = ()
    tables: Mapping[str, list[Column]] = field(default_factory=dict)
    document: Mapping[str, Any] | None = None
    inputs: Mapping[str, str] = field(default_factory=dict)

    def following(self, reply: Reply) -> "Request":
        """Returns the basis of later requests, which must leave this one's outputs alone and read the same files."""
        options = {name: value for name, value in self.options.items() if name not in reply.get("outputs", [])}
        return replace(self, options=options, inputs=reply.get("inputs", {}))

    def with_options(self, options: Mapping[str, Any]) -> "Request":
        """A frame among them becomes a table of the option's name."""
        named = {name.rstrip("_").replace("_", "-"): value for name, value in options.items()}
        for name, value in named.items():
            if isinstance(value, float) and math.isnan(value):
                raise InputError(f"The option {name} is NaN; give it a value, or None.")
        tables = {name: columns_of(value, {}) for name, value in named.items() if isinstance(value, pd.DataFrame)}
        named.update((name, name) for name in tables)
        return replace(self, options={**self.options, **named}, tables={**self.tables, **tables})

    def with_data(self, data: Any, options: Mapping[str, Any]) -> "Request":
        """An option named after a role, such as `status`, is a column's name or a vector."""
        roles = {role: options[role] for role in ROLES if options.get(role) is not None}
        vectors = {role: value for role, value in roles.items() if not isinstance(value, str)}
        others = {name: value for name, value in options.items() if name not in ROLES}
        if names := {role: value for role, value in roles.items() if isinstance(value, str)}:
            given = others.get("column") or []
            others["column"] = [names, *([given] if isinstance(given, (str, Mapping)) else given)]
        if not isinstance(data, (str, os.PathLike)):
            return replace(self, arguments=("data",), tables={"data": columns_of(data, vectors)}).with_options(others)
        if vectors:
            raise InputError(f"With a file, {' and '.join(vectors)} must be the name of a column.")
        return replace(self, arguments=(os.path.abspath(data),)).with_options(others)

    def send(self, views: Sequence[str] = (), progress: Progress | None = None) -> Reply:
        """Raises the engine's errors, but not its warnings."""
        with ExitStack() as files:
            request = {
                "command": self.command, "options": self.options, "arguments": self.arguments, "views": views,
                "tables": {name: [_sent(column, files) for column in table] for name, table in self.tables.items()},
                "inputs": self.inputs,
                **({} if self.document is None else {"document": self.document}),
            }
            reply = ENGINE.ask(to_json(request).encode(), progress)
        return checked(reply)

    def answer(self, views: Sequence[str] = (), progress: Progress | None = None) -> Reply:
        """Also issues the warnings, and raises them if there is no result."""
        reply = self.send(views, progress)
        found = warnings_in(reply.get("result", {}))
        if reply["status"] == NO_RESULT:
            why = " ".join(warning.message for warning in found) or reply.get("text", "There is no result.")
            raise NoResultError(why, tuple(warning.code for warning in found), reply["result"])
        for warning in found:
            warn(warning)
        return reply


def warn(warning: LifetestWarning) -> None:
    warnings.warn(warning, stacklevel=_depth_of_caller())


def checked(reply: Reply) -> Reply:
    if reply["type"] == "error":
        raise (InputError if reply["status"] == BAD_INPUT else EngineError)(reply["message"])
    return reply


def warnings_in(result: Mapping[str, Any]) -> list[LifetestWarning]:
    own = [LifetestWarning(each["code"], each["message"]) for each in result.get("warnings", [])]
    return own + [
        LifetestWarning(warning.code, f"Group {name}: {warning.message}")
        for name, group in result.get("groups", {}).items() for warning in warnings_in(group)
    ]


def _depth_of_caller() -> int:
    depth, frame = 1, sys._getframe(1)
    while frame.f_back and frame.f_globals.get("__package__") == __package__:
        depth, frame = depth + 1, frame.f_back
    return depth


def _sent(column: Column, files: ExitStack) -> dict[str, Any]:
    sent: dict[str, Any] = {"name": column.name}
    if column.levels is not None:
        sent.update(levels=column.levels, reference=column.reference)
    if column.values.size <= MOST_VALUES_AS_TEXT:
        return {**sent, "values": column.values}
    path = os.path.join(files.enter_context(tempfile.TemporaryDirectory(prefix="lifetest")), "column")
    column.values.astype("<f8", copy=False).tofile(path)
    return {**sent, "file": path}


def to_json(value: Any) -> str:
    """The module json writes infinities and NaN as words that are no JSON."""
    if isinstance(value, (np.ndarray, np.generic, pd.Series, pd.Index)):
        value = value.tolist()
    if isinstance(value, float) and not math.isfinite(value):
        return "null" if math.isnan(value) else "1e999" if value > 0 else "-1e999"
    if value is None or isinstance(value, (str, int, float)):
        return json.dumps(value)
    if isinstance(value, (os.PathLike, datetime.date)):
        return json.dumps(str(value))
    if isinstance(value, Mapping):
        return "{" + ",".join(f"{json.dumps(str(key))}:{to_json(each)}" for key, each in value.items()) + "}"
    if isinstance(value, Iterable):
        return "[" + ",".join(map(to_json, value)) + "]"
    raise InputError(f"A {type(value).__name__} cannot be an option; give text, numbers, a list or a dict.")
