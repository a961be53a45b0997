"""NetworkX and igraph read the command's GraphML and GEXF, and find their own figures there."""

import csv
import subprocess
import sys

import igraph
import networkx as nx
import pytest

COMMAND = [sys.executable, "-c", "from tricover._command import main; main()"]
READERS = {"graphml": nx.read_graphml, "gexf": nx.read_gexf}

#: Markup, a formula, and names that differ only in what a careless writer turns into a space.
AWKWARD = ["</node><x a='1'>", 'say "hi"', "R&D", "]]>", "=1+1", "東京😀", "a b", "a\tb", "a\nb"]


@pytest.fixture
def club():
    """The karate club with its weights, under awkward names, and one member without a tie."""
    names = {v: AWKWARD[v] if v < len(AWKWARD) else f"member{v}" for v in range(34)}
    graph = nx.Graph(nx.relabel_nodes(nx.karate_club_graph(), names).edges(data=True))
    graph.add_node("alone")
    return graph


def run(graph, file, *words):
    source = file.with_name("input.csv")
    with source.open("w", newline="", encoding="utf-8") as out:
        rows = csv.writer(out, quoting=csv.QUOTE_NONNUMERIC)
        rows.writerow(["source", "target", "weight"])
        rows.writerows(graph.edges(data="weight"))
        rows.writerows((v, v, 1) for v in nx.isolates(graph))
    return subprocess.run([*COMMAND, *words, source, "-o", file], capture_output=True, text=True)


def written(graph, file, *words):
    done = run(graph, file, *words)
    assert done.returncode == 0, done.stderr
    return READERS[file.suffix[1:]](file)


def by_edge(graph, attribute=None):
    return {frozenset((u, v)): data.get(attribute) for u, v, data in graph.edges(data=True)}


@pytest.mark.parametrize("ending", READERS)
def test_vertices_carry_their_columns(club, tmp_path, ending):
    read = written(club, tmp_path / f"g.{ending}", "vertices")
    assert type(read) is nx.Graph
    assert by_edge(read) == by_edge(club)
    assert dict(read.nodes(data="degree")) == dict(club.degree)
    assert dict(read.nodes(data="triangles")) == nx.triangles(club)
    assert dict(read.nodes(data="clustering")) == pytest.approx(nx.clustering(club))
    assert type(read.nodes["alone"]["triangles"]) is int


@pytest.mark.parametrize("ending", READERS)
def test_edges_carry_their_columns(club, tmp_path, ending):
    read = written(club, tmp_path / f"g.{ending}", "edges")
    assert set(read) == set(club)
    assert by_edge(read, "triangles") == {
        frozenset(edge): len(set(nx.common_neighbors(club, *edge))) for edge in club.edges
    }
    assert by_edge(read, "trussness") == {
        frozenset(edge): k for k in range(2, 7) for edge in nx.k_truss(club, k).edges
    }


@pytest.mark.parametrize("ending", READERS)
def test_directions_and_weights_come_along(club, tmp_path, ending):
    arcs = nx.DiGraph(list(club.edges(data=True)))
    arcs.add_edge(AWKWARD[1], AWKWARD[0], weight=-2.5e-9)
    read = written(arcs, tmp_path / f"g.{ending}", "generate", "--directed", "--weight=weight")
    assert type(read) is nx.DiGraph
    assert set(read.edges(data="weight")) == set(arcs.edges(data="weight"))


def test_chosen_rows_give_a_subgraph(club, tmp_path):
    file = tmp_path / "g.graphml"
    hubs = club.subgraph(v for v, degree in club.degree if degree >= 6)
    for words, expected in [
        (["truss", "-k", "max"], nx.k_truss(club, 5)),
        (["edges", "--top=14", "--by=trussness"], nx.k_truss(club, 5)),
        (["vertices", "--min-degree=6"], hubs),
        (["vertices", f"--top={len(hubs)}", "--by=degree"], hubs),
    ]:
        read = written(club, file, *words)
        assert (set(read), by_edge(read)) == (set(expected), by_edge(expected))


def test_igraph_reads_graphml(club, tmp_path):
    file = tmp_path / "g.graphml"
    written(club, file, "vertices", "--weight=weight", "--clustering=barrat")
    read = igraph.Graph.Read_GraphML(str(file))
    # igraph leaves an ampersand in any XML attribute as a reference, whoever wrote the file.
    names = [name.replace("&#38;", "&") for name in read.vs["id"]]
    assert not read.is_directed()
    assert sorted(names) == sorted(club)
    weights = {frozenset(names[v] for v in edge.tuple): edge["weight"] for edge in read.es}
    assert weights == by_edge(club, "weight")
    assert read.vs["strength"] == read.strength(weights="weight")
    assert read.vs["clustering"] == pytest.approx(
        read.transitivity_local_undirected(mode="zero", weights="weight")
    )


@pytest.mark.parametrize("ending", READERS)
def test_a_name_that_xml_cannot_hold_is_refused(club, tmp_path, ending):
    club.add_edge("bell\x07", "alone", weight=1)
    file = tmp_path / f"g.{ending}"
    done = run(club, file, "generate")
    assert done.returncode == 1
    assert "U+0007" in done.stderr
    assert [each.name for each in tmp_path.iterdir()] == ["input.csv"]
