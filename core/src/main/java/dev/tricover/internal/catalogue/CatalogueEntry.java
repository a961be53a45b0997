package dev.tricover.internal.catalogue;

import dev.tricover.internal.graph.Rows;
import dev.tricover.internal.parallel.Team;

/** One algorithm of the catalogue: its description, and the kernel that counts. */
public record CatalogueEntry(
    String name, String family, String idea, String cost, boolean isParallel, Kernel kernel) {

  /** Counts on a team, which has one worker unless the entry is parallel. */
  @FunctionalInterface
  public interface Kernel {
    long count(Rows rows, Team team);

    /** Returns the kernel that first relabels the graph by falling degree. */
    default Kernel byDegree() {
      return (rows, team) -> count(Relabelling.byFallingDegree(rows, team), team);
    }
  }

  static CatalogueEntry sequential(
      String name, String family, String idea, String cost, Kernel kernel) {
    return new CatalogueEntry(name, family, idea, cost, false, kernel);
  }

  /** Returns the entry that runs the same kernel on a whole team. */
  CatalogueEntry parallelTwin() {
    return new CatalogueEntry(
        name + "p", family, name + ", in parallel over the edges", cost, true, kernel);
  }
}
