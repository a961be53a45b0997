package dev.tricover.analysis;

import dev.tricover.Execution;
import dev.tricover.analysis.failure.CommandFailure;
import dev.tricover.analysis.input.Inputs;
import dev.tricover.analysis.input.LoadedGraph;
import dev.tricover.analysis.input.VertexLookup;
import dev.tricover.analysis.question.Arguments;
import dev.tricover.analysis.question.ReadParameters;
import dev.tricover.io.Diagnostic;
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
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The file of {@code --pairs}. All groups share what was read of it, so it may be a pipe. */
final class PairsFile {
  private record Contents(EdgeRows rows, List<Finding> findings) {}

  private final Path file;
  private final Arguments arguments;
  private final boolean regular;

  /** By whether the first row counts as a pair, which depends on the vertices of the group. */
  private final Map<Boolean, Contents> contents = new HashMap<>();

  private @Nullable Inspection inspection;

  /** Set until a read succeeds: a second attempt on a named pipe would wait for ever. */
  private @Nullable RuntimeException failure;

  /** Fails for a missing file, before the graph is read. */
  PairsFile(Arguments arguments) {
    String name = String.valueOf(arguments.text(GivenPairs.PAIRS));
    if (Inputs.isGenerated(name) || name.equals(Inputs.STANDARD_INPUT)) {
      throw arguments.misuse("%s takes a file, and not '%s'.", GivenPairs.PAIRS, name);
    }
    Inputs.check(name);
    this.file = Path.of(name);
    this.arguments = arguments;
    this.regular = Files.isRegularFile(file);
  }

  /** Returns the pairs as vertices of this graph, and passes on the reader's warnings. */
  GivenPairs pairs(VertexLookup lookup, LoadedGraph loaded) {
    Contents read = read(lookup, loaded.context().execution());
    for (Finding each : read.findings()) {
      String sentence = each.sentence(arguments.wording());
      if (each.kind() != Diagnostic.Kind.NOTE) {
        ReadParameters.warn(
            sentence + " A file of pairs takes no options, so name its columns source and target.",
            arguments,
            loaded);
      } else if (!regular) {
        // A pipe cannot be inspected first, so its notes are the only word of a header or a lost
        // row.
        loaded.note(file + ": " + sentence);
      }
    }
    EdgeRows rows = read.rows();
    int[] vertices = new int[rows.names().count()];
    Arrays.setAll(vertices, i -> lookup.vertices().applyAsInt(rows.names().name(i)));
    return new GivenPairs(
        rows.sources(), rows.targets(), rows.names()::name, vertices.length, i -> vertices[i]);
  }

  private synchronized Contents read(VertexLookup lookup, Execution execution) {
    if (failure != null) {
      throw failure;
    }
    ReadOptions options =
        ReadOptions.DETECT.with(Option.FORMAT, "edgelist").with(Option.TWO_MODE, false);
    try {
      if (regular && inspection == null) {
        inspection =
            Readers.of(options, arguments.wording()).withExecution(execution).inspect(file);
      }
      boolean headless = inspection != null && hasPairAsHeader(inspection, lookup);
      Contents read = contents.get(headless);
      if (read == null) {
        failure = new CommandFailure(file + " could not be read.");
        read = load(headless ? options.with(Option.HEADER, false) : options, execution);
        contents.put(headless, read);
        failure = null;
      }
      return read;
    } catch (IOException e) {
      failure = new UncheckedIOException(e);
      throw failure;
    }
  }

  private Contents load(ReadOptions options, Execution execution) throws IOException {
    Loader loader = new Loader(List.of(file), options.keepingRows(), execution);
    EdgeRows rows = Objects.requireNonNull(loader.groups(List.of(file), null).get(0).rows());
    return new Contents(rows, loader.findings());
  }

  /** Returns whether the header is two vertices, and so a pair. Refuses a row that lacks an end. */
  private boolean hasPairAsHeader(Inspection how, VertexLookup lookup) {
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
}
