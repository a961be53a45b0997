package dev.tricover.cli.command;

import dev.tricover.Triad;
import dev.tricover.TriadCensus;
import dev.tricover.cli.invocation.ArcRequest;
import dev.tricover.cli.invocation.GraphCommand;
import dev.tricover.cli.table.Table;
import dev.tricover.cli.table.TableOptions;
import dev.tricover.io.NamedGraph;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code tricover census}. */
@Command(
    name = "census",
    description = {
      "Count the 16 types of triad in a directed graph.",
      "A type's digits count the mutual, one-way and missing edges among three vertices. An arc"
          + " runs from source to target, or from row to column."
    },
    footerHeading = "%nExamples:%n",
    footer = {
      "  tricover census follows.csv",
      "  tricover census follows.csv --by-vertex -o triads.csv"
    })
public final class CensusCommand extends GraphCommand {
  @Option(
      names = "--by-vertex",
      order = 1,
      description = "Print for each vertex the triads that hold it, of the 13 connected types.")
  private boolean byVertex;

  /** A census is always directed, but users who know the other commands will say so. */
  @Option(names = "--directed", hidden = true)
  boolean directed;

  @Mixin private TableOptions tableOptions = new TableOptions();

  @Override
  protected void run() throws IOException {
    Table table = tableOptions.open(this);
    NamedGraph input = load(ArcRequest.DIRECTIONS);
    if (byVertex) {
      writeByVertex(table, input);
      return;
    }
    TriadCensus census = TriadCensus.of(input.network(), execution());
    table.write(
        List.of("type", "count"),
        rows -> {
          for (Triad type : Triad.values()) {
            rows.text(type.code()).number(census.count(type));
          }
        });
  }

  private void writeByVertex(Table table, NamedGraph input) throws IOException {
    TriadCensus.ByVertex census = TriadCensus.byVertex(input.network(), execution());
    List<Triad> types = Stream.of(Triad.values()).filter(Triad::isConnected).toList();
    table.write(
        Stream.concat(Stream.of("vertex"), types.stream().map(Triad::code)).toList(),
        input,
        rows -> {
          for (int v = 0; v < input.graph().vertexCount(); v++) {
            rows.vertex(v);
            for (Triad type : types) {
              rows.number(census.count(v, type));
            }
          }
        });
  }
}
