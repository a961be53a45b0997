package dev.tricover;

import dev.tricover.internal.catalogue.Catalogue;
import dev.tricover.internal.catalogue.CatalogueEntry;
import dev.tricover.internal.parallel.Team;
import java.util.List;

/** An entry of the catalogue, as an {@link Algorithm}. */
record PaperAlgorithm(CatalogueEntry entry) implements Algorithm {
  static final List<Algorithm> ALL =
      Catalogue.entries().stream().<Algorithm>map(PaperAlgorithm::new).toList();

  @Override
  public long count(Graph graph, Execution execution) {
    try (Team team = (isParallel() ? execution : execution.withThreads(1)).openTeam()) {
      return entry.kernel().count(graph.rows(), team);
    }
  }

  @Override
  public String name() {
    return entry.name();
  }

  @Override
  public boolean isParallel() {
    return entry.isParallel();
  }

  @Override
  public String family() {
    return entry.family();
  }

  @Override
  public String idea() {
    return entry.idea();
  }

  @Override
  public String cost() {
    return entry.cost();
  }

  @Override
  public String toString() {
    return name();
  }
}
