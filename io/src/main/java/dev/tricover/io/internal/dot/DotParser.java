package dev.tricover.io.internal.dot;

import dev.tricover.io.internal.message.BadRow;
import dev.tricover.io.internal.message.Limits;
import dev.tricover.io.internal.message.Messages;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Parses one graph. A statement is a chain of operands, each some nodes or a subgraph, and every
 * node of one operand is joined to every node of the next. Ports, as in {@code a:north}, are
 * ignored.
 */
final class DotParser {
  /** Receives the nodes and edges. Strings are not yet decoded: each char is one byte. */
  interface Statements {
    void node(String id) throws BadRow;

    void edge(String source, String target, Map<String, String> defaults, Map<String, String> own)
        throws BadRow;
  }

  /** A graph or a subgraph. A named subgraph is continued wherever its name appears again. */
  private static final class Scope {
    final Set<String> nodes = new LinkedHashSet<>();
    final Map<String, Scope> named = new HashMap<>();
    final Map<String, String> ownDefaults = new HashMap<>();

    /** The edge attributes that {@code edge [...]} has set, here or in an enclosing graph. */
    Map<String, String> defaults = new HashMap<>();

    /** The operands so far of the statement that is being parsed; empty between statements. */
    final List<Collection<String>> chain = new ArrayList<>();
  }

  /** Graphviz knows fewer than 200 attributes. */
  private static final int MOST_ATTRIBUTES = 1000;

  private final DotTokens tokens;
  private final Statements statements;

  /** The graph and its open subgraphs, the innermost first. Recursion could overflow the stack. */
  private final Deque<Scope> open = new ArrayDeque<>();

  private boolean strict;
  private boolean directed;
  private long names;
  private long edges;
  private long members;

  DotParser(InputStream text, Statements statements) {
    this.tokens = new DotTokens(text);
    this.statements = statements;
  }

  boolean isDirected() {
    return directed;
  }

  /** Returns whether the graph declares that a repeated edge is the same edge. */
  boolean isStrict() {
    return strict;
  }

  /** Parses the whole text, which messages call {@code file}. */
  void parse(String file) throws IOException {
    try {
      tokens.advance();
      strict = takeKeyword("strict");
      directed = takeKeyword("digraph");
      if (!directed && !takeKeyword("graph")) {
        throw unexpected("\"graph\" or \"digraph\"");
      }
      take(DotTokens.ID);
      enter(new Scope());
      while (!open.isEmpty()) {
        step(open.element());
      }
      take(';');
      if (tokens.kind() == DotTokens.KEYWORD) {
        throw new BadRow("a second graph starts here. Save the one to count on its own.");
      } else if (tokens.kind() != DotTokens.END) {
        throw unexpected("nothing after the graph's last }");
      }
    } catch (BadRow e) {
      throw e.in(file, tokens.line());
    }
  }

  private void enter(Scope scope) throws IOException, BadRow {
    if (open.size() > Limits.NESTING) {
      throw new BadRow("subgraphs nest deeper than the limit of " + Limits.NESTING + ".");
    }
    require('{');
    open.push(scope);
  }

  /** Parses the next operand, setting of defaults or closing brace of the innermost scope. */
  private void step(Scope scope) throws IOException, BadRow {
    if (!scope.chain.isEmpty()) {
      operand(scope);
    } else if (take('}')) {
      open.pop();
      if (!open.isEmpty()) {
        endOperand(open.element(), scope.nodes);
      }
    } else if (takeKeyword("edge")) {
      scope.ownDefaults.putAll(attributes());
      scope.defaults = merged(scope.defaults, scope.ownDefaults);
    } else if (takeKeyword("node") || takeKeyword("graph")) {
      attributes();
    } else if (!take(';')) {
      operand(scope);
    }
  }

  /** Parses an operand; or enters it, if it is a subgraph with a body. */
  private void operand(Scope scope) throws IOException, BadRow {
    if (!takeKeyword("subgraph") && tokens.kind() != '{') {
      endOperand(scope, nodes());
      return;
    }
    Scope inner =
        tokens.kind() == DotTokens.ID
            ? scope.named.computeIfAbsent(id(), unused -> new Scope())
            : new Scope();
    inner.defaults = merged(scope.defaults, inner.ownDefaults);
    if (tokens.kind() == '{') {
      enter(inner);
    } else {
      endOperand(scope, inner.nodes);
    }
  }

  /** Returns the nodes of a list; none for a statement that sets an attribute of the graph. */
  private List<String> nodes() throws IOException, BadRow {
    List<String> nodes = new ArrayList<>();
    do {
      String id = id();
      if (nodes.isEmpty() && take('=')) {
        id();
        return nodes;
      }
      while (take(':')) {
        id();
      }
      names++;
      nodes.add(id);
    } while (take(','));
    // Declare the nodes now: if the other operand is empty, no edge will.
    for (String id : nodes) {
      statements.node(id);
    }
    return nodes;
  }

  /** Adds an operand to the scope's statement, which ends here unless -> or -- follows. */
  private void endOperand(Scope scope, Collection<String> nodes) throws IOException, BadRow {
    if (open.size() > 1) {
      members += nodes.size();
      if (members > Limits.subgraphMembers(names)) {
        throw new BadRow(
            "the nested subgraphs hold more nodes in all than the limit of "
                + Limits.subgraphMembers(names)
                + ".");
      }
      scope.nodes.addAll(nodes);
    }
    scope.chain.add(nodes);
    if (tokens.kind() != DotTokens.EDGE) {
      join(scope.chain, scope.defaults, attributes());
      scope.chain.clear();
    } else if (tokens.text().equals("->") != directed) {
      throw new BadRow(
          "the edges of a digraph are written ->, and those of a graph --. This file mixes them.");
    } else {
      tokens.advance();
    }
  }

  private void join(
      List<Collection<String>> chain, Map<String, String> defaults, Map<String, String> own)
      throws BadRow {
    for (int i = 1; i < chain.size(); i++) {
      edges += (long) chain.get(i - 1).size() * chain.get(i).size();
      if (edges > Limits.impliedEdges(names)) {
        throw new BadRow(
            "edges between subgraphs stand for "
                + edges
                + " edges, over the limit of "
                + Limits.impliedEdges(names)
                + ". Save the edges as a plain list.");
      }
      for (String source : chain.get(i - 1)) {
        for (String target : chain.get(i)) {
          statements.edge(source, target, defaults, own);
        }
      }
    }
  }

  /** Returns the attributes in any lists in brackets that follow. */
  private Map<String, String> attributes() throws IOException, BadRow {
    Map<String, String> all = tokens.kind() == '[' ? new HashMap<>() : Map.of();
    while (take('[')) {
      while (!take(']')) {
        if (!take(',') && !take(';')) {
          all.put(id(), take('=') ? id() : "true");
          requireFew(all);
        }
      }
    }
    return all;
  }

  static Map<String, String> merged(Map<String, String> outer, Map<String, String> own)
      throws BadRow {
    if (own.isEmpty()) {
      return outer;
    }
    Map<String, String> all = new HashMap<>(outer);
    all.putAll(own);
    requireFew(all);
    return all;
  }

  private static void requireFew(Map<String, String> attributes) throws BadRow {
    if (attributes.size() > MOST_ATTRIBUTES) {
      throw new BadRow("there are more attributes here than the limit of " + MOST_ATTRIBUTES + ".");
    }
  }

  private String id() throws IOException, BadRow {
    String id = tokens.text();
    if (!take(DotTokens.ID)) {
      throw unexpected("a name");
    }
    return id;
  }

  private void require(char sign) throws IOException, BadRow {
    if (!take(sign)) {
      throw unexpected("a " + sign);
    }
  }

  private boolean takeKeyword(String keyword) throws IOException, BadRow {
    return tokens.text().equals(keyword) && take(DotTokens.KEYWORD);
  }

  private boolean take(int kind) throws IOException, BadRow {
    boolean found = tokens.kind() == kind;
    if (found) {
      tokens.advance();
    }
    return found;
  }

  private BadRow unexpected(String wanted) {
    return new BadRow(
        tokens.kind() == DotTokens.END
            ? "the file ends before the graph's last }, so it is cut short."
            : "DOT needs " + wanted + " here, but has " + Messages.quote(tokens.text()) + ".");
  }
}
