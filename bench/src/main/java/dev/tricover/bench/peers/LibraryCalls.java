package dev.tricover.bench.peers;

import dev.tricover.Execution;
import dev.tricover.Graph;
import dev.tricover.Triangles;
import dev.tricover.io.GraphReader;
import java.io.IOException;
import java.nio.file.Path;

/** A user's program: it reads a file, and counts on some threads until some seconds have passed. */
public final class LibraryCalls {
  private LibraryCalls() {}

  public static void main(String[] args) throws IOException {
    Graph graph = GraphReader.defaults().read(Path.of(args[0])).graph();
    Execution execution = Execution.defaults().withThreads(Integer.parseInt(args[1]));
    long end = System.nanoTime() + Long.parseLong(args[2]) * 1_000_000_000;
    do {
      long start = System.nanoTime();
      long triangles = Triangles.count(graph, execution);
      double seconds = (System.nanoTime() - start) / 1e9;
      System.out.println("triangles: " + triangles + " seconds: " + seconds);
    } while (System.nanoTime() - end < 0);
  }
}
