package dev.tricover.cli.table;

import dev.tricover.front.internal.failure.Suggestions;
import dev.tricover.front.internal.failure.UsageException;
import dev.tricover.io.internal.write.VertexColumn;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** {@code --top} and {@code --by}: a picocli mixin. */
public final class RankingOptions {
  /** A ranking takes 64 bytes for each row that it keeps, and may have an eighth of the heap. */
  private static final int HEAP_BYTES_PER_ROW = 512;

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

  /** Returns the highest of these vertices, best first. A graph on disk takes several rounds. */
  public IntStream ranked(BitSet vertices, VertexColumn by) {
    long wanted = Math.min(vertices.cardinality(), top == null ? Long.MAX_VALUE : top);
    long round = Runtime.getRuntime().maxMemory() / HEAP_BYTES_PER_ROW;
    BitSet left = (BitSet) vertices.clone();
    return LongStream.iterate(wanted, rest -> rest > 0, rest -> rest - round)
        .flatMap(rest -> takeBest(left, by, Math.min(rest, round)))
        .mapToInt(v -> (int) v);
  }

  private static LongStream takeBest(BitSet left, VertexColumn by, long count) {
    Ranking ranking = new Ranking(count, left.cardinality());
    left.stream().forEachOrdered(v -> ranking.offer(v, by.at(v)));
    long[] best = ranking.best();
    Arrays.stream(best).forEach(v -> left.clear((int) v));
    return Arrays.stream(best);
  }

  /** Returns an empty ranking for a table of this many rows. */
  public Ranking ranking(long rows) {
    return new Ranking(top == null ? rows : top, rows);
  }
}
