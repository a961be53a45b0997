package dev.tricover.internal.catalogue;

import static dev.tricover.internal.catalogue.CatalogueEntry.sequential;

import dev.tricover.internal.catalogue.CatalogueEntry.Kernel;
import dev.tricover.internal.catalogue.EdgeIterator.Way;
import java.util.ArrayList;
import java.util.List;

/** The paper's algorithms under its names: 22 sequential, 11 parallel, and {@code triples}. */
public final class Catalogue {
  /** The progress stage that spans each breadth-first search, from 0 of 1 to 1 of 1. */
  public static final String SEARCH_STAGE = "Searching";

  private static final String BY_MAX_DEGREE = "O(m d)";
  private static final String WITH_SEARCHES = "O(m d log d)";
  private static final String BY_EDGES = "O(m^1.5)";

  private static final List<CatalogueEntry> ENTRIES = build();

  private Catalogue() {}

  public static List<CatalogueEntry> entries() {
    return ENTRIES;
  }

  private static List<CatalogueEntry> build() {
    List<CatalogueEntry> twinned = new ArrayList<>(wedgeCheckers());
    twinned.addAll(edgeIterators("em", Way.MERGE, "merge the two rows", BY_MAX_DEGREE));
    twinned.addAll(
        edgeIterators(
            "eb",
            Way.BINARY_SEARCH,
            "binary-search the shorter row's entries in the longer",
            "O(m^1.5 log d)"));
    twinned.addAll(
        edgeIterators(
            "et",
            Way.PARTITION,
            "find one row's median in the other, and recurse on both halves",
            "O(m^1.5 log d)"));
    twinned.addAll(
        edgeIterators("eh", Way.MARKING, "mark one row and probe with the other", BY_MAX_DEGREE));

    List<CatalogueEntry> all = new ArrayList<>(twinned);
    all.addAll(forwardAndOthers());
    all.addAll(coverEdgeVariants());
    twinned.forEach(entry -> all.add(entry.parallelTwin()));
    all.add(
        new CatalogueEntry(
            "cetc-sm",
            "cover",
            "search in parallel, then intersect at the horizontal edges in parallel",
            BY_MAX_DEGREE,
            true,
            Cetc::sharedMemory));
    all.add(
        sequential(
            "triples", "brute force", "try every three vertices", "O(n^3)", BruteForce::count));
    return List.copyOf(all);
  }

  private static List<CatalogueEntry> wedgeCheckers() {
    return List.of(
        sequential(
            "w",
            "wedge",
            "for each wedge, look for the closing edge",
            WITH_SEARCHES,
            WedgeChecking::everyWedge),
        sequential(
            "wd",
            "wedge",
            "w, with each wedge in one direction only",
            WITH_SEARCHES,
            WedgeChecking::oneDirection));
  }

  private static List<CatalogueEntry> edgeIterators(
      String name, Way way, String idea, String cost) {
    return List.of(
        sequential(
            name,
            "edge",
            "for each edge, " + idea,
            cost,
            (rows, team) -> EdgeIterator.count(rows, way, false, team)),
        sequential(
            name + "d",
            "edge",
            name + ", with each edge in one direction only",
            cost,
            (rows, team) -> EdgeIterator.count(rows, way, true, team)));
  }

  private static List<CatalogueEntry> forwardAndOthers() {
    Kernel marking = Forward::byMarking;
    return List.of(
        sequential(
            "f",
            "forward",
            "for each edge, merge only the neighbours that came before both ends",
            BY_MAX_DEGREE,
            Forward::byMerging),
        sequential("fh", "forward", "f, marking instead of merging", BY_MAX_DEGREE, marking),
        sequential(
            "fhd",
            "forward",
            "fh, after relabelling by falling degree",
            BY_EDGES,
            marking.byDegree()),
        sequential(
            "ts",
            "matrix",
            "mark a row once, and add up the marks over its neighbours' rows",
            BY_MAX_DEGREE,
            MatrixMethods::triSimple),
        sequential(
            "la",
            "matrix",
            "split each row into lower x and higher y, and add y'Ax",
            BY_MAX_DEGREE,
            MatrixMethods::linearAlgebra),
        sequential(
            "ir",
            "tree",
            "count the triangles that touch a spanning forest, remove it, and repeat",
            "O(m^1.5 log d)",
            TreeListing::count));
  }

  private static List<CatalogueEntry> coverEdgeVariants() {
    Kernel plain = Cetc::sequential;
    Kernel split = Cetc::split;
    return List.of(
        sequential(
            "cetc-seq",
            "cover",
            "search breadth-first, then intersect only at the horizontal edges",
            BY_MAX_DEGREE,
            plain),
        sequential(
            "cetc-seq-d",
            "cover",
            "cetc-seq, after relabelling by falling degree",
            BY_EDGES,
            plain.byDegree()),
        sequential(
            "cetc-seq-fe",
            "cover",
            "cetc-seq where under 0.7 of the edges are horizontal, else f",
            BY_MAX_DEGREE,
            Cetc::forwardExchanging),
        sequential(
            "cetc-seq-s",
            "cover",
            "fh on the horizontal edges, plus their common neighbours on other levels",
            BY_MAX_DEGREE,
            split),
        sequential(
            "cetc-seq-sd",
            "cover",
            "cetc-seq-s, after relabelling by falling degree",
            BY_EDGES,
            split.byDegree()),
        sequential(
            "cetc-seq-sr",
            "cover",
            "cetc-seq-s, splitting again while over 0.7 of the edges are horizontal",
            BY_MAX_DEGREE,
            Cetc::splitRecursively));
  }
}
