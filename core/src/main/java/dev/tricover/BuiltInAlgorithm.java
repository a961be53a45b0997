package dev.tricover;

import dev.tricover.internal.catalogue.CatalogueEntry;
import dev.tricover.internal.catalogue.CatalogueEntry.Kernel;
import dev.tricover.internal.parallel.Team;

/** One of Tricover's own algorithms: {@code auto}, or an entry of the catalogue. */
record BuiltInAlgorithm(
    String name, String family, String idea, String cost, boolean isParallel, Kernel kernel)
    implements Algorithm {
  static Algorithm of(CatalogueEntry entry) {
    return new BuiltInAlgorithm(
        entry.name(),
        entry.family(),
        entry.idea(),
        entry.cost(),
        entry.isParallel(),
        entry.kernel());
  }

  @Override
  public long count(Graph graph, Execution execution) {
    try (Team team = (isParallel ? execution : execution.withThreads(1)).openTeam()) {
      return kernel.count(graph.rows(), team);
    }
  }

  @Override
  public String toString() {
    return name;
  }
}
