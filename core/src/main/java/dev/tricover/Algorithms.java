package dev.tricover;

import dev.tricover.internal.catalogue.Catalogue;
import dev.tricover.internal.engine.Engine;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;

/**
 * The algorithms by name: {@code auto}, those of Bader et al., "Cover Edge-Based Novel Triangle
 * Counting", and any that {@link ServiceLoader} finds through the thread's context class loader.
 *
 * <pre>{@code
 * long triangles = Algorithms.named("cetc-seq").orElseThrow().count(graph);
 * }</pre>
 */
public final class Algorithms {
  private static final Algorithm AUTO =
      new BuiltInAlgorithm(
          "auto",
          "tuned",
          "the default: sample the graph, then run the tuned plan with the least work",
          "O(m^1.5)",
          /* isParallel= */ true,
          (rows, team) -> Engine.count(rows, team).triangles());

  private Algorithms() {}

  /**
   * Returns {@code auto}, then the paper's algorithms in its order, then the outside ones.
   *
   * @throws ServiceConfigurationError if an outside algorithm cannot be loaded, or its name is
   *     taken or is not one word
   */
  public static List<Algorithm> all() {
    List<Algorithm> all = new ArrayList<>();
    all.add(AUTO);
    all.addAll(Paper.ALL);
    for (Algorithm outside : loadOutside()) {
      String name = outside.name();
      if (name == null || !name.matches("[^\\s,]+")) {
        throw badName(outside, "is not one word without commas");
      } else if (find(all, name).isPresent()) {
        throw badName(outside, "is taken");
      }
      all.add(outside);
    }
    return List.copyOf(all);
  }

  /**
   * Returns the algorithm of this name, in any letter case. Outside algorithms are loaded, as by
   * {@link #all}, only if the name is none of Tricover's.
   */
  public static Optional<Algorithm> named(String name) {
    if (AUTO.name().equalsIgnoreCase(name)) {
      return Optional.of(AUTO);
    }
    return find(Paper.ALL, name).or(() -> find(all(), name));
  }

  private static List<Algorithm> loadOutside() {
    try {
      return ServiceLoader.load(Algorithm.class).stream().map(ServiceLoader.Provider::get).toList();
    } catch (LinkageError e) {
      // A jar for a newer Java, or one whose own dependencies are missing.
      throw new ServiceConfigurationError("its class cannot be linked", e);
    }
  }

  private static Optional<Algorithm> find(List<Algorithm> algorithms, String name) {
    return algorithms.stream().filter(each -> each.name().equalsIgnoreCase(name)).findFirst();
  }

  private static ServiceConfigurationError badName(Algorithm outside, String fault) {
    return new ServiceConfigurationError(
        "the name '" + outside.name() + "' of " + outside.getClass().getName() + " " + fault);
  }

  /** A holder, so that asking for {@code auto} does not build the catalogue. */
  private static final class Paper {
    static final List<Algorithm> ALL =
        Catalogue.entries().stream().map(BuiltInAlgorithm::of).toList();
  }
}
