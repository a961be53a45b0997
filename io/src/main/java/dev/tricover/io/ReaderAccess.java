package dev.tricover.io;

import dev.tricover.Execution;
import dev.tricover.io.internal.bridge.Readers;
import dev.tricover.io.internal.message.Finding;
import dev.tricover.io.internal.message.Wording;
import dev.tricover.io.internal.names.RawEdges;
import dev.tricover.io.internal.names.Sides;
import dev.tricover.io.internal.option.ReadOptions;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lends this package's constructors to Tricover's other modules. */
final class ReaderAccess implements Readers.Access {
  static {
    Readers.provide(new ReaderAccess());
  }

  @Override
  public GraphReader reader(ReadOptions options, Wording wording) {
    return new GraphReader(options, Execution.defaults(), wording);
  }

  @Override
  public LargeGraph asLarge(NamedGraph graph, Execution execution) {
    return graph.asLarge(execution);
  }

  @Override
  public LargeGraph openKronecker(GraphReader reader, int scale, long seed) throws IOException {
    return reader.openKronecker(scale, seed);
  }

  @Override
  public NamedGraph named(RawEdges.Result result, List<Finding> findings, Wording wording) {
    return new NamedGraph(result, findings, wording);
  }

  @Override
  public @Nullable Sides sides(LargeGraph graph) {
    return graph.names instanceof Sides sides ? sides : null;
  }
}
