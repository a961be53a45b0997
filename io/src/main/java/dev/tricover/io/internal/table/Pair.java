package dev.tricover.io.internal.table;

import dev.tricover.io.internal.edge.ColumnNames;
import dev.tricover.io.internal.message.Option;
import dev.tricover.io.internal.table.ColumnSample.Kind;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A reading of a table as edges in two columns, which count from 0. */
record Pair(Profile profile, int source, int target, Evidence evidence) {
  /** Two columns of one pool have about the same maximum: within this ratio, or the loose one. */
  static final double ONE_RANGE = 1.25;

  static final double LOOSE_RANGE = 2;

  /** Why the columns may be the endpoints, from the strongest reason down. */
  enum Evidence {
    GIVEN("as the options say"),
    CONVENTION("by the file's convention"),
    CERTAIN_NAMES("by their names"),
    LIKELY_NAMES("by their names"),
    VALUES("by their values"),
    POSITION("by their position");

    private final String words;

    Evidence(String words) {
      this.words = words;
    }
  }

  Overlap overlap() {
    return profile.overlap(source, target);
  }

  ColumnSample sources() {
    return profile.column(source);
  }

  ColumnSample targets() {
    return profile.column(target);
  }

  boolean isNamed() {
    return evidence.compareTo(Evidence.LIKELY_NAMES) <= 0;
  }

  boolean uses(int column) {
    return column == source || column == target;
  }

  boolean isSame(Pair other) {
    return uses(other.source) && uses(other.target);
  }

  /** Returns whether both names say what a vertex is, as "user" and "film" do. */
  boolean namesThings() {
    return Vocabulary.isThing(profile.key(source)) && Vocabulary.isThing(profile.key(target));
  }

  /** Returns whether the rows may be (child, parent): no child repeats, and a root is no child. */
  boolean isTree() {
    boolean rooted =
        shares() && sources().isDistinct() && overlap().shared() < targets().distinct();
    return rooted && overlap().loops() == 0 && overlap().chance() < OverlapGrade.NOTABLE;
  }

  /** Tells endpoints from two attributes, which share values by chance and so also form loops. */
  boolean mayBeEdges() {
    boolean open = profile.mayBeEndpoint(source) && profile.mayBeEndpoint(target) && shares();
    boolean joined = vertices() <= sources().filled() + 1;
    boolean values = joined && (holdsCounts() ? overlap().loops() == 0 : hasFewLoops());
    return open && (values || ((namesThings() || names() != null) && hasFewLoops()));
  }

  boolean isApartFrom(Pair other) {
    return !uses(other.source) && !uses(other.target);
  }

  boolean shares() {
    return profile.share(source, target);
  }

  int filled() {
    return sources().filled() + targets().filled();
  }

  boolean isNumeric() {
    return sources().isNumeric() && targets().isNumeric();
  }

  boolean isOnePool() {
    return overlap().fit() >= OverlapGrade.ONE_POOL && overlap().shared() > 3;
  }

  boolean hasFewLoops() {
    return 10 * overlap().loops() <= sources().filled();
  }

  boolean holdsCategories() {
    return sources().kind() == Kind.CATEGORY || targets().kind() == Kind.CATEGORY;
  }

  boolean isMostlyLoops() {
    return shares() && overlap().loops() >= 3 && 5 * overlap().loops() >= 2 * sources().filled();
  }

  /** Returns the number of different names in both columns. */
  int vertices() {
    return sources().distinct() + targets().distinct() - overlap().shared();
  }

  /** Returns whether the values are years, or numbers that lie close together from about 0 on. */
  boolean holdsCounts() {
    double least = Math.min(sources().least(), targets().least());
    double span = Math.max(sources().most(), targets().most()) - least + 2;
    // Whether they share at most a few times the values that random numbers in this span would.
    boolean meet = overlap().shared() * span < 3.0 * sources().distinct() * targets().distinct();
    boolean low = least < Math.max(10, span / 10) && (meet || span < 20.0 * vertices());
    return isNumeric() && (low || sources().holdsYears());
  }

  /** Returns whether both columns are numeric, and their maxima differ by at most this ratio. */
  boolean hasOneRange(double ratio) {
    double first = sources().most();
    double second = targets().most();
    return isNumeric() && Math.max(first, second) <= ratio * Math.min(first, second);
  }

  /**
   * In a list sorted by source, the sample may hold only a few sources. Two columns that share no
   * value may then still be the endpoints.
   */
  boolean isTopOfSortedList() {
    boolean sorted = !profile.isComplete() && sources().isSorted();
    boolean alike = sources().isNumeric() == targets().isNumeric();
    return sorted && alike && sources().most() <= targets().most() && sources().kind() == Kind.NAME;
  }

  /** Returns how the names of the two columns pair, or null. */
  @Nullable EndpointNames names() {
    return EndpointNames.of(List.of(profile.key(source), profile.key(target)), 0, 1);
  }

  /** Returns whether the other pair's columns give each vertex of this pair one fixed label. */
  boolean isLabelledBy(Pair other) {
    return isApartFrom(other) && (isLabelledInOrder(other) || isLabelledInOrder(other.reversed()));
  }

  Pair reversed() {
    return new Pair(profile, target, source, evidence);
  }

  String description() {
    return "edges between " + columns() + ", " + evidence.words;
  }

  String withAdvice() {
    return description() + " (" + advice() + ")";
  }

  /** Returns the two columns, as a message calls them. */
  String columns() {
    return "columns " + shown(source) + " and " + shown(target);
  }

  String shown(int column) {
    return ColumnNames.shown(profile.names(), column);
  }

  String advice() {
    String first = Option.SOURCE.is(ColumnNames.word(profile.names(), source));
    return first + " " + Option.TARGET.is(ColumnNames.word(profile.names(), target));
  }

  private boolean isLabelledInOrder(Pair labels) {
    Map<String, String> labelOf = new HashMap<>();
    int confirmed = 0;
    for (int i = 0; i < 2 * profile.rows().size(); i++) {
      String id = (i % 2 == 0 ? sources() : targets()).cells().get(i / 2);
      String label = (i % 2 == 0 ? labels.sources() : labels.targets()).cells().get(i / 2);
      String known = id.isEmpty() || label.isEmpty() ? null : labelOf.putIfAbsent(id, label);
      if (known != null && !known.equals(label)) {
        return false;
      }
      confirmed += known == null ? 0 : 1;
    }
    return confirmed > (shares() ? 0 : profile.rows().size() / 2);
  }
}
