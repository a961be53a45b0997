"""Loads any data as Java's ``NamedGraph``."""

import os
from dataclasses import dataclass
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from . import _jvm, _labels, _tables
from ._calls import Runner
from ._sources import Table, table_of

_SWITCHES = ("directed", "two_mode", "header", "labels", "strict")
_FOR_FILES = ("encoding", "separator", "header", "comments", "part", "labels")


@dataclass(frozen=True)
class Loaded:
    """A graph in Java, and what Python needs to know of it."""

    named: Any

    #: The objects that went in, unless Java's names stand for them.
    vertices: NDArray[Any] | None

    title: str
    notes: list[str]
    warnings: list[str]
    directed: bool
    weighted: bool


def checked(keywords: dict[str, Any]) -> dict[str, Any]:
    """Return the keywords that were given, as ``load`` takes them."""
    for name in _SWITCHES:
        value = keywords.get(name)
        if value is not None and not isinstance(value, bool | np.bool_):
            raise TypeError(f"{name} is True or False, not {value!r}")
    where = keywords.get("where")
    conditions = [where] if isinstance(where, str) else list(where or ()) or None
    given = {**keywords, "where": conditions}
    return {name: value for name, value in given.items() if value is not None}


def load(data: Any, options: dict[str, Any], runner: Runner) -> Loaded:
    """Read data. The options have the command line's names, and none is None."""
    paths = paths_of(data)
    if paths:
        title = os.path.basename(paths[0])
        return runner.run(lambda run: _loaded(_loading(options, run).files(paths), None, title))
    wanted: list[str] = []
    if "weight" in options or "where" in options:
        wanted = runner.run(lambda run: list(map(str, _loading(options, run).wantedColumns())))
    # The caller's own thread walks the data, which may be a generator or a database's cursor.
    table = table_of(data, wanted)
    fitted = _for_table(options, table)
    return runner.run(lambda run: _loaded(*_tables.read(table, _loading(fitted, run)), "Graph"))


def count_files(
    paths: list[str], options: dict[str, Any], temp: str | None, runner: Runner
) -> tuple[int, list[str]]:
    """Return the triangles and the warnings of files whose edges may outgrow the heap."""

    def work(execution: Any) -> tuple[int, list[str]]:
        with _loading(options, execution).open(paths, temp) as graph:
            return int(graph.count().triangleCount()), _messages(graph, "WARNING")

    return runner.run(work)


def _messages(graph: Any, kind: str) -> list[str]:
    return [str(each.message()) for each in graph.diagnostics() if str(each.kind()) == kind]


def _loaded(named: Any, vertices: NDArray[Any] | None, title: str) -> Loaded:
    return Loaded(
        named,
        vertices,
        title,
        _messages(named, "NOTE"),
        _messages(named, "WARNING"),
        bool(named.network().isDirected()),
        bool(named.network().isWeighted()),
    )


def paths_of(data: Any) -> list[str]:
    """Return absolute paths, since the JVM does not follow ``os.chdir``; none for other data."""
    parts = data if isinstance(data, list | tuple) else [data]
    if not all(isinstance(part, str | bytes | os.PathLike) for part in parts):
        return []
    if any(not os.fspath(part) for part in parts):
        raise FileNotFoundError("the path is empty")
    return [os.path.abspath(os.path.expanduser(os.fsdecode(part))) for part in parts]


def _for_table(options: dict[str, Any], table: Table) -> dict[str, Any]:
    frame = table.frame
    # Three rows of three numbered columns are more likely a first triangle with weights.
    least = 4 if isinstance(frame.columns, pd.RangeIndex) else 3
    square = least <= len(frame) == frame.shape[1] and "source" not in options
    if square and not table.pairs and set(frame.columns) == set(frame.index):
        raise ValueError(
            "the frame has the same labels on both sides. Give an adjacency matrix to"
            " Graph.from_matrix, or name the endpoint columns with source= and target=."
        )
    if options.get("format") == "adjlist":
        raise ValueError("put each edge in a row of its own, as DataFrame.explode does")
    unfit = [name for name in _FOR_FILES if name in options]
    unfit += ["format"] if options.get("format", "edgelist") != "edgelist" else []
    unfit += [name for name in ("source", "target") if table.pairs and name in options]
    if unfit:
        raise ValueError(f"{unfit[0]}= does not apply to this kind of data")
    return {"directed": bool(table.directed), **_labels.translated(options, frame)}


def _loading(options: dict[str, Any], execution: Any) -> Any:
    words = []
    for name, value in options.items():
        for each in value if name == "where" else [value]:
            words += [name, str(each)]
    return _jvm.java("cli.python.Loading")(words, execution)
