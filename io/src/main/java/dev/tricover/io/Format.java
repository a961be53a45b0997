package dev.tricover.io;

/**
 * A format of graph files. On the command line, each is its name in lower case. Later versions may
 * add formats.
 */
public enum Format {
  /** Any table with one edge in each row: CSV, TSV or spaced text. */
  EDGELIST,
  /** Rows that hold a vertex and then its neighbours, or NetworkX's multi-line form of them. */
  ADJLIST,
  /** A square adjacency matrix, with or without labels; each cell that is not zero is an edge. */
  MATRIX,
  /** Matrix Market, in coordinate or array form. */
  MTX,
  /** The METIS and Chaco format: a size line, then the neighbours of vertex i in row i. */
  METIS,
  /** The DIMACS challenges' format: a {@code p} line, then {@code e} or {@code a} lines. */
  DIMACS,
  /** The {@code AdjacencyGraph} format of Ligra, PBBS and GBBS. */
  LIGRA,
  /** Pajek's {@code .net} format. */
  PAJEK,
  /** The Graph Modelling Language. */
  GML,
  /** GraphML. */
  GRAPHML,
  /** Gephi's GEXF. */
  GEXF,
  /** An Apache Parquet table with one edge in each row. */
  PARQUET,
  /** JSON or JSON Lines: nodes and links, a table of edges, or an object of neighbour lists. */
  JSON,
  /** An Excel workbook, one sheet of which holds edges or a matrix. */
  XLSX,
  /** NumPy's {@code .npy} and {@code .npz}, with SciPy's sparse matrices. */
  NUMPY,
  /** MATLAB's MAT-file of level 5, which {@code save -v6} and {@code -v7} write. */
  MATLAB,
  /** The DOT language of Graphviz. */
  DOT
}
