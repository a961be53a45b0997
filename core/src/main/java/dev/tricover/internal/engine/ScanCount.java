package dev.tricover.internal.engine;

/** Counts the triangles of a {@link ScanQueue}. All middles of a row are one loop over cells. */
final class ScanCount extends ScanQueue {
  long triangles;

  ScanCount(Oriented oriented) {
    super(oriented);
  }

  @Override
  void probe(int top, int first, int last) {
    triangles += marks.probe(cells, list, listStart(first), listEnds[last]);
  }
}
