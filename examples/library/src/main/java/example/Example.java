package example;

import dev.tricover.Clustering;
import dev.tricover.Graph;
import dev.tricover.Triangles;
import dev.tricover.io.GraphReader;
import dev.tricover.io.NamedGraph;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** Run it with {@code java -jar target/example.jar ../friends.csv}. */
public final class Example {
  private Example() {}

  public static void main(String[] args) throws IOException {
    // A square with one diagonal.
    Graph square = Graph.fromEdges(new int[] {0, 1, 2, 3, 0}, new int[] {1, 2, 3, 0, 2});
    System.out.println("square: " + Triangles.count(square) + " triangles");

    NamedGraph friends = GraphReader.defaults().read(Path.of(args[0]));
    friends.notes().forEach(System.err::println);
    Clustering clustering = Clustering.of(friends.graph());
    System.out.println("friends: " + clustering.triangleCount() + " triangles");
    for (String name : List.of("Ada", "Dev")) {
      int vertex = friends.vertex(name).orElseThrow();
      System.out.printf(
          Locale.ROOT,
          "%s: %d triangles, clustering %.2f%n",
          name,
          clustering.triangles(vertex),
          clustering.coefficient(vertex));
    }
  }
}
