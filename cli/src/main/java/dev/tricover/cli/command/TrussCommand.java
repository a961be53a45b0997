package dev.tricover.cli.command;

import dev.tricover.Trusses;
import dev.tricover.cli.failure.UsageException;
import dev.tricover.cli.invocation.GraphCommand;
import dev.tricover.cli.table.Table;
import dev.tricover.cli.table.TableOptions;
import dev.tricover.cli.table.TableWriter;
import dev.tricover.io.NamedGraph;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code tricover truss}. */
@Command(
    name = "truss",
    description = {
      "Print the size of every k-truss, or the edges of one.",
      "The k-truss is the largest subgraph whose every edge lies in at least k-2 of its triangles."
    },
    footerHeading = "%nExamples:%n",
    footer = {"  tricover truss edges.csv", "  tricover truss edges.csv -k 5 -o core.csv"})
public final class TrussCommand extends GraphCommand {
  @Option(
      names = "-k",
      paramLabel = "K",
      order = 1,
      description = "Print the edges of the K-truss, for K of 2 or more.")
  private @Nullable Integer k;

  @Mixin private TableOptions tableOptions = new TableOptions();

  @Override
  protected void run() throws IOException {
    if (k != null && k < 2) {
      throw new UsageException("-k must be at least 2, not " + k + ". The 2-truss has all edges.");
    }
    Table table = tableOptions.open(this);
    NamedGraph input = load();
    Trusses trusses = Trusses.of(input.graph(), execution());
    if (k == null) {
      table.write(List.of("k", "vertices", "edges"), rows -> writeSizes(trusses, rows));
      return;
    }
    if (k > trusses.maxK()) {
      note("the " + k + "-truss is empty: the largest k is " + trusses.maxK() + ".");
    }
    int least = k;
    EdgeTable.write(table, input, (u, v) -> trusses.trussness(u, v) >= least);
  }

  private static void writeSizes(Trusses trusses, TableWriter rows) {
    for (int k = 2; trusses.edgeCount(k) > 0; k++) {
      rows.number(k).number(trusses.vertexCount(k)).number(trusses.edgeCount(k));
    }
  }
}
