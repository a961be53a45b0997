package dev.tricover.io.internal.table;

/**
 * A reading of a table other than as one edge in each row.
 *
 * @param advice the options that select it, or what to do with the file
 */
public record Shape(Kind kind, Weight weight, String description, String advice) {
  /** Which reader takes it. OTHER has none: the user must give an option, or fix the file. */
  public enum Kind {
    MATRIX,
    INCIDENCE,
    CYTOSCAPE,
    OTHER
  }

  /** How the evidence compares with that for the first two columns. */
  public enum Weight {
    /** Read it so. */
    DECISIVE,
    /** Refuse, unless the columns are given. Warn if their names are those of endpoints. */
    AMBIGUOUS,
    /** Refuse, unless names or values show the endpoints. */
    LIKELY,
    /** Read edges, and warn. */
    POSSIBLE
  }

  public boolean isDecisive() {
    return weight == Weight.DECISIVE;
  }

  String withAdvice() {
    return description + " (" + advice + ")";
  }
}
