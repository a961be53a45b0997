"""Loads many graphs, and gives their keys and vertices back as the objects that went in."""

import os
from collections.abc import Iterable
from dataclasses import replace
from functools import cached_property
from itertools import chain
from typing import Any

import numpy as np
import pandas as pd

from . import _answers, _jvm
from ._asking import ROWS, Asker
from ._calls import Runner
from ._loading import Loaded, absolute, load
from ._sources import is_sparse, of_matrix
from ._tables import as_objects, spellings
from ._vertices import as_list


def of_one_input(data: Any, options: dict[str, Any], runner: Runner) -> Loaded:
    """Read files or a table, which Java splits."""
    loaded = load(data, options, runner)
    if "each" not in options:
        return loaded
    given = {absolute(each): each for each in (data if isinstance(data, list | tuple) else [data])}
    names = _answers.names(loaded.handle.groupNames()).tolist()
    keys = [given.get(name, name) for name in names]
    return replace(loaded, keys=keys, again=lambda more: of_one_input(data, options | more, runner))


def of_items(items: dict[Any, Any], options: dict[str, Any], runner: Runner) -> Loaded:
    """Read each item as a graph, unless it is loaded already, and join them."""
    if not items:
        raise ValueError("there are no graphs")
    if len(set(map(str, items))) < len(items):
        raise ValueError("two keys read alike, as 1 and '1' do")
    matrices = _are_matrices(items.values(), options)
    parts = {key: _part(key, item, matrices, options, runner) for key, item in items.items()}

    def again(more: dict[str, Any]) -> Loaded:
        timed = {key: part.read_again(more) for key, part in parts.items()}
        return of_items(timed, {}, runner)

    def join() -> Loaded:
        handles = _jvm.entry()[:]([part.handle for part in parts.values()])
        handle = _jvm.entry().join(handles, _jvm.pack(map(str, parts)), runner.java_threads)
        objects = as_objects(
            list(dict.fromkeys(chain.from_iterable(map(_vertices, parts.values()))))
        )
        own = as_objects(
            [each for part in parts.values() if part.own is not None for each in part.own]
        )
        labels = [part.index for part in parts.values()]
        return Loaded(handle, objects, int(handle.size()), own, again, labels, list(parts))

    return runner.run(join, sum(part.size for part in parts.values()))


def _are_matrices(items: Iterable[Any], options: dict[str, Any]) -> bool:
    """Return whether the arrays among the items are matrices, and not lists of edges.

    They are read alike, since a list of two edges is square too.
    """
    shapes = [item.shape for item in items if _is_dense(item)]
    width = 3 if options.get("weight") == 3 else 2
    edges = all(2 <= n <= width or (rows == width == 2 and n > 3) for rows, n in shapes)
    return not edges and (bool(options.get("two_mode")) or all(rows == n for rows, n in shapes))


def _is_dense(item: Any) -> bool:
    return isinstance(item, np.ndarray) and item.ndim == 2


def _part(key: object, item: Any, matrix: bool, options: dict[str, Any], runner: Runner) -> Loaded:
    if isinstance(item, Loaded):
        return item
    try:
        if is_sparse(item) or (matrix and _is_dense(item)):
            item = of_matrix(item, "weight" in options, bool(options.get("two_mode")))
        return load(item, options, runner)
    except (ValueError, TypeError) as error:
        error.args = (f"in group {key!r}, {error}",)
        raise


def _vertices(part: Loaded) -> list[Any]:
    objects = _answers.names(part.handle.names()) if part.vertices is None else part.vertices
    return list(objects.tolist())


class GroupAsker(Asker):
    """Each group numbers its vertices anew, so they cross as text."""

    @cached_property
    def keys(self) -> dict[str, Any]:
        """The key of each group, by Java's name for it."""
        names = self.runner.run(lambda: _answers.names(self.handle.groupNames()).tolist(), 0)
        keys = names if self.loaded.keys is None else self.loaded.keys
        return dict(zip(map(str, names), keys, strict=True))

    def _answer(self, question: str, given: dict[str, Any]) -> Any:
        self._require_distinct_names()
        for name in given.keys() & {"vertex", "root"}:
            given[name] = as_list(given[name])
        if "pairs" in given:
            if not isinstance(given["pairs"], str | os.PathLike):
                raise TypeError("Graphs takes the path of a file as pairs=")
            given["pairs"] = absolute(given["pairs"])
        answer = self.ask(question, given)
        if not isinstance(answer, _answers.Columns):
            return answer
        names = _answers.names(answer.table.names()).tolist()
        objects = _answers.narrowed(
            as_objects([self._objects.get(str(each), each) for each in names])
        )
        table = _answers.frame(answer, lambda: objects)
        places = pd.Index(list(self.keys)).get_indexer(pd.Index(table["group"]))
        table["group"] = self._keys.take(places).reset_index(drop=True)
        return self._with_labels(table, places)

    @cached_property
    def _keys(self) -> Any:
        return (
            self.loaded.keys
            if isinstance(self.loaded.keys, pd.Series)
            else _answers.narrowed(as_objects(list(self.keys.values())))
        )

    @cached_property
    def _objects(self) -> dict[str, Any]:
        own: Iterable[Any] = () if self.loaded.own is None else self.loaded.own
        exact: Iterable[Any] = () if self.loaded.vertices is None else self.loaded.vertices
        return {text: each for each in own for text in spellings(each)} | {
            str(each): each for each in exact
        }

    def _with_labels(self, table: pd.DataFrame, places: Any = None) -> pd.DataFrame:
        """Where each group has a frame of its own, the rows' labels come from that."""
        if not isinstance(self.loaded.index, list):
            return super()._with_labels(table)
        for name in table.columns.intersection(ROWS):
            indexes = self.loaded.index
            cells = zip(places, table[name], strict=True)
            table[name] = [row if indexes[i] is None else indexes[i][row - 1] for i, row in cells]
        return table
