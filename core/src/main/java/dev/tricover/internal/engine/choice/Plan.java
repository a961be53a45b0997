package dev.tricover.internal.engine.choice;

import java.util.Locale;

/** The ways in which the engine can count. Each is exact on every graph. */
public enum Plan {
  /**
   * Short rows with near neighbours, as in road networks: works on the graph's own rows, and copies
   * nothing.
   */
  IN_PLACE,

  /** A few near neighbours, as in meshes and rings: probes the graph's own rows as they come. */
  NEAR,

  /** Even degrees: marks and scans the lower parts of the graph's own rows. */
  BY_ID,

  /** Neighbours with neighbouring numbers, as in web graphs: compares 32 vertices at a time. */
  PACKED,

  /** Uneven degrees: points each edge at its vertex of higher degree, and marks and scans. */
  BY_DEGREE,

  /** A dense core: as {@link #BY_DEGREE}, with the edges among the hubs in a bit matrix. */
  HUB_BITS,

  /** Nearly two-sided graphs: the paper's split, which intersects rows only at cover edges. */
  COVER_SPLIT;

  /** Returns the name that users see, such as "hub-bits". */
  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
