package dev.tricover.cli.command;

import dev.tricover.Execution;
import dev.tricover.TriangleListing;
import dev.tricover.TriangleVisitor;
import dev.tricover.cli.invocation.GraphCommand;
import dev.tricover.cli.invocation.VertexLookup;
import dev.tricover.cli.table.Table;
import dev.tricover.cli.table.TableOptions;
import dev.tricover.front.internal.failure.UsageException;
import dev.tricover.io.NamedGraph;
import dev.tricover.io.internal.write.TableWriter;
import java.io.IOException;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code tricover list}. */
@Command(
    name = "list",
    description = "List each triangle once, as a table a,b,c.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  tricover list edges.csv -o triangles.csv",
      "  tricover list edges.csv --vertex Alice --limit 20"
    })
public final class ListCommand extends GraphCommand {
  @Option(
      names = "--vertex",
      paramLabel = "NAME",
      order = 1,
      description = "List only the triangles at this vertex.")
  private @Nullable String vertexName;

  @Option(names = "--limit", paramLabel = "N", order = 2, description = "Stop after N triangles.")
  private long limit = Long.MAX_VALUE;

  @Mixin private TableOptions tableOptions = new TableOptions();

  @Override
  protected void run() throws IOException {
    if (limit < 0) {
      throw new UsageException("--limit must be 0 or more, not " + limit + ".");
    }
    Table table = tableOptions.open(this);
    Execution execution = execution();
    NamedGraph input = load();
    OptionalInt vertex =
        vertexName == null
            ? OptionalInt.empty()
            : OptionalInt.of(VertexLookup.in(input).find(vertexName));
    table.write(
        List.of("a", "b", "c"),
        input,
        rows -> {
          if (limit > 0 && vertex.isPresent()) {
            TriangleListing.forEachAt(input.graph(), vertex.getAsInt(), new Printer(rows, limit));
          } else if (limit > 0) {
            TriangleListing.forEach(input.graph(), new Printer(rows, limit), execution);
          }
        });
  }

  private static final class Printer implements TriangleVisitor {
    private final TableWriter rows;
    private long wanted;

    Printer(TableWriter rows, long wanted) {
      this.rows = rows;
      this.wanted = wanted;
    }

    @Override
    public boolean visit(int a, int b, int c) {
      rows.vertex(a).vertex(b).vertex(c);
      return --wanted > 0;
    }
  }
}
