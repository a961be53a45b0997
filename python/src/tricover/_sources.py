"""Turns each kind of data into a table of edges. No rule about input lives here."""

import sys
from collections.abc import Iterable, Mapping, Sequence, Set
from dataclasses import dataclass
from itertools import chain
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

    #: All vertices, where the endpoints are places among them.
    vertices: Sequence[Any] | None = None

    #: Whether the data says of itself that it is directed, or that it is not.
    directed: bool | None = None


def is_a(data: object, module: str, name: str) -> bool:
    """Return whether data has a type of an optional package, without importing that."""
    return module in sys.modules and isinstance(data, getattr(sys.modules[module], name))


def table_of(data: Any, attributes: Sequence[str]) -> Table:
    """Return the edges of data, with these attributes if it is another library's graph."""
    if isinstance(data, Table):
        return data
    if isinstance(data, pd.DataFrame):
        return Table(data)
    if is_a(data, "polars", "DataFrame"):
        return Table(pd.DataFrame({each.name: _polars_column(each) for each in data}, copy=False))
    if is_a(data, "pyarrow", "Table") or is_a(data, "pyarrow", "RecordBatch"):
        return Table(data.to_pandas(types_mapper=_arrow_type, ignore_metadata=True))
    if is_a(data, "networkx", "Graph"):
        return of_networkx(data, attributes)
    if is_a(data, "igraph", "Graph"):
        return _of_igraph(data, attributes)
    if _is_sparse(data):
        return of_matrix(data, weighted=bool(attributes))
    # NetworkX's view of the edges is both a mapping and a set of pairs.
    keyed = isinstance(data, Mapping | pd.Series) and not isinstance(data, Set)
    if keyed or not isinstance(data, Iterable):
        raise TypeError(
            f"cannot make a graph of a {type(data).__name__}. Give a path, pairs, an (m, 2) array,"
            " a table, a sparse matrix, or a NetworkX or igraph graph."
        )
    return _of_pairs(data, width=3 if attributes else 2)


def of_matrix(matrix: Any, weighted: bool) -> Table:
    """Return a square matrix's edges, and the infinite cells that Java refuses as weights."""
    labels = None
    if isinstance(matrix, pd.DataFrame):
        if not matrix.index.is_unique or not matrix.columns.is_unique:
            raise ValueError("a label of the matrix is repeated")
        if set(matrix.index) != set(matrix.columns):
            raise ValueError("the rows and the columns of the matrix have different labels")
        labels = list(matrix.index)
        matrix = matrix.loc[:, labels].to_numpy(dtype=float, na_value=np.nan)
    matrix = matrix if _is_sparse(matrix) else np.asarray(np.ma.filled(matrix, 0))
    if len(matrix.shape) != 2 or matrix.shape[0] != matrix.shape[1]:
        raise ValueError(f"an adjacency matrix is square, and this has the shape {matrix.shape}")
    if matrix.dtype.kind not in "biuf":
        raise ValueError(f"a matrix holds real numbers, and this holds {matrix.dtype}")
    if _is_sparse(matrix):
        summed = matrix.tocsr(copy=True)
        summed.sum_duplicates()
        cells = summed.tocoo()
        rows, columns, values = cells.row, cells.col, cells.data
    else:
        rows, columns = np.nonzero(matrix)
        values = matrix[rows, columns]
    kept = (values != 0) & (np.isfinite(values) | (np.isinf(values) & weighted & (rows != columns)))
    frame = _frame(rows[kept], columns[kept], {"weight": values[kept].astype(float)})
    return Table(frame, True, range(matrix.shape[0]) if labels is None else labels)


def of_networkx(graph: Any, attributes: Sequence[str], default: object = None) -> Table:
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
    values = {name: [each.get(name, default) for each in data] for name in attributes}
    return Table(_frame(sources, targets, values), True, nodes, graph.is_directed())


def _of_igraph(graph: Any, attributes: Sequence[str]) -> Table:
    ends = np.fromiter(chain.from_iterable(graph.get_edgelist()), np.int64).reshape(-1, 2)
    values = {name: graph.es[name] for name in graph.es.attributes() if name in attributes}
    vertices = graph.vs["name"] if graph.is_named() else range(graph.vcount())
    return Table(_frame(ends[:, 0], ends[:, 1], values), True, vertices, graph.is_directed())


def _of_pairs(data: Any, width: int) -> Table:
    """Takes pairs, or up to ``width`` values in a row where the third is asked for."""
    if isinstance(data, np.ndarray):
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
            f"edges have the shape (m, 2), or (m, 3) with weight=3, and this is {found}."
            " An adjacency matrix goes to Graph.from_matrix."
        )
    if isinstance(data, np.ndarray):
        rows = (data if np.ma.isMaskedArray(data) else np.asarray(data)).reshape(shape)
        columns = [rows[:, i] for i in range(shape[1])]
    else:
        columns = [
            np.fromiter((row[i] for row in data), object, len(data)) for i in range(shape[1])
        ]
    named = {
        name: pd.Series(column, dtype=object if column.dtype == object else None, copy=False)
        for name, column in zip(_COLUMNS, columns, strict=False)
    }
    return Table(pd.DataFrame(named, copy=False), pairs=True)


def _frame(sources: NDArray[Any], targets: NDArray[Any], values: Mapping[str, Any]) -> pd.DataFrame:
    # An attribute may itself be called "source", so the endpoints get names that none has.
    ends = {"(source)": sources, "(target)": targets}
    return pd.DataFrame({**ends, **values}, copy=False)


def _is_sparse(data: object) -> bool:
    return "scipy.sparse" in sys.modules and bool(sys.modules["scipy.sparse"].issparse(data))


def _polars_column(column: Any) -> Any:
    """Whole numbers with gaps would otherwise become floats, and lose digits."""
    if column.dtype.is_integer() and (column.null_count() or "128" in str(column.dtype)):
        return pd.Series(column.to_list(), dtype=object)
    return column.to_numpy() if not column.dtype.is_nested() else column.to_list()


def _arrow_type(kind: Any) -> Any:
    return pd.ArrowDtype(kind) if sys.modules["pyarrow"].types.is_integer(kind) else None
