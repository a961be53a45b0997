"""tricover.spark under real PySpark, whose session is started without the jar."""

import os
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor

import networkx
import pandas
import pytest
from pyspark.errors import IllegalArgumentException
from pyspark.sql import SparkSession

import tricover

KARATE = networkx.karate_club_graph()
TRIANGLES = sum(networkx.triangles(KARATE).values()) // 3
LOOPBACK = "127.0.0.1"


@pytest.fixture(scope="module")
def edges(tmp_path_factory):
    os.environ.update(SPARK_LOCAL_IP=LOOPBACK, PYSPARK_PYTHON=sys.executable)
    session = (
        SparkSession.builder.master("local[2]")
        .config("spark.driver.host", LOOPBACK)
        .config("spark.ui.enabled", "false")
        .config("spark.driver.extraJavaOptions", "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC")
        .config("spark.sql.warehouse.dir", str(tmp_path_factory.mktemp("warehouse")))
        .getOrCreate()
    )
    yield session.createDataFrame(list(KARATE.edges), "u int, v int")
    session.stop()


def test_counts_without_being_told_of_the_jar(edges):
    assert tricover.spark.count(edges) == TRIANGLES


def test_counts_from_another_thread_with_the_papers_scheme(edges):
    with ThreadPoolExecutor() as pool:
        found = pool.submit(tricover.spark.count, edges, partitions=3, cover="bfs", exchange="all")
        assert found.result() == TRIANGLES


def test_vertices_match_networkx(edges):
    named = edges.selectExpr("concat('é', u)", "concat('é', v)")
    found = tricover.spark.vertices(named, exchange="grid").where("degree > 0").collect()
    clustering = networkx.clustering(KARATE)
    assert {row.vertex: (row.degree, row.triangles, row.clustering) for row in found} == {
        f"é{v}": (KARATE.degree(v), count, pytest.approx(clustering[v]))
        for v, count in networkx.triangles(KARATE).items()
    }


def test_wrong_input_says_what_to_do(edges):
    with pytest.raises(IllegalArgumentException, match="Select the two ends"):
        tricover.spark.count(edges.selectExpr("u", "v", "1"))
    with pytest.raises(ValueError, match="auto, grid"):
        tricover.spark.count(edges, exchange="some")
    with pytest.raises(TypeError, match="takes local data"):
        tricover.spark.count(pandas.DataFrame({"u": [1], "v": [2]}))


def test_a_star_import_leaves_the_session_alone():
    names = {"spark": "the session"}
    exec("from tricover import *", names)
    assert names["spark"] == "the session"


def test_the_package_needs_no_pyspark():
    check = "import sys, tricover; tricover.spark.jar(); assert 'pyspark' not in sys.modules"
    assert subprocess.run([sys.executable, "-c", check], check=False).returncode == 0
