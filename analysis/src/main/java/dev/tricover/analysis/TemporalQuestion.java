package dev.tricover.analysis;

import dev.tricover.analysis.answer.Column;
import dev.tricover.analysis.answer.Column.CellType;
import dev.tricover.analysis.answer.Form;
import dev.tricover.analysis.answer.Table;
import dev.tricover.analysis.failure.CommandFailure;
import dev.tricover.analysis.input.LoadedGraph;
import dev.tricover.analysis.question.Arguments;
import dev.tricover.analysis.question.Parameter;
import dev.tricover.analysis.question.Plan;
import dev.tricover.analysis.question.Question;
import dev.tricover.analysis.question.ReadParameters;
import dev.tricover.internal.bridge.Graphs;
import dev.tricover.internal.bridge.Teams;
import dev.tricover.internal.parallel.Team;
import dev.tricover.internal.temporal.Timelines;
import dev.tricover.internal.temporal.TripleCounts;
import dev.tricover.internal.temporal.TripleListing;
import dev.tricover.internal.temporal.TripleTypes;
import dev.tricover.internal.temporal.Window;
import dev.tricover.io.internal.message.Messages;
import dev.tricover.io.internal.names.EdgeRows;
import dev.tricover.io.internal.write.TableWriter;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Stream;

final class TemporalQuestion extends Question {
  private static final List<String> NAMES = TripleTypes.NAMES;
  private static final Parameter TIME =
      Parameter.value("--time", "COLUMN", "The column of times: ISO dates or times, or numbers.");
  private static final Parameter DISTINCT =
      Parameter.flag("--distinct-times", "Leave out the triples in which two times are equal.");
  private static final Parameter BY_VERTEX =
      Parameter.flag("--by-vertex", "Print for each vertex the triples that hold it.");
  private static final Parameter LIST =
      Parameter.flag("--list", "Print each triple, with its three data rows, counted from 1.");
  private static final TypeChoice TYPES = new TypeChoice(NAMES, type -> type < TripleTypes.CYCLES);
  private static final Parameter TYPE =
      TYPES.parameter("List only one type, such as ab-bc-ca, or with 'cycle' both cycles.");
  private static final Parameter LIMIT = Parameter.value("--limit", "N", "List only N triples.");

  TemporalQuestion() {
    super(
        "temporal",
        """
        Count the triples of rows that form a triangle within a span of time.
        A type names the three arcs in order of time; ab-bc-ca and ab-ca-bc are the cycles.

        tricover temporal mail.csv --time sent --within 1h
        tricover temporal mail.csv --time sent --within 1h --by-vertex
        tricover temporal payments.csv --time date --within 7d --list --type cycle
        """,
        List.of(Form.TABLE),
        TIME,
        TimeSpan.WITHIN,
        DISTINCT,
        BY_VERTEX,
        LIST,
        TYPE,
        LIMIT,
        ReadParameters.DIRECTED_ANYWAY);
  }

  @Override
  public Plan plan(Arguments arguments) {
    String time = arguments.text(TIME);
    boolean list = arguments.has(LIST);
    boolean byVertex = arguments.has(BY_VERTEX);
    if (time == null || !arguments.has(TimeSpan.WITHIN)) {
      throw arguments.misuse(
          "temporal needs the column of times and a span, as in %s and %s.",
          TIME.is("date"), TimeSpan.WITHIN.is("7d"));
    } else if (list && byVertex) {
      throw arguments.misuse("give %s or %s, not both.", LIST, BY_VERTEX);
    } else if (!list && (arguments.has(TYPE) || arguments.has(LIMIT))) {
      throw arguments.misuse("%s goes with %s.", arguments.has(TYPE) ? TYPE : LIMIT, LIST);
    }
    TimeSpan span = TimeSpan.of(arguments);
    boolean distinct = arguments.has(DISTINCT);
    IntPredicate wanted = TYPES.wanted(arguments);
    long limit = arguments.count(LIMIT, 0, Long.MAX_VALUE);
    return Plan.timed(
        Form.TABLE,
        time,
        loaded -> {
          Window window = new Window(span.ticks(loaded), distinct);
          Work work = new Work(loaded, timelines(loaded, arguments), window, arguments);
          return list ? work.list(wanted, limit) : byVertex ? work.byVertex() : work.whole();
        });
  }

  private static Timelines timelines(LoadedGraph loaded, Arguments arguments) {
    EdgeRows rows = loaded.rows();
    loaded.noteTwoModes();
    if (rows.size() > Timelines.MAX_ROWS) {
      throw new CommandFailure("temporal takes fewer than 2^30 rows.");
    } else if (!rows.mutual().isEmpty()) {
      ReadParameters.warn(
          Messages.count(
                  rows.mutual().cardinality(), "undirected edge was", "undirected edges were")
              + " taken to run from the first end to the second, which decides the types.",
          arguments,
          loaded);
    }
    rows.reclaimMemory();
    try (Team team = Teams.open(loaded.execution())) {
      return loaded.share(
          Timelines.class,
          Timelines.class,
          () ->
              new Timelines(
                  Graphs.rows(loaded.graph()), rows.sources(), rows.targets(), rows.times(), team));
    }
  }

  /** The three answers about one graph. */
  private record Work(LoadedGraph loaded, Timelines lines, Window window, Arguments arguments) {
    Table whole() {
      TripleCounts counts = count(false);
      return Table.of(
          Stream.of(new Column("type", CellType.TEXT), new Column("count", CellType.BIG_COUNT)),
          out ->
              NAMES.forEach(type -> out.text(type).number(counts.count(NAMES.indexOf(type), 0))));
    }

    Table byVertex() {
      TripleCounts counts = count(true);
      return Table.of(
          Stream.concat(
              Column.of(CellType.VERTEX, "vertex"),
              Column.of(CellType.BIG_COUNT, NAMES.toArray(String[]::new))),
          out -> {
            for (int v = 0; v < loaded.vertexCount(); v++) {
              out.vertex(v);
              for (int type = 0; type < NAMES.size(); type++) {
                out.number(counts.count(type, v));
              }
            }
          },
          0,
          loaded::name);
    }

    Table list(IntPredicate wanted, long limit) {
      return Table.of(
          Stream.of(
                  Column.of(CellType.VERTEX, "a", "b", "c"),
                  Column.of(CellType.TEXT, "type"),
                  Column.of(CellType.COUNT, "row1", "row2", "row3"))
              .flatMap(columns -> columns),
          out -> write(wanted, limit, out),
          loaded.vertexCount(),
          loaded::name);
    }

    private void write(IntPredicate wanted, long limit, TableWriter out) {
      EdgeRows rows = loaded.rows();
      long[] times = rows.times();
      long[] left = {limit};
      boolean[] equalTimes = {false};
      TripleListing.Receiver receiver =
          (u, v, w, type, first, second, third) -> {
            out.vertex(u).vertex(v).vertex(w).text(NAMES.get(type));
            out.number(rows.row(first)).number(rows.row(second)).number(rows.row(third));
            equalTimes[0] |= times[first] == times[second] || times[second] == times[third];
            return --left[0] > 0;
          };
      if (limit > 0) {
        try (Team team = Teams.open(loaded.execution())) {
          TripleListing.run(lines, window, wanted, receiver, team);
        }
      }
      noteEqualTimes(equalTimes[0]);
    }

    private TripleCounts count(boolean byVertex) {
      try (Team team = Teams.open(loaded.execution())) {
        TripleCounts counts = new TripleCounts(lines, window, byVertex, team);
        noteEqualTimes(counts.sawEqualTimes() && !window.distinct());
        return counts;
      }
    }

    private void noteEqualTimes(boolean found) {
      if (found) {
        loaded.note(
            arguments.spell(
                "Rows with equal times keep their order in the input. %s leaves out the triples that hold any.",
                DISTINCT));
      }
    }
  }
}
