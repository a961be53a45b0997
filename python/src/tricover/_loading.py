"""Loads any data as Java's ``NamedGraph``."""

import os
from dataclasses import dataclass
from typing import Any

import pandas as pd
from numpy.typing import NDArray

from . import _jvm, _labels, _tables
from ._calls import Runner
from ._sources import Table, table_of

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


def load(data: Any, options: dict[str, Any], runner: Runner) -> Loaded:
    """Read data. The options have the command line's names, and none is None."""
    paths = _paths(data)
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


def _loaded(named: Any, vertices: NDArray[Any] | None, title: str) -> Loaded:
    found = [(str(each.kind()), str(each.message())) for each in named.diagnostics()]
    return Loaded(
        named,
        vertices,
        title,
        [message for kind, message in found if kind == "NOTE"],
        [message for kind, message in found if kind != "NOTE"],
        bool(named.network().isDirected()),
        bool(named.network().isWeighted()),
    )


def _paths(data: Any) -> list[str]:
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
