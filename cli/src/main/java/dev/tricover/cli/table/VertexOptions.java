package dev.tricover.cli.table;

import dev.tricover.cli.invocation.VertexLookup;
import dev.tricover.front.internal.failure.UsageException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntUnaryOperator;
import picocli.CommandLine.Option;

/** {@code --min-degree} and {@code --vertex}: a picocli mixin. */
public final class VertexOptions {
  @Option(
      names = "--min-degree",
      paramLabel = "D",
      order = 3,
      description = "Print only the vertices with D or more neighbours.")
  private long minDegree;

  @Option(
      names = "--vertex",
      paramLabel = "NAME",
      order = 4,
      description = "Print only this vertex. Repeat it for several.")
  private List<String> names = new ArrayList<>();

  public void check() {
    if (minDegree < 0) {
      throw new UsageException("--min-degree must be 0 or more, not " + minDegree + ".");
    }
  }

  /** Returns the vertices that pass both options. */
  public BitSet chosen(VertexLookup lookup, IntUnaryOperator degree) {
    BitSet chosen = new BitSet();
    if (names.isEmpty()) {
      chosen.set(0, lookup.vertexCount());
    }
    names.forEach(name -> chosen.set(lookup.find(name)));
    for (int v = chosen.nextSetBit(0); v >= 0; v = chosen.nextSetBit(v + 1)) {
      chosen.set(v, degree.applyAsInt(v) >= minDegree);
    }
    return chosen;
  }
}
