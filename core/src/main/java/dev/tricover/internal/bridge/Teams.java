package dev.tricover.internal.bridge;

import dev.tricover.Execution;
import dev.tricover.internal.parallel.Team;

/** Opens the team that an {@link Execution} describes. */
public final class Teams {
  private Teams() {}

  public static Team open(Execution execution) {
    return new Team(execution.threads(), execution.progress()::onProgress);
  }
}
