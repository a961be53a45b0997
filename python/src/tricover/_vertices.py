"""Passes between the objects that went in and Java's numbers for them."""

from collections.abc import Hashable, Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from ._answers import narrowed
from ._sources import Table, table_of


@dataclass(frozen=True)
class Vertices:
    """The object for each number. Only the ``members`` are looked up, and all if that is None."""

    objects: NDArray[Any]
    members: NDArray[Any] | None = None

    def numbers(self, vertices: Any) -> NDArray[np.int64]:
        """Return the number of a vertex, or those of a list of them."""
        wanted = as_list(vertices)
        numbers = self.find(np.fromiter(wanted, object, len(wanted)))
        if len(missing := np.flatnonzero(numbers < 0)):
            whole = "graph" if self.members is None else "side"
            raise ValueError(f"the {whole} has no vertex {wanted[missing[0]]!r}")
        return numbers

    def find(self, values: Any) -> NDArray[np.int64]:
        """Return the number of each value of a column, or -1."""
        index, numbers = self._index
        places = index.get_indexer(pd.Index(values, dtype=values.dtype, tupleize_cols=False))
        return np.asarray(numbers[places], np.int64)

    @cached_property
    def column(self) -> Any:
        """The objects, in the type that every table gives them."""
        if self.members is None or not len(self.members):
            return narrowed(self.objects)
        # The other side's objects are never shown, and must not widen the type.
        objects = np.repeat(self.objects[self.members[:1]], len(self.objects))
        objects[self.members] = self.objects[self.members]
        return narrowed(objects)

    @cached_property
    def _index(self) -> tuple["pd.Index[Any]", NDArray[Any]]:
        numbers = np.arange(len(self.objects)) if self.members is None else self.members
        index = pd.Index(self.objects[numbers], dtype=self.objects.dtype, tupleize_cols=False)
        first = ~index.duplicated()
        # get_indexer gives -1 for an unknown value, which picks this last entry.
        return index[first], np.append(numbers[first], -1)


def as_list(vertices: Any) -> list[Any]:
    """Return one vertex, which may be a tuple, or a collection of vertices, as a list."""
    one = isinstance(vertices, Hashable) and not isinstance(vertices, range | Iterator)
    return [vertices] if one else list(vertices)


def given_pairs(pairs: Any) -> pd.DataFrame:
    """Return pairs as the columns ``source`` and ``target``, with any index of theirs."""
    table = table_of(pairs, [])
    if not isinstance(table, Table):
        raise TypeError("pairs= takes a table, an (m, 2) array, or a list of pairs")
    frame = table.frame
    if {"source", "target"} <= set(frame.columns):
        ends = frame[["source", "target"]]
    elif isinstance(pairs, pd.DataFrame) and pairs.shape[1] == 2 and not table.leading:
        ends = pairs
    elif frame.shape[1] == 2:
        ends = frame
    else:
        raise ValueError('pairs= takes two columns, or a table with "source" and "target"')
    ends = ends.set_axis(["source", "target"], axis=1)
    return ends.set_axis(pairs.index) if isinstance(pairs, pd.DataFrame | pd.Series) else ends
