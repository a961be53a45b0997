package dev.tricover.internal.catalogue;

import dev.tricover.Algorithm;
import java.util.List;

/** The paper's algorithms, under its names and in its order. */
public final class Catalogue {
  private Catalogue() {}

  public static List<Algorithm> entries() {
    return List.of();
  }
}
