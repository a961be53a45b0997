package dev.tricover.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tricover.cli.Run;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code temporal} on the command line. */
class TemporalCommandTest {
  /** Out of order, with a loop. The cycle is rows 4, 1 and 3, or rows 4, 1 and 5. */
  private static final String ROWS = "source,target,t\ny,z,20\nx,x,1\nz,x,20\nx,y,10\nz,x,35\n";

  @Test
  void listGivesTheDataRowsInOrderOfTime() {
    assertThat(lines(ROWS, "--within 25 --list"))
        .containsExactly(
            "a,b,c,type,row1,row2,row3", "x,y,z,ab-bc-ca,4,1,3", "x,y,z,ab-bc-ca,4,1,5");
    assertThat(lines(ROWS, "--within 25 --list --where t!=1 --distinct-times"))
        .endsWith("x,y,z,ab-bc-ca,4,1,5")
        .hasSize(2);
    assertThat(lines(ROWS, "--within 25 --list --type cycle --limit 1")).hasSize(2);
    assertThat(lines(ROWS, "--within 25 --list --limit 0")).hasSize(1);
    assertThat(lines(ROWS, "--within 25 --list --type ab-ca-bc")).hasSize(1);
  }

  @Test
  void byVertexHasAColumnForEachType() {
    assertThat(lines(ROWS + "w,x,3\n", "--within 24 --by-vertex"))
        .startsWith(
            "vertex,ab-bc-ca,ab-ca-bc,ab-ac-bc,ab-ac-cb,ab-bc-ac,ab-cb-ac,ab-cb-ca,ab-ca-cb")
        .contains("x,1,0,0,0,0,0,0,0", "w,0,0,0,0,0,0,0,0");
  }

  @Test
  void eachGroupHasItsOwnTriplesUnderTheRowsOfTheWholeInput() {
    String rows = "source,target,t,g\nx,y,1,p\nw,z,1,q\ny,z,2,p\nz,y,2,q\nz,x,3,p\nw,y,3,q\n";
    assertThat(lines(rows, "--within 2 --group-by g --list"))
        .containsExactly(
            "group,a,b,c,type,row1,row2,row3", "p,x,y,z,ab-bc-ca,1,3,5", "q,w,z,y,ab-bc-ac,2,4,6");
    assertThat(lines(rows, "--within 2 --group-by g"))
        .contains("p,ab-bc-ca,1", "q,ab-bc-ca,0", "q,ab-bc-ac,1");
    assertThat(lines(rows, "--within 2 --group-by g --by-vertex")).contains("q,w,0,0,0,0,1,0,0,0");
  }

  @Test
  void equalTimesGetANoteWhereTheirOrderCounts() {
    assertThat(run(ROWS, "--within 25").err()).contains("--distinct-times");
    assertThat(run(ROWS, "--within 25 --list").err()).contains("--distinct-times");
    assertThat(run(ROWS, "--within 25 --distinct-times").err()).doesNotContain("equal times");
    assertThat(run(cycle("1", "2", "3"), "--within 25").err()).doesNotContain("equal times");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          2024-03-01 | 2024-03-02 | 2024-03-08 | 7d | 167h
          2024-03-01T10:00:00.25Z | 2024-03-01T11:01:00+01:00 | 2024-03-01T10:01:30.25Z | 1.5m | 89.99s
          1700000000 | 1700000001 | 1700003600 | 1h | 3599
          0 | 1 | 90000 | 90s --time-unit ms | 89999 --time-unit ms
          0.1 | 0.2 | 0.4 | 0.3 | 0.29999
          -5 | 0 | 5 | 1e30 | 9.9
          """)
  void spanHoldsItsOwnEndAndNoMore(String one, String two, String three, String fits, String less) {
    assertThat(lines(cycle(one, two, three), "--within " + fits)).contains("ab-bc-ca,1");
    assertThat(lines(cycle(one, two, three), "--within " + less)).contains("ab-bc-ca,0");
  }

  @Test
  void millisecondsTakenForSecondsGetAWarning() {
    String rows = cycle("1700000000000", "1700000001000", "1700000002000");
    assertThat(run(rows, "--within 1m").err()).contains("warning: ", "--time-unit ms");
    assertThat(run(rows, "--within 1m --strict").error(1)).contains("--time-unit ms");
    assertThat(lines(rows, "--within 1m --time-unit ms --strict")).contains("ab-bc-ca,1");
  }

  @Test
  void datesWrittenAsNumbersGetAWarningWithAnySpan() {
    for (String hour : new String[] {"", "23", "235959"}) {
      String rows = cycle("20240130" + hour, "20240131" + hour, "20240201" + hour);
      assertThat(run(rows, "--within 7 --strict").error(1)).contains("2024-01-31");
      assertThat(run(rows, "--within 1d --strict").error(1)).contains("2024-01-31");
      assertThat(lines(rows, "--within 7 --time-unit s --strict")).contains("ab-bc-ca,0");
    }
    assertThat(lines(cycle("20240130", "20240131", "20240132"), "--within 7 --strict"))
        .contains("ab-bc-ca,1");
  }

  @Test
  void rowsAreNumberedAsADataFrameHasThem() {
    String rows = "source,target,t\na,b,1\n,,\n\nb,c,2\nsource,target,t\nc,a,3\n";
    assertThat(lines(rows, "--within 5 --list")).contains("a,b,c,ab-bc-ca,1,3,5");
  }

  @Test
  void aUnitMustSuitTheColumn() {
    String sinceStart = cycle("5000", "5001", "5060");
    assertThat(lines(sinceStart, "--within 1m")).contains("ab-bc-ca,1");
    assertThat(run(sinceStart, "--within 1m --strict").error(1)).contains("--time-unit s");
    String dates = cycle("2024-03-01", "2024-03-02", "2024-03-03");
    assertThat(run(dates, "--within 7d --time-unit ms").error(1)).contains("is for numbers");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --list | a span
          --within 7d | --time-unit s
          --within=-1 | 0 or more
          --within 1M | 15m
          --within 1 --limit 2 | goes with --list
          --within 1 --list --by-vertex | not both
          --within 1 --list --type ab-bc-cb | ab-bc-ca
          """)
  void wrongOptionsAreExplained(String options, String message) {
    assertThat(run(ROWS, options).error(2)).contains(message);
  }

  private static String cycle(String first, String second, String third) {
    return "source,target,t\nx,y," + first + "\ny,z," + second + "\nz,x," + third + "\n";
  }

  private static List<String> lines(String rows, String options) {
    return run(rows, options).output().lines().toList();
  }

  private static Run run(String rows, String options) {
    return Run.withInput(rows, (Object[]) ("temporal - --time t " + options).split(" ", -1));
  }
}
