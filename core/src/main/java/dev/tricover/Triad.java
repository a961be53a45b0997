package dev.tricover;

/**
 * The 16 ways in which arcs can join three vertices A, B and C (Holland and Leinhardt, 1970), in
 * their usual order. The digits count the mutual, the one-way and the missing edges.
 */
public enum Triad {
  /** No arc. */
  T003,
  /** A→B. */
  T012,
  /** A↔B. */
  T102,
  /** A←B→C. */
  T021D,
  /** A→B←C. */
  T021U,
  /** A→B→C. */
  T021C,
  /** A↔B←C. */
  T111D,
  /** A↔B→C. */
  T111U,
  /** A→B←C, and A→C. */
  T030T,
  /** A←B←C, and A→C. */
  T030C,
  /** A↔B↔C. */
  T201,
  /** A←B→C, and A↔C. */
  T120D,
  /** A→B←C, and A↔C. */
  T120U,
  /** A→B→C, and A↔C. */
  T120C,
  /** A→B↔C, and A↔C. */
  T210,
  /** All six arcs. */
  T300;

  /** Returns the usual name, such as "021D". */
  public String code() {
    return name().substring(1);
  }

  /**
   * Returns whether two or three edges join the vertices, which holds for all types but 003, 012
   * and 102.
   */
  public boolean isConnected() {
    return compareTo(T021D) >= 0;
  }
}
