"""The NetworkX backend. It gives NetworkX's own results, or declines so that NetworkX runs.

NetworkX imports this to ask whether it should run, so the rest of the package is imported later.
"""

import math
from collections.abc import Hashable, Iterator
from itertools import islice
from typing import Any

import networkx as nx

from . import _priority

_FIRST_BATCH, _LARGEST_BATCH = 1 << 8, 1 << 18
_WITH_DIRECTIONS = (
    "average_clustering",
    "clustering",
    "constraint",
    "effective_size",
    "triadic_census",
)


def convert_from_nx(graph: Any, **_: Any) -> Any:
    """Each call reads the graph afresh, so NetworkX's cache holds nothing stale or unpicklable."""
    return graph


def convert_to_nx(result: Any, **_: Any) -> Any:
    return result


def can_run(name: str, args: tuple[Any, ...], kwargs: dict[str, Any]) -> bool | str:
    given = _arguments(name, args, kwargs)
    graph = given["G"]
    # The cache holds only the graph itself, and NetworkX would warn that this may be stale.
    (getattr(graph, "__networkx_cache__", None) or {}).get("backends", {}).pop("tricover", None)
    if name == "triadic_census" and not graph.is_directed():
        return "the graph is undirected"
    if name not in _WITH_DIRECTIONS and graph.is_directed():
        return "Tricover has this measure for undirected graphs only"
    if name in ("constraint", "effective_size") and graph.is_multigraph():
        return "the graph is a multigraph"
    if any(given.get(some) is not None for some in ("nodelist", "nbunch", "cliques")):
        return "Tricover has this measure for the whole graph only"
    if given.get("mode", "dot") != "dot" or (name == "k_clique_communities" and given["k"] != 3):
        return "Tricover has only the mode 'dot', and cliques of three"
    return True


def should_run(name: str, args: tuple[Any, ...], kwargs: dict[str, Any]) -> bool | str:
    faster = _priority.is_faster(name, _arguments(name, args, kwargs))
    return faster or "NetworkX is faster on so little work"


def triangles(G: Any, nodes: Any = None) -> Any:
    if nodes is not None:
        _refuse_multigraph(G)
    return _select(G, nodes, _column(G, "triangles"))


def clustering(G: Any, nodes: Any = None, weight: Hashable | None = None) -> Any:
    _refuse_multigraph(G)
    values = _column(G, "clustering") if weight is None else _weighted_clustering(G, weight)
    return _select(G, nodes, [value or 0 for value in values])


def average_clustering(
    G: Any, nodes: Any = None, weight: Hashable | None = None, count_zeros: bool = True
) -> Any:
    values = [each for each in clustering(G, nodes, weight).values() if count_zeros or each != 0]
    return sum(values) / len(values)


def transitivity(G: Any) -> Any:
    _refuse_multigraph(G)
    return _graph(_edges(G)).stats()["transitivity"] or 0


def k_truss(G: Any, k: float) -> Any:
    if nx.number_of_selfloops(G):
        # NetworkX refuses these, in its own words.
        return nx.k_truss.orig_func(G, k)
    edges = _graph(_edges(G)).edges(["trussness"])
    dropped = edges[edges["trussness"] < k]
    nodes = list(G)
    truss = G.copy()
    truss.remove_edges_from(
        (nodes[u], nodes[v]) for u, v in zip(dropped["source"], dropped["target"], strict=True)
    )
    truss.remove_nodes_from([node for node, row in truss.adjacency() if not row])
    return truss


def triadic_census(G: Any, nodelist: None = None) -> dict[str, int]:
    census = _graph(_edges(G)).census()
    return dict(zip(census["type"].tolist(), census["count"].tolist(), strict=True))


def constraint(G: Any, nodes: Any = None, weight: Hashable | None = None) -> Any:
    return _structural_holes(G, nodes, weight, "constraint")


def effective_size(G: Any, nodes: Any = None, weight: Hashable | None = None) -> Any:
    if nodes is None and (weight is not None or G.is_directed()):
        raise NotImplementedError("for all nodes, NetworkX scales uneven ties by another rule")
    return _structural_holes(G, nodes, weight, "effective_size")


def k_clique_communities(G: Any, k: int, cliques: None = None) -> Iterator[frozenset[Any]]:
    members = _graph(_edges(G)).communities(3, members=True).groupby("community")["vertex"]
    nodes = list(G)
    return (frozenset(nodes[v] for v in places) for _, places in members)


def jaccard_coefficient(G: Any, ebunch: Any = None) -> Iterator[tuple[Any, Any, float]]:
    return _predictions(G, ebunch, "jaccard")


def adamic_adar_index(G: Any, ebunch: Any = None) -> Iterator[tuple[Any, Any, float]]:
    return _predictions(G, ebunch, "adamic_adar")


def resource_allocation_index(G: Any, ebunch: Any = None) -> Iterator[tuple[Any, Any, float]]:
    return _predictions(G, ebunch, "resource_allocation")


def square_clustering(G: Any, nodes: Any = None) -> Any:
    return _select(G, nodes, [value or 0 for value in _column(G, "square_clustering")])


def all_triangles(G: Any, nbunch: None = None) -> Iterator[tuple[Any, Any, Any]]:
    corners = _graph(_edges(G))._asker.ask("list", {})
    nodes = list(G)
    return zip(*(map(nodes.__getitem__, places) for _, _, places in corners), strict=True)


def latapy_clustering(G: Any, nodes: Any = None, mode: str = "dot") -> dict[Any, float]:
    if not nx.is_bipartite(G):
        raise nx.NetworkXError("Graph is not bipartite")
    every = dict(zip(G, _column(G, "latapy_clustering"), strict=True))
    return every if nodes is None else {node: every[node] for node in nodes}


def bipartite_average_clustering(G: Any, nodes: Any = None, mode: str = "dot") -> float:
    every, nodes = latapy_clustering(G), G if nodes is None else nodes
    return sum(every[node] for node in nodes) / len(nodes)


def robins_alexander_clustering(G: Any) -> Any:
    return _graph(_loopless(G)).butterflies()["closure"] or 0


def _predictions(G: Any, ebunch: Any, score: str) -> Iterator[tuple[Any, Any, float]]:
    """Pairs are scored in batches, since all the non-edges of a graph may not fit in memory."""
    import numpy as np

    asker = _graph(_loopless(G))._asker
    place = {node: i for i, node in enumerate(G)}
    given = None if ebunch is None else list(ebunch)
    if unknown := [node for u, v in given or () for node in (u, v) if node not in place]:
        raise nx.NodeNotFound(f"Node {unknown[0]} not in G.")
    pairs = iter(nx.non_edges(G) if given is None else given)

    def batches() -> Iterator[tuple[Any, Any, float]]:
        size = _FIRST_BATCH
        while batch := list(islice(pairs, size)):
            size = min(4 * size, _LARGEST_BATCH)
            sources, targets = zip(*batch, strict=True)
            numbers = np.fromiter(map(place.__getitem__, sources + targets), np.int64)
            table = asker.ask("pairs", {"pairs": len(numbers), "columns": score}, numbers)
            scores = (value or 0 for value in table[2][2].tolist())
            yield from zip(sources, targets, scores, strict=True)

    return batches()


def _loopless(G: Any, weight: Any = None) -> Any:
    edges = _edges(G, weight)
    if (edges.sources == edges.targets).any():
        raise NotImplementedError("NetworkX counts a loop here, and Tricover drops it")
    return edges


def _structural_holes(G: Any, nodes: Any, weight: Any, name: str) -> dict[Any, float]:
    edges = _loopless(G, weight)
    if any((weights <= 0).any() for weights in edges.values.values()):
        raise NotImplementedError("a weight is not positive")
    every = dict(zip(G, _column(G, name, edges), strict=True))
    # Of a node that is asked for by name, NetworkX sees only the arcs that leave it.
    return every if nodes is None else {v: every[v] if G[v] else math.nan for v in nodes}


def _weighted_clustering(G: Any, weight: Any) -> list[float]:
    """NetworkX divides by the largest signed weight, loops included, which scales each result."""
    edges = _edges(G, weight)
    weights = edges.values["weight"].to_numpy()
    theirs = float(weights.max()) if len(weights) else 1.0
    ours = float(abs(weights[edges.sources != edges.targets]).max(initial=0))
    if theirs == 0 or ours / abs(theirs) == math.inf:
        raise NotImplementedError("the largest weight is 0, or too small beside the others")
    return [value * (ours / theirs) for value in _column(G, "clustering", edges)]


def _edges(G: Any, weight: Any = None) -> Any:
    """Return the edges between the nodes' places, which spares making a text of each node."""
    from ._sources import IndexedEdges, of_networkx

    edges = of_networkx(G, [] if weight is None else [weight], default=1)
    values = {}
    for column in edges.values.values():
        if column.dtype.kind not in "biuf" or not (abs(column.astype(float)) < math.inf).all():
            raise NotImplementedError("the weights are not plain, finite numbers")
        values["weight"] = column.astype(float)
    return IndexedEdges(edges.sources, edges.targets, values, range(len(G)), edges.directed)


def _graph(edges: Any) -> Any:
    from ._graph import Graph

    return Graph(edges, weight="weight" if edges.values else None)


def _column(G: Any, name: str, edges: Any = None) -> list[Any]:
    _, (_, _, values) = _graph(edges or _edges(G))._asker.ask("vertices", {"columns": name})
    return list(values.tolist())


def _select(G: Any, nodes: Any, values: list[Any]) -> Any:
    """Return the values of all nodes, of some or of one, as NetworkX does."""
    every = dict(zip(G, values, strict=True))
    if nodes is None:
        return every
    return every[nodes] if nodes in G else {node: every[node] for node in G.nbunch_iter(nodes)}


def _refuse_multigraph(G: Any) -> None:
    if G.is_multigraph():
        raise nx.NetworkXNotImplemented("not implemented for multigraph type")


def _arguments(name: str, args: tuple[Any, ...], kwargs: dict[str, Any]) -> dict[str, Any]:
    """Return a call's arguments by name. Each function here has NetworkX's own names."""
    code = globals()[name].__code__
    return {**dict(zip(code.co_varnames[: code.co_argcount], args, strict=False)), **kwargs}
