package dev.tricover.io.internal.names;

import java.util.List;

/** The printed names of vertices that are objects in Python. Two may be equal. */
public record ListedNames(List<String> texts) implements VertexNames {
  @Override
  public int count() {
    return texts.size();
  }

  @Override
  public String name(int vertex) {
    return texts.get(vertex);
  }

  @Override
  public int vertex(String name) {
    return texts.indexOf(name);
  }
}
