package dev.tricover.bench.spark;

import static org.apache.spark.sql.functions.sum;

import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.graphx.Graph;
import org.apache.spark.graphx.GraphLoader;
import org.apache.spark.graphx.lib.TriangleCount;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.storage.StorageLevel;
import org.graphframes.GraphFrame;
import scala.reflect.ClassTag;

/** Spark's other counters. Each counts at every vertex of an edge list, and returns the sum. */
final class Peers {
  private Peers() {}

  /** GraphX cleans the edges itself, so partitioning them first would only add cost. */
  static long graphX(JavaSparkContext context, String file, int partitions) {
    StorageLevel level = StorageLevel.MEMORY_ONLY();
    Graph<Object, Object> graph =
        GraphLoader.edgeListFile(context.sc(), file, false, partitions, level, level);
    return TriangleCount.run(graph, ClassTag.Int(), ClassTag.Int())
        .vertices()
        .toJavaRDD()
        .map(vertex -> ((Number) vertex._2()).longValue())
        .fold(0L, Long::sum);
  }

  static long graphFrames(SparkSession session, String file) {
    Dataset<Row> edges = session.read().schema("src long, dst long").option("sep", " ").csv(file);
    Dataset<Row> counts = GraphFrame.fromEdges(edges.cache()).triangleCount().run();
    return counts.agg(sum("count")).first().getLong(0);
  }
}
