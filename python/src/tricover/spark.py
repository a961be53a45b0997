"""Exact triangle counts of a PySpark DataFrame of edges, on its own cluster.

Spark 3.5 or 4 runs the work in its own JVMs. The first call adds Tricover's jar to the session.
"""

from __future__ import annotations

from operator import index
from pathlib import Path
from typing import TYPE_CHECKING, Any, Literal, get_args

if TYPE_CHECKING:
    from pyspark.sql import DataFrame

__all__ = ["count", "jar", "vertices"]

_Cover = Literal["cut", "bfs"]
_Exchange = Literal["auto", "grid", "filtered", "all"]
_COUNTER = "dev.tricover.spark.SparkTriangles"


def jar() -> str:
    """Returns the path of Tricover's jar, for `spark.jars` or `--jars`."""
    return str(Path(__file__).parent / "_home" / "spark" / "tricover-spark-all.jar")


def count(
    edges: DataFrame,
    *,
    partitions: int | None = None,
    cover: _Cover | None = None,
    exchange: _Exchange | None = None,
) -> int:
    """Returns the number of triangles. `edges` has two columns, of integers or strings.

    The keywords and their defaults are those of `tricover count --algorithm cetc-dm`.
    """
    return int(_counter(edges, partitions, cover, exchange).count(edges._jdf))


def vertices(
    edges: DataFrame,
    *,
    partitions: int | None = None,
    cover: _Cover | None = None,
    exchange: _Exchange | None = None,
) -> DataFrame:
    """Counts now, and returns `vertex`, `degree`, `triangles` and `clustering`, in no order."""
    found = _counter(edges, partitions, cover, exchange).perVertex(edges._jdf)
    return type(edges)(found, edges.sparkSession)


def _counter(
    edges: DataFrame, partitions: int | None, cover: str | None, exchange: str | None
) -> Any:
    # pandas would take any attribute for a column, and Spark Connect has no JVM to reach.
    if "_jdf" not in getattr(edges, "__dict__", ()):
        raise TypeError(
            "tricover.spark needs a DataFrame of a classic PySpark session, not "
            f"{type(edges).__module__}.{type(edges).__name__}. Spark Connect is not supported, "
            "and tricover.Graph takes local data."
        )
    for name, value, choices in (("cover", cover, _Cover), ("exchange", exchange, _Exchange)):
        if value is not None and value not in get_args(choices):
            raise ValueError(f"{name} takes one of {', '.join(get_args(choices))}; not {value!r}.")
    triangles = _attach(edges.sparkSession)
    counter = triangles.defaults()
    if cover is not None:
        counter = counter.withCover(triangles.Cover.valueOf(cover.upper()))
    if exchange is not None:
        counter = counter.withExchange(triangles.Exchange.valueOf(exchange.upper()))
    return counter if partitions is None else counter.withPartitions(index(partitions))


def _attach(session: Any) -> Any:
    """Returns the Java class that counts, once the driver and the executors can load it."""
    from py4j.java_gateway import JavaClass

    def find() -> Any:
        return getattr(session._jvm, _COUNTER)

    address = Path(jar()).as_uri()
    loader = session._jvm.Thread.currentThread().getContextClassLoader()
    if not isinstance(find(), JavaClass):
        try:
            loader.addURL(session._jvm.java.net.URL(address))
        except Exception as e:
            raise RuntimeError(
                "this session cannot take a jar while it runs. Start it with "
                '.config("spark.jars", tricover.spark.jar()).'
            ) from e
    # A later session in the same JVM has the class, but new executors.
    if "tricover-spark" not in session._jsc.sc().listJars().mkString(" "):
        session._jsc.addJar(address)
    return find()
