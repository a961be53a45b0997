package dev.tricover.cli.command;

import dev.tricover.Algorithm;
import dev.tricover.Algorithms;
import dev.tricover.Graph;
import dev.tricover.TriangleCount;
import dev.tricover.cli.distributed.DistributedCount;
import dev.tricover.cli.distributed.DistributedOptions;
import dev.tricover.cli.invocation.DiskOptions;
import dev.tricover.cli.invocation.GraphCommand;
import dev.tricover.cli.invocation.SummaryOutlet;
import dev.tricover.front.internal.child.Request;
import dev.tricover.front.internal.failure.Suggestions;
import dev.tricover.front.internal.failure.UsageException;
import dev.tricover.front.internal.option.JsonOption;
import dev.tricover.front.internal.output.Json;
import dev.tricover.io.LargeGraph;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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
      "  zcat edges.txt.gz | tricover count - --temp /scratch"
    })
public final class CountCommand extends GraphCommand {
  private static final String AUTO = "auto";

  @Option(
      names = {"-a", "--algorithm"},
      paramLabel = "NAME",
      order = 1,
      description = "One of those that 'tricover algorithms' lists. Default: auto.")
  private String algorithmName = AUTO;

  @Mixin private JsonOption json = new JsonOption();

  @Mixin private DistributedOptions distributed = new DistributedOptions();
  @Mixin private DiskOptions diskOptions = new DiskOptions();

  /** Sets {@code --json} in place of the parser. */
  public void setJson() {
    json.set();
  }

  @Override
  protected void run() throws IOException {
    if (algorithmName.equalsIgnoreCase(Request.ALGORITHM)) {
      countOnSpark();
    } else {
      countHere();
    }
  }

  private void countOnSpark() throws IOException {
    SummaryOutlet outlet = summaryOutlet(json.given());
    Map<String, BigDecimal> figures = DistributedCount.run(this, distributed);
    Json summary = new Json().put("algorithm", Request.ALGORITHM).putAll(figures);
    write(Objects.requireNonNull(figures.get("triangles")), summary, outlet);
  }

  private void countHere() throws IOException {
    Algorithm algorithm = algorithmName.equalsIgnoreCase(AUTO) ? null : algorithm();
    distributed.requireNone();
    SummaryOutlet outlet = summaryOutlet(json.given());
    long start = System.nanoTime();
    if (algorithm != null) {
      Graph graph = load().graph();
      long loaded = System.nanoTime();
      long triangles = algorithm.count(graph, execution());
      Json size = size(graph.vertexCount(), graph.edgeCount());
      write(triangles, details(size, triangles, algorithm.name(), start, loaded), outlet);
      return;
    }
    try (LargeGraph graph = open(diskOptions)) {
      long loaded = System.nanoTime();
      TriangleCount count = graph.count();
      Json size = size(graph.vertexCount(), graph.edgeCount());
      Json summary =
          details(size, count.triangleCount(), AUTO, start, loaded).put("plan", count.plan());
      write(count.triangleCount(), DiskOptions.withDiskBytes(summary, graph), outlet);
    }
  }

  private static Json size(int vertices, long edges) {
    return new Json().put("vertices", vertices).put("edges", edges);
  }

  private Json details(Json size, long triangles, String algorithm, long start, long loaded) {
    long counted = System.nanoTime();
    return size.put("triangles", triangles)
        .put("algorithm", algorithm)
        .put("threads", execution().threads())
        .put("readSeconds", (loaded - start) / 1e9)
        .put("countSeconds", (counted - loaded) / 1e9);
  }

  /** Without {@code --json} it is the number alone, which is a table of one cell too. */
  private static void write(Object triangles, Json summary, SummaryOutlet outlet)
      throws IOException {
    if (outlet.isJson()) {
      outlet.write(summary);
    } else {
      outlet.write(triangles + "\n");
    }
  }

  private Algorithm algorithm() {
    return Algorithms.named(algorithmName).orElseThrow(this::unknownAlgorithm);
  }

  private UsageException unknownAlgorithm() {
    List<String> names = new ArrayList<>(List.of(Request.ALGORITHM));
    Algorithms.all().forEach(known -> names.add(known.name()));
    return new UsageException(
        "unknown algorithm '"
            + algorithmName
            + "'."
            + Suggestions.didYouMean(algorithmName, names)
            + " 'tricover algorithms' lists them.");
  }
}
