package dev.tricover.cli.command;

import dev.tricover.Algorithm;
import dev.tricover.Algorithms;
import dev.tricover.Execution;
import dev.tricover.Graph;
import dev.tricover.TriangleCount;
import dev.tricover.cli.distributed.DistributedCount;
import dev.tricover.cli.distributed.DistributedOptions;
import dev.tricover.cli.failure.Suggestions;
import dev.tricover.cli.failure.UsageException;
import dev.tricover.cli.invocation.GraphCommand;
import dev.tricover.cli.invocation.SummaryOutlet;
import dev.tricover.cli.output.Json;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code tricover count}. */
@Command(
    name = "count",
    description = "Count the triangles.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  tricover count edges.csv",
      "  tricover count rmat:17 --algorithm cetc-sm --json",
      "  tricover count edges.parquet --algorithm cetc-dm --partitions 16",
      "  zcat edges.txt.gz | tricover count -"
    })
public final class CountCommand extends GraphCommand {
  private static final String AUTO = "auto";

  @Option(
      names = {"-a", "--algorithm"},
      paramLabel = "NAME",
      order = 1,
      description = "One of those that 'tricover algorithms' lists. Default: auto.")
  private String algorithmName = AUTO;

  @Option(names = "--json", order = 2, description = "Print the count and its details as JSON.")
  private boolean json;

  @Mixin private DistributedOptions distributed = new DistributedOptions();

  /** Sets {@code --json} in place of the parser. */
  public void setJson() {
    json = true;
  }

  @Override
  protected void run() throws IOException {
    if (algorithmName.equalsIgnoreCase(DistributedCount.NAME)) {
      countOnSpark();
    } else {
      countHere();
    }
  }

  private void countOnSpark() throws IOException {
    SummaryOutlet outlet = summaryOutlet(json);
    Map<String, BigDecimal> figures = DistributedCount.run(this, distributed);
    Json summary = new Json().put("algorithm", DistributedCount.NAME);
    figures.forEach((key, value) -> summary.putLiteral(key, value.toPlainString()));
    if (outlet.isJson()) {
      outlet.write(summary);
    } else {
      outlet.write(figures.get("triangles") + "\n");
    }
  }

  private void countHere() throws IOException {
    Algorithm algorithm = algorithmName.equalsIgnoreCase(AUTO) ? null : algorithm();
    distributed.requireNone();
    SummaryOutlet outlet = summaryOutlet(json);
    Execution execution = execution();
    long start = System.nanoTime();
    Graph graph = load().graph();
    long loaded = System.nanoTime();
    Counted result = count(graph, algorithm, execution);
    long counted = System.nanoTime();
    if (!outlet.isJson()) {
      // The number alone is a table of one cell too.
      outlet.write(result.triangles() + "\n");
      return;
    }
    Json summary =
        new Json()
            .put("vertices", graph.vertexCount())
            .put("edges", graph.edgeCount())
            .put("triangles", result.triangles())
            .put("algorithm", algorithm == null ? AUTO : algorithm.name())
            .put("threads", execution.threads())
            .put("readSeconds", (loaded - start) / 1e9)
            .put("countSeconds", (counted - loaded) / 1e9);
    outlet.write(algorithm == null ? summary.put("plan", result.plan()) : summary);
  }

  private record Counted(long triangles, String plan) {}

  private static Counted count(Graph graph, @Nullable Algorithm algorithm, Execution execution) {
    if (algorithm != null) {
      return new Counted(algorithm.count(graph, execution), algorithm.name());
    }
    TriangleCount count = TriangleCount.of(graph, execution);
    return new Counted(count.triangles(), count.plan());
  }

  private Algorithm algorithm() {
    return Algorithms.named(algorithmName).orElseThrow(this::unknownAlgorithm);
  }

  private UsageException unknownAlgorithm() {
    List<String> names = new ArrayList<>(List.of(DistributedCount.NAME));
    Algorithms.all().forEach(known -> names.add(known.name()));
    return new UsageException(
        "unknown algorithm '"
            + algorithmName
            + "'."
            + Suggestions.didYouMean(algorithmName, names)
            + " 'tricover algorithms' lists them.");
  }
}
