package dev.tricover.internal.engine;

import static dev.tricover.internal.engine.HubMatrix.LINE_WORDS;

/**
 * {@link Forward}, crediting each triangle to its three vertices. One serves one thread.
 *
 * <p>With the square matrix, a hub's line against the row's bits counts the hub's triangles at that
 * row in one go. The other triangles are found one by one.
 */
final class Crediting {
  private final Cells cells;
  private final HubMatrix matrix;
  private final Tally.Part tally;
  private final RowParts parts;
  private final long[] hubBits;
  private final int[] hubCredits;
  private final byte[] marks;
  private int[] apexes = new int[1 << 12];

  Crediting(Oriented oriented, HubMatrix matrix, Tally.Part tally) {
    this.cells = oriented.cells;
    this.matrix = matrix;
    this.tally = tally;
    this.parts = new RowParts(matrix);
    this.hubBits = new long[matrix.strips.length * LINE_WORDS];
    this.hubCredits = new int[matrix.hubs];
    this.marks = new byte[oriented.labelLimit];
  }

  /** Credits the triangles in which {@code label}, whose row this is, is the largest. */
  void creditAt(int label, long row) {
    if (Cells.length(row) < 2) {
      return;
    }
    int[] page = cells.pageOfRow(row);
    int start = Cells.start(row);
    int end = Cells.end(row);
    parts.split(page, start, end);
    long triangles = parts.hubCount < 2 ? 0 : creditHubs(parts.hubs, parts.hubCount);
    if (parts.otherCount > 0) {
      mark(page, start, end, (byte) 1);
      triangles += creditOthers(parts.others, parts.otherCount, end - start);
      mark(page, start, end, (byte) 0);
    }
    tally.add(label, triangles);
  }

  private long creditHubs(int[] hubs, int count) {
    for (long inUse = setBits(hubs, count); inUse != 0; inUse &= inUse - 1) {
      int strip = Long.numberOfTrailingZeros(inUse);
      addLines(matrix.strips[strip], matrix.origin(strip), strip * LINE_WORDS, hubs, count);
    }
    long ends = 0;
    for (int i = 0; i < count; i++) {
      tally.add(hubs[i], hubCredits[i]);
      ends += hubCredits[i];
      hubCredits[i] = 0;
      hubBits[hubs[i] >>> 6] = 0;
    }
    return ends / 2;
  }

  /** Sets the hubs' bits, and returns a bit for each strip that has one. */
  private long setBits(int[] hubs, int count) {
    long inUse = 0;
    for (int i = 0; i < count; i++) {
      hubBits[hubs[i] >>> 6] |= 1L << hubs[i];
      inUse |= 1L << (hubs[i] / HubMatrix.STRIP);
    }
    return inUse;
  }

  private void addLines(long[] lines, int origin, int word, int[] hubs, int count) {
    for (int i = 0; i < count; i++) {
      hubCredits[i] += HubMatrix.common(lines, origin + LINE_WORDS * hubs[i], hubBits, word);
    }
  }

  private long creditOthers(int[] middles, int count, int rowLength) {
    if (apexes.length < 2 * (rowLength + 1)) {
      apexes = new int[4 * (rowLength + 1)];
    }
    long triangles = 0;
    int found = 0;
    for (int i = 0; i < count; i++) {
      int before = found;
      found = collectApexes(cells.row(middles[i]), found);
      tally.add(middles[i], found - before);
      if (i == count - 1 || found + rowLength >= apexes.length) {
        creditApexes(found);
        triangles += found;
        found = 0;
      }
    }
    return triangles;
  }

  private int collectApexes(long row, int found) {
    int[] out = apexes;
    int[] page = cells.pageOfRow(row);
    for (int i = Cells.start(row), end = Cells.end(row); i < end; i++) {
      out[found] = page[i];
      found += marks[page[i]];
    }
    return found;
  }

  private void creditApexes(int count) {
    for (int i = 0; i < count; i++) {
      tally.add(apexes[i], 1);
    }
  }

  private void mark(int[] row, int from, int to, byte value) {
    for (int i = from; i < to; i++) {
      marks[row[i]] = value;
    }
  }
}
