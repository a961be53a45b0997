"""The public graph: each method calls Java once, and turns its arrays into a result."""

import inspect
import json
import os
import warnings
from collections.abc import Callable, Hashable, Iterable, Sequence
from functools import cached_property
from typing import Any, Literal, TypeVar, overload

import jpype
import numpy as np
import pandas as pd
from numpy.typing import NDArray

from . import _jvm
from ._calls import Runner
from ._errors import GraphWarning
from ._loading import checked, count_files, load, paths_of
from ._report import Report
from ._sources import of_matrix

T = TypeVar("T")
Columns = dict[str, NDArray[Any]]

_ABOUT_ARCS = ("directed", "weight", "merge", "clustering")
_ENDS = ("source", "target", "a", "b", "c")


class Graph:
    """An immutable graph, read once and then asked many times.

    Args:
        data: A path or a list of paths; pairs or an (m, 2) array; a pandas, Polars or Arrow table;
            a SciPy sparse matrix; or a NetworkX or igraph graph.
        source: The column of an edge's one end: its name, or its number from 1.
        target: The column of its other end.
        directed: Whether to keep directions. By default, only those of a directed graph object.
        weight: The column or attribute of the weights.
        merge: How the weights of repeats become one. By default, they must agree.
        clustering: The definition of clustering, where a method is given none.
        where: One or more conditions that an edge must pass, such as ``"weight>=2"``.
        two_mode: Whether the two endpoint columns are different kinds of thing.
        format: A file's format; ``"edgelist"`` also takes every row of a table as it is.
        encoding: A file's text encoding.
        separator: A file's separator.
        header: Whether a file's first row is a header.
        comments: The marks that begin a comment in a file.
        part: The sheet, variable, array or JSON list to read, in a file that has several.
        labels: Whether labels name the vertices of a GraphML, GEXF or JSON file.
        strict: Whether a warning is an error.
        threads: The most threads to use. By default, all cores.
        progress: Whether long work shows a bar. By default, in a terminal or a notebook.

    Raises:
        ValueError: For damaged or ambiguous data, a wrong shape or a missing column.
        FileNotFoundError: For a missing file.
        MemoryError: If the JVM's heap is too small.
    """

    def __init__(
        self,
        data: Any,
        *,
        source: Hashable | None = None,
        target: Hashable | None = None,
        directed: bool | None = None,
        weight: Hashable | None = None,
        merge: Literal["sum", "mean", "min", "max", "count"] | None = None,
        clustering: str | None = None,
        where: str | Iterable[str] | None = None,
        two_mode: bool | None = None,
        format: str | None = None,
        encoding: str | None = None,
        separator: str | None = None,
        header: bool | None = None,
        comments: str | None = None,
        part: str | None = None,
        labels: bool | None = None,
        strict: bool = False,
        threads: int | None = None,
        progress: bool | None = None,
    ) -> None:
        given = {
            "directed": directed,
            "two_mode": two_mode,
            "header": header,
            "labels": labels,
            "strict": strict,
            "source": source,
            "target": target,
            "weight": weight,
            "merge": merge,
            "where": where,
            "format": format,
            "encoding": encoding,
            "separator": separator,
            "comments": comments,
            "part": part,
        }
        self._runner = Runner(threads, progress)
        self._loaded = load(data, checked(given), self._runner)
        self._clustering = clustering
        self._merge = merge
        if clustering is not None:
            self._ask(lambda answers: answers.measured(clustering))
        for message in self._loaded.warnings:
            warnings.warn(message, GraphWarning, stacklevel=2)

    @classmethod
    def from_matrix(cls, matrix: Any, **options: Any) -> "Graph":
        """Return the graph of a square SciPy, NumPy or pandas adjacency matrix.

        A cell that is finite and not zero is an edge, from its row to its column. The options are
        those of ``Graph``; ``weight="weight"`` keeps the cells' values.
        """
        return cls(of_matrix(matrix, options.get("weight") is not None), **options)

    @property
    def notes(self) -> list[str]:
        """What was routinely assumed or dropped while reading, such as repeated edges."""
        return list(self._loaded.notes)

    def count(self) -> int:
        """Return the number of triangles."""
        named = self._loaded.named
        return self._runner.run(lambda run: int(_jvm.java("Triangles").count(named.graph(), run)))

    def stats(self, *, clustering: str | None = None) -> dict[str, Any]:
        """Return the size, the triangles and the clustering, under the keys of ``stats --json``."""
        summary = self._summary(lambda answers: answers.stats(clustering or self._clustering))
        return (
            {**summary, "warnings": self._loaded.warnings[:]} if self._loaded.warnings else summary
        )

    def vertices(
        self,
        columns: Sequence[str] | None = None,
        *,
        clustering: str | None = None,
        top: int | None = None,
        by: str | None = None,
    ) -> pd.DataFrame:
        """Return each vertex's degree, triangles, clustering and centrality.

        Directions add ``in_degree`` and ``out_degree``, and weights add ``strength``. Only the
        ``columns`` that are asked for are computed. ``by`` sorts, highest first, and ``top`` cuts.
        """
        definition = clustering or self._clustering
        known = self._ask(lambda answers: [str(name) for name in answers.vertexColumns()])
        return _ranked(
            lambda names: self._by_vertex(lambda answers: answers.vertices(names, definition)),
            known,
            columns,
            top,
            by,
        )

    def edges(
        self, columns: Sequence[str] | None = None, *, top: int | None = None, by: str | None = None
    ) -> pd.DataFrame:
        """Return each undirected edge's triangles and trussness, chosen as in ``vertices``."""
        known = self._ask(lambda answers: [str(name) for name in answers.edgeColumns()])
        return _ranked(
            lambda names: self._frame(lambda answers: answers.edges(names)), known, columns, top, by
        )

    def triangles(
        self, *, vertex: Hashable | None = None, limit: int | None = None
    ) -> pd.DataFrame:
        """Return the triangles as the columns a, b and c: all, or those at one vertex."""
        _require_natural("limit", limit)
        number = -1 if vertex is None else self._number(vertex)
        most = 2**62 if limit is None else min(int(limit), 2**62)
        return self._frame(lambda answers: answers.triangles(number, most))

    def truss(self, k: int | Literal["max"] | None = None) -> pd.DataFrame:
        """Return the size of every k-truss; or the edges of one, or of the densest."""
        if k is None:
            return pd.DataFrame(self._columns(lambda answers: answers.trussSizes()))
        if k == "max":
            return self._frame(lambda answers: answers.truss(None))
        _require_natural("k", k)
        least = min(int(k), 2**31 - 1)
        return self._frame(lambda answers: answers.truss(jpype.JInt(least)))

    def census(self, *, by_vertex: bool = False) -> pd.DataFrame:
        """Return the counts of the 16 triads, or for each vertex those of the 13 connected ones."""
        if not self._loaded.directed:
            raise ValueError("a census needs directions: make the graph with directed=True")
        if by_vertex:
            return self._by_vertex(lambda answers: answers.censusByVertex())
        counts = self._ask(
            lambda answers: {str(k): int(str(v)) for k, v in answers.census().items()}
        )
        exact = np.array(list(counts.values()), np.int64 if counts["003"] < 2**63 else object)
        return pd.DataFrame({"type": list(counts), "count": pd.Series(exact, dtype=exact.dtype)})

    @overload
    def balance(self, *, by_vertex: Literal[False] = False) -> dict[str, Any]: ...

    @overload
    def balance(self, *, by_vertex: Literal[True]) -> pd.DataFrame: ...

    def balance(self, *, by_vertex: bool = False) -> dict[str, Any] | pd.DataFrame:
        """Return the keys of ``balance --json``, or each vertex's balanced and other triangles."""
        if not self._loaded.weighted or self._merge == "count":
            raise ValueError('balance needs signs: give weight=, and no merge="count"')
        if by_vertex:
            return self._by_vertex(lambda answers: answers.balanceByVertex())
        return self._summary(lambda answers: answers.balance())

    def report(
        self, path: str | os.PathLike[str] | None = None, *, clustering: str | None = None
    ) -> Report:
        """Return a page about the graph, and save it if a path is given."""

        def make(answers: Any) -> str:
            place = None if path is None else os.path.abspath(os.path.expanduser(path))
            file = None if place is None else answers.pageFile(place)
            page = answers.report(self._loaded.title, clustering or self._clustering)
            if file is not None:
                file.write(page)
            return str(page)

        return Report(self._ask(make))

    def __repr__(self) -> str:
        named = self._loaded.named
        return "tricover.Graph" + self._runner.run(lambda _: str(named.network()))[len("Network") :]

    def __reduce__(self) -> tuple[Any, ...]:
        raise TypeError("a Graph lives in this process's JVM; pickle its data instead")

    @cached_property
    def _vertices(self) -> NDArray[Any]:
        def names(answers: Any) -> NDArray[Any]:
            numbers = answers.numbers()
            if numbers is None:
                return np.array(_jvm.unpack(answers.names()), object)
            return _jvm.array(numbers)

        return self._ask(names) if self._loaded.vertices is None else self._loaded.vertices

    def _number(self, vertex: Hashable) -> int:
        try:
            return int(self._vertices.tolist().index(vertex))
        except ValueError:
            raise ValueError(f"the graph has no vertex {vertex!r}") from None

    def _ask(self, question: Callable[[Any], T]) -> T:
        named = self._loaded.named
        return self._runner.run(lambda run: question(_jvm.java("cli.python.Answers")(named, run)))

    def _summary(self, question: Callable[[Any], Any]) -> dict[str, Any]:
        return dict(json.loads(self._ask(lambda answers: str(question(answers)))))

    def _columns(self, question: Callable[[Any], Any]) -> Columns:
        return self._ask(
            lambda answers: {
                str(name): _jvm.array(each) for name, each in question(answers).items()
            }
        )

    def _by_vertex(self, question: Callable[[Any], Any]) -> pd.DataFrame:
        return pd.DataFrame({"vertex": _series(self._vertices.copy()), **self._columns(question)})

    def _frame(self, question: Callable[[Any], Any]) -> pd.DataFrame:
        return pd.DataFrame(
            {
                name: _series(self._vertices[values]) if name in _ENDS else values
                for name, values in self._columns(question).items()
            }
        )


def count(data: Any, *, temp: str | os.PathLike[str] | None = None, **options: Any) -> int:
    """Return the number of triangles. The data and the options are those of ``Graph``.

    The edges of files go to disk if they outgrow the heap: to the folder ``temp``, or else to the
    system's temporary one. That holds without directions and weights, which change no count.
    """
    paths = paths_of(data)
    plain = inspect.signature(Graph).parameters.keys() - {"data", *_ABOUT_ARCS}
    if not paths or not options.keys() <= plain:
        return Graph(data, **options).count()
    runner = Runner(options.pop("threads", None), options.pop("progress", None))
    folder = None if temp is None else paths_of(temp)[0]
    triangles, doubts = count_files(paths, checked(options), folder, runner)
    for message in doubts:
        warnings.warn(message, GraphWarning, stacklevel=2)
    return triangles


def _series(vertices: NDArray[Any]) -> "pd.Series[Any]":
    """Vertices get a narrower type than object only where that changes none of them."""
    series = pd.Series(vertices, dtype=vertices.dtype, copy=False)
    alike = pd.api.types.infer_dtype(vertices, skipna=False) in ("integer", "string")
    return series.infer_objects() if alike else series


def _ranked(
    compute: Callable[[list[str]], pd.DataFrame],
    known: list[str],
    columns: Sequence[str] | None,
    top: int | None,
    by: str | None,
) -> pd.DataFrame:
    _require_natural("top", top)
    shown = known if columns is None else [columns] if isinstance(columns, str) else list(columns)
    by = "triangles" if by is None and top is not None else by
    needed = list(dict.fromkeys(shown if by is None else [*shown, by]))
    for name in needed:
        if name not in known:
            raise ValueError(f"unknown column {name!r}. Choose from {', '.join(known)}.")
    table = compute(needed)
    if by is None:
        return table
    table = table.sort_values(by, ascending=False, kind="stable", ignore_index=True).iloc[:top]
    return table if by in shown else table.drop(columns=by)


def _require_natural(name: str, value: object) -> None:
    if value is not None and not (isinstance(value, int | np.integer) and value >= 0):
        raise ValueError(f"{name} is a whole number that is not negative, not {value!r}")
