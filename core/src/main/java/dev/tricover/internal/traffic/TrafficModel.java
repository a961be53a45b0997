package dev.tricover.internal.traffic;

/**
 * What CETC-DM sends by the model of Bader et al., beside a checker that sends every wedge.
 *
 * <p>The model is m·(⌈log D⌉ + (c·p + 3)·⌈log n⌉) + (p − 1)·⌈log n⌉ bits, and a wedge costs 2⌈log
 * n⌉. Volumes are doubles, since the paper's largest exceed a {@code long}.
 *
 * @param ratio c, the cover's share of the edges
 * @param depth D, the depth of the search
 */
public record TrafficModel(
    long vertices, long edges, double ratio, double wedges, long depth, int partitions) {
  /** The depth that gives the paper's ⌈log D⌉ of 4. */
  public static final int USUAL_DEPTH = 16;

  /** Returns the bytes of the search: a level, two ids and a degree for each edge. */
  public double searchBytes() {
    return edges * (log(depth) + 3.0 * log(vertices)) / Byte.SIZE;
  }

  /** Returns the bytes of the exchange: one id for each cover edge and worker. */
  public double exchangeBytes() {
    return ratio * edges * partitions * log(vertices) / Byte.SIZE;
  }

  /** Returns the bytes of the search, the exchange and the final sum. */
  public double modelBytes() {
    return searchBytes() + exchangeBytes() + (partitions - 1.0) * log(vertices) / Byte.SIZE;
  }

  public double wedgeBytes() {
    return bytesOfWedges(wedges);
  }

  /** Returns the bytes of sending so many wedges of this graph, as two ids each. */
  public double bytesOfWedges(double count) {
    return count * 2 * log(vertices) / Byte.SIZE;
  }

  /** Returns how many times more the wedge checker sends, or 0 where the model sends nothing. */
  public double reduction() {
    return modelBytes() == 0 ? 0 : wedgeBytes() / modelBytes();
  }

  /** Returns ⌈log₂ x⌉, and 0 below 2. */
  private static int log(long x) {
    return x < 2 ? 0 : Long.SIZE - Long.numberOfLeadingZeros(x - 1);
  }
}
