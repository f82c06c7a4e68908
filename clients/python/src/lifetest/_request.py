"""A command with its options and data, as the engine takes it."""
import os
import sys
import tempfile
import warnings
from collections.abc import Mapping, Sequence
from contextlib import ExitStack
from dataclasses import dataclass, field, replace
from typing import Any

import pandas as pd

from ._dates import Origins, conditions_in_days, in_days, origins_in, quantities_in_days
from ._engine import ENGINE, Progress, Reply
from ._errors import EngineError, InputError, LifetestWarning, NoResultError
from ._json import to_json
from ._tables import ROLES, Column, column_of, named_vectors, paired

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
    origins: Origins = field(default_factory=dict)

    def following(self, reply: Reply) -> "Request":
        """Returns the basis of later requests, which must leave this one's outputs alone and read the same files."""
        options = {name: value for name, value in self.options.items() if name not in reply.get("outputs", [])}
        return replace(self, options=options, inputs=reply.get("inputs", {}))

    def with_options(self, options: Mapping[str, Any]) -> "Request":
        """A frame among them becomes a table of the option's name."""
        named = {name.rstrip("_").replace("_", "-"): value for name, value in options.items()}
        for name, value in named.items():
            if value is not None and pd.api.types.is_scalar(value) and pd.isna(value):
                raise InputError(f"The option {name} is NaN; give it a value, or None.")
        tables = {
            name: [column_of(*each) for each in in_days(paired(named_vectors(value)), self.origins)]
            for name, value in named.items() if isinstance(value, pd.DataFrame)}
        named.update((name, name) for name in tables)
        if "use" in named:
            named["use"] = conditions_in_days(named["use"], self.origins)
        return replace(self, options={**self.options, **named}, tables={**self.tables, **tables})

    def with_data(self, data: Any, options: Mapping[str, Any]) -> "Request":
        """An option named after a role, such as `status`, is a column's name or a vector."""
        roles = {role: options[role] for role in ROLES if options.get(role) is not None}
        vectors = {role: value for role, value in roles.items() if not isinstance(value, str)}
        others = {name: value for name, value in options.items() if name not in ROLES}
        if isinstance(data, (str, os.PathLike)):
            if vectors:
                raise InputError(f"With a file, {' and '.join(vectors)} must be the name of a column.")
            path = os.path.abspath(os.path.expanduser(data))
            return replace(self, arguments=(path,)).with_options(_with_roles(others, roles))
        own = named_vectors(data)
        taken = {name.lower() for name, _ in own}
        names = {role: f"{role} given" if role in taken else role for role in vectors}
        table = paired(own + [(names[role], values) for role, values in vectors.items()])
        origins = origins_in(table, others)
        request = replace(
            self, arguments=("data",), origins=origins,
            tables={"data": [column_of(*each) for each in in_days(table, origins)]})
        return request.with_options(_with_roles(others, {**roles, **names}))

    def send(self, views: Sequence[str] = (), progress: Progress | None = None) -> Reply:
        """Raises the engine's errors, but not its warnings."""
        options = dict(self.options)
        if restated := quantities_in_days(options.get("quantity"), self.origins):
            options["quantity"] = list(restated.values())
        with ExitStack() as files:
            request = {
                "command": self.command, "options": options, "arguments": self.arguments, "views": views,
                "tables": {name: [_sent(column, files) for column in table] for name, table in self.tables.items()},
                "inputs": self.inputs, "spelling": "python",
                **({} if self.document is None else {"document": self.document}),
            }
            reply = ENGINE.ask(to_json(request).encode(), progress)
        _name_as_asked(checked(reply).get("result", {}), restated)
        return reply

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


def _with_roles(options: Mapping[str, Any], names: Mapping[str, str]) -> Mapping[str, Any]:
    given = options.get("column") or []
    return {**options, "column": [names, *([given] if isinstance(given, (str, Mapping)) else given)]}


def _name_as_asked(result: dict[str, Any], restated: Mapping[str, str]) -> None:
    for each in (result, *result.get("groups", {}).values()) if restated else ():
        if found := each.get("quantities"):
            others = {name: value for name, value in found.items() if name not in restated.values()}
            each["quantities"] = {**{asked: found[sent] for asked, sent in restated.items()}, **others}


def warn(warning: LifetestWarning) -> None:
    warnings.warn(warning, stacklevel=_depth_of_caller())


def checked(reply: Reply) -> Reply:
    if reply["type"] == "error":
        if reply["status"] != BAD_INPUT:
            raise EngineError(reply["message"])
        error = InputError(reply["message"])
        error.options, error.place = reply.get("options", []), reply.get("place")
        raise error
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
