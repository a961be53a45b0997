package dev.tricover.io.internal.table.candidate;

import dev.tricover.io.internal.edge.ColumnNames;
import dev.tricover.io.internal.message.Option;
import dev.tricover.io.internal.table.profile.Column;
import dev.tricover.io.internal.table.profile.EndpointNames;
import dev.tricover.io.internal.table.profile.Pool;
import dev.tricover.io.internal.table.profile.Profile;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A reading of a table as edges in two columns, which count from 0. */
public record Pair(Profile profile, int source, int target, Evidence evidence)
    implements Candidate {
  /** Why the columns may be the endpoints, from the strongest reason down. */
  public enum Evidence {
    GIVEN("as the options say"),
    CONVENTION("by the file's convention"),
    CERTAIN_NAMES("by their names"),
    LIKELY_NAMES("by their names"),
    POOL("by their shared values"),
    SORTING("by how the rows are sorted"),
    POSITION("by their position");

    private final String words;

    Evidence(String words) {
      this.words = words;
    }
  }

  public Pool pool() {
    return profile.pool(source, target);
  }

  public Column sources() {
    return profile.column(source);
  }

  public Column targets() {
    return profile.column(target);
  }

  public boolean isNamed() {
    return evidence.compareTo(Evidence.LIKELY_NAMES) <= 0;
  }

  public boolean uses(int column) {
    return column == source || column == target;
  }

  /** Returns how the names of the two columns pair, or null. */
  public @Nullable EndpointNames names() {
    return EndpointNames.of(List.of(profile.key(source), profile.key(target)), 0, 1);
  }

  /** Returns how well the columns fit the two ends of edges; see {@link Scores}. */
  public double score() {
    return Scores.asOneKind(this);
  }

  /**
   * Returns whether the names are "tail" and then "head". An arc runs from tail to head in graph
   * theory and from head to tail in knowledge graphs, and each writes its source first.
   */
  public boolean isTailFirst() {
    return evidence == Evidence.LIKELY_NAMES
        && target < source
        && profile.key(target).contains("tail")
        && profile.key(source).contains("head");
  }

  /** Returns the same columns the other way round. */
  public Pair reversed() {
    return new Pair(profile, target, source, evidence);
  }

  @Override
  public String description() {
    return "edges between " + columns() + ", " + evidence.words;
  }

  /** Returns the two columns, as a message calls them. */
  public String columns() {
    return "columns "
        + ColumnNames.shown(profile.names(), source)
        + " and "
        + ColumnNames.shown(profile.names(), target);
  }

  @Override
  public String advice() {
    return Option.SOURCE.is(ColumnNames.word(profile.names(), source))
        + " "
        + Option.TARGET.is(ColumnNames.word(profile.names(), target));
  }
}
