package dev.tricover.cli;

import dev.tricover.cli.console.Console;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;
import java.util.zip.GZIPOutputStream;

/** Runs the common commands once, so that the launcher can archive the classes that they load. */
public final class Rehearsal {
  private static final String MATRIX =
      "%%MatrixMarket matrix coordinate pattern symmetric\n3 3 3\n2 1\n3 1\n3 2\n";

  private static final int EDGES = 400_000;

  /** Repeating the edges this often makes the input large enough to be kept as a stored graph. */
  private static final int REPEATS_TO_STORE = 6;

  private Rehearsal() {}

  public static void main(String[] args) throws IOException {
    Path file = Files.createTempFile("tricover", null);
    try {
      try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
        out.write(MATRIX.getBytes(StandardCharsets.US_ASCII));
      }
      run("", "count", file.toString());
      // Graphs that lead the engine to each of its plans, from files large enough to be shared out.
      SplittableRandom random = new SplittableRandom(1);
      for (String edges :
          List.of(
              edges(2, i -> i),
              edges(8, i -> i),
              edges(8, i -> 98 * i),
              edges(8, i -> random.nextInt(EDGES)),
              edges(8, i -> random.nextInt(EDGES))
                  .repeat(REPEATS_TO_STORE)
                  .replace("\n", " 1\n"))) {
        Files.writeString(file, edges);
        run("", "count", file.toString());
      }
    } finally {
      Files.delete(file);
    }
    run("", "count", "kron:12", "--json", "--quiet", "--threads", "2");
    run("", "count", "kron:17");
    run("", "stats", "kron:17");
    run("3 3\n2 3\n1 3\n1 2\n", "count", "-", "--format", "metis");
    run("{\"source\":1,\"target\":2}\n".repeat(2), "count", "-");
    run("", "count", "kron:4", "--algorithm", "auto");
    run("5 70000000000\n5 5\n", "count", "-");
    for (String command :
        List.of(
            "stats",
            "list",
            "vertices",
            "edges",
            "truss",
            "cover",
            "census",
            "pairs",
            "butterflies")) {
      run("source,target\na,b\nb,c\nc,a\n", command, "-");
    }
    run("", "stats", "kron:4", "--null", "2");
    run("1 2 1\n2 3 1\n3 1 2\n".repeat(1000), "temporal", "-", "--time", "3", "--within", "1");
    run("source,target,t\na,b,2020-01-31\n", "stats", "-", "--group-by", "t:month");
    run("a b\n", "vertices", "-", "--output-format", "table");
    run("", "--help");
    System.exit(0);
  }

  /** Joins each vertex of a ring to others; the i-th is {@code gap(i)} past the next. */
  private static String edges(int neighbors, IntUnaryOperator gap) {
    int n = EDGES / neighbors;
    StringBuilder edges = new StringBuilder();
    for (int v = 0; v < n; v++) {
      for (int i = 0; i < neighbors; i++) {
        edges.append(v).append(' ').append((v + 1 + gap.applyAsInt(i)) % n).append('\n');
      }
    }
    return edges.toString();
  }

  private static void run(String input, String... args) {
    Console system = Console.system();
    byte[] bytes = input.getBytes(StandardCharsets.US_ASCII);
    Main.run(
        List.of(args),
        new Console(new ByteArrayInputStream(bytes), system.out(), system.err(), false));
  }
}
