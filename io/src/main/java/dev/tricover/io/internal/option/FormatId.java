package dev.tricover.io.internal.option;

/**
 * A format as the internals know it. The public {@code Format} has the same names and describes
 * them; the two are apart so that no internal package depends on the public one.
 */
public enum FormatId {
  EDGELIST,
  ADJLIST,
  MATRIX,
  MTX,
  METIS,
  DIMACS,
  LIGRA,
  PAJEK,
  GML,
  GRAPHML,
  GEXF,
  PARQUET,
  JSON,
  XLSX,
  NUMPY,
  MATLAB,
  DOT;

  /** Returns whether this also says how to take the rows of a sheet, an array or JSON. */
  public boolean isLayout() {
    return this == EDGELIST || this == ADJLIST || this == MATRIX;
  }
}
