package dev.tricover.analysis;

import dev.tricover.Network;
import dev.tricover.NullModel;
import dev.tricover.analysis.answer.Form;
import dev.tricover.analysis.answer.Table;
import dev.tricover.analysis.chance.ModelChoice;
import dev.tricover.analysis.chance.ModelChoice.Moves;
import dev.tricover.analysis.input.Inputs;
import dev.tricover.analysis.input.LoadedGraph;
import dev.tricover.analysis.question.Arguments;
import dev.tricover.analysis.question.Parameter;
import dev.tricover.analysis.question.Plan;
import dev.tricover.analysis.question.Plan.Needs;
import dev.tricover.analysis.question.Question;
import dev.tricover.analysis.question.ReadParameters;
import dev.tricover.io.internal.names.Sides;
import java.util.List;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.stream.IntStream;

final class GenerateQuestion extends Question {
  private static final Parameter SEED =
      Parameter.value(
          "--seed",
          "N",
          "The seed of the sample with --rewire, and else of rmat: or kron:. Default: 1, which gives the paper's graphs.");
  private static final Parameter REWIRE =
      Parameter.flag(
          "--rewire",
          "Write a random graph with the same degrees: the first sample that --null draws.");

  GenerateQuestion() {
    super(
        "generate",
        """
        Write a generated graph, or any input, as an edge list or a graph file.
        The name given to -o decides: .graphml and .gexf keep the names and the vertices without \
        edges; .mtx is Matrix Market, which has no names; .csv and .tsv have a header and quote \
        names; any other, or -, is plain pairs. Add .gz to compress. Directions and weights are \
        kept if the options ask for them.

        tricover generate rmat:17 -o rmat17.txt
        tricover generate kron:20 --seed 7 -o kron20.mtx.gz
        tricover generate edges.csv --rewire --seed 7 -o random.csv
        tricover generate network.graphml --directed --weight weight -o edges.csv
        """,
        List.of(Form.NETWORK),
        SEED,
        REWIRE,
        ModelChoice.SWAPS,
        ModelChoice.MODEL,
        ReadParameters.DIRECTED,
        ReadParameters.WEIGHT,
        ReadParameters.MERGE);
  }

  @Override
  public Plan plan(Arguments arguments) {
    if (arguments.has(REWIRE)) {
      ModelChoice choice = ModelChoice.of(arguments, arguments.has(ReadParameters.DIRECTED));
      return new Plan(Form.NETWORK, Needs.EDGES, loaded -> rewired(loaded, choice));
    }
    ModelChoice.requireNone(arguments, REWIRE, ModelChoice.SWAPS, ModelChoice.MODEL);
    return new Plan(
        Form.NETWORK,
        Needs.EDGES,
        arguments.has(SEED)
            ? OptionalLong.of(arguments.seed(SEED, Inputs.DEFAULT_SEED))
            : OptionalLong.empty(),
        null,
        loaded -> Table.ofNetwork(loaded.network(), loaded::name));
  }

  private static Table rewired(LoadedGraph loaded, ModelChoice choice) {
    NullModel model = choice.model(loaded, Moves.NETWORK);
    Network sample = model.measure(1, (drawn, unused) -> drawn, loaded.execution()).get(0);
    choice.noteTurnover(model.turnover(sample), Moves.NETWORK, loaded);
    Table table = Table.ofNetwork(sample, loaded::name);
    Sides sides = loaded.sides();
    return sides == null || sample.isDirected()
        ? table
        : Table.ofNetwork(leftToRight(sample, sides, loaded), loaded::name)
            .withGraph(Objects.requireNonNull(table.graph()));
  }

  /**
   * A table is read as two-mode by its columns, so the left side must be the source in each row.
   */
  private static Network leftToRight(Network edges, Sides sides, LoadedGraph loaded) {
    Network.Builder arcs = Network.directed();
    IntStream.range(0, loaded.vertexCount()).forEach(arcs::addVertex);
    edges
        .graph()
        .forEachEdge(
            (u, v) -> {
              int left = sides.isRight(u) ? v : u;
              int right = left == u ? v : u;
              if (edges.isWeighted()) {
                arcs.addEdge(left, right, edges.weight(u, v));
              } else {
                arcs.addEdge(left, right);
              }
            });
    return arcs.build(loaded.execution());
  }
}
