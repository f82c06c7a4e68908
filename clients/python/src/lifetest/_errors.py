"""The engine's errors and warnings, as Python's."""
from collections.abc import Mapping, Sequence
from typing import Any


class LifetestError(Exception):
    """Any error of this package."""


class InputError(LifetestError, ValueError):
    """Data or options that cannot be used. The engine may say where, and which sets of options would settle it."""

    place: Mapping[str, Any] | None = None
    options: Sequence[Sequence[Mapping[str, Any]]] = ()


class EngineError(LifetestError, RuntimeError):
    """The engine could not be started, died, or has a fault of its own."""


class NoResultError(LifetestError):
    """Nothing usable came out. `result` is the engine's JSON, and `codes` are those of the warnings that say why."""

    def __init__(self, message: str, codes: tuple[str, ...], result: dict[str, Any]) -> None:
        super().__init__(message, codes, result)
        self.codes = codes
        self.result = result

    def __str__(self) -> str:
        return str(self.args[0])


class LifetestWarning(UserWarning):
    """Something to know before relying on a result. Its text starts with its code, so that a filter can match that."""

    def __init__(self, code: str, message: str) -> None:
        super().__init__(code, message)
        self.code = code
        self.message = message

    def __str__(self) -> str:
        return f"{self.code}: {self.message}"
