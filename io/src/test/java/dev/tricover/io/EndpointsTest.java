package dev.tricover.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Other columns can share their values by chance, and must not win over the endpoints for it. */
class EndpointsTest {
  private final Random random = new Random(1);

  @Test
  void smallCountsDoNotBeatAListThatBeginsWithItsHubs() throws IOException {
    String table =
        rows(3000, row -> row / 1000 + " " + (10 + row) + " " + small(9) + " " + small(9));
    assertReadAsFirstTwoOrRefused(table);
  }

  @Test
  void startsAndEndsDoNotBeatTwoKindsOfName() throws IOException {
    String table =
        rows(
            3000,
            row -> "q" + row / 5 + "\ts" + small(900) + "\t" + small(500) + "\t" + small(500));
    assertReadAsFirstTwoOrRefused(table);
  }

  @Test
  void yearsUnderFromAndToAreNotSilentlyEndpoints() throws IOException {
    String table =
        "person,partner,from,to\n"
            + rows(
                500,
                row ->
                    "p%d,p%d,%d,%d"
                        .formatted(small(80), small(80), 1980 + small(20), 1990 + small(20)));
    assertReadAsFirstTwoOrRefused(table);
  }

  @Test
  void aHeaderMayNameAColumnByANumber() throws IOException {
    assertThat(Inputs.edges(Inputs.read("source,target,0¶a,b,3¶b,c,1¶")))
        .containsExactly("a~b", "b~c");
    assertThat(Inputs.edges(Inputs.read("from to 3¶to be 2¶"))).containsExactly("from~to", "to~be");
  }

  @Test
  void aCrossTableWithoutSomeRowsCanBeOneKind() throws IOException {
    String table = ",a,b,c¶a,0,1,1¶b,0,0,1¶";
    GraphReader oneKind = Inputs.reader().withFormat(Format.MATRIX).withTwoMode(false);
    Inputs.assertGraph(Inputs.read(oneKind, table), 3, 3, 1);
  }

  private int small(int limit) {
    return 1 + random.nextInt(limit);
  }

  private static String rows(int count, IntFunction<String> row) {
    return IntStream.range(0, count).mapToObj(row).collect(Collectors.joining("\n", "", "\n"));
  }

  private static void assertReadAsFirstTwoOrRefused(String table) throws IOException {
    List<String> meant =
        Inputs.edges(Inputs.read(Inputs.reader().withSource("1").withTarget("2"), table));
    try {
      assertThat(Inputs.edges(Inputs.read(table))).isEqualTo(meant);
    } catch (GraphFormatException e) {
      List<String> advised = Inputs.advice(e.getMessage()).get(0);
      assertThat(Inputs.edges(Inputs.read(Inputs.reader(advised), table))).isEqualTo(meant);
    }
  }
}
