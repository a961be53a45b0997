package dev.tricover.spark.internal.input;

import dev.tricover.Graph;
import dev.tricover.internal.bridge.Graphs;
import dev.tricover.spark.internal.fragment.EdgeBlocks;
import dev.tricover.spark.internal.fragment.Fragment;
import java.util.List;
import java.util.stream.LongStream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;

/** A graph that was read on the driver, packed into blocks that travel inside tasks. */
public final class ShippedGraph {
  private final List<byte[]> blocks;

  public ShippedGraph(Graph graph) {
    long[] keys = LongStream.range(0, graph.vertexCount()).toArray();
    blocks = new EdgeBlocks(new Fragment(keys, Graphs.rows(graph))).packAll();
  }

  /** Returns the size of the blocks, which Spark's metrics leave out. */
  public long bytes() {
    return blocks.stream().mapToLong(block -> block.length).sum();
  }

  public JavaRDD<EdgeBatch> parts(JavaSparkContext context) {
    return context
        .parallelize(blocks, Math.max(1, blocks.size()))
        .mapPartitions(each -> List.of(EdgeBatch.of(EdgeBlocks.merge(each))).iterator());
  }
}
