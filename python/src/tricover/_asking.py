"""Asks Java a question: turns keywords into its words, and its answer into Python's objects."""

import math
import os
import warnings
from itertools import chain
from typing import Any

import numpy as np
import pandas as pd

from . import _answers, _jvm
from ._calls import Runner
from ._errors import GraphWarning
from ._loading import Loaded, absolute
from ._vertices import Vertices, given_pairs

#: The columns that hold data rows, counted from 1.
ROWS = ["row1", "row2", "row3"]


class Asker:
    """A graph in Java, and the objects that stand for its vertices."""

    def __init__(self, loaded: Loaded, runner: Runner) -> None:
        self.handle = loaded.handle
        self.runner = runner
        self.loaded = loaded
        self._by_side: dict[bool | None, Vertices] = {}
        self._timed: dict[tuple[Any, Any], Asker] = {}

    def answer(self, question: str, keywords: dict[str, Any]) -> Any:
        """Return a dict, a DataFrame or a page. A keyword ``path`` names a file to write."""
        given = {name: value for name, value in keywords.items() if value is not None}
        given.pop("self", None)
        if "time" in given:
            if given.get("list") and self._has_repeated_labels():
                message = "index labels repeat, so row1 to row3 are ambiguous. Use reset_index()."
                warnings.warn(message, GraphWarning, stacklevel=4)
            return self._with_times(given["time"], given.pop("time_unit", None))._answer(
                question, given
            )
        return self._answer(question, given)

    def _has_repeated_labels(self) -> bool:
        index = self.loaded.index
        indexes = index if isinstance(index, list) else [index]
        return any(each is not None and not each.is_unique for each in indexes)

    def _with_times(self, time: Any, unit: str | None) -> "Asker":
        """Return the same data, read again with every row and its time."""
        if (asker := self._timed.get((time, unit))) is None:
            more = {"time": time, "directed": True, **({"time_unit": unit} if unit else {})}
            asker = type(self)(self.loaded.read_again(more), self.runner)
            known = _jvm.unpack(self.handle.warnings())
            for message in _jvm.unpack(asker.handle.warnings()):
                if message not in known:
                    warnings.warn(message, GraphWarning, stacklevel=5)
            self._timed = {(time, unit): asker}
        return asker

    def notes(self) -> list[str]:
        """Return the notes of the read and of the questions so far."""
        handles = [each.handle for each in (self, *self._timed.values())]
        notes = self.runner.run(lambda: [_jvm.unpack(each.notes()) for each in handles], 0)
        return list(dict.fromkeys(chain.from_iterable(notes)))

    def _answer(self, question: str, given: dict[str, Any]) -> Any:
        if not given.get("clustering", True):
            del given["clustering"]
        # Only the question `pairs` names the vertices of a two-mode graph without their side.
        right = str(given.get("side")).lower() == "right" if question == "pairs" else None
        numbers, pairs = None, None
        for name in given.keys() & {"vertex", "root"}:
            numbers = self._vertices(right).numbers(given[name])
            given[name] = len(numbers)
        if isinstance(given.get("pairs"), str | os.PathLike):
            given["pairs"] = absolute(given["pairs"])
        elif "pairs" in given:
            if "path" in given:
                raise TypeError("write takes the path of a file as pairs=")
            pairs = given_pairs(given["pairs"])
            numbers = np.concatenate([self._vertices(right).find(end) for _, end in pairs.items()])
            given["pairs"] = len(numbers)
        if "path" in given and question != "report":
            self._require_distinct_names()
        answer = self.ask(question, given, numbers)
        if not isinstance(answer, _answers.Columns):
            return answer
        if pairs is not None:
            return pairs.assign(**{name: cells for name, kind, cells in answer if kind != "VERTEX"})
        if "pairs" in given:
            return _answers.frame(
                answer, lambda: _answers.narrowed(_answers.names(answer.table.names()))
            )
        return self._with_labels(_answers.frame(answer, lambda: self._vertices(right).column))

    def _with_labels(self, table: pd.DataFrame) -> pd.DataFrame:
        """Return a table with the labels of a frame's rows in place of their numbers."""
        for name in table.columns.intersection(ROWS) if self.loaded.index is not None else ():
            table[name] = self.loaded.index.to_flat_index().take(table[name] - 1)
        return table

    def ask(self, question: str, given: dict[str, Any], numbers: Any = None) -> Any:
        """Return Java's answer, in which vertices are still their numbers."""
        files = [absolute(given.pop("path"))] if "path" in given else []
        if not isinstance(given.get("columns", ""), str):
            given["columns"] = list(dict.fromkeys(given["columns"]))

        def work() -> tuple[Any, list[str]]:
            buffer = None if numbers is None else _jvm.buffer(numbers)
            reply = self.handle.ask(question, _jvm.keywords(given), buffer, _jvm.pack(files))
            return _answers.received(reply), _jvm.unpack(self.handle.newWarnings())

        # Samples, or a write to a pipe, may take long even on a small graph.
        endless = files or "null" in given or given.get("rewire")
        size = math.inf if endless else self.loaded.size + (0 if numbers is None else len(numbers))
        answer, warned = self.runner.run(work, size, self.handle)
        for message in warned:
            warnings.warn(message, GraphWarning, stacklevel=6)
        return answer

    def _require_distinct_names(self) -> None:
        vertices = self.loaded.vertices
        if vertices is not None and len(set(map(str, vertices))) < len(vertices):
            raise ValueError(
                "two vertices read alike, as 1 and '1' do, and files and groups would merge them"
            )

    def _vertices(self, right: bool | None) -> Vertices:
        """Return all vertices for None, and else one side under its own names, if there are two."""

        def find() -> Vertices:
            side = None if right is None else self.handle.side(right)
            objects = self.loaded.vertices if side is None else self.loaded.own
            if objects is None:
                names = self.handle.names() if side is None else self.handle.ownNames(right)
                objects = _answers.names(names)
            return Vertices(objects, None if side is None else np.array(side, np.int64))

        if right not in self._by_side:
            self._by_side[right] = self.runner.run(find, self.loaded.size)
        return self._by_side[right]
