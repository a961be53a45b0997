"""Turns each kind of data into a table of edges. Java then chooses the endpoints.

Here and in the rest of the package, a *place* is an index into a list of vertices or values.
"""

import sys
from collections.abc import Iterable, Mapping, Sequence, Set
from dataclasses import dataclass
from importlib import import_module
from importlib.util import find_spec
from itertools import chain, islice
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import NDArray

_COLUMNS = ("source", "target", "weight")


@dataclass(frozen=True)
class Table:
    """Edges as the rows of a frame."""

    frame: pd.DataFrame

    #: Whether the first two columns are known to be the endpoints.
    pairs: bool = False

    #: Whether the frame is known to be an adjacency matrix.
    matrix: bool = False

    #: How many columns of the index stand before the frame's own.
    leading: int = 0

    #: The labels of the rows, where the data has them.
    index: Any = None

    @property
    def labels(self) -> list[Any]:
        return list(self.frame.columns)

    @property
    def size(self) -> int:
        return len(self.frame)


@dataclass(frozen=True)
class IndexedEdges:
    """The edges of a graph or a matrix, whose ends are places among its vertices."""

    sources: NDArray[Any]
    targets: NDArray[Any]
    values: "dict[str, pd.Series[Any]]"
    vertices: Sequence[Any]

    #: Whether the data says of itself that it is directed, or that it is not.
    directed: bool | None = None

    #: A matrix's columns, among which the targets are places if it is two-mode.
    columns: Sequence[Any] | None = None

    @property
    def labels(self) -> list[Any]:
        """The ends get labels that no attribute has."""
        ends = ["(source)", "(target)"]
        while not self.values.keys().isdisjoint(ends):
            ends = [f"({end} place)" for end in ends]
        return [*ends, *self.values]

    @property
    def size(self) -> int:
        return len(self.sources) + len(self.vertices)


def is_a(data: object, module: str, name: str) -> bool:
    """Return whether data has a type of an optional package, without importing that."""
    return module in sys.modules and isinstance(data, getattr(sys.modules[module], name))


def table_of(data: Any, attributes: Sequence[str]) -> Table | IndexedEdges:
    """Return the edges of data, with these attributes if it is another library's graph."""
    if isinstance(data, Table | IndexedEdges):
        return data
    if isinstance(data, pd.DataFrame):
        return _of_frame(data)
    if isinstance(data, pd.Series) and (data.index.nlevels > 1 or data.index.name is not None):
        # What groupby and stack return. Two levels without names can only be the ends.
        named = data.rename_axis(_COLUMNS[:2]) if data.index.names == [None, None] else data
        taken = data.name is None or data.name in named.index.names
        return _of_frame(named.to_frame("weight" if taken else data.name))
    if is_a(data, "polars", "LazyFrame"):
        data = data.collect()
    if is_a(data, "polars", "DataFrame"):
        return Table(pd.DataFrame({each.name: _polars_column(each) for each in data}, copy=False))
    if is_a(data, "pyarrow", "Table") or is_a(data, "pyarrow", "RecordBatch"):
        return Table(data.to_pandas(types_mapper=_arrow_type, ignore_metadata=True))
    if is_a(data, "networkx", "Graph"):
        return of_networkx(data, attributes)
    if is_a(data, "igraph", "Graph"):
        return _of_igraph(data, attributes)
    if is_sparse(data):
        return of_matrix(data, weighted=bool(attributes))
    if hasattr(data, "__arrow_c_stream__") and not isinstance(data, pd.Series):
        return table_of(_arrow_table(data), attributes)
    if isinstance(data, dict) and _are_columns(data):
        return Table(pd.DataFrame({name: _series(cells) for name, cells in data.items()}))
    # NetworkX's view of the edges is both a mapping and a set of pairs.
    keyed = isinstance(data, Mapping | pd.Series) and not isinstance(data, Set)
    if keyed or not isinstance(data, Iterable):
        raise TypeError(
            f"cannot make a graph of a {type(data).__name__}. Give a path, pairs, an (m, 2) array,"
            " a table, a dict of equally long columns, a sparse matrix, or a NetworkX or igraph"
            " graph. For a dict of neighbours, give networkx.Graph(data)."
        )
    return _of_pairs(data, width=3 if attributes else 2)


def _of_frame(frame: pd.DataFrame) -> Table:
    """Return a frame with its index as further columns, where that may hold vertices."""
    index = frame.index
    levels = [i for i, name in enumerate(index.names) if name is not None and name not in frame]
    if not levels and index.nlevels == 1 and len(frame) == frame.shape[1]:
        # Three rows of three numbered columns are more likely a first triangle with weights.
        numbered = len(frame) > 3 and index.equals(frame.columns)
        levels = [0] if numbered or not isinstance(index, pd.RangeIndex) else []
    # An index that only identifies the rows goes last, so the frame's own columns stay first.
    keyed = index.nlevels == 1 and index.is_unique and 2 <= frame.shape[1] != len(frame)
    return Table(
        _with_index(frame, levels, keyed), leading=0 if keyed else len(levels), index=index
    )


def _with_index(frame: pd.DataFrame, levels: list[int], last: bool = False) -> pd.DataFrame:
    if not levels:
        return frame
    index = frame.index.set_names([*range(frame.index.nlevels)]).to_frame(index=False)[levels]
    names = ["" if frame.index.names[i] is None else frame.index.names[i] for i in levels]
    parts = [index.set_axis(names, axis=1), frame.reset_index(drop=True)]
    return pd.concat(parts[::-1] if last else parts, axis=1)


def of_matrix(matrix: Any, weighted: bool, two_mode: bool = False) -> Table | IndexedEdges:
    """Return a matrix's edges, and the infinite cells that Java refuses as weights."""
    labels: list[Sequence[Any]] = []
    if isinstance(matrix, pd.DataFrame):
        if not matrix.index.is_unique or not matrix.columns.is_unique:
            raise ValueError("a label of the matrix is repeated")
        plain = all(kind.kind in "biuf" for kind in matrix.dtypes)
        if set(matrix.index) == set(matrix.columns) and not two_mode:
            matrix = matrix.loc[:, list(matrix.index)]
        elif not (two_mode and plain):
            # Java matches the labels, and finds those in columns, as it does in a file.
            levels = [] if isinstance(matrix.index, pd.RangeIndex) else range(matrix.index.nlevels)
            return Table(_with_index(matrix, list(levels)), matrix=True)
        labels = [list(matrix.index), list(matrix.columns)]
        matrix = matrix.to_numpy(dtype=float, na_value=np.nan)
    matrix = matrix if is_sparse(matrix) else np.asarray(np.ma.filled(matrix, 0))
    if len(matrix.shape) != 2:
        raise ValueError(f"an adjacency matrix has two axes, and this has the shape {matrix.shape}")
    if matrix.dtype.kind not in "biuf":
        raise ValueError(f"a matrix holds real numbers, and this holds {matrix.dtype}")
    if is_sparse(matrix):
        summed = matrix.tocsr(copy=True)
        summed.sum_duplicates()
        cells = summed.tocoo()
        rows, columns, values = cells.row, cells.col, cells.data
    else:
        rows, columns = np.nonzero(matrix)
        values = matrix[rows, columns]
    counted = weighted & ((rows != columns) | two_mode)
    kept = (values != 0) & (np.isfinite(values) | (np.isinf(values) & counted))
    weights = {"weight": pd.Series(values[kept], dtype=float)}
    left, right = labels or map(range, matrix.shape)
    return IndexedEdges(rows[kept], columns[kept], weights, left, columns=right)


def of_networkx(graph: Any, attributes: Sequence[str], default: object = None) -> IndexedEdges:
    """Return a NetworkX graph's edges, with a default for an attribute that one lacks."""
    nodes = list(graph)
    place = dict(zip(nodes, range(len(nodes)), strict=True)).__getitem__
    if graph.is_multigraph():
        edges = list(graph.edges(data=True))
        sources = np.array([place(edge[0]) for edge in edges], np.int64)
        targets = np.array([place(edge[1]) for edge in edges], np.int64)
        data = [edge[2] for edge in edges]
    else:
        rows = dict(graph.adjacency())
        lengths = np.fromiter(map(len, rows.values()), np.int64, len(rows))
        sources = np.repeat(np.fromiter(map(place, rows), np.int64, len(rows)), lengths)
        neighbours = map(place, chain.from_iterable(rows.values()))
        targets = np.fromiter(neighbours, np.int64, len(sources))
        # An undirected edge stands in the rows of both its ends.
        once = np.ones(len(sources), bool) if graph.is_directed() else sources <= targets
        sources, targets = sources[once], targets[once]
        every = chain.from_iterable(row.values() for row in rows.values())
        data = np.fromiter(every, object, len(once))[once].tolist() if attributes else []
    if (
        default is None
        and data
        and not all(any(name in each for each in data) for name in attributes)
    ):
        # Java will refuse the missing attribute, and list those that there are.
        attributes = list(data[0])
    values = {name: _values([each.get(name, default) for each in data]) for name in attributes}
    return IndexedEdges(sources, targets, values, nodes, graph.is_directed())


def _of_igraph(graph: Any, attributes: Sequence[str]) -> IndexedEdges:
    ends = np.fromiter(chain.from_iterable(graph.get_edgelist()), np.int64).reshape(-1, 2)
    values = {name: _values(graph.es[name]) for name in graph.es.attributes() if name in attributes}
    vertices = graph.vs["name"] if graph.is_named() else range(graph.vcount())
    return IndexedEdges(ends[:, 0], ends[:, 1], values, vertices, graph.is_directed())


def _of_pairs(data: Any, width: int) -> Table:
    """Takes pairs, or up to ``width`` values in a row where the third is asked for."""
    if isinstance(data, np.ndarray):
        # Two rows of three could also be two edges with weights.
        data = (
            data.T
            if data.ndim == 2 and data.shape[0] == 2 and data.shape[1] > 3 and width == 2
            else data
        )
        shape = data.shape if data.size or data.ndim == 2 else (0, width)
        fits = len(shape) == 2 and 2 <= shape[1] <= width
        found = f"an array of the shape {shape}"
    else:
        data = data if isinstance(data, list) else list(data)
        kinds = set(map(type, data))
        if not all(issubclass(kind, tuple | list | np.ndarray) for kind in kinds):
            raise ValueError("each edge is a pair of vertices, such as ('a', 'b')")
        lengths = sorted(set(map(len, data))) or [width]
        shape = (len(data), lengths[0])
        fits = len(lengths) == 1 and 2 <= lengths[0] <= width
        found = "rows of " + " and ".join(map(str, lengths)) + " values"
    if not fits:
        raise ValueError(
            f"edges have the shape (m, 2), or (m, 3) with weight=3, or (2, m) for m over 3,"
            f" and this is {found}."
            " An adjacency matrix goes to Graph.from_matrix."
        )
    if isinstance(data, np.ndarray):
        rows = (data if np.ma.isMaskedArray(data) else np.asarray(data)).reshape(shape)
        columns = [rows[:, i] for i in range(shape[1])]
    else:
        columns = [
            np.fromiter((row[i] for row in data), object, len(data)) for i in range(shape[1])
        ]
    named = {name: _series(column) for name, column in zip(_COLUMNS, columns, strict=False)}
    return Table(pd.DataFrame(named, copy=False), pairs=True)


def _are_columns(data: dict[Any, Any]) -> bool:
    """A dict of neighbours may have the same shape, but its keys are among its values."""
    if not all(isinstance(name, str) and _is_column(cells) for name, cells in data.items()):
        return False
    lists = (cells for cells in data.values() if not pd.api.types.is_numeric_dtype(cells))
    cells = (cell for each in lists for cell in islice(each, 1000) if isinstance(cell, str))
    return len({len(cells) for cells in data.values()}) == 1 and data.keys().isdisjoint(cells)


def _is_column(cells: object) -> bool:
    return isinstance(cells, list | tuple | range) or getattr(cells, "ndim", 0) == 1


def _series(cells: Any) -> "pd.Series[Any]":
    """Return a column in which objects stay as they are, and rows count from 0."""
    if isinstance(cells, pd.Series):
        return cells.reset_index(drop=True)
    cells = cells if hasattr(cells, "dtype") else np.fromiter(cells, object, len(cells))
    return pd.Series(cells, dtype=object if cells.dtype.kind in "OU" else None, copy=False)


def _values(cells: list[Any]) -> "pd.Series[Any]":
    """Return an attribute as numbers or text, unless pandas' types cannot hold it."""
    try:
        return pd.Series(cells, dtype=None if cells else float)
    except (OverflowError, UnicodeEncodeError):
        return _series(cells)


def _arrow_table(stream: Any) -> Any:
    if find_spec("pyarrow"):
        return import_module("pyarrow").table(stream)
    if find_spec("polars"):
        return import_module("polars").DataFrame(stream)
    raise TypeError(f"reading a {type(stream).__name__} needs pyarrow or Polars. Install one.")


def is_sparse(data: object) -> bool:
    return "scipy.sparse" in sys.modules and bool(sys.modules["scipy.sparse"].issparse(data))


def _polars_column(column: Any) -> Any:
    """Whole numbers with gaps would otherwise become floats, and lose digits."""
    if column.dtype.is_integer() and (column.null_count() or "128" in str(column.dtype)):
        return pd.Series(column.to_list(), dtype=object)
    return column.to_numpy() if not column.dtype.is_nested() else column.to_list()


def _arrow_type(kind: Any) -> Any:
    return pd.ArrowDtype(kind) if sys.modules["pyarrow"].types.is_integer(kind) else None
