package dev.tricover.cli.table;

import dev.tricover.cli.failure.Suggestions;
import dev.tricover.cli.failure.UsageException;
import dev.tricover.io.internal.write.VertexColumn;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** {@code --top} and {@code --by}: a picocli mixin. */
public final class RankingOptions {
  @Option(
      names = "--top",
      paramLabel = "N",
      order = 1,
      description = "Print only the N highest rows.")
  private @Nullable Long top;

  @Option(
      names = "--by",
      paramLabel = "COLUMN",
      order = 2,
      description = "Sort by this column of figures, highest first. Default with --top: triangles.")
  private @Nullable String by;

  /** Checks the options, and returns the one of {@code columns} to sort by, if any. */
  public Optional<String> column(List<String> columns) {
    if (top != null && top < 0) {
      throw new UsageException("--top must be 0 or more, not " + top + ".");
    } else if (by == null) {
      return top == null ? Optional.empty() : Optional.of("triangles");
    }
    String column = by.toLowerCase(Locale.ROOT);
    if (!columns.contains(column)) {
      throw new UsageException(
          "cannot sort by column '"
              + by
              + "'."
              + Suggestions.didYouMean(by, columns)
              + " --by takes "
              + String.join(", ", columns)
              + ".");
    }
    return Optional.of(column);
  }

  /** Returns whether {@code --top} leaves out any of so many rows. */
  public boolean cuts(long rows) {
    return top != null && top < rows;
  }

  /** Returns the highest of these vertices, best first. */
  public IntStream ranked(BitSet vertices, VertexColumn by) {
    Ranking ranking = ranking(vertices.cardinality());
    vertices.stream().forEachOrdered(v -> ranking.offer(v, by.at(v)));
    return Arrays.stream(ranking.best()).mapToInt(v -> (int) v);
  }

  /** Returns an empty ranking for a table of this many rows. */
  public Ranking ranking(long rows) {
    return new Ranking(top == null ? rows : top, rows);
  }
}
