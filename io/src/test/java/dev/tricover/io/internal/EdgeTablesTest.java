package dev.tricover.io.internal;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tricover.io.internal.edge.Direction;
import dev.tricover.io.internal.edge.EdgeSink;
import dev.tricover.io.internal.message.Notes;
import dev.tricover.io.internal.option.ReadOptions;
import dev.tricover.io.internal.source.Encodings;
import dev.tricover.io.internal.table.TableLayout;
import dev.tricover.io.internal.table.TableParser;
import dev.tricover.io.internal.table.Tables;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The parts of the reader that run on Spark's executors. */
class EdgeTablesTest {
  private static final byte[] TABLE = "\ufeffweight,to,from\r\n1,b,7\r\n2,,c\r\n".getBytes(UTF_8);

  private final List<String> ends = new ArrayList<>();
  private final EdgeSink sink =
      new EdgeSink() {
        @Override
        public void number(long id) {
          ends.add("number " + id);
        }

        @Override
        public void text(byte[] bytes, int from, int to) {
          ends.add(Encodings.text(bytes, from, to));
        }

        @Override
        public void join(Direction direction, double value) {
          ends.add(direction.name());
        }

        @Override
        public void alone() {
          ends.add("alone");
        }
      };

  @Test
  void aLayoutTravelsAndReadsARangeOrAWholeFile() throws Exception {
    ByteArrayOutputStream sent = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(sent)) {
      out.writeObject(probe(TABLE));
    }
    EdgeTables.Probe probe =
        (EdgeTables.Probe)
            new ObjectInputStream(new ByteArrayInputStream(sent.toByteArray())).readObject();
    assertThat(probe.isSplittable()).isTrue();
    TableLayout layout = probe.layout();
    assertThat(new TableParser(layout, sink).parse(TABLE, (int) layout.dataOffset(), TABLE.length))
        .isEqualTo(2);
    EdgeTables.parse(new ByteArrayInputStream(TABLE), "input", layout, sink);
    assertThat(ends)
        .containsExactly(
            "number 7", "b", "FORWARD", "c", "alone", "number 7", "b", "FORWARD", "c", "alone");
  }

  @Test
  void onlyPlainTablesOfEdgesAreSplit() throws IOException {
    assertThat(probe("1 2\n".getBytes(UTF_16LE)).isSplittable()).isFalse();
    assertThat(probe("a,\"b\nc\"\n".getBytes(UTF_8)).isSplittable()).isFalse();
    assertThat(probe("p edge 2 1\ne 1 2\n".getBytes(UTF_8)).layout()).isNull();
  }

  private static EdgeTables.Probe probe(byte[] bytes) throws IOException {
    return EdgeTables.probe(
        new ByteArrayInputStream(bytes),
        "input",
        new Tables(List.of("input"), ReadOptions.DETECT, new Notes("input")));
  }
}
