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
  PARQUET
}
