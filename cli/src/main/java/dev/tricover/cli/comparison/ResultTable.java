package dev.tricover.cli.comparison;

import dev.tricover.cli.table.Table;
import dev.tricover.io.internal.write.TableWriter;
import java.io.IOException;
import java.util.List;

/** The comparison for a program: one row for each graph and contestant. */
final class ResultTable {
  private static final List<String> COLUMNS =
      List.of(
          "graph",
          "algorithm",
          "threads",
          "triangles",
          "status",
          "first_seconds",
          "min_seconds",
          "mean_seconds",
          "runs",
          "speedup_over_em",
          "rank",
          "search_share",
          "vertices",
          "edges",
          "cover_ratio",
          "machine");

  private ResultTable() {}

  static void write(Results results, Table table) throws IOException {
    String machine = Machine.describe();
    table.write(
        COLUMNS, cells -> results.rows().forEach(row -> write(results, row, machine, cells)));
  }

  private static void write(Results results, Row row, String machine, TableWriter cells) {
    Subject graph = row.graph();
    Timing timing = row.timing();
    cells.name(graph.name());
    cells.text(row.contestant().algorithm()).number(row.contestant().threads());
    if (timing == null) {
      cells.missing();
    } else {
      cells.number(timing.triangles());
    }
    cells
        .text(row.status().word())
        .decimal(row.figure(Timing::firstSeconds))
        .decimal(row.figure(Timing::leastSeconds))
        .decimal(row.figure(Timing::meanSeconds))
        .number(row.runs())
        .decimal(results.speedUp(row))
        .decimal(results.rank(row))
        .decimal(row.figure(Timing::searchShare))
        .number(graph.vertices())
        .number(graph.edges())
        .decimal(graph.ratio())
        .text(machine);
  }
}
