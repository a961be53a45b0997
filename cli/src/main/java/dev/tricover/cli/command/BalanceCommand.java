package dev.tricover.cli.command;

import dev.tricover.Balance;
import dev.tricover.Merge;
import dev.tricover.cli.invocation.ArcRequest;
import dev.tricover.cli.invocation.GraphCommand;
import dev.tricover.cli.invocation.SummaryOutlet;
import dev.tricover.cli.network.Summaries;
import dev.tricover.cli.network.WeightOptions;
import dev.tricover.cli.output.Shares;
import dev.tricover.cli.table.Table;
import dev.tricover.cli.table.TableOptions;
import dev.tricover.front.internal.failure.UsageException;
import dev.tricover.front.internal.option.JsonOption;
import dev.tricover.io.NamedGraph;
import dev.tricover.io.internal.write.VertexColumn;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code tricover balance}. */
@Command(
    name = "balance",
    customSynopsis = "tricover balance [OPTIONS] INPUT... --weight COLUMN",
    description = {
      "Count the triangles of a signed graph by their negative edges.",
      "A triangle is balanced if it has none or two. Edges of weight 0 are left out."
    },
    footerHeading = "%nExamples:%n",
    footer = {
      "  tricover balance ratings.csv --weight rating --merge sum",
      "  tricover balance alliances.csv --weight sign --by-vertex -o balance.csv"
    })
public final class BalanceCommand extends GraphCommand {
  @Mixin private JsonOption json = new JsonOption();

  @Option(
      names = "--by-vertex",
      order = 2,
      description = "Print a table of each vertex's balanced and unbalanced triangles.")
  private boolean byVertex;

  @Mixin private WeightOptions weightOptions = new WeightOptions();
  @Mixin private TableOptions tableOptions = new TableOptions();

  @Override
  protected void run() throws IOException {
    ArcRequest request = weightOptions.request(false);
    if (request.merge() == Merge.COUNT) {
      throw new UsageException(
          "--merge count leaves no signs to balance. Give --weight COLUMN, and --merge sum if pairs repeat.");
    } else if (!request.weighted()) {
      throw new UsageException("balance needs the column of signs, as in --weight rating.");
    } else if (byVertex && json.given()) {
      throw new UsageException("--by-vertex prints a table. For JSON, use --output-format jsonl.");
    } else if (!byVertex && tableOptions.hasFormat()) {
      throw new UsageException("--output-format goes with --by-vertex. For a summary, use --json.");
    } else if (byVertex) {
      writeByVertex(request);
    } else {
      SummaryOutlet outlet = summaryOutlet(json.given());
      Balance balance = Balance.of(load(request).network(), execution());
      noteZeros(balance);
      outlet.write(Summaries.balance(balance), text(balance));
    }
  }

  private void writeByVertex(ArcRequest request) throws IOException {
    Table table = tableOptions.open(this);
    NamedGraph input = load(request);
    Balance.ByVertex balance = Balance.byVertex(input.network(), execution());
    noteZeros(balance.whole());
    table.writeVertices(
        IntStream.range(0, input.graph().vertexCount()),
        input::name,
        List.of(
            VertexColumn.ofCounts("balanced", balance::balanced),
            VertexColumn.ofCounts("unbalanced", balance::unbalanced)));
  }

  private void noteZeros(Balance balance) {
    long zeros = balance.zeroEdgeCount();
    if (zeros > 0) {
      note("Left out " + zeros + (zeros == 1 ? " edge" : " edges") + " of weight 0.");
    }
  }

  private static String text(Balance balance) {
    return String.format(
        Locale.ROOT,
        """
        Triangles       %,d
          + + +         %,d  (balanced)
          + + -         %,d
          + - -         %,d  (balanced)
          - - -         %,d
        Balanced share  %s
        """,
        balance.triangleCount(),
        balance.withNegativeEdges(0),
        balance.withNegativeEdges(1),
        balance.withNegativeEdges(2),
        balance.withNegativeEdges(3),
        Shares.text(balance.balancedShare()));
  }
}
