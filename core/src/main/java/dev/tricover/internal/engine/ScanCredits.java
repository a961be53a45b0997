package dev.tricover.internal.engine;

/** Credits each triangle of a {@link ScanQueue} to its three vertices. */
final class ScanCredits extends ScanQueue {
  private final Tally.Part tally;
  private int[] apexes = new int[0];

  ScanCredits(Oriented oriented, Tally.Part tally) {
    super(oriented);
    this.tally = tally;
  }

  @Override
  void probe(int top, int first, int last) {
    int from = listStart(first);
    int entries = Cells.SIZE * (listEnds[last] - from);
    if (apexes.length <= entries) {
      apexes = new int[Marks.powerOfTwoAtLeast(entries + 1)];
    }
    int found = 0;
    for (int middle = first; middle <= last; from = listEnds[middle++]) {
      int before = found;
      found = marks.collect(cells, list, from, listEnds[middle], apexes, found);
      tally.add(middles[middle], found - before);
    }
    tally.addOneToEach(apexes, found);
    tally.add(top, found);
  }
}
