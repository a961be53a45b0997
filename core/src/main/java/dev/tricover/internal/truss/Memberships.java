package dev.tricover.internal.truss;

import dev.tricover.internal.engine.visit.EdgeIds;
import dev.tricover.internal.engine.visit.OrientedEdges;
import dev.tricover.internal.parallel.Team;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The edges and vertices of each community, with the communities in their documented order. */
public final class Memberships {
  private final EdgeIds ids;

  /** By id: the edge's component, or a negative number. */
  private final int[] components;

  private final List<Community> byComponent = new ArrayList<>();
  private final Community[] inOrder;

  /** Takes over the edges' components, which are numbered from 0 without gaps. */
  public Memberships(int vertexCount, EdgeIds ids, int[] components, Team team) {
    this.ids = ids;
    this.components = components;
    addVertices(vertexCount, team);
    this.inOrder = byComponent.toArray(new Community[0]);
    Arrays.sort(inOrder, (a, b) -> compare(a.vertices, b.vertices, team));
    for (int number = 0; number < inOrder.length; number++) {
      inOrder[number].number = number;
    }
  }

  public int count() {
    return inOrder.length;
  }

  public int[] vertices(int community) {
    return Arrays.copyOf(inOrder[community].vertices.ids, vertexCount(community));
  }

  public int vertexCount(int community) {
    return inOrder[community].vertices.size;
  }

  public int edgeCount(int community) {
    return inOrder[community].edges;
  }

  public int community(int u, int v) {
    int component = components[ids.id(u, v)];
    return component < 0 ? -1 : byComponent.get(component).number;
  }

  private static int compare(IdList a, IdList b, Team team) {
    team.checkCancelled();
    return a.size != b.size ? b.size - a.size : Arrays.compare(a.ids, 0, a.size, b.ids, 0, b.size);
  }

  /**
   * Adds the vertices in ascending order, each to the communities of its edges. The edges of which
   * a vertex is the smaller end lie in other rows, so they are first chained in a linked list. It
   * skips an edge whose community is that of the one before.
   */
  private void addVertices(int vertexCount, Team team) {
    OrientedEdges edges = ids.edges();
    int[] first = new int[edges.labelLimit()];
    int[] latest = new int[first.length];
    int[] next = new int[components.length];
    Arrays.fill(first, -1);
    Arrays.fill(latest, -1);
    for (int id = 0; id < next.length; id++) {
      int smallerEnd = edges.smallerEnds[id];
      if (components[id] != latest[smallerEnd] && components[id] >= 0) {
        latest[smallerEnd] = components[id];
        next[id] = first[smallerEnd];
        first[smallerEnd] = id;
      }
    }
    for (int v = 0; v < vertexCount; v++) {
      team.checkCancelled();
      int label = ids.label(v);
      for (int id = first[label]; id >= 0; id = next[id]) {
        add(components[id], v, 0);
      }
      for (int id = edges.starts[label], end = edges.starts[label + 1]; id < end; ) {
        int from = id++;
        while (id < end && components[id] == components[from]) {
          id++;
        }
        add(components[from], v, id - from);
      }
    }
  }

  /** Adds to the edge count of a component, and appends the vertex unless it is the last. */
  private void add(int component, int vertex, int edges) {
    while (byComponent.size() <= component) {
      byComponent.add(new Community());
    }
    if (component >= 0) {
      Community community = byComponent.get(component);
      community.edges += edges;
      IdList vertices = community.vertices;
      if (vertices.size == 0 || vertices.ids[vertices.size - 1] != vertex) {
        vertices.add(vertex);
      }
    }
  }

  private static final class Community {
    final IdList vertices = new IdList();
    int edges;
    int number;
  }
}
