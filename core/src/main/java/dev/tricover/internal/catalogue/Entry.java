package dev.tricover.internal.catalogue;

import dev.tricover.internal.graph.Rows;
import dev.tricover.internal.parallel.Team;

/** One algorithm of the catalogue: its description, and the kernel that counts. */
public record Entry(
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

  static Entry sequential(String name, String family, String idea, String cost, Kernel kernel) {
    return new Entry(name, family, idea, cost, false, kernel);
  }

  /** Returns the entry that runs the same kernel on a whole team. */
  Entry parallelTwin() {
    return new Entry(name + "p", family, name + ", in parallel over the edges", cost, true, kernel);
  }
}
