"""Hands a table's columns to Java, which decides what they mean and builds the graph."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Any, cast

import numpy as np
import pandas as pd
from numpy.typing import NDArray
from pandas.api.types import infer_dtype

from . import _jvm, _labels
from ._sources import IndexedEdges, Table

_MISSING = np.iinfo(np.int64).min

#: A matrix keeps the labels of its rows within so many first columns.
_LABEL_COLUMNS = 3


@dataclass(frozen=True)
class _Objects:
    """The objects that went in: in Java's order, or on each side for Java to name by their text."""

    ordered: NDArray[Any] | None = None
    sides: tuple[Iterable[Any], Iterable[Any]] | None = None


def read(
    table: Table | IndexedEdges, graph: Any, grouped: bool = False
) -> tuple[NDArray[Any] | None, NDArray[Any] | None, Any]:
    """Read the table into Java, and return ``vertices``, ``own`` and ``keys`` for ``Loaded``.

    Each is None where Java's names can be used as they are.
    """
    rows = len(table.sources if isinstance(table, IndexedEdges) else table.frame)
    reader = graph.frame(_jvm.pack(_labels.names(table.labels)), rows)
    put = (
        _put_indexed(table, reader)
        if isinstance(table, IndexedEdges)
        else _put_frame(table, reader)
    )
    reader.read()
    if grouped:
        own = as_objects([each for side in put.sides or () for each in side])
        return put.ordered, own, _keys(table, list(reader.groupCells()))
    if put.sides is None:
        if put.ordered is not None and (kept := reader.kept()) is not None:
            return put.ordered[np.array(kept, np.int64)], None, None
        return put.ordered, None, None
    known = [{text: each for each in side for text in spellings(each)} for side in put.sides]
    names = _jvm.unpack(reader.sidedNames())
    found = as_objects([known[int(name[0])].get(name[1:], name[1:]) for name in names])
    return (None, found, None) if reader.isTwoMode() else (found, None, None)


def _keys(table: Table | IndexedEdges, cells: list[int]) -> Any:
    """Return each group's value, given their column and then a row of each."""
    if not cells:
        return None
    if isinstance(table, IndexedEdges):
        column = list(table.values.values())[cells[0] - 2]
    else:
        column = table.frame.iloc[:, cells[0]]
    return column.iloc[np.array(cells[1:], np.int64)].reset_index(drop=True)


def spellings(value: object) -> list[str]:
    """Return the names that Java may give a value."""
    whole = isinstance(value, float | np.floating) and float(value).is_integer()
    return [str(value).strip(), *([f"{value:.0f}"] if whole else [])]


def _put_indexed(edges: IndexedEdges, reader: Any) -> _Objects:
    reader.assume(edges.directed is False)
    for i in list(reader.columns())[2:] if edges.values else ():
        _put_values(reader, i, list(edges.values.values())[i - 2])
    ends = (_jvm.buffer(np.asarray(end, np.int64)) for end in (edges.sources, edges.targets))
    left, right = edges.vertices, edges.columns
    if reader.isTwoMode():
        if right is None:
            raise ValueError("two_mode is for a table or a matrix; a graph has one set of vertices")
        reader.putSides(*ends, _jvm.pack(map(str, left)), _jvm.pack(map(str, right)))
        return _Objects(sides=(left, right))
    if right is not None and len(right) != len(left):
        raise ValueError(
            f"an adjacency matrix is square, and this has the shape {len(left), len(right)}."
            " If its rows and columns are two kinds of thing, give two_mode=True."
        )
    reader.putEnds(*ends, _jvm.pack(map(str, left)), False)
    return _Objects(as_objects(left))


def _put_by_text(frame: pd.DataFrame, reader: Any) -> _Objects:
    """Put a matrix, or rows of neighbours. Any label, cell or item of a list may be a vertex."""
    cells: list[Any] = []
    for i in map(int, reader.columns()):
        column = frame.iloc[:, i]
        if i < _LABEL_COLUMNS or column.dtype.kind not in "biuf":
            cells += column.explode().drop_duplicates().tolist()
        _put_values(reader, i, column.map(_list_as_text) if column.dtype == object else column)
    # Of two objects with one text, the later is returned: a row's label before a column's.
    rows = frame.iloc[:, 0].dropna().tolist()
    return _Objects(sides=([*cells, *frame.columns, *rows], [*cells, *frame.columns]))


def _list_as_text(cell: object) -> object:
    """Return a list as the text that a file would hold."""
    listed = isinstance(cell, list | set | np.ndarray)
    return str([_plain(item) for item in cast("Iterable[Any]", cell)]) if listed else cell


def _plain(item: object) -> object:
    return item.item() if isinstance(item, np.generic) else item


def _put_frame(table: Table, reader: Any) -> _Objects:
    frame = table.frame
    if table.pairs:
        reader.assume(False)
    else:
        head = frame.head(reader.sampleRows())
        reader.decide(_jvm.pack(text for _, column in head.items() for text in _sample(column)))
    if reader.isByText():
        return _put_by_text(frame, reader)
    used = [(int(i), frame.iloc[:, int(i)]) for i in reader.columns()]
    for i, column in used[2:]:
        timed = column.dtype.kind == "M" and not isinstance(column.dtype, pd.ArrowDtype)
        (_put_times if timed else _put_values)(reader, i, column)
    numbers = [_numbers(column, ids=True) for _, column in used[:2]]
    if numbers[0] is not None and numbers[1] is not None:
        for (i, column), values in zip(used, numbers, strict=False):
            _put_numbers(reader, i, values, column)
        return _Objects()
    for _, column in used[:2]:
        for bits, largest in _largest_reals(column).items():
            reader.requireUnrounded(largest, bits)
    places, vertices = _factorize_ends(used[0][1], used[1][1])
    reader.putEnds(*map(_jvm.buffer, places), _jvm.pack(map(str, vertices)), True)
    if reader.isTwoMode():
        left, right = (vertices[np.unique(each[each >= 0])] for each in places)
        return _Objects(sides=(left, right))
    return _Objects(vertices)


def _put_values(reader: Any, index: int, column: "pd.Series[Any]") -> None:
    numbers = _numbers(column)
    if numbers is not None:
        _put_numbers(reader, index, numbers, column)
        return
    places, values = _factorize(column)
    texts = (
        each.decode(errors="replace") if isinstance(each, bytes) else str(each) for each in values
    )
    reader.putTexts(index, _jvm.buffer(places), _jvm.pack(texts))


def _put_times(reader: Any, index: int, column: "pd.Series[Any]") -> None:
    """NumPy spells times in UTC, and far sooner than one ``str`` for each."""
    places, times = pd.factorize(column)
    texts = np.datetime_as_string(times.to_numpy(f"M8[{column.dt.unit}]")).tolist()
    reader.putTexts(index, _jvm.buffer(places.astype(np.int64)), _jvm.pack(texts))


def _put_numbers(reader: Any, index: int, numbers: Any, column: "pd.Series[Any]") -> None:
    if numbers.dtype.kind == "f":
        reader.putReals(index, _jvm.buffer(numbers), _bits(column.dtype))
    else:
        reader.putWholes(index, _jvm.buffer(numbers))


def _numbers(column: "pd.Series[Any]", ids: bool = False) -> NDArray[Any] | None:
    """Return a column as 64-bit numbers, if it is that. Ids must be whole, or be missing."""
    if (
        ids
        and isinstance(column.dtype, pd.CategoricalDtype)
        and column.cat.categories.dtype.kind == "i"
    ):
        column = column.astype("Int64")
    kind = infer_dtype(column, skipna=True)
    if kind in ("integer", "integer-na", "empty"):
        present = column.dropna() if column.hasnans else column
        if len(present) and not _MISSING < int(present.min()) <= int(present.max()) < 2**63:
            return None
        whole = present.to_numpy(np.int64)
        if len(present) < len(column):
            whole = np.full(len(column), _MISSING)
            whole[column.notna().to_numpy()] = present.to_numpy(np.int64)
        return whole
    if kind == "floating" or (kind == "mixed-integer-float" and not ids):
        try:
            reals = column.to_numpy(np.float64, na_value=np.nan)
        except OverflowError:
            return None
        if ids and (column.dtype == object or (np.rint(reals) != reals)[~np.isnan(reals)].any()):
            return None
        return reals
    return None


def _bits(kind: object) -> int:
    """Return the precision of a floating-point type or value."""
    return {2: 11, 4: 24}.get(getattr(kind, "itemsize", 8), 53)


def _largest_reals(column: "pd.Series[Any]") -> dict[int, float]:
    """Return for each precision the largest size among a column's floats."""
    if isinstance(column.dtype, pd.CategoricalDtype):
        column = pd.Series(column.cat.remove_unused_categories().cat.categories)
    largest: dict[int, float] = {}
    if column.dtype.kind == "f" and column.notna().any():
        largest[_bits(column.dtype)] = float(column.abs().max())
    elif column.dtype == object and infer_dtype(column) not in ("string", "integer"):
        for cell in column.dropna():
            if isinstance(cell, float | np.floating):
                largest[_bits(cell)] = max(largest.get(_bits(cell), 0.0), abs(float(cell)))
    return largest


def _factorize(column: "pd.Series[Any]") -> tuple[NDArray[np.int64], NDArray[Any]]:
    """Return each cell's place among the different values, or -1 if it is missing; and those."""
    try:
        # An array stays one of objects, where a Series may become text that Arrow cannot hold.
        places, values = pd.factorize(column.to_numpy() if column.dtype == object else column)
    except (TypeError, NotImplementedError):
        raise ValueError(
            f"column {column.name!r} holds lists or other values that cannot be hashed."
            " Put each edge in a row of its own, as DataFrame.explode does."
        ) from None
    return places.astype(np.int64), as_objects(list(values))


def _factorize_ends(
    sources: "pd.Series[Any]", targets: "pd.Series[Any]"
) -> tuple[list[NDArray[np.int64]], NDArray[Any]]:
    """Return the places of both ends among the vertices, and those in their order."""
    (first, of_first), (second, of_second) = _factorize(sources), _factorize(targets)
    known: dict[Any, int] = {}
    merged = []
    for places, values in ((first, of_first), (second, of_second)):
        # An empty name is missing, as in a file. The appended -1 maps a missing place to itself.
        joint = [-1 if _is_blank(each) else known.setdefault(each, len(known)) for each in values]
        merged.append(np.array([*joint, -1], np.int64)[places])
    order = pd.unique(np.column_stack(merged).ravel())
    order = order[order >= 0]
    vertices = as_objects(list(known))
    if infer_dtype(vertices, skipna=False) == "integer":
        order = np.argsort(vertices)
    rank = np.full(len(order) + 1, -1, np.int64)
    rank[order] = np.arange(len(order))
    return [rank[each] for each in merged], vertices[order]


def _is_blank(value: object) -> bool:
    return isinstance(value, str) and not value


def as_objects(values: Sequence[Any]) -> NDArray[Any]:
    if isinstance(values, range):
        return np.arange(len(values))
    return np.fromiter(values, object, len(values))


def _sample(column: "pd.Series[Any]") -> list[str]:
    """Return the cells as text. A tuple is one name, so it must not look like a list."""
    return [
        ""
        if missing
        else f"id{hash(str(cell)):x}"
        if isinstance(cell, tuple)
        else str(_list_as_text(cell))
        for cell, missing in zip(column.astype(object), column.isna(), strict=True)
    ]
