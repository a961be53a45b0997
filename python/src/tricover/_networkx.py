"""The NetworkX backend. It gives NetworkX's own results, or declines so that NetworkX runs."""

import math
from collections.abc import Hashable
from dataclasses import replace
from typing import Any

import networkx as nx
import numpy as np

from ._graph import Graph
from ._sources import Table, of_networkx

#: NetworkX is quicker for a few nodes, since it looks only at their neighbours.
_FEW_NODES = 0.01


def convert_from_nx(graph: Any, **_: Any) -> Any:
    """Each call reads the graph afresh, so NetworkX's cache holds nothing stale or unpicklable."""
    return graph


def convert_to_nx(result: Any, **_: Any) -> Any:
    return result


def can_run(name: str, args: tuple[Any, ...], kwargs: dict[str, Any]) -> bool | str:
    graph, second = _arguments(args, kwargs, "nodelist")
    if name == "transitivity" and graph.is_directed():
        return "NetworkX's transitivity of a directed graph is not a measure of Tricover's"
    if name == "triadic_census" and second is not None:
        return "Tricover has no census of a list of nodes"
    if name == "triadic_census" and not graph.is_directed():
        return "the graph is undirected"
    return True


def should_run(name: str, args: tuple[Any, ...], kwargs: dict[str, Any]) -> bool | str:
    graph, nodes = _arguments(args, kwargs, "nodes")
    if name == "k_truss" or nodes is None:
        return True
    few = nodes in graph or (hasattr(nodes, "__len__") and len(nodes) < _FEW_NODES * len(graph))
    return "only a few nodes are asked for" if few else True


def triangles(G: Any, nodes: Any = None) -> Any:
    if nodes is not None:
        _refuse_multigraph(G)
    return _select(G, nodes, _column(_graph(of_networkx(G, [])), "triangles").tolist())


def clustering(G: Any, nodes: Any = None, weight: Hashable | None = None) -> Any:
    _refuse_multigraph(G)
    if weight is None:
        values = _column(_graph(of_networkx(G, [])), "clustering")
    else:
        values = _weighted_clustering(G, weight)
    return _select(G, nodes, [value or 0 for value in values.tolist()])


def average_clustering(
    G: Any, nodes: Any = None, weight: Hashable | None = None, count_zeros: bool = True
) -> Any:
    values = [each for each in clustering(G, nodes, weight).values() if count_zeros or each != 0]
    return sum(values) / len(values)


def transitivity(G: Any) -> Any:
    _refuse_multigraph(G)
    return _graph(of_networkx(G, [])).stats()["transitivity"] or 0


def k_truss(G: Any, k: float) -> Any:
    if nx.number_of_selfloops(G):
        # NetworkX refuses these, in its own words.
        return nx.k_truss.orig_func(G, k)
    edges = _graph(of_networkx(G, [])).edges(["trussness"])
    dropped = edges[edges["trussness"] < k]
    nodes = list(G)
    truss = G.copy()
    truss.remove_edges_from(
        (nodes[u], nodes[v]) for u, v in zip(dropped["source"], dropped["target"], strict=True)
    )
    truss.remove_nodes_from([node for node, row in truss.adjacency() if not row])
    return truss


def triadic_census(G: Any, nodelist: None = None) -> dict[str, int]:
    census = _graph(of_networkx(G, [])).census()
    return dict(zip(census["type"].tolist(), census["count"].tolist(), strict=True))


def _weighted_clustering(G: Any, weight: Any) -> Any:
    """NetworkX divides by the largest signed weight, loops included, which scales each result."""
    table = of_networkx(G, [weight], default=1)
    column = table.frame.iloc[:, 2]
    if len(column) and column.dtype.kind not in "biuf":
        raise NotImplementedError("the weights are not plain numbers")
    weights = column.to_numpy(float)
    theirs = weights.max() if len(weights) else 1.0
    ours = np.abs(weights[table.frame.iloc[:, 0] != table.frame.iloc[:, 1]]).max(initial=0)
    if theirs == 0 or not np.isfinite(weights).all() or math.isinf(float(ours) / float(theirs)):
        raise NotImplementedError("the largest weight is 0, or a weight is not finite")
    frame = table.frame.iloc[:, :2].assign(weight=weights)
    return _column(_graph(replace(table, frame=frame), weight=3), "clustering") * (ours / theirs)


def _graph(table: Table, **options: Any) -> Graph:
    """Return the graph on the nodes' places, which spares making a text of each node."""
    return Graph(replace(table, vertices=range(len(table.vertices or ()))), **options)


def _column(graph: Graph, name: str) -> Any:
    return graph.vertices([name])[name].to_numpy()


def _select(G: Any, nodes: Any, values: list[Any]) -> Any:
    """Return the values of all nodes, of some or of one, as NetworkX does."""
    every = dict(zip(G, values, strict=True))
    if nodes is None:
        return every
    return every[nodes] if nodes in G else {node: every[node] for node in G.nbunch_iter(nodes)}


def _refuse_multigraph(G: Any) -> None:
    if G.is_multigraph():
        raise nx.NetworkXNotImplemented("not implemented for multigraph type")


def _arguments(args: tuple[Any, ...], kwargs: dict[str, Any], second: str) -> tuple[Any, Any]:
    return args[0] if args else kwargs["G"], args[1] if len(args) > 1 else kwargs.get(second)
