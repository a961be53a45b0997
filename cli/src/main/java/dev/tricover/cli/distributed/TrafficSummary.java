package dev.tricover.cli.distributed;

import dev.tricover.analysis.answer.Json;
import dev.tricover.internal.traffic.TrafficModel;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.OptionalLong;

/** The traffic model's results, for a person or as JSON. Ordered wedges need a graph. */
public record TrafficSummary(TrafficModel model, OptionalLong orderedWedges) {
  private static final List<String> UNITS = List.of("B", "KiB", "MiB", "GiB", "TiB", "PiB", "EiB");

  public Json json() {
    Json json =
        new Json()
            .put("vertices", model.vertices())
            .put("edges", model.edges())
            .put("ratio", model.ratio())
            .put("depth", model.depth())
            .put("partitions", model.partitions())
            .put("wedges", whole(model.wedges()))
            .put("modelBytes", whole(model.modelBytes()))
            .put("wedgeBytes", whole(model.wedgeBytes()))
            .put("reduction", model.reduction());
    orderedWedges.ifPresent(
        count ->
            json.put("orderedWedges", count)
                .put("orderedWedgeBytes", whole(model.bytesOfWedges((double) count))));
    return json;
  }

  public String text() {
    String graph =
        String.format(
            Locale.ROOT,
            "%,d vertices, %,d edges, c = %.3f, depth %,d, p = %,d\n\n",
            model.vertices(),
            model.edges(),
            model.ratio(),
            model.depth(),
            model.partitions());
    return graph
        + line("CETC-DM, by the paper's model", model.modelBytes(), "")
        + line("  the search", model.searchBytes(), "")
        + line("  the exchange of cover edges", model.exchangeBytes(), "")
        + baseline("Checking wedges", model.wedgeBytes())
        + (orderedWedges.isPresent()
            ? baseline(
                "Checking degree-ordered wedges",
                model.bytesOfWedges((double) orderedWedges.getAsLong()))
            : "");
  }

  private String baseline(String name, double bytes) {
    double ours = model.modelBytes();
    return line(name, bytes, ours == 0 ? "" : "   " + rounded(bytes / ours) + " times as much");
  }

  private static String line(String name, double bytes, String remark) {
    int unit = 0;
    while (unit < UNITS.size() - 1 && bytes >= Math.pow(1024, unit + 1)) {
      unit++;
    }
    String size = rounded(bytes / Math.pow(1024, unit)) + " " + UNITS.get(unit);
    return String.format(Locale.ROOT, "%-31s %10s%s\n", name, size, remark);
  }

  /** Keeps three digits, or all of those before the point. */
  private static String rounded(double value) {
    return value >= 100
        ? Long.toString(Math.round(value))
        : BigDecimal.valueOf(value).round(new MathContext(3)).stripTrailingZeros().toPlainString();
  }

  private static BigDecimal whole(double value) {
    return BigDecimal.valueOf(value).setScale(0, RoundingMode.CEILING);
  }
}
