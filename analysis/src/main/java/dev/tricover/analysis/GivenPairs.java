package dev.tricover.analysis;

import dev.tricover.Execution;
import dev.tricover.Pairs;
import dev.tricover.Pairs.Score;
import dev.tricover.analysis.answer.Column;
import dev.tricover.analysis.answer.Column.CellType;
import dev.tricover.analysis.answer.Table;
import dev.tricover.analysis.failure.Choices;
import dev.tricover.analysis.failure.CommandFailure;
import dev.tricover.analysis.input.Inputs;
import dev.tricover.analysis.input.Subject;
import dev.tricover.analysis.input.VertexLookup;
import dev.tricover.analysis.question.Arguments;
import dev.tricover.analysis.question.Parameter;
import dev.tricover.analysis.question.Reads;
import dev.tricover.io.Diagnostic;
import dev.tricover.io.GraphReader;
import dev.tricover.io.Inspection;
import dev.tricover.io.internal.Loader;
import dev.tricover.io.internal.bridge.Readers;
import dev.tricover.io.internal.message.Finding;
import dev.tricover.io.internal.message.Messages;
import dev.tricover.io.internal.message.Option;
import dev.tricover.io.internal.names.EdgeRows;
import dev.tricover.io.internal.option.ReadOptions;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The pairs that the user wants scored, in their order, with repeats and unknown names. */
final class GivenPairs {
  static final Parameter PAIRS =
      Parameter.value(
          "--pairs",
          "FILE",
          "Score exactly the pairs of this table, in their order, joined or not.");

  /** The ends as they were given: places among the {@link #names}. */
  private final int[] sources;

  private final int[] targets;
  private final IntFunction<String> names;
  private final int nameCount;

  /** Gives the graph's vertex at a place, or -1. */
  private final IntUnaryOperator vertices;

  private GivenPairs(
      int[] sources,
      int[] targets,
      IntFunction<String> names,
      int nameCount,
      IntUnaryOperator vertices) {
    this.sources = sources;
    this.targets = targets;
    this.names = names;
    this.nameCount = nameCount;
    this.vertices = vertices;
  }

  /** Fails for a missing file before the graph is read. */
  static void check(Arguments arguments) {
    if (arguments.numbers() == null) {
      String file = String.valueOf(arguments.text(PAIRS));
      if (Inputs.isGenerated(file) || file.equals(Inputs.STANDARD_INPUT)) {
        throw arguments.misuse("%s takes a file, and not '%s'.", PAIRS, file);
      }
      Inputs.check(file);
    }
  }

  static GivenPairs of(Arguments arguments, VertexLookup lookup, Subject subject) {
    GivenPairs given =
        arguments.numbers() == null
            ? read(arguments, lookup, subject)
            : lookedUp(arguments.lookedUp(PAIRS), lookup, subject);
    given.warnOfUnknownNames(lookup.whole(), arguments, subject);
    return given;
  }

  Table scored(List<Score> shown, Subject subject) {
    double[][] scores =
        Pairs.score(
            subject.graph(),
            IntStream.of(sources).map(vertices).toArray(),
            IntStream.of(targets).map(vertices).toArray(),
            shown,
            subject.execution());
    int common = shown.indexOf(Score.COMMON);
    return Table.of(
        Stream.concat(
            Column.of(CellType.VERTEX, "source", "target"),
            shown.stream()
                .map(score -> Column.figure(Choices.nameOf(score), score == Score.COMMON))),
        rows -> {
          for (int i = 0; i < sources.length; i++) {
            rows.vertex(sources[i]).vertex(targets[i]);
            for (int score = 0; score < scores.length; score++) {
              rows.figure(scores[score][i], score == common);
            }
          }
        },
        nameCount,
        names);
  }

  /** Takes all sources, followed by all targets. */
  private static GivenPairs lookedUp(int[] ends, VertexLookup lookup, Subject subject) {
    int count = ends.length / 2;
    return new GivenPairs(
        Arrays.copyOf(ends, count),
        Arrays.copyOfRange(ends, count, ends.length),
        lookup.names(),
        subject.vertexCount(),
        v -> v);
  }

  private static GivenPairs read(Arguments arguments, VertexLookup lookup, Subject subject) {
    ReadOptions options =
        ReadOptions.DETECT.with(Option.FORMAT, "edgelist").with(Option.TWO_MODE, false);
    Path file = Path.of(String.valueOf(arguments.text(PAIRS)));
    boolean checked = Files.isRegularFile(file);
    if (!checked && subject.around().inGroup()) {
      throw arguments.misuse("%s is read for each group, and so takes a plain file.", PAIRS);
    }
    Execution execution = subject.around().execution();
    Loader loader;
    EdgeRows rows;
    try {
      if (checked
          && hasPairAsHeader(
              Readers.of(options, arguments.wording()).withExecution(execution), file, lookup)) {
        options = options.with(Option.HEADER, false);
      }
      loader = new Loader(List.of(file), options.keepingRows(), execution);
      rows = Objects.requireNonNull(loader.groups(List.of(file), null).get(0).rows());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    for (Finding each : loader.findings()) {
      if (each.kind() != Diagnostic.Kind.NOTE) {
        Reads.warn(
            each.sentence(arguments.wording())
                + " A file of pairs takes no options, so name its columns source and target.",
            arguments,
            subject);
      } else if (!checked) {
        subject.note(file + ": " + each.sentence(arguments.wording()));
      }
    }
    int[] vertices = new int[rows.names().count()];
    Arrays.setAll(vertices, i -> lookup.vertices().applyAsInt(rows.names().name(i)));
    return new GivenPairs(
        rows.sources(), rows.targets(), rows.names()::name, vertices.length, i -> vertices[i]);
  }

  /** Returns whether the header is two vertices, and so a pair. Refuses a row that lacks an end. */
  private static boolean hasPairAsHeader(GraphReader reader, Path file, VertexLookup lookup)
      throws IOException {
    Inspection how = reader.inspect(file);
    long incomplete = how.ledger().getOrDefault("incomplete", 0L);
    if (incomplete > 0) {
      throw new CommandFailure(
          file
              + ": "
              + Messages.count(incomplete, "row lacks", "rows lack")
              + " a name, and each row must be a pair.");
    }
    long vertices =
        how.columns().stream()
            .filter(
                column ->
                    !column.role().isEmpty() && !column.name().equalsIgnoreCase(column.role()))
            .filter(column -> lookup.vertices().applyAsInt(column.name()) >= 0)
            .count();
    return vertices == 2 && how.dialect().containsKey("header");
  }

  private void warnOfUnknownNames(String whole, Arguments arguments, Subject subject) {
    int[] unknown =
        IntStream.range(0, sources.length)
            .filter(i -> vertices.applyAsInt(sources[i]) < 0 || vertices.applyAsInt(targets[i]) < 0)
            .toArray();
    if (unknown.length == 0) {
      return;
    }
    int first = unknown[0];
    int end = vertices.applyAsInt(sources[first]) < 0 ? sources[first] : targets[first];
    Reads.warn(
        (Messages.count(unknown.length, "pair has", "pairs have")
                + " a name that is not in "
                + whole
                + ", and so no common neighbours. The first is ")
            + (end < 0 ? "in row " + first + " (from 0)" : Messages.quote(names.apply(end)))
            + ".",
        arguments,
        subject);
  }
}
