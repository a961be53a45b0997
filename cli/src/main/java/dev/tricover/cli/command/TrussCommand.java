package dev.tricover.cli.command;

import dev.tricover.Trusses;
import dev.tricover.cli.invocation.GraphCommand;
import dev.tricover.cli.table.Table;
import dev.tricover.cli.table.TableOptions;
import dev.tricover.front.internal.failure.UsageException;
import dev.tricover.io.NamedGraph;
import dev.tricover.io.internal.write.GraphContent;
import dev.tricover.io.internal.write.TableWriter;
import java.io.IOException;
import java.util.List;
import java.util.OptionalInt;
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
    footer = {
      "  tricover truss edges.csv",
      "  tricover truss edges.csv -k 5 -o core.csv",
      "  tricover truss edges.csv -k max -o core.graphml"
    })
public final class TrussCommand extends GraphCommand {
  @Option(
      names = "-k",
      paramLabel = "K",
      order = 1,
      description =
          "Print the edges of the K-truss, for K of 2 or more; max is the densest. With -o FILE.graphml or .gexf, write it as a graph.")
  private @Nullable String k;

  @Mixin private TableOptions tableOptions = new TableOptions();

  @Override
  protected void run() throws IOException {
    if (k == null) {
      Table table = tableOptions.open(this);
      Trusses trusses = Trusses.of(load().graph(), execution());
      table.write(List.of("k", "vertices", "edges"), rows -> writeSizes(trusses, rows));
    } else {
      writeTruss(k.equalsIgnoreCase("max") ? OptionalInt.empty() : OptionalInt.of(number(k)));
    }
  }

  private void writeTruss(OptionalInt asked) throws IOException {
    Table table = tableOptions.openTableOrGraph(this);
    NamedGraph input = load();
    Trusses trusses = Trusses.of(input.graph(), execution());
    int least = asked.orElse(trusses.maxK());
    if (asked.isEmpty()) {
      note("the densest truss has k = " + least + ".");
    } else if (least > trusses.maxK()) {
      note("the " + least + "-truss is empty: the largest k is " + trusses.maxK() + ".");
    }
    GraphContent truss =
        GraphContent.of(input.network(), input::name)
            .withEdgesWhere((u, v) -> trusses.trussness(u, v) >= least);
    table.write(table.isGraphFile() ? truss.withEndsOnly() : truss);
  }

  private static int number(String typed) {
    int k;
    try {
      k = Integer.parseInt(typed);
    } catch (NumberFormatException e) {
      throw new UsageException("-k takes a whole number or max, not '" + typed + "'.");
    }
    if (k < 2) {
      throw new UsageException("-k must be at least 2, not " + k + ". The 2-truss has all edges.");
    }
    return k;
  }

  private static void writeSizes(Trusses trusses, TableWriter rows) {
    for (int k = 2; trusses.edgeCount(k) > 0; k++) {
      rows.number(k).number(trusses.vertexCount(k)).number(trusses.edgeCount(k));
    }
  }
}
