"""The public graph: each method asks Java one question, under the command's own names."""

import json
import os
import warnings
from collections.abc import Hashable, Iterable, Sequence
from datetime import timedelta
from typing import Any, Literal

import pandas as pd

from . import _jvm
from ._asking import Asker
from ._calls import Runner
from ._errors import GraphWarning
from ._loading import absolute, checked, load, new_graph, paths_of
from ._report import Report
from ._sources import of_matrix
from ._spans import as_seconds

Path = str | os.PathLike[str]


class Graph:
    """An immutable graph, read once and then asked many times.

    Args:
        data: A path or a list of paths; ``"rmat:14"`` or ``"kron:14"``; pairs, or an (m, 2) or
            (2, m) array; a pandas, Polars or Arrow table, or a dict of columns; a SciPy sparse
            matrix; or a NetworkX or igraph graph.
        source: The column of an edge's one end: its name, or its number from 1.
        target: The column of its other end.
        directed: Whether to keep directions. By default, only those of a directed graph object.
        weight: The column or attribute of the weights.
        merge: How the weights of repeats become one. By default, they must agree.
        clustering: The definition of clustering, where a method is given none.
        where: One or more conditions that an edge must pass, such as ``"weight>=2"``.
        drop_isolated: Whether to leave out the vertices that have no edge.
        time_unit: What a time that is a number counts since 1970. By default, seconds.
        two_mode: Whether the two endpoint columns are different kinds of thing.
        format: A file's format; ``"edgelist"`` also takes every row of a table as it is.
        encoding: A file's text encoding.
        separator: A file's separator.
        header: Whether a file's first row is a header.
        comments: The marks that begin a comment in a file.
        part: The sheet, variable, array or JSON list to read, in a file that has several.
        labels: Whether labels name the vertices of a GraphML, GEXF or JSON file.
        strict: Whether a warning is an error.
        seed: The seed of a generated graph.
        temp: The folder for the edges of files that outgrow the heap.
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
        drop_isolated: bool = False,
        time_unit: Literal["s", "ms", "us", "ns"] | None = None,
        two_mode: bool | None = None,
        format: str | None = None,
        encoding: str | None = None,
        separator: str | None = None,
        header: bool | None = None,
        comments: str | None = None,
        part: str | None = None,
        labels: bool | None = None,
        strict: bool = False,
        seed: int | None = None,
        temp: Path | None = None,
        threads: int | None = None,
        progress: bool | None = None,
    ) -> None:
        given = dict(locals())
        del given["self"], given["data"]
        self._load(data, given)

    @classmethod
    def from_matrix(cls, matrix: Any, **options: Any) -> "Graph":
        """Return the graph of a SciPy, NumPy or pandas adjacency matrix.

        A cell that is finite and not zero is an edge, from its row to its column. The options are
        those of ``Graph``; ``weight="weight"`` keeps the cells' values. With ``two_mode=True`` the
        rows and the columns are different vertices, and the matrix need not be square.
        """
        weighted = options.get("weight") is not None
        return cls(of_matrix(matrix, weighted, bool(options.get("two_mode"))), **options)

    @property
    def notes(self) -> list[str]:
        """What was routinely assumed or left out, by the read and by the questions so far."""
        return self._asker.notes()

    def count(self, *, algorithm: str | None = None) -> int:
        """Return the number of triangles."""
        return int(self._answer("count", locals())["triangles"])

    def estimate(
        self,
        *,
        error: float | None = None,
        confidence: float | None = None,
        seed: int | None = None,
    ) -> dict[str, Any]:
        """Return the triangles from a sample: by default, within 1% at 99% confidence."""
        return dict(self._answer("estimate", locals()))

    def stats(
        self,
        *,
        clustering: str | None = None,
        null: int | None = None,
        seed: int | None = None,
        swaps: int | None = None,
        null_model: str | None = None,
    ) -> Any:
        """Return a dict of the size, the triangles and the clustering.

        With ``null``, return a DataFrame that compares them with so many random graphs.
        """
        return self._answer("stats", locals())

    def vertices(
        self,
        columns: Sequence[str] | None = None,
        *,
        clustering: str | None = None,
        top: int | None = None,
        by: str | None = None,
        vertex: Any = None,
        min_degree: int | None = None,
    ) -> pd.DataFrame:
        """Return each vertex's degree, triangles, clustering and centrality.

        Directions add ``in_degree`` and ``out_degree``, and weights add ``strength``. Only the
        ``columns`` that are asked for are computed. ``by`` sorts, highest first, and ``top`` cuts.
        ``vertex`` is one vertex, or a list of them. The columns ``trussness``, ``constraint``,
        ``effective_size``, ``butterflies``, ``square_clustering`` and ``latapy_clustering`` come
        only on request, as does a directed graph's ``cycles``.
        """
        return self._table("vertices", locals())

    def edges(
        self,
        columns: Sequence[str] | None = None,
        *,
        top: int | None = None,
        by: str | None = None,
        arcs: bool = False,
    ) -> pd.DataFrame:
        """Return each undirected edge's triangles and trussness, chosen as in ``vertices``.

        ``butterflies`` and the scores of ``pairs``, but for ``common``, come only on request.
        With ``arcs``, a directed graph gives a row for each arc, in its own direction.
        """
        return self._table("edges", locals())

    def triangles(
        self, *, vertex: Hashable | None = None, limit: int | None = None, type: str | None = None
    ) -> pd.DataFrame:
        """Return the triangles as the columns a, b and c: all, or those at one vertex.

        On a directed graph, ``type`` adds each triangle's triad as a column. It keeps ``"all"``,
        one triad such as ``"030T"``, or with ``"cycle"`` those in which arcs run a, b, c, a.
        """
        return self._table("list", locals())

    def truss(self, k: int | Literal["max"] | None = None) -> pd.DataFrame:
        """Return the size of every k-truss; or the edges of one, or of the densest."""
        return self._table("truss", locals())

    def communities(
        self, k: int | Literal["max"], *, vertex: Any = None, members: bool = False
    ) -> pd.DataFrame:
        """Return the pieces of the k-truss that triangles join: their sizes, or their members."""
        return self._table("communities", locals())

    def pairs(
        self,
        columns: Sequence[str] | None = None,
        *,
        by: str | None = None,
        top: int | None = None,
        per_vertex: int | None = None,
        vertex: Any = None,
        pairs: Any = None,
        min_common: int | None = None,
        with_edges: bool = False,
        side: Literal["left", "right"] | None = None,
    ) -> pd.DataFrame:
        """Return the scores of pairs that have a common neighbour and no edge.

        ``top`` keeps the graph's best, and ``per_vertex`` each vertex's. ``pairs`` is a table or an
        array of exactly the pairs to score, whose order and index are kept. On a two-mode graph,
        the pairs are those of one ``side``.
        """
        return self._table("pairs", locals())

    def butterflies(
        self,
        *,
        null: int | None = None,
        seed: int | None = None,
        swaps: int | None = None,
        null_model: str | None = None,
    ) -> Any:
        """Return a dict of the cycles of four edges; with ``null``, as in ``stats``."""
        return self._answer("butterflies", locals())

    def census(
        self,
        *,
        by_vertex: bool = False,
        null: int | None = None,
        seed: int | None = None,
        swaps: int | None = None,
        null_model: str | None = None,
    ) -> pd.DataFrame:
        """Return the 16 triads, or each vertex's 13 connected ones; ``null`` as in ``stats``."""
        return self._table("census", locals())

    def balance(
        self,
        *,
        by_vertex: bool = False,
        null: int | None = None,
        seed: int | None = None,
        swaps: int | None = None,
        null_model: str | None = None,
    ) -> Any:
        """Return a dict of the triangles by sign, or a DataFrame with ``by_vertex`` or ``null``."""
        return self._answer("balance", locals())

    def temporal(
        self,
        time: Hashable,
        within: float | str | timedelta,
        *,
        time_unit: Literal["s", "ms", "us", "ns"] | None = None,
        distinct_times: bool = False,
        by_vertex: bool = False,
        list: bool = False,
        type: str | None = None,
        limit: int | None = None,
    ) -> pd.DataFrame:
        """Count the triples of rows that form a triangle within a span of the column ``time``.

        ``within`` is a timedelta, a text such as ``"7d"``, or a number in the column's unit.
        ``list`` returns the triples: all, those of one ``type``, or those of ``"cycle"``. Their
        rows are a pandas frame's index labels, positions from 0 in other data, or a file's data
        rows from 1.
        """
        within = as_seconds(within)
        return self._table("temporal", locals())

    def cover(
        self, *, method: str | None = None, root: Hashable | None = None, edges: bool = False
    ) -> Any:
        """Return a dict of the cover's size, or with ``edges`` a DataFrame of it."""
        return self._answer("cover", locals())

    def generate(
        self,
        *,
        rewire: bool = False,
        seed: int | None = None,
        swaps: int | None = None,
        null_model: str | None = None,
    ) -> pd.DataFrame:
        """Return the clean edges or arcs, or with ``rewire`` random ones of the same degrees."""
        return self._table("generate", locals())

    def report(
        self,
        path: Path | None = None,
        *,
        clustering: str | None = None,
        null: int | None = None,
        seed: int | None = None,
        swaps: int | None = None,
        null_model: str | None = None,
    ) -> Report:
        """Return a page about the graph, and save it if a path is given."""
        return Report(self._answer("report", locals()), None if path is None else absolute(path))

    def write(self, path: Path, question: str = "generate", **options: Any) -> None:
        """Write the graph, or the table of another method, to a file, whole or not at all.

        The name chooses the format, as with the command's ``-o``, and the rows are never all in
        memory. The options are the method's, as in ``write("core.gexf", "truss", k=5)``.
        ``raw_names=True`` puts no apostrophe before names that a spreadsheet would run.
        """
        options = {name: as_seconds(value) for name, value in options.items()}
        self._answer("list" if question == "triangles" else question, {**options, "path": path})

    def __repr__(self) -> str:
        return "tricover.Graph" + self._asker.runner.run(
            lambda: str(self._asker.handle.describe()), 0
        )

    def __reduce__(self) -> tuple[Any, ...]:
        raise TypeError("a Graph lives in this process's JVM; pickle its data instead")

    def _load(self, data: Any, options: dict[str, Any], counts_only: bool = False) -> None:
        runner = Runner.taken_from(options)
        self._asker = Asker(load(data, checked(options), runner, counts_only), runner)
        for message in _jvm.unpack(self._asker.handle.warnings()):
            warnings.warn(message, GraphWarning, stacklevel=3)

    def _answer(self, question: str, keywords: dict[str, Any]) -> Any:
        return self._asker.answer(question, keywords)

    def _table(self, question: str, keywords: dict[str, Any]) -> pd.DataFrame:
        table: pd.DataFrame = self._asker.answer(question, keywords)
        return table


def count(data: Any, *, temp: Path | None = None, **options: Any) -> int:
    """Return the number of triangles. The data and the options are those of ``Graph``.

    The edges of files go to disk as soon as they would outgrow the heap.
    """
    graph = Graph.__new__(Graph)
    graph._load(data, {**known_options(options), "temp": temp}, counts_only=True)
    try:
        return graph.count()
    finally:
        graph._asker.handle.close()


def inspect(path: Any, **options: Any) -> dict[str, Any]:
    """Return how a file is read, even one that is refused. The options are those of ``Graph``."""
    runner = Runner.taken_from(options)
    given, paths = checked(known_options(options)), paths_of(path)
    if not paths:
        raise TypeError(f"inspect takes a path or a list of paths, not a {type(path).__name__}")
    text = runner.run(lambda: str(new_graph(given, runner).inspect(_jvm.pack(paths))))
    return dict(json.loads(text))


def known_options(options: dict[str, Any]) -> dict[str, Any]:
    """Return the options, or raise for one that ``Graph`` does not take."""
    if unknown := options.keys() - (Graph.__init__.__kwdefaults__ or {}).keys():
        raise TypeError(f"Graph got an unexpected keyword argument {unknown.pop()!r}")
    return options
