"""The peers from PyPI, which `bench/run` starts as `peers.py JOB FILE [ARGUMENT]`.

A job reads its file, and then prints the `seconds:` of the work and a `result:` to check.
"""

import math
import multiprocessing
import os
import signal
import sys
import time
from collections.abc import Callable
from typing import Any

import numpy as np

THREADS = int(os.environ["OMP_NUM_THREADS"])
REPEAT_SECONDS = 2
CONNECTED_TRIADS = "021D 021U 021C 111D 111U 030T 030C 201 120D 120U 120C 210 300"


def timed(call: Callable[[], Any]) -> Any:
    """Repeats a call for a while, and prints the seconds of each run."""
    end = time.perf_counter() + REPEAT_SECONDS
    while True:
        start = time.perf_counter()
        result = call()
        print("seconds:", time.perf_counter() - start)
        if time.perf_counter() > end:
            return result


def read_igraph(file: str, directed: bool = False) -> Any:
    import igraph

    return igraph.Graph(np.loadtxt(file, np.int64, usecols=(0, 1)).tolist(), directed=directed)


def clustering(file: str) -> None:
    graph = read_igraph(file)
    print("result:", np.mean(timed(lambda: graph.transitivity_local_undirected(mode="zero"))))


def barrat(file: str) -> None:
    graph = read_igraph(file)
    graph.es["weight"] = np.loadtxt(file, usecols=2).tolist()
    local = timed(lambda: graph.transitivity_local_undirected(mode="zero", weights="weight"))
    print("result:", np.mean(local))


def constraint(file: str, step: str) -> None:
    """Takes one vertex in `step`, and scales up the part of the time that grows with them."""
    graph = read_igraph(file)

    def clocked(vertices: range) -> tuple[float, list[float]]:
        start = time.perf_counter()
        values = graph.constraint(vertices)
        return time.perf_counter() - start, values

    fixed = min(clocked(range(0))[0] for _ in range(3))
    seconds, values = clocked(range(0, graph.vcount(), int(step)))
    print("seconds:", fixed + (seconds - fixed) * int(step), "result:", math.fsum(values))


def census(file: str, patience: str) -> None:
    """Prints nothing if time runs out. The call cannot be interrupted, so it runs in a child."""
    graph = read_igraph(file, directed=True)
    if os.fork() == 0:
        signal.alarm(int(patience))
        counts = timed(graph.triad_census)
        for code in CONNECTED_TRIADS.split():
            print(f"triad {code}:", int(counts[code]), flush=True)
        os._exit(0)
    sys.exit(os.waitstatus_to_exitcode(os.wait()[1]) not in (0, -signal.SIGALRM))


def best_pairs(file: str) -> None:
    """Asks for eleven, since a vertex's best partner is itself, and takes that score off again."""
    import scipy.sparse
    from sparse_dot_topn import sp_matmul_topn

    u, v = np.loadtxt(file, np.int32).T
    a = scipy.sparse.csr_matrix((np.ones(2 * len(u), np.int32), (np.r_[u, v], np.r_[v, u])))
    best = timed(lambda: sp_matmul_topn(a, a, top_n=11, n_threads=THREADS))
    print("result:", best.sum() - a.nnz)


def given_pairs(file: str, pairs_file: str) -> None:
    import networkx as nx

    graph = nx.read_edgelist(file, nodetype=int, data=False)
    pairs = np.loadtxt(pairs_file, np.int64).tolist()
    print("result:", timed(lambda: sum(row[2] for row in nx.jaccard_coefficient(graph, pairs))))


def null_model(file: str) -> None:
    """Prints the seconds a sample. NetworKit rewires on one thread, so each core has a process."""
    import networkit

    networkit.setNumberOfThreads(1)
    ends = np.loadtxt(file, np.uint64).T.copy()
    graph = networkit.GraphFromCoo(tuple(ends), n=int(ends.max()) + 1)

    def draw() -> None:
        for _ in range(2):
            sample = networkit.randomization.GlobalCurveball(graph, 20).run().getGraph()
            networkit.centrality.LocalClusteringCoefficient(sample, True).run().scores()

    workers = [multiprocessing.get_context("fork").Process(target=draw) for _ in range(THREADS)]
    start = time.perf_counter()
    for worker in workers:
        worker.start()
    for worker in workers:
        worker.join()
    print("seconds:", (time.perf_counter() - start) / (2 * THREADS))
    sys.exit(any(worker.exitcode for worker in workers))


def temporal(file: str, span: str) -> None:
    """Prints Raphtory's eight counts of triangles, in the order of Tricover's types."""
    import raphtory

    graph = raphtory.Graph()
    for source, target, moment in np.loadtxt(file, np.int64).tolist():
        graph.add_edge(moment, source, target)
    for _ in range(2):
        counts = timed(
            lambda: raphtory.algorithms.global_temporal_three_node_motif(graph, int(span))
        )
    print([counts[32 + i] for i in (3, 4, 6, 7, 2, 0, 1, 5)])


if __name__ == "__main__":
    globals()[sys.argv[1]](*sys.argv[2:])
