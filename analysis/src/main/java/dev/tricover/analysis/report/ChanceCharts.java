package dev.tricover.analysis.report;

import dev.tricover.Triad;
import dev.tricover.analysis.chance.NullDistribution;
import dev.tricover.analysis.page.Chart;
import dev.tricover.analysis.page.Page;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** The report's comparison with a null model. */
final class ChanceCharts {
  private static final int MOST_BINS = 24;

  /** The figures that get a histogram, with their headings. */
  private static final Map<String, String> HEADINGS =
      Map.of(
          "triangles", "Triangles",
          "transitivity", "Transitivity",
          "meanClustering", "Mean clustering",
          "meanClusteringDegreeTwoOrMore", "Mean clustering, of degree 2 or more",
          "reciprocity", "Reciprocity",
          "balancedShare", "Balanced share",
          "butterflies", "Butterflies",
          "paths", "Paths of three edges",
          "closure", "Closure");

  private ChanceCharts() {}

  static void addTo(Page page, List<NullDistribution> all) {
    if (all.isEmpty()) {
      return;
    }
    page.heading("Against chance")
        .paragraph(
            ("Each line is the observed figure, and the bars count "
                    + Phrases.count(all.get(0).samples().length))
                + " random graphs with the same degrees."
                + (all.stream().anyMatch(each -> each.measure.equals("balancedShare"))
                    ? " For the balance, they have the same edges and shuffled signs."
                    : "")
                + (" Above or below chance means a p-value of at most "
                    + NullDistribution.LEVEL
                    + "."));
    for (NullDistribution each : all) {
      String heading = HEADINGS.get(each.measure);
      if (heading != null) {
        page.chart(heading + ": " + each.verdict(), caption(each), histogram(heading, each));
      }
    }
    List<String> connected =
        Stream.of(Triad.values()).filter(Triad::isConnected).map(Triad::code).toList();
    List<NullDistribution> triads =
        all.stream().filter(each -> connected.contains(each.measure)).toList();
    if (!triads.isEmpty()) {
      page.wideChart(
          "The profile of triads",
          "How many standard deviations each connected triad lies above or below chance. One without a bar is the same in every sample.",
          Chart.bars("z", connected)
              .series("z", triads.stream().mapToDouble(each -> each.z).toArray()));
    }
  }

  private static String caption(NullDistribution each) {
    String observed =
        each.observed instanceof Double share
            ? Phrases.decimal(share)
            : Phrases.count(each.observed);
    String mean =
        each.mean < 1000
            ? Phrases.decimal(each.mean)
            : String.format(Locale.ROOT, "%,.0f", each.mean);
    return ("Observed " + observed + ", against " + mean + " by chance")
        + (Double.isNaN(each.z) ? ", in every sample." : " (z = " + Phrases.decimal(each.z) + ").");
  }

  /**
   * Bins span the samples and the observed figure. For counts, each covers equally many integers.
   */
  private static Chart histogram(String label, NullDistribution each) {
    double observed = each.observed.doubleValue();
    double[] samples = each.samples();
    DoubleSummaryStatistics range =
        DoubleStream.concat(DoubleStream.of(observed), DoubleStream.of(samples))
            .summaryStatistics();
    double span = range.getMax() - range.getMin();
    boolean counts = !(each.observed instanceof Double);
    double width =
        counts ? Math.ceil((span + 1) / MOST_BINS) : span > 0 ? span / (MOST_BINS - 1) : 0.01;
    double start = range.getMin() - (counts ? 0.5 : width / 2);
    double[] heights = new double[(int) ((range.getMax() - start) / width) + 1];
    DoubleStream.of(samples).forEach(sample -> heights[(int) ((sample - start) / width)]++);
    return Chart.histogram(label, start, width, observed).series("Samples", heights);
  }
}
