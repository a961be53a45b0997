package dev.tricover.cli.command;

import dev.tricover.Algorithm;
import dev.tricover.cli.comparison.Selection;
import dev.tricover.cli.console.Console;
import dev.tricover.cli.invocation.Subcommand;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code tricover algorithms}. */
@Command(
    name = "algorithms",
    description = "List the algorithms, with their family, cost and idea.",
    footerHeading = "%nExamples:%n",
    footer = {"  tricover algorithms", "  TRICOVER_CLASSPATH=mine.jar tricover algorithms"})
public final class AlgorithmsCommand extends Subcommand {
  private static final List<String> DISTRIBUTED =
      List.of(
          "cetc-dm",
          "cover",
          "on Spark",
          "O(m d)",
          "exchange the cover's edges; each worker counts the apexes that it owns");

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      order = 1,
      description = "Write the list to FILE.")
  private @Nullable Path output;

  @Override
  protected void run() throws IOException {
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("name", "family", "runs", "cost", "idea"));
    Selection.known().forEach(algorithm -> rows.add(cells(algorithm)));
    rows.add(DISTRIBUTED);
    destination(output, List.of())
        .write(aligned(rows) + "\nCosts are for n vertices, m edges and a highest degree of d.\n");
  }

  private static List<String> cells(Algorithm algorithm) {
    String runs = algorithm.isParallel() ? "parallel" : "sequential";
    return Stream.of(algorithm.name(), algorithm.family(), runs, algorithm.cost(), algorithm.idea())
        .map(cell -> Console.printable(Objects.toString(cell, "")))
        .toList();
  }

  private static String aligned(List<List<String>> rows) {
    int[] widths = new int[DISTRIBUTED.size()];
    Arrays.setAll(widths, i -> rows.stream().mapToInt(row -> row.get(i).length()).max().orElse(0));
    StringBuilder text = new StringBuilder();
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int i = 0; i < widths.length; i++) {
        line.append(row.get(i)).append(" ".repeat(widths[i] + 2 - row.get(i).length()));
      }
      text.append(line.toString().stripTrailing()).append('\n');
    }
    return text.toString();
  }
}
