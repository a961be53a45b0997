"""Temporal triangles from frames: index labels, vertex objects and spans."""

from datetime import timedelta

import networkx as nx
import numpy as np
import pandas as pd
import polars as pl
import pytest

import tricover

PAYMENTS = pd.DataFrame(
    {
        "source": [(2, "b"), "loop", (1, "a"), 3.5],
        "target": [3.5, "loop", (2, "b"), (1, "a")],
        "when": pd.to_datetime(["2024-03-02", "2024-03-02", "2024-03-01", "2024-03-08"]),
    },
    index=["second", "other", "first", "third"],
)


def test_the_list_has_the_frames_labels_and_objects():
    listed = tricover.Graph(PAYMENTS).temporal("when", "7d", list=True)
    assert listed.to_numpy().tolist() == [
        [(1, "a"), (2, "b"), 3.5, "ab-bc-ca", "first", "second", "third"]
    ]


@pytest.mark.parametrize("kind", [dict, pl.DataFrame, pd.DataFrame])
def test_rows_without_labels_are_positions_from_0(kind):
    data = kind({"source": [7, 1, 2, 3], "target": [8, 2, 3, 1], "when": [1, 4, 2, 3]})
    listed = tricover.Graph(data).temporal("when", 9, list=True)
    assert listed[["row1", "row2", "row3"]].to_numpy().tolist() == [[2, 3, 1]]


@pytest.mark.parametrize(
    ("span", "cycles"),
    [
        (timedelta(days=7), 1),
        (timedelta(days=7, microseconds=-1), 0),
        (timedelta.max, 1),
        (pd.Timedelta(days=7) - pd.Timedelta(1, "ns"), 0),
        (np.timedelta64(1, "W"), 1),
        (604800, 1),
    ],
)
def test_a_span_may_be_a_timedelta(span, cycles):
    counts = tricover.Graph(PAYMENTS).temporal("when", span)
    assert counts["count"].tolist() == [cycles] + [0] * 7


def test_a_span_keeps_its_nanoseconds(tmp_path):
    graph = tricover.Graph(PAYMENTS.assign(when=[1, 1, 0, 1001]), time_unit="ns")
    for nanoseconds, rows in [(1000, 0), (1001, 1)]:
        graph.write(
            tmp_path / "a.csv", "temporal", time="when", within=pd.Timedelta(nanoseconds), list=True
        )
        assert len(pd.read_csv(tmp_path / "a.csv")) == rows


def test_wrong_spans_are_explained():
    graph = tricover.Graph(PAYMENTS.assign(when=range(4)))
    with pytest.raises(ValueError, match='time_unit="s"'):
        graph.temporal("when", timedelta(days=1))
    for span in (timedelta(days=-1), pd.NaT, np.timedelta64("NaT")):
        with pytest.raises(ValueError, match="0 or more"):
            graph.temporal("when", span)


def test_data_that_has_changed_is_refused(tmp_path):
    file = tmp_path / "rows.csv"
    file.write_text("source,target,t\na,b,1\nb,c,2\nc,a,3\n")
    network = nx.DiGraph([("a", "b", {"t": 1}), ("b", "c", {"t": 2}), ("c", "a", {"t": 3})])
    graphs = [tricover.Graph(file), tricover.Graph(network)]
    file.write_text("source,target,t\na,b,1\n")
    network.remove_edge("a", "b")
    for graph in graphs:
        with pytest.raises(ValueError, match="has changed"):
            graph.temporal("t", 5)
