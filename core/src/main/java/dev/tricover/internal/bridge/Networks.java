package dev.tricover.internal.bridge;

import dev.tricover.Graph;
import dev.tricover.Network;
import dev.tricover.internal.network.Arcs;
import java.lang.reflect.Constructor;

/** Makes a {@link Network} of arcs, by reflection, so that the API need not. */
public final class Networks {
  private Networks() {}

  /** Returns the network of a graph and of the arcs on its rows. */
  public static Network wrap(Graph graph, Arcs arcs) {
    try {
      Constructor<Network> constructor =
          Network.class.getDeclaredConstructor(Graph.class, Arcs.class);
      constructor.setAccessible(true);
      return constructor.newInstance(graph, arcs);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("Network has no constructor from arcs", e);
    }
  }
}
