package dev.tricover.analysis.report;

import dev.tricover.Balance;
import dev.tricover.Network;
import dev.tricover.Triad;
import dev.tricover.TriadCensus;
import dev.tricover.analysis.input.LoadedGraph;
import dev.tricover.analysis.page.Page;
import dev.tricover.analysis.page.Sketch;
import dev.tricover.analysis.page.Sketch.Side;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The report's triads for a directed graph, and its balance for a signed one. */
final class TriadFigures {
  private static final List<String> SIGNS = List.of("+ + +", "+ + −", "+ − −", "− − −");

  private TriadFigures() {}

  static void addTo(Page page, LoadedGraph loaded) {
    Network network = loaded.network();
    if (network.isDirected()) {
      addCensus(page, network, loaded.census());
    }
    if (network.isSigned()) {
      addBalance(page, network, loaded.balance());
    }
  }

  /** Returns the picture of a type. Its sides run from A to B, from B to C, and from A to C. */
  static Sketch sketch(Triad type) {
    return switch (type) {
      case T003 -> new Sketch(Side.NONE, Side.NONE, Side.NONE);
      case T012 -> new Sketch(Side.FORWARD, Side.NONE, Side.NONE);
      case T102 -> new Sketch(Side.BOTH, Side.NONE, Side.NONE);
      case T021D -> new Sketch(Side.BACK, Side.FORWARD, Side.NONE);
      case T021U -> new Sketch(Side.FORWARD, Side.BACK, Side.NONE);
      case T021C -> new Sketch(Side.FORWARD, Side.FORWARD, Side.NONE);
      case T111D -> new Sketch(Side.BOTH, Side.BACK, Side.NONE);
      case T111U -> new Sketch(Side.BOTH, Side.FORWARD, Side.NONE);
      case T030T -> new Sketch(Side.FORWARD, Side.BACK, Side.FORWARD);
      case T030C -> new Sketch(Side.BACK, Side.BACK, Side.FORWARD);
      case T201 -> new Sketch(Side.BOTH, Side.BOTH, Side.NONE);
      case T120D -> new Sketch(Side.BACK, Side.FORWARD, Side.BOTH);
      case T120U -> new Sketch(Side.FORWARD, Side.BACK, Side.BOTH);
      case T120C -> new Sketch(Side.FORWARD, Side.FORWARD, Side.BOTH);
      case T210 -> new Sketch(Side.FORWARD, Side.BOTH, Side.BOTH);
      case T300 -> new Sketch(Side.BOTH, Side.BOTH, Side.BOTH);
    };
  }

  private static void addCensus(Page page, Network network, TriadCensus census) {
    page.tiles(
        "The triads",
        ("Of " + Phrases.count(network.arcCount(), "arc", "arcs") + ", ")
            + Phrases.percent(network.reciprocity())
            + " have a reverse. Every three vertices form one of these 16 triads, whose digits"
            + " count the mutual, the one-way and the missing edges.",
        Stream.of(Triad.values())
            .map(
                type -> new Page.Tile(sketch(type), type.code(), Phrases.count(census.count(type))))
            .toList());
  }

  private static void addBalance(Page page, Network network, Balance balance) {
    long zeros = balance.zeroEdgeCount();
    page.tiles(
        "Balance",
        "A triangle is balanced if it has no or two negative edges, which are dashed here. "
            + (balance.triangleCount() == 0
                ? "There is no triangle with three signs."
                : ("Of " + Phrases.triangles(balance.triangleCount()) + ", ")
                    + Phrases.percent(balance.balancedShare())
                    + " are balanced.")
            + (network.isDirected() ? " An edge has the sign of the sum of its arcs." : "")
            + (zeros == 0 ? "" : " Left out: " + Phrases.edges(zeros) + " of weight 0."),
        IntStream.range(0, SIGNS.size())
            .mapToObj(
                negative ->
                    new Page.Tile(
                        new Sketch(
                            sign(negative >= 2), sign(negative >= 2), sign(negative % 2 == 1)),
                        SIGNS.get(negative) + (negative % 2 == 0 ? " balanced" : " unbalanced"),
                        Phrases.count(balance.withNegativeEdges(negative))))
            .toList());
  }

  private static Side sign(boolean negative) {
    return negative ? Side.DASHED : Side.PLAIN;
  }
}
