"""Hands a table's columns to Java, which decides what they mean and builds the graph."""

from collections.abc import Sequence
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import NDArray
from pandas.api.types import infer_dtype

from . import _jvm, _labels
from ._sources import Table

_MISSING = np.iinfo(np.int64).min


def read(table: Table, loading: Any) -> tuple[Any, NDArray[Any] | None]:
    """Return Java's ``NamedGraph``, and its vertices unless Java's names stand for them."""
    frame = table.frame
    names = _jvm.texts(_labels.names(frame))
    if table.pairs:
        memory = loading.pairs(names, table.directed is False)
    else:
        head = frame.head(_jvm.java("io.internal.table.profile.Profile").ROWS)
        sample = [text for i in range(frame.shape[1]) for text in _sample(head.iloc[:, i])]
        memory = loading.frame(names, _jvm.texts(sample), len(frame))
    plan = memory.columns()
    ends = (int(plan.source()), int(plan.target()))
    for i in range(frame.shape[1]):
        if i not in ends and plan.reads(i):
            column = frame.iloc[:, i]
            memory.put(i, _numbers(column) or _coded(*_factorize(column)))
    vertices = _put_ends(table, memory, ends, loading)
    return loading.read(memory, len(frame)), vertices


def _put_ends(
    table: Table, memory: Any, ends: tuple[int, int], loading: Any
) -> NDArray[Any] | None:
    columns = [table.frame.iloc[:, i] for i in ends]
    two_mode = not memory.columns().sides().isEmpty()
    if table.vertices is not None:
        if two_mode:
            raise ValueError("two_mode is for a table; a matrix or a graph has one set of vertices")
        places = [column.to_numpy(np.int64) for column in columns]
        vertices = _objects(table.vertices)
    else:
        numbers = [_numbers(column, ids=True) for column in columns]
        if None not in numbers:
            for i, values in zip(ends, numbers, strict=True):
                memory.put(i, values)
            return None
        for column in columns:
            for bits, largest in _largest_reals(column).items():
                memory.requireUnrounded(largest, bits)
        places, vertices = _factorize_ends(*columns)
    labels = _jvm.texts(map(str, vertices))
    for i, values in zip(ends, places, strict=True):
        memory.put(i, _column("Coded")(_jvm.buffer(values), labels, two_mode))
    if two_mode:
        return None
    if table.vertices is None:
        loading.review(memory, labels)
    memory.declare(_jvm.java("io.internal.names.ListedNames")(labels))
    return vertices


def _numbers(column: "pd.Series[Any]", ids: bool = False) -> Any:
    """Return Java's column for one of numbers, or None. Ids must be whole, or be missing."""
    kind = infer_dtype(column, skipna=True)
    if kind in ("integer", "integer-na", "empty"):
        present = column.dropna() if column.hasnans else column
        if len(present) and not _MISSING < int(present.min()) <= int(present.max()) < 2**63:
            return None
        whole = present.to_numpy(np.int64)
        if len(present) < len(column):
            whole = np.full(len(column), _MISSING)
            whole[column.notna().to_numpy()] = present.to_numpy(np.int64)
        return _column("Wholes")(_jvm.buffer(whole))
    if kind == "floating" or (kind == "mixed-integer-float" and not ids):
        reals = column.to_numpy(np.float64, na_value=np.nan)
        if ids and (np.rint(reals) != reals)[~np.isnan(reals)].any():
            return None
        if ids and column.dtype == object:
            return None
        return _column("Reals")(_jvm.buffer(reals), _bits(column.dtype))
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


def _coded(places: NDArray[np.int64], values: NDArray[Any]) -> Any:
    texts = (
        each.decode(errors="replace") if isinstance(each, bytes) else str(each) for each in values
    )
    return _column("Coded")(_jvm.buffer(places), _jvm.texts(texts), True)


def _factorize(column: "pd.Series[Any]") -> tuple[NDArray[np.int64], NDArray[Any]]:
    """Return each cell's place among the different values, or -1 if it is missing; and those."""
    try:
        places, values = pd.factorize(column)
    except (TypeError, NotImplementedError):
        raise ValueError(
            f"column {column.name!r} holds lists or other values that cannot be hashed."
            " Put each edge in a row of its own, as DataFrame.explode does."
        ) from None
    return places.astype(np.int64), _objects(list(values))


def _factorize_ends(
    sources: "pd.Series[Any]", targets: "pd.Series[Any]"
) -> tuple[list[NDArray[np.int64]], NDArray[Any]]:
    """Return the places of both ends among the vertices, in order of first appearance."""
    (first, of_first), (second, of_second) = _factorize(sources), _factorize(targets)
    known: dict[Any, int] = {}
    merged = []
    for places, values in ((first, of_first), (second, of_second)):
        # An empty name is a missing one, as in a file. The last entry serves the place -1.
        joint = [-1 if _is_blank(each) else known.setdefault(each, len(known)) for each in values]
        merged.append(np.array([*joint, -1], np.int64)[places])
    order = pd.unique(np.column_stack(merged).ravel())
    order = order[order >= 0]
    rank = np.full(len(order) + 1, -1, np.int64)
    rank[order] = np.arange(len(order))
    return [rank[each] for each in merged], _objects(list(known))[order]


def _is_blank(value: object) -> bool:
    return isinstance(value, str) and not value


def _objects(values: Sequence[Any]) -> NDArray[Any]:
    if isinstance(values, range):
        return np.arange(len(values))
    return np.fromiter(values, object, len(values))


def _sample(column: "pd.Series[Any]") -> list[str]:
    """Return the cells as text. A tuple is one name, so it must not look like a list."""
    return [
        "" if missing else f"id{hash(str(cell)):x}" if isinstance(cell, tuple) else str(cell)
        for cell, missing in zip(column.astype(object), column.isna(), strict=True)
    ]


def _column(kind: str) -> Any:
    return _jvm.java("io.internal.memory.MemoryColumn$" + kind)
