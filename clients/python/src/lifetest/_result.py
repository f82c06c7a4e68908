"""What every command returns."""
import html
import os
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import pandas as pd

from ._engine import ENGINE, Reply
from ._errors import InputError, LifetestWarning
from ._files import replace_file
from ._frames import frame_of, table_of
from ._json import to_json
from ._locale import as_native
from ._request import Request, checked, warn, warnings_in

VIEW_OF_ENDING = {".txt": "text", ".md": "markdown", ".tex": "latex", ".csv": "csv", ".html": "page"}
RECOMPUTED = "This was worked out again, and its numbers now differ from the result's; the engine or a plugin changed."


class Summary(str):
    """A report as the command line prints it, which shows without quotes."""

    def __repr__(self) -> str:
        return str(self)


@dataclass(frozen=True)
class Figure:
    """One plot, which a notebook shows."""

    name: str
    caption: str
    svg: str = field(repr=False)

    def save(self, path: str | os.PathLike[str]) -> None:
        replace_file(path, self.svg)

    def _repr_svg_(self) -> str:
        return self.svg

    def _repr_html_(self) -> str:
        caption = f"<figcaption>{html.escape(self.caption)}</figcaption>"
        return f'<figure style="max-width:480px">{self.svg}{caption}</figure>'


class Figures(list[Figure]):
    def _repr_html_(self) -> str:
        return "".join(figure._repr_html_() for figure in self)


class Result:
    """A command's result. `result["key"]` reads its JSON, and so does an attribute in snake case."""

    def __init__(self, request: Request, reply: Reply) -> None:
        self._request = request.following(reply)
        self._reply = reply

    @property
    def json(self) -> dict[str, Any]:
        """The command line's JSON, with infinities kept."""
        whole: dict[str, Any] = self._reply.get("result", {})
        return whole

    @property
    def table(self) -> pd.DataFrame:
        """The main table: estimates, models, predictions or a study's rows."""
        return table_of(self.json, self._reply.get("tableKeys", []))

    @property
    def warnings(self) -> list[LifetestWarning]:
        return warnings_in(self.json)

    def frame(self, key: str) -> pd.DataFrame:
        """Returns any other table of the JSON, such as `likelihoodRatios`."""
        return frame_of(self.json[key])

    def summary(self) -> Summary:
        return Summary(self._view("text"))

    def plots(self) -> list[Figure]:
        drawn = self._view("plots")
        if drawn["failures"] and not drawn["figures"]:
            raise InputError(" ".join(failure["message"] for failure in drawn["failures"]))
        return Figures(Figure(each["name"], each["caption"], each["svg"]) for each in drawn["figures"])

    def plot(self, name: str = "") -> Figure:
        """Returns the first plot whose name holds a word, such as `hazard`; with none, any probability plot."""
        figures = self.plots()
        for figure in sorted(figures, key=lambda each: "probability" not in each.name):
            if name in figure.name:
                return figure
        raise InputError(f"There is no such plot; there are {[figure.name for figure in figures]}.")

    def save(self, path: str | os.PathLike[str]) -> None:
        """Writes the report in the format that the ending names."""
        view = VIEW_OF_ENDING.get(Path(path).suffix.lower())
        if not view:
            raise InputError(f"The name {path} must end in one of {', '.join(VIEW_OF_ENDING)}.")
        inputs = filter(os.path.exists, map(as_native, self._request.inputs))
        if os.path.exists(path) and any(map(Path(path).samefile, inputs)):
            raise InputError(f"{path} is an input, and writing would destroy it; choose another name.")
        replace_file(path, self._view(view))

    def __getitem__(self, key: str) -> Any:
        return self.json[key]

    def __getattr__(self, name: str) -> Any:
        first, *others = name.split("_")
        key = first + "".join(map(str.capitalize, others))
        if not first or key not in self.json:
            raise AttributeError(name)
        return self.json[key]

    def __repr__(self) -> str:
        return str(self.summary())

    def _repr_html_(self) -> str:
        return str(self._view("html")) if "handle" in self._reply else f"<pre>{html.escape(self.summary())}</pre>"

    def _view(self, name: str) -> Any:
        """The engine keeps recent reports. An older one is worked out again."""
        if name not in self._reply:
            if "handle" not in self._reply:
                raise InputError(f"The command {self._request.command} gives only text; see summary().")
            reply = checked(ENGINE.ask(to_json({"handle": self._reply["handle"], "views": [name]}).encode()))
            if reply["type"] == "forgotten":
                reply = self._request.send([name])
                self._reply["handle"] = reply["handle"]
                if any(reply["result"].get(key) != self.json.get(key) for key in reply["tableKeys"]):
                    warn(LifetestWarning("recomputed", RECOMPUTED))
            self._reply[name] = reply[name]
        return self._reply[name]
