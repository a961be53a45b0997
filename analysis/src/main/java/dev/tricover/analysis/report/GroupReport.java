package dev.tricover.analysis.report;

import dev.tricover.analysis.answer.Json;
import dev.tricover.analysis.input.Groups;
import dev.tricover.analysis.page.Chart;
import dev.tricover.analysis.page.Page;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/** The page about many graphs: their main figures, as lines over time and otherwise as bars. */
public final class GroupReport {
  /** What follows a figure's key, for its mean over the samples of a null model. */
  public static final String BY_CHANCE = "ByChance";

  private static final int MOST_BARS = 30;

  private record Measure(String key, String heading, String meaning) {}

  private static final List<Measure> MEASURES =
      List.of(
          new Measure("vertices", "Vertices", "Those of the group’s own rows."),
          new Measure("edges", "Edges", "Pairs of vertices that are joined."),
          new Measure("triangles", "Triangles", "Sets of three vertices, all joined."),
          new Measure(
              "transitivity", "Transitivity", "The share of wedges that a triangle closes."),
          new Measure("meanClustering", "Mean clustering", "Over all of the group’s vertices."),
          new Measure("maxDegree", "Largest degree", "The most edges at one vertex."),
          new Measure("reciprocity", "Reciprocity", "The share of arcs with a reverse."),
          new Measure("butterflies", "Butterflies", "Cycles of four edges."),
          new Measure("closure", "Closure", "The share of paths of three edges that are closed."));

  private final List<Groups.Member> members;
  private final List<Map<String, Object>> cells;
  private final List<String> names;

  private GroupReport(List<Groups.Member> members, List<Json> figures) {
    this.members = members;
    this.cells = figures.stream().map(Json::cells).toList();
    // A report may be shared with others, so it leaves out the folder that all files are in.
    String first = members.isEmpty() ? "" : members.get(0).name();
    String folder = first.substring(0, first.lastIndexOf('/') + 1);
    boolean shared = members.stream().allMatch(member -> member.name().startsWith(folder));
    this.names =
        members.stream()
            .map(member -> Phrases.name(member.name().substring(shared ? folder.length() : 0)))
            .toList();
  }

  /** Returns the whole document, given each group's figures. */
  public static String html(Groups groups, List<Json> figures) {
    String lead =
        "This input holds "
            + Phrases.count(figures.size(), "group", "groups")
            + ", and each is measured as a graph of its own. The command stats gives the figures as a table.";
    Page page = new Page("Report on groups", Phrases.name(groups.title()), lead);
    GroupReport report = new GroupReport(groups.members(), figures);
    MEASURES.stream()
        .filter(each -> report.has(each.key()))
        .forEach(each -> report.addChart(page, each));
    GraphReport.addNotes(page, groups.messages());
    return page.html();
  }

  private void addChart(Page page, Measure measure) {
    int[] timed =
        IntStream.range(0, names.size()).filter(i -> members.get(i).start() != null).toArray();
    boolean overTime = timed.length > 1;
    boolean cut = !overTime && names.size() > MOST_BARS;
    Comparator<Integer> highest =
        Comparator.comparingDouble(i -> cut ? -value(i, measure.key()) : 0);
    int[] drawn =
        overTime
            ? timed
            : IntStream.range(0, names.size())
                .boxed()
                .sorted(highest)
                .limit(MOST_BARS)
                .mapToInt(i -> i)
                .toArray();
    List<String> labels = IntStream.of(drawn).mapToObj(names::get).toList();
    Chart chart =
        overTime
            ? Chart.timeline(measure.heading(), labels)
            : Chart.bars(measure.heading(), labels);
    for (String suffix : has(measure.key() + BY_CHANCE) ? List.of("", BY_CHANCE) : List.of("")) {
      String series = suffix.isEmpty() ? measure.heading() : "By chance";
      double[] values =
          IntStream.of(drawn).mapToDouble(i -> value(i, measure.key() + suffix)).toArray();
      if (overTime) {
        chart.series(series, IntStream.of(drawn).mapToDouble(this::millis).toArray(), values);
      } else {
        chart.series(series, values);
      }
    }
    page.chart(
        measure.heading(),
        measure.meaning() + (cut ? " The " + MOST_BARS + " highest." : ""),
        chart);
  }

  private boolean has(String key) {
    return cells.stream().anyMatch(row -> row.containsKey(key));
  }

  private double millis(int group) {
    return (double) Objects.requireNonNull(members.get(group).start()).toEpochMilli();
  }

  private double value(int group, String key) {
    return cells.get(group).get(key) instanceof Number value ? value.doubleValue() : Double.NaN;
  }
}
