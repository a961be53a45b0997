package dev.tricover;

import static dev.tricover.Preconditions.atLeast;
import static dev.tricover.Preconditions.oneForEachSource;

import dev.tricover.internal.graph.TooManyEdgesException;
import dev.tricover.internal.parallel.Team;
import dev.tricover.internal.wedge.PairChoice;
import dev.tricover.internal.wedge.PairSearch;
import dev.tricover.internal.wedge.ScoreFormula;
import dev.tricover.internal.wedge.Scorer;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;

/**
 * A choice among the pairs of vertices that have a common neighbour: the triangles that are not
 * closed yet, or the projection of a two-mode graph. Immutable; each option returns a copy.
 *
 * <pre>{@code
 * Pairs.of(graph).by(Score.JACCARD).perVertex(10).forEach((u, v, scores) -> {
 *   System.out.println(u + " " + v + " " + scores.get(Score.JACCARD));
 *   return true;
 * });
 * }</pre>
 *
 * <p>Without options, each pair that has no edge comes once, as {@code u < v}, sorted by u and then
 * v. A ranking puts the best first, and keeps that order among equal scores. Scores that are equal
 * on paper, such as 1/3 + 1/6 and 1/2, tie: a sum is kept to about 100 bits and rounded once. The
 * order and the scores are the same at any number of threads.
 */
public final class Pairs {
  /**
   * A score of a pair u, v with c common neighbours w, where d is the degree. It is 0 if c is.
   * Liben-Nowell and Kleinberg (2007) and Zhou, Lü and Zhang (2009) compare such scores.
   */
  public enum Score {
    /** The number c itself. */
    COMMON(ScoreFormula.COMMON),
    /** Jaccard's c / (d(u) + d(v) − c). */
    JACCARD(ScoreFormula.JACCARD),
    /** Salton's c / √(d(u) · d(v)). */
    COSINE(ScoreFormula.COSINE),
    /** The share c / min(d(u), d(v)). */
    OVERLAP(ScoreFormula.OVERLAP),
    /** The sum of 1 / ln d(w) (Adamic and Adar, 2003). */
    ADAMIC_ADAR(ScoreFormula.ADAMIC_ADAR),
    /** The sum of 1 / d(w) (Zhou, Lü and Zhang, 2009). */
    RESOURCE_ALLOCATION(ScoreFormula.RESOURCE_ALLOCATION);

    private final ScoreFormula formula;

    Score(ScoreFormula formula) {
      this.formula = formula;
    }
  }

  /** The scores of the pair that is being visited. Read them during the visit, on its thread. */
  public interface Scores {
    /** Returns any score. The two sums cost more, and are computed only if asked for. */
    double get(Score score);
  }

  /** Receives pairs, on the thread that asked for them. */
  @FunctionalInterface
  public interface Visitor {
    /**
     * Takes the pair of the source u and the target v.
     *
     * @return true to go on, false to end the search
     */
    boolean visit(int u, int v, Scores scores);
  }

  private final PairChoice request;

  private Pairs(PairChoice request) {
    this.request = request;
  }

  /** Chooses all pairs with a common neighbour and no edge. Nothing is computed yet. */
  public static Pairs of(Graph graph) {
    return new Pairs(new PairChoice(graph.rows()));
  }

  /**
   * Ranks by this score. Without {@link #top} or {@link #perVertex}, all chosen pairs are held and
   * sorted, which suits a few sources.
   */
  public Pairs by(Score score) {
    return with(copy -> copy.by = score.formula);
  }

  /**
   * Keeps the best {@code count} pairs, by {@link Score#COMMON} unless {@link #by} says otherwise.
   *
   * @throws IllegalArgumentException if {@code count} is negative
   */
  public Pairs top(int count) {
    return with(copy -> copy.top = atLeast(0, count, "count"));
  }

  /**
   * Keeps each source's best {@code count} pairs, whether the target is above or below it. They
   * come by source and then best first, unless {@link #top} ranks them all together.
   *
   * @throws IllegalArgumentException if {@code count} is negative
   */
  public Pairs perVertex(int count) {
    return with(copy -> copy.perVertex = atLeast(0, count, "count"));
  }

  /**
   * Takes only these vertices as sources, each with its targets above and below it. A pair of two
   * of them thus comes both ways. Their order and their repeats do not matter.
   *
   * @throws IndexOutOfBoundsException if one is not a vertex
   */
  public Pairs from(int... sources) {
    return with(copy -> copy.from = setOf(sources));
  }

  /**
   * Keeps the pairs with both ends among these vertices, such as one side of a two-mode graph.
   * Common neighbours and degrees remain those of the whole graph.
   *
   * @throws IndexOutOfBoundsException if one is not a vertex
   */
  public Pairs within(int... vertices) {
    return with(copy -> copy.within = setOf(vertices));
  }

  /**
   * Keeps the pairs with at least this many common neighbours.
   *
   * @throws IllegalArgumentException if {@code common} is below 1
   */
  public Pairs minCommon(int common) {
    return with(copy -> copy.minCommon = atLeast(1, common, "common"));
  }

  /** Sets whether pairs that an edge joins are chosen too. They still need a common neighbour. */
  public Pairs withEdges(boolean joinedToo) {
    return with(copy -> copy.withEdges = joinedToo);
  }

  /**
   * Returns the size of the search, in linear time: the wedges (paths of two edges) that begin at a
   * source, halved if each pair comes only one way. With {@link #minCommon} or a limit, it often
   * skips most of them.
   */
  public long wedges() {
    return request.wedges();
  }

  /** Visits the chosen pairs, searching on every core. */
  public void forEach(Visitor visitor) {
    forEach(visitor, Execution.defaults());
  }

  /**
   * Visits the chosen pairs, until the visitor returns false or throws.
   *
   * <p>Takes time about linear in {@link #wedges} at most. Pairs that come by source begin at once.
   * Each thread takes O(n) space for n vertices, and a ranking about 50 bytes for each pair kept.
   */
  public void forEach(Visitor visitor, Execution execution) {
    Objects.requireNonNull(visitor, "visitor");
    try (Team team = execution.openTeam()) {
      PairSearch search = new PairSearch(request, team);
      Scores scores = score -> search.score(score.formula);
      search.run((u, v) -> visitor.visit(u, v, scores));
    }
  }

  /**
   * Scores the pairs of {@code sources[i]} and {@code targets[i]}, joined or not. Takes O(n) time,
   * and for each pair about its lower degree.
   *
   * <p>The vertex −1 stands for an unknown one, which has no neighbours. A vertex shares all its
   * neighbours with itself, as in NetworkX, so the three ratios are then 1 if it has any. A
   * neighbour of degree 1, whose logarithm is 0, adds nothing to that {@link Score#ADAMIC_ADAR}.
   *
   * @return for each of {@code scores}, a new array in the order of the pairs
   * @throws IllegalArgumentException if the lengths differ
   * @throws IndexOutOfBoundsException if a number is neither a vertex nor −1
   */
  public static double[][] score(
      Graph graph, int[] sources, int[] targets, List<Score> scores, Execution execution) {
    oneForEachSource(sources.length, targets.length, "targets");
    for (int[] ends : List.of(sources, targets)) {
      for (int v : ends) {
        if (v != -1) {
          graph.checked(v);
        }
      }
    }
    List<ScoreFormula> formulas = scores.stream().map(score -> score.formula).toList();
    try (Team team = execution.openTeam()) {
      return new Scorer(graph.rows(), team).score("Scoring pairs", sources, targets, formulas);
    }
  }

  /**
   * Scores the two ends of every edge, in O(m^1.5) time for m edges.
   *
   * @return for each of {@code scores}, a new array in the order of {@link Graph#forEachEdge}
   * @throws IllegalArgumentException for a graph of over 2^31 edges
   */
  public static double[][] scoreEdges(Graph graph, List<Score> scores, Execution execution) {
    TooManyEdgesException.checkedEdgeCount(graph.rows());
    return score(graph, graph.byEdge((u, v) -> u), graph.byEdge((u, v) -> v), scores, execution);
  }

  private Pairs with(Consumer<PairChoice> change) {
    PairChoice copy = request.copy();
    change.accept(copy);
    return new Pairs(copy);
  }

  private BitSet setOf(int[] vertices) {
    BitSet set = new BitSet();
    for (int v : vertices) {
      set.set(Objects.checkIndex(v, request.rows.vertexCount()));
    }
    return set;
  }
}
