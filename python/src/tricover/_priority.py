"""Guesses whether Tricover or NetworkX answers a call sooner, from the degrees alone.

Costs are in microseconds. Only their ratios matter, and those change little between machines.
NetworkX's are the least that rings, stars, cliques and random graphs took.
"""

import sys
from collections.abc import Sized
from operator import mul
from typing import Any

#: Importing pandas, starting the JVM, and a first call before anything is compiled.
_START = 1_000_000

#: Tricover's cost for a call, a node, an entry of a row, the weight of an entry, and a given pair.
_CALL, _NODE, _ENTRY, _WEIGHT, _PAIR = 1000, 0.5, 0.2, 0.2, 0.8

#: On fewer nodes, even asking would slow NetworkX down.
_FEW_NODES = 20

#: NetworkX's cost for an entry of a row: alone, for each entry of the same row, and for each of a
#: mean row.
_CLUSTERING = (1.0, 0.015, 0.0)
_THEIRS = {
    "bipartite_average_clustering": (2.0, 0.05, 0.0),
    "constraint": (0.3, 0.005, 0.0),
    "effective_size": (0.6, 0.005, 0.0),
    "k_clique_communities": (0.3, 0.0, 0.0),
    "k_truss": (0.3, 0.0, 0.01),
    "latapy_clustering": (2.0, 0.05, 0.0),
    "robins_alexander_clustering": (1.5, 0.3, 0.0),
    "square_clustering": (0.2, 0.0, 0.015),
    "triadic_census": (5.0, 0.7, 0.0),
    "triangles": (0.4, 0.0, 0.003),
}

#: The same for a given pair: alone, and for each entry of a mean row.
_PREDICTION = (1.0, 0.05)
_PREDICTIONS = ("adamic_adar_index", "jaccard_coefficient", "resource_allocation_index")

#: The time that Tricover would have saved on calls that it declined, to avoid starting the JVM.
_forgone = 0.0


def is_faster(name: str, given: dict[str, Any]) -> bool:
    """Return whether a call gains by Tricover.

    The JVM is started for a call that saves the cost of the start, or once the declined calls
    together would have saved twice that.
    """
    global _forgone
    if name == "all_triangles":
        # NetworkX yields one at a time, where Tricover would hold them all.
        return False
    saving = _saving(name, given) if len(given["G"]) >= _FEW_NODES else 0
    if saving <= 0 or getattr(sys.modules.get("tricover._jvm"), "is_ready", False):
        return saving > 0
    _forgone += saving
    return saving >= _START or _forgone >= 2 * _START


def _saving(name: str, given: dict[str, Any]) -> float:
    graph = given["G"]
    some = given.get("ebunch" if name in _PREDICTIONS else "nodes")
    # A few nodes or pairs must not cost a pass over the whole graph.
    if some is not None and (
        not isinstance(some, Sized) or some in graph or len(some) < len(graph) / 100
    ):
        return 0
    degrees = list(map(len, graph._adj.values()))
    mean = sum(degrees) / len(degrees)
    weighted = given.get("weight") is not None
    ours = _CALL + len(degrees) * (_NODE + mean * (_ENTRY + _WEIGHT * weighted))
    if name in _PREDICTIONS:
        pairs = len(degrees) * (len(degrees) - 1 - mean) / 2 if some is None else len(some)
        return pairs * (_PREDICTION[0] + _PREDICTION[1] * mean - _PAIR) - ours
    if some is not None:
        degrees = [len(graph._adj[node]) for node in graph.nbunch_iter(some)]
    entry, of_own, of_mean = _THEIRS.get(name, _CLUSTERING)
    squares = sum(map(mul, degrees, degrees))
    return float(sum(degrees) * (entry + of_mean * mean) + of_own * squares - ours)
