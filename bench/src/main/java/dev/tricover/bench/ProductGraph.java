package dev.tricover.bench;

import dev.tricover.Generators;
import dev.tricover.Graph;
import dev.tricover.bench.peers.NumberWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/**
 * Prints a huge skewed graph whose count is known: the Kronecker product of the paper's rmat:17 and
 * a windmill. The product of A and B has 2·m(A)·m(B) edges and 6·T(A)·T(B) triangles.
 */
@Command(name = "ProductGraph")
final class ProductGraph extends Benchmark {
  /** From the table in Bader et al. */
  private static final long RMAT_17_TRIANGLES = 46_439_638;

  @Option(names = "--blades", description = "The windmill's triangles. 144 give 1.8 billion edges.")
  private int blades = 144;

  @Override
  void run() throws IOException {
    Graph rmat = Generators.rmat(17);
    System.err.println(
        "expect "
            + 2 * rmat.edgeCount() * 3 * blades
            + " edges and "
            + 6 * RMAT_17_TRIANGLES * blades
            + " triangles");
    NumberWriter text = new NumberWriter(new FileOutputStream(FileDescriptor.out));
    for (int blade = 0; blade < blades; blade++) {
      join(rmat, 0, 2 * blade + 1, text);
      join(rmat, 0, 2 * blade + 2, text);
      join(rmat, 2 * blade + 1, 2 * blade + 2, text);
    }
    text.flush();
  }

  /** Writes the edges that the windmill's edge from x to y gives. */
  private static void join(Graph rmat, long x, long y, NumberWriter text) throws IOException {
    int n = rmat.vertexCount();
    for (int u = 0; u < n; u++) {
      for (int v : rmat.neighbors(u)) {
        text.put(x * n + u, ' ').put(y * n + v, '\n');
      }
    }
  }
}
