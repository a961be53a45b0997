package dev.tricover.cli.table;

import dev.tricover.front.internal.failure.Suggestions;
import dev.tricover.front.internal.failure.UsageException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** {@code --columns}: a picocli mixin. */
public final class ColumnOptions {
  @Option(
      names = "--columns",
      paramLabel = "A,B",
      order = 0,
      description = "Compute only these columns, and print them after the names. Default: all.")
  private @Nullable String columns;

  /** Checks the option, and returns those of {@code known} to print, in the order asked for. */
  public List<String> chosen(List<String> known) {
    if (columns == null) {
      return known;
    }
    List<String> chosen = new ArrayList<>();
    for (String typed : columns.split(",", -1)) {
      String column = typed.strip().toLowerCase(Locale.ROOT);
      if (!known.contains(column)) {
        throw new UsageException(
            "unknown column '"
                + typed
                + "'."
                + Suggestions.didYouMean(column, known)
                + " The names always come first; --columns takes "
                + String.join(", ", known)
                + ".");
      } else if (chosen.contains(column)) {
        throw new UsageException("--columns names '" + column + "' twice.");
      }
      chosen.add(column);
    }
    return chosen;
  }
}
