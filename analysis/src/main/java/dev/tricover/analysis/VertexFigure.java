package dev.tricover.analysis;

import dev.tricover.Butterflies;
import dev.tricover.ClusteringDefinition;
import dev.tricover.Execution;
import dev.tricover.Graph;
import dev.tricover.Network;
import dev.tricover.Pairs;
import dev.tricover.StructuralHoles;
import dev.tricover.TriadCensus;
import dev.tricover.Trusses;
import dev.tricover.analysis.answer.Column;
import dev.tricover.analysis.failure.Choices;
import dev.tricover.analysis.failure.CommandFailure;
import dev.tricover.analysis.input.LoadedGraph;
import dev.tricover.io.internal.write.VertexColumn;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The columns of {@code vertices}, each under its name in lower case. */
public enum VertexFigure {
  DEGREE(true),
  TRIANGLES(true),
  CLUSTERING(false),
  CENTRALITY(false),
  IN_DEGREE(true),
  OUT_DEGREE(true),
  STRENGTH(false),
  CYCLES(true),
  TRUSSNESS(true),
  CONSTRAINT(false),
  EFFECTIVE_SIZE(false),
  BUTTERFLIES(true),
  SQUARE_CLUSTERING(false),
  LATAPY_CLUSTERING(false);

  /** The columns that a graph on disk has. */
  static final List<VertexFigure> ON_DISK = List.of(DEGREE, TRIANGLES, CLUSTERING, CENTRALITY);

  /** The columns that are shown only on request. */
  static final List<VertexFigure> FURTHER =
      List.of(
          TRUSSNESS,
          CONSTRAINT,
          EFFECTIVE_SIZE,
          BUTTERFLIES,
          SQUARE_CLUSTERING,
          LATAPY_CLUSTERING,
          CYCLES);

  private final boolean isCount;

  VertexFigure(boolean isCount) {
    this.isCount = isCount;
  }

  /** Returns the columns that are shown unless others are asked for. */
  static List<VertexFigure> usual(boolean directed, boolean weighted) {
    List<VertexFigure> usual = new ArrayList<>(ON_DISK);
    usual.addAll(directed ? List.of(IN_DEGREE, OUT_DEGREE) : List.of());
    usual.addAll(weighted ? List.of(STRENGTH) : List.of());
    return usual;
  }

  public Column column() {
    return Column.figure(Choices.nameOf(this), isCount);
  }

  /** Computes the column. A null definition is the plain coefficient. */
  VertexColumn of(LoadedGraph loaded, @Nullable ClusteringDefinition definition) {
    String name = Choices.nameOf(this);
    Execution execution = loaded.execution();
    return switch (this) {
      case DEGREE -> VertexColumn.ofCounts(name, loaded.simple()::degree);
      case TRIANGLES -> VertexColumn.ofCounts(name, loaded.clustering()::triangles);
      case CLUSTERING -> VertexColumn.ofDecimals(name, loaded.coefficients(definition).at());
      case CENTRALITY -> of(name, loaded.centrality());
      case IN_DEGREE -> of(name, loaded.network().inDegrees());
      case OUT_DEGREE -> of(name, loaded.network().outDegrees());
      case STRENGTH -> of(name, strengths(loaded.network()));
      case CYCLES -> {
        TriadCensus.ByVertex census = TriadCensus.byVertex(loaded.network(), execution);
        yield VertexColumn.ofCounts(name, v -> Cycles.in(type -> census.count(v, type)));
      }
      case TRUSSNESS -> trussness(name, loaded.graph(), loaded.trusses());
      case CONSTRAINT -> of(name, StructuralHoles.constraints(loaded.network(), execution));
      case EFFECTIVE_SIZE -> of(name, StructuralHoles.effectiveSizes(loaded.network(), execution));
      case BUTTERFLIES -> of(name, Butterflies.atVertices(loaded.graph(), execution));
      case SQUARE_CLUSTERING -> of(name, Butterflies.squareClustering(loaded.graph(), execution));
      case LATAPY_CLUSTERING -> of(name, latapy(loaded));
    };
  }

  private static double[] latapy(LoadedGraph loaded) {
    long wedges = 2 * Pairs.of(loaded.graph()).wedges();
    if (wedges >= PairsQuestion.MANY_WEDGES) {
      loaded.note(
          String.format(
              Locale.ROOT,
              "latapy_clustering has to walk %,d wedges; square_clustering walks far fewer.",
              wedges));
    }
    return Butterflies.latapyClustering(loaded.graph(), loaded.execution());
  }

  private static VertexColumn of(String name, long[] counts) {
    return VertexColumn.ofCounts(name, v -> counts[v]);
  }

  private static VertexColumn of(String name, int[] counts) {
    return VertexColumn.ofCounts(name, v -> counts[v]);
  }

  private static VertexColumn of(String name, double[] decimals) {
    return VertexColumn.ofDecimals(name, v -> decimals[v]);
  }

  private static VertexColumn trussness(String name, Graph graph, Trusses trusses) {
    return VertexColumn.ofCounts(name, v -> graph.degree(v) == 0 ? -1 : trusses.vertexTrussness(v));
  }

  private static double[] strengths(Network network) {
    try {
      return network.strengths();
    } catch (ArithmeticException e) {
      throw new CommandFailure(
          e.getMessage() + ". Scale them down, or choose columns without strength.", e);
    }
  }
}
