package dev.tricover.io.internal.message;

import dev.tricover.internal.graph.Rows;

/** Bounds on the input, far above real files, that keep a hostile one from using all memory. */
public final class Limits {
  /** Bytes in a row of a table, or in one XML tag or GML value. */
  public static final int ROW_BYTES = 8 << 20;

  /** Bytes in a row that lists all neighbours of a vertex. */
  public static final int NEIGHBOR_ROW_BYTES = 256 << 20;

  /** Bytes in the name of a vertex. */
  public static final int NAME_BYTES = 64 << 10;

  /** Depth of XML elements, of lists in GML and JSON, of subgraphs, and of MATLAB's cells. */
  public static final int NESTING = 1000;

  /** Depth of compression within archives within compression. */
  public static final int CONTAINERS = 5;

  /** Depth of folders. */
  public static final int FOLDERS = 32;

  private static final long FREE_VERTICES = 1 << 24;
  private static final long VERTICES_PER_ENTRY = 256;

  private Limits() {}

  /** Returns the most vertices that a header may declare in a file that holds so many entries. */
  public static long declaredVertices(long entries) {
    return Math.min(Rows.MAX_VERTICES, FREE_VERTICES + VERTICES_PER_ENTRY * entries);
  }

  /**
   * Returns the most edges that so many names in a DOT file may stand for, as in {a b} -- {c d}.
   */
  public static long impliedEdges(long names) {
    return FREE_VERTICES + VERTICES_PER_ENTRY * names;
  }

  /**
   * Returns the most XML that a workbook of this size may unpack to. Real ones stay under 30 to 1.
   */
  public static long unpackedWorkbook(long packedBytes) {
    return (32 << 20) + 100 * packedBytes;
  }

  /** Returns the most nodes that DOT's subgraphs may hold, each counted at every depth. */
  public static long subgraphMembers(long names) {
    return (1 << 20) + 16 * names;
  }

  /** Returns a limit in bytes as a person would write it. */
  public static String size(int bytes) {
    return bytes >= 1 << 20 ? (bytes >> 20) + " MiB" : (bytes >> 10) + " KiB";
  }
}
