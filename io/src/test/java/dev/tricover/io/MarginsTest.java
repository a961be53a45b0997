package dev.tricover.io;

import static dev.tricover.io.Inputs.advice;
import static dev.tricover.io.Inputs.assertGraph;
import static dev.tricover.io.Inputs.read;
import static dev.tricover.io.Inputs.reader;
import static dev.tricover.io.Inputs.warnings;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What people write above and below a table. A "@" in a case stands for the table's rows. */
class MarginsTest {
  /** The square of a cycle: n vertices, 2n edges and n triangles. */
  private static String table(String text, String stem, int n) {
    StringBuilder rows = new StringBuilder();
    for (int v = 0; v < n; v++) {
      rows.append(stem + v + "," + stem + (v + 1) % n + "¶");
      rows.append(stem + v + "," + stem + (v + 2) % n + "¶");
    }
    return text.replace("@", rows);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Collected by,Maria¶,¶Student,Friend¶@ | S
          Collected by,Maria¶¶Student,Friend¶@ | S
          Survey,¶,¶Owner,Maria¶,¶,¶Student,Friend¶@ | S
          Collected by,Maria¶,¶Wer,Mit wem¶@ | ''
          Student,Friend¶¶@¶¶ | S
          """)
  void titlesAboveAnEmptyLineAndAHeaderAreSkipped(String text, String stem) throws IOException {
    NamedGraph named = read(table(text, stem, 40));
    assertGraph(named, 40, 80, 40);
    assertThat(warnings(named)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Collected by,Maria¶,¶Wer,Mit wem¶@ | 40 | may be a title or the header
          Project,Class survey¶Wer,Mit wem¶@ | 40 | may be a title or the header
          Project:,Class survey¶Date:,2020-03-01¶,¶@ | 40 | may be a title or the header
          source,target¶@,¶Source: survey,¶ | 40 | last rows
          source,target¶@¶Exported on,2024-01-02¶¶By,Maria¶¶ | 40 | last rows
          source,target¶@¶Exported on,2024-01-02¶ | 200000 | last rows
          """)
  void marginsThatAreReadAsDataGetAWarning(String text, int n, String cause) throws IOException {
    String table = table(text, "S", n);
    assertThat(warnings(read(table))).singleElement().asString().contains(cause);
    String warning = warnings(read(table)).get(0);
    assertThat(warnings(read(reader(advice(warning).get(0)), table))).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          source,target¶@¶S0,Zed Lee¶ | 41 | 81
          source,target¶@¶S100,S101¶ | 42 | 81
          source,target¶@¶S100,¶ | 41 | 80
          source,target¶Zed Lee,Al Bo¶¶@ | 42 | 81
          source,target¶@¶@ | 40 | 80
          """)
  void edgesBesideAnEmptyLineAreNoMargin(String text, int vertices, int edges) throws IOException {
    NamedGraph named = read(table(text, "S", 40));
    assertGraph(named, vertices, edges, 40);
    assertThat(warnings(named)).isEmpty();
  }
}
