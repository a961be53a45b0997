"""Many graphs, which answer each question together in one table."""

import warnings
from collections.abc import Callable, Hashable, Mapping
from typing import Any, Concatenate, ParamSpec, cast

import pandas as pd

from . import _jvm
from ._calls import Runner
from ._errors import GraphWarning
from ._graph import Graph, known_options
from ._groups import GroupAsker, of_items, of_one_input
from ._loading import checked, paths_of
from ._report import Report
from ._sources import of_matrix

_P = ParamSpec("_P")


def _as_table(
    method: Callable[Concatenate[Graph, _P], Any],
) -> Callable[Concatenate["Graphs", _P], pd.DataFrame]:
    """Return a method of ``Graph`` for ``Graphs``, where every answer is a table."""
    return cast("Any", method)  # type: ignore[no-any-return]


class Graphs:
    """Many immutable graphs, read once.

    It has the methods of ``Graph``. Each returns one DataFrame whose first column is ``group``, and
    in which a summary is one row.

    Args:
        data: With ``group_by``, files or a table. Without it: files, a folder or an archive; a list
            or a dict of graphs, tables or matrices; or a 3-D array.
        group_by: A column, with one graph for each of its values. After ``"date:month"``, or
            year, week, day or hour, there is one for each period in UTC.
        options: Those of ``Graph``.

    Raises:
        ValueError: As ``Graph`` does. The message names the group.
    """

    def __init__(self, data: Any, *, group_by: Hashable | None = None, **options: Any) -> None:
        # The command's --each is what happens without group_by.
        if options.pop("each", False) and group_by is not None:
            raise ValueError("each=True makes a graph of each file, and takes no group_by=")
        if not isinstance(group_by, Hashable):
            raise TypeError(
                "group_by= takes the label of one column. Combine several into one first."
            )
        runner = Runner.taken_from(options)
        given = checked(known_options(options))
        if group_by is not None:
            loaded = of_one_input(data, {**given, "group_by": group_by}, runner)
        elif paths_of(data):
            loaded = of_one_input(data, {**given, "each": True}, runner)
        else:
            loaded = of_items(_items(data, given), given, runner)
        self._asker = GroupAsker(loaded, runner)
        for message in _jvm.unpack(loaded.handle.warnings()):
            warnings.warn(message, GraphWarning, stacklevel=2)

    @property
    def groups(self) -> list[Any]:
        """The groups' keys, in the order of every table."""
        return list(self._asker.keys.values())

    @property
    def notes(self) -> list[str]:
        """What was routinely assumed or left out, by the read and by the questions so far."""
        return self._asker.notes()

    def count(self, *, algorithm: str | None = None) -> pd.DataFrame:
        """Return each group's vertices, edges and triangles."""
        return self._table("count", locals())

    def estimate(
        self,
        *,
        error: float | None = None,
        confidence: float | None = None,
        seed: int | None = None,
    ) -> pd.DataFrame:
        """Return each group's triangles from a sample, as ``Graph.estimate`` does."""
        return self._table("estimate", locals())

    stats = _as_table(Graph.stats)
    vertices = _as_table(Graph.vertices)
    edges = _as_table(Graph.edges)
    triangles = _as_table(Graph.triangles)
    truss = _as_table(Graph.truss)
    communities = _as_table(Graph.communities)
    pairs = _as_table(Graph.pairs)
    butterflies = _as_table(Graph.butterflies)
    census = _as_table(Graph.census)
    balance = _as_table(Graph.balance)
    temporal = _as_table(Graph.temporal)
    cover = _as_table(Graph.cover)
    generate = _as_table(Graph.generate)
    report = cast("Callable[..., Report]", Graph.report)
    write = cast("Callable[..., None]", Graph.write)

    def __repr__(self) -> str:
        return f"tricover.Graphs[{len(self._asker.keys)} groups]"

    def __reduce__(self) -> tuple[Any, ...]:
        raise TypeError("Graphs live in this process's JVM; pickle their data instead")

    def _answer(self, question: str, keywords: dict[str, Any]) -> Any:
        return self._asker.answer(question, keywords)

    def _table(self, question: str, keywords: dict[str, Any]) -> pd.DataFrame:
        table: pd.DataFrame = self._asker.answer(question, keywords)
        return table


def _items(data: Any, options: dict[str, Any]) -> dict[Any, Any]:
    """Return each group's data by its key. A ``Graph`` stands for what it has loaded."""
    if not isinstance(data, Mapping | list | tuple) and getattr(data, "ndim", 0) != 3:
        raise TypeError(
            f"cannot make graphs of a {type(data).__name__}. Give group_by= with a table, or give"
            " paths, a list or a dict of graphs or matrices, or a 3-D array."
        )
    if getattr(data, "ndim", 0) == 3 and data.shape[0] == data.shape[1] != data.shape[2]:
        data = data if options.get("two_mode") else data.transpose(2, 0, 1)
    items = dict(data.items() if isinstance(data, Mapping) else enumerate(data))
    if getattr(data, "ndim", 0) == 3:
        # With two columns, a slice would pass for a list of edges.
        two_mode = bool(options.get("two_mode"))
        return {key: of_matrix(item, "weight" in options, two_mode) for key, item in items.items()}
    if options and any(isinstance(item, Graph) for item in items.values()):
        raise TypeError(f"a Graph is read already, so it takes no {next(iter(options))}=")
    return {
        key: item._asker.loaded if isinstance(item, Graph) else item for key, item in items.items()
    }
