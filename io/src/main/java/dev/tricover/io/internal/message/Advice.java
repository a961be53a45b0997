package dev.tricover.io.internal.message;

/** The settings that messages advise most often. */
public final class Advice {
  public static final String EDGELIST = Option.FORMAT.is("edgelist");
  public static final String ADJLIST = Option.FORMAT.is("adjlist");
  public static final String MATRIX = Option.FORMAT.is("matrix");
  public static final String METIS = Option.FORMAT.is("metis");
  public static final String HEADER = Option.HEADER.is(true);
  public static final String NO_HEADER = Option.HEADER.is(false);

  public static final String ENDPOINTS = Option.SOURCE + " and " + Option.TARGET;

  /** The end of a sentence. */
  public static final String NAME_ENDPOINTS = "name the endpoint columns with " + ENDPOINTS + ".";

  /** A whole sentence, to follow another. */
  public static final String IF_EDGES = " If the rows are edges, give " + EDGELIST + ".";

  private Advice() {}
}
