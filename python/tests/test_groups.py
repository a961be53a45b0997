"""Graphs: each group's answer is that of its own data, under the key that went in."""

import inspect

import networkx as nx
import numpy as np
import pandas as pd
import pytest
import scipy.io
import scipy.sparse

import tricover


@pytest.fixture
def ties():
    draws = np.random.default_rng(3)
    people = np.empty(9, object)
    people[:] = [("team", i) for i in range(9)]
    return pd.DataFrame(
        {
            "source": people[draws.integers(0, 9, 120)],
            "target": people[draws.integers(0, 9, 120)],
            "hours": draws.integers(1, 5, 120),
            "dose": draws.choice([1e-5, 0.5, 2.0], 120),
            "when": pd.Timestamp("2020-01-30", tz="Asia/Tokyo")
            + pd.to_timedelta(draws.integers(0, 96, 120), "h"),
        },
        index=[f"r{i}" for i in range(120)],
    )


def test_every_question_of_a_graph_is_a_method_with_its_keywords():
    for name, method in inspect.getmembers(tricover.Graph, inspect.isfunction):
        if not name.startswith("_"):
            own = inspect.signature(getattr(tricover.Graphs, name)).parameters
            assert own == inspect.signature(method).parameters


@pytest.mark.parametrize(
    ("question", "own"),
    [
        ("stats", {}),
        ("stats", {"null": 5}),
        ("vertices", {}),
        ("vertices", {"vertex": ("team", 2)}),
        ("triangles", {"type": "all"}),
        ("census", {}),
        ("pairs", {"top": 3}),
        ("temporal", {"time": "when", "within": pd.Timedelta(hours=30), "list": True}),
    ],
)
def test_a_group_answers_as_its_own_rows_do(ties, question, own):
    options = {"directed": True, "weight": "hours", "merge": "sum"}
    parts = dict(list(ties.groupby("dose")))
    expected = []
    for dose, rows in parts.items():
        answer = getattr(tricover.Graph(rows, **options), question)(**own)
        answer = pd.DataFrame([answer]) if isinstance(answer, dict) else answer
        answer.insert(0, "group", dose)
        expected.append(answer)
    for graphs in (
        tricover.Graphs(ties, group_by="dose", **options),
        tricover.Graphs(parts, **options),
    ):
        found = getattr(graphs, question)(**own)
        assert len(found)
        assert found.to_dict("list") == pd.concat(expected).to_dict("list")


def test_periods_of_typed_times_are_in_utc_from_frames_and_parquet(ties, tmp_path):
    ties = ties.assign(source=ties.source.map(str), target=ties.target.map(str))
    days = ties.groupby(ties.when.dt.tz_convert("UTC").dt.strftime("%Y-%m-%d"))
    expected = {day: len({*rows.source, *rows.target}) for day, rows in days}
    ties.reset_index(drop=True).to_parquet(tmp_path / "ties.parquet")
    millis = ties.assign(when=ties.when.dt.as_unit("ms").astype("int64"))
    for data, unit in (ties, None), (tmp_path / "ties.parquet", None), (millis, "ms"):
        table = tricover.Graphs(
            data, group_by="when:day", time_unit=unit, format="edgelist"
        ).count()
        assert dict(zip(table.group, table.vertices, strict=True)) == expected
    with pytest.warns(tricover.GraphWarning, match='time_unit="ms"'):
        tricover.Graphs(millis, group_by="when:year", format="edgelist")
    with pytest.raises(ValueError, match=r"row 0 .* is missing"):
        tricover.Graphs(ties.assign(when=ties.when.shift()), group_by="when:day")


def test_keys_come_back_as_they_went_in(ties, tmp_path):
    assert tricover.Graphs(ties, group_by="when").groups == sorted(set(ties.when))
    keyed = {("s", 1): nx.complete_graph(4), None: tricover.Graph([("a", "b")])}
    table = tricover.Graphs(keyed).count()
    assert (list(table.group), list(table.triangles)) == (list(keyed), [4, 0])
    paths = [tmp_path / "b.txt", tmp_path / "a.txt"]
    for path in paths:
        path.write_text("1 2\n2 3\n3 1\n")
    assert tricover.Graphs(paths).triangles().values.tolist() == [[p, 1, 2, 3] for p in paths]


def test_a_stack_of_matrices_gives_a_graph_for_each(tmp_path):
    stack = (np.random.default_rng(1).random((4, 7, 7)) < 0.4) * 1.0
    graphs = [nx.from_numpy_array(each, create_using=nx.DiGraph) for each in stack]
    expected = [
        [i, *arc] for i, each in enumerate(graphs) for arc in each.edges if arc[0] != arc[1]
    ]
    last = np.ascontiguousarray(stack.transpose(1, 2, 0))
    arrays = [stack, np.asfortranarray(stack), last, np.asfortranarray(last)]
    files = [tmp_path / f"{i}.npy" for i in range(4)]
    for file, array in zip(files, arrays, strict=True):
        np.save(file, array)
    for data in (*arrays, *files, graphs, list(map(scipy.sparse.csr_array, stack))):
        arcs = tricover.Graphs(data, directed=True).generate()
        assert sorted(arcs.values.tolist()) == expected
    scipy.io.savemat(tmp_path / "a.mat", {"A": last}, do_compression=True)
    arcs = tricover.Graphs(tmp_path / "a.mat", directed=True).generate()
    assert sorted((arcs - 1).values.tolist()) == expected
    with pytest.raises(ValueError, match=r"use tricover\.Graphs"):
        tricover.Graph(files[0])


def test_a_mistake_names_its_group(ties):
    with pytest.raises(ValueError, match="in group 'b', "):
        tricover.Graphs({"a": [(1, 2)], "b": [(1, 2, 3, 4)]})
    with pytest.raises(ValueError, match="same directed="):
        tricover.Graphs([nx.path_graph(3), nx.path_graph(3, nx.DiGraph)])
    with pytest.raises(ValueError, match="read alike"):
        tricover.Graphs([[(1, 2)], [("1", "x")]]).vertices()
    with pytest.raises(TypeError, match="Give group_by="):
        tricover.Graphs(ties)


def test_isolated_vertices_are_dropped_on_request():
    graph = nx.Graph([("lone", "lone"), (("a",), "b"), ("b", 3), (3, ("a",))])
    table = tricover.Graph(graph, drop_isolated=True).vertices()
    assert list(table.vertex) == [("a",), "b", 3]
    assert list(table.clustering) == [1, 1, 1]


def test_slices_with_two_columns_are_two_mode_matrices():
    graphs = tricover.Graphs(np.ones((3, 4, 2), int), two_mode=True)
    assert graphs.butterflies()["butterflies"].tolist() == [6, 6, 6]


@pytest.mark.parametrize(
    ("edges", "options"),
    [
        ([[1, 10, 5], [1, 11, 4], [2, 10, 3], [2, 11, 1]], {"two_mode": True, "weight": 3}),
        ([[1, 1, 2, 2, 3], [10, 11, 10, 11, 11]], {"two_mode": True}),
        ([[0, 1, 5], [1, 2, 6], [2, 0, 7]], {"weight": 3, "directed": True}),
        ([[5, 6], [7, 8]], {}),
    ],
)
def test_an_array_of_edges_is_no_matrix(edges, options):
    rows = len(edges) if len(edges[0]) < 4 else len(edges[0])
    assert tricover.Graphs([np.array(edges)], **options).count().edges.tolist() == [rows]


def test_the_arrays_of_a_list_are_read_alike():
    matrices = [np.ones((4, 4)), np.zeros((2, 2))]
    assert tricover.Graphs(matrices).count().vertices.tolist() == [4, 2]
    triples = [np.array([[0, 1, 5], [1, 2, 6], [2, 3, 7], [3, 4, 8]])[:m] for m in (3, 4)]
    assert tricover.Graphs(triples, weight="weight").count().vertices.tolist() == [4, 5]


def test_no_keyword_is_silently_dropped(ties):
    for several in (["dose", "hours"], [], ties.dose):
        with pytest.raises(TypeError, match="one column"):
            tricover.Graphs(ties, group_by=several)
    with pytest.raises(ValueError, match="one value"):
        tricover.Graph(ties, source=["hours", "source"])
    options = {"weight": "hours", "merge": "sum"}
    graphs = [tricover.Graph(ties, clustering="barrat", **options), tricover.Graph(ties, **options)]
    with pytest.raises(ValueError, match="different clustering="):
        tricover.Graphs(graphs)


def test_categorical_numbers_ascend_in_a_group():
    frame = pd.DataFrame({"source": [30, 10], "target": [20, 40], "g": "x"}).astype("category")
    assert tricover.Graphs(frame, group_by="g").vertices().vertex.tolist() == [10, 20, 30, 40]


def test_repeated_row_labels_get_a_warning(ties):
    graph = tricover.Graph(ties.set_axis([0, 1] * 60))
    with pytest.warns(tricover.GraphWarning, match="labels repeat"):
        graph.temporal("when", "1d", list=True)
