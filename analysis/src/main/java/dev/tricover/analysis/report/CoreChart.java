package dev.tricover.analysis.report;

import dev.tricover.Clustering;
import dev.tricover.Trusses;
import dev.tricover.analysis.input.LoadedGraph;
import dev.tricover.analysis.page.Chart;
import dev.tricover.analysis.page.Page;
import dev.tricover.analysis.report.TrussTree.Core;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The picture of a graph that is too large to draw: its densest cores, and where they meet. */
final class CoreChart {
  private static final int MOST_CORES = 12;

  private CoreChart() {}

  /** Adds it for a graph that has a triangle. */
  static void addTo(Page page, LoadedGraph loaded, Clustering clustering, Trusses trusses) {
    List<Core> all = TrussTree.cores(loaded.graph(), trusses, clustering::triangles);
    List<Core> rows = new ArrayList<>();
    addBelow(null, all.subList(0, Math.min(MOST_CORES, all.size())), rows);
    page.wideChart(
        "How the trusses nest",
        finding(all, rows.size())
            + " The k-truss keeps the edges that lie in k − 2 of its triangles. As k rises it"
            + " shrinks and falls into pieces, each a band here, thicker for more vertices on a logarithmic scale. A band"
            + " ends in a core, named after its vertex with most triangles.",
        Chart.tree("k", rows.stream().map(core -> band(core, rows, loaded)).toList()));
  }

  private static String finding(List<Core> all, int shown) {
    if (all.size() == 1) {
      return "The graph has one dense core, and all its triangles lie in layers around that.";
    }
    return ("The graph has " + Phrases.count(all.size()) + " separate dense cores")
        + (shown < all.size() ? "; these are the " + shown + " densest." : ".");
  }

  /**
   * Puts each core below its parent, those that branch off at a higher k first, so that no lines
   * cross.
   */
  private static void addBelow(@Nullable Core parent, List<Core> shown, List<Core> rows) {
    shown.stream()
        .filter(core -> Objects.equals(core.parent, parent))
        .sorted(Comparator.comparingInt(core -> -core.lowestK))
        .forEachOrdered(
            core -> {
              rows.add(core);
              addBelow(core, shown, rows);
            });
  }

  private static Chart.Band band(Core core, List<Core> rows, LoadedGraph loaded) {
    return new Chart.Band(
        Phrases.name(loaded.name(core.leader)),
        "k = " + core.k() + ", " + Phrases.vertices(core.size()),
        core.parent == null ? -1 : rows.indexOf(core.parent),
        core.lowestK,
        core.sizes);
  }
}
