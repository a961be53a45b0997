package dev.tricover.internal.engine.choice;

/**
 * What the steps of the plans cost, in units of scanning one row entry against the marks. Only
 * their rough size matters: where two plans come out close, either will do.
 */
final class Costs {
  /** Finding a neighbour's row, and the half cell of padding at its end. */
  static final double VISIT_ROW = 12;

  /** Listing a row in a batch and touching it ahead, which is done even if it is in the cache. */
  static final double BATCH_ROW = 4;

  /** Scanning an entry of the graph's own rows: against bits, and with a branch for every four. */
  static final double SCAN_BY_ID = 2;

  /** Finding the row of a near neighbour, which needs no fetching. */
  static final double VISIT_NEAR_ROW = 7;

  /** Searching a hub's row for one vertex costs as much as scanning this many entries. */
  static final double SEARCH_HUB = 8;

  /** Waiting for a row that has left the nearest caches. */
  static final double WAIT_ROW = 14;

  /** Looking up the ranks of an edge's two ends. */
  static final double RANK_EDGE = 4;

  /** A vertex's share of the counting sort by degree. */
  static final double RANK_VERTEX = 16;

  /** Copying an edge into the oriented rows, and marking it there. */
  static final double ORIENT_EDGE = 12;

  /** Packing an edge into a word, and finding its row there. */
  static final double PACK_EDGE = 16;

  /** One word of a packed row against the marks. */
  static final double SCAN_WORD = 3;

  /** Comparing an edge in place, for each neighbour of one of its ends. */
  static final double COMPARE_IN_PLACE = 2.3;

  /** An edge's share of the hub matrix, and of each entry that the matrix spares it. */
  static final double MATRIX_EDGE = 16;

  static final double MATRIX_ENTRY = 1.0 / 32;

  /** An edge's and a vertex's share of finding the sides of the cover split. */
  static final double SEARCH_EDGE = 6;

  static final double SEARCH_VERTEX = 32;

  /** Fetching a far row ahead, among many others. */
  static final double FETCH_ROW = 16;

  /** Waiting for a far row that was not fetched ahead. */
  static final double MISS_ROW = 100;

  /** One cache line of the hub matrix against a row's bits. */
  static final double HUB_LINE = 8;

  /** Clearing one cache line of the hub matrix. */
  static final double CLEAR_LINE = 8;

  /** Sorting one hub of a row into its strip. */
  static final double SORT_HUB = 12;

  /** Testing whether one entry of a row is a hub. */
  static final double PART_ENTRY = 4;

  /** Drawing a wedge's vertex, and searching a row for its closing edge. */
  static final double DRAW_WEDGE = 400;

  private Costs() {}
}
