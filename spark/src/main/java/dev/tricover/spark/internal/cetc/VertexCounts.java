package dev.tricover.spark.internal.cetc;

import dev.tricover.spark.internal.pack.BitReader;
import dev.tricover.spark.internal.pack.BitWriter;
import java.util.ArrayList;
import java.util.List;

/** A block of per-vertex results on its way to the partition that turns it into rows. */
public final class VertexCounts {
  private static final int KEY_GAP = 0;
  private static final int DEGREE = 1;
  private static final int TRIANGLES = 2;

  /** A receiver unpacks one block at a time. */
  private static final int BLOCK_VERTICES = 1 << 16;

  /** One vertex's results. */
  public record Vertex(long key, int degree, long triangles) {}

  private final List<byte[]> blocks = new ArrayList<>();
  private BitWriter out = new BitWriter();
  private int count;
  private long previousKey;

  void add(long key, int degree, long triangles) {
    out.flag(true);
    out.number(KEY_GAP, key - previousKey);
    out.number(DEGREE, degree);
    out.number(TRIANGLES, triangles);
    previousKey = key;
    if (++count == BLOCK_VERTICES) {
      closeBlock();
    }
  }

  List<byte[]> blocks() {
    closeBlock();
    return blocks;
  }

  public static List<Vertex> unpack(byte[] block) {
    BitReader in = new BitReader(block);
    List<Vertex> vertices = new ArrayList<>();
    long key = 0;
    while (in.flag()) {
      key += in.number(KEY_GAP);
      vertices.add(new Vertex(key, in.count(DEGREE), in.number(TRIANGLES)));
    }
    return vertices;
  }

  /** Returns the sum of a block's triangles, in which each counts at its three corners. */
  static long corners(byte[] block) {
    return unpack(block).stream().mapToLong(Vertex::triangles).sum();
  }

  private void closeBlock() {
    if (count > 0) {
      out.flag(false);
      blocks.add(out.toBytes());
      out = new BitWriter();
      count = 0;
      previousKey = 0;
    }
  }
}
