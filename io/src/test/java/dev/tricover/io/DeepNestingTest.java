package dev.tricover.io;

import static dev.tricover.io.Inputs.assertGraph;
import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;

/** Nesting up to the limit takes no stack, whose frames vary in size with the JIT's state. */
class DeepNestingTest {
  private static final int STACK_BYTES = 200 << 10;

  @Test
  void subgraphsNestUpToTheLimit() throws Exception {
    String dot = "graph " + "{".repeat(1000) + "a -- b -- c -- a" + "}".repeat(1000);
    assertGraph(readOnSmallStack(Inputs.bytes(dot)), 3, 3, 1);
  }

  @Test
  void structuresNestUpToTheLimit() throws Exception {
    byte[] array = array(6, 3, element(2, new byte[] {0, 1, 1, 1, 0, 1, 1, 1, 0}));
    for (int depth = 1; depth < 1000; depth++) {
      array = array(2, 1, element(5, integers(2)), element(1, new byte[] {'f', 0}), array);
    }
    byte[] header = ("MATLAB 5.0" + " ".repeat(114) + "\1\0MI").getBytes(US_ASCII);
    assertGraph(readOnSmallStack(joined(header, array)), 3, 3, 1);
  }

  private static NamedGraph readOnSmallStack(byte[] file)
      throws InterruptedException, ExecutionException {
    FutureTask<NamedGraph> read =
        new FutureTask<>(() -> GraphReader.defaults().read(new ByteArrayInputStream(file), "deep"));
    new Thread(null, read, "small stack", STACK_BYTES).start();
    return read.get();
  }

  /** Returns a square array of a big-endian MAT-file: its class, its sides, a name and the rest. */
  private static byte[] array(int kind, int side, byte[]... content) {
    return element(
        14,
        joined(
            element(6, integers(kind, 0)),
            element(5, integers(side, side)),
            element(1, new byte[] {'a'}),
            joined(content)));
  }

  private static byte[] element(int type, byte[] content) {
    return joined(integers(type, content.length), content, new byte[-content.length & 7]);
  }

  private static byte[] integers(int... values) {
    ByteBuffer bytes = ByteBuffer.allocate(Integer.BYTES * values.length);
    bytes.asIntBuffer().put(values);
    return bytes.array();
  }

  private static byte[] joined(byte[]... parts) {
    ByteArrayOutputStream all = new ByteArrayOutputStream();
    for (byte[] part : parts) {
      all.writeBytes(part);
    }
    return all.toByteArray();
  }
}
