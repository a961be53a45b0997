package dev.tricover.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tricover.Execution;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Notes, warnings and errors as values, and the inspection of an input. */
class DiagnosticsTest {
  private static final String ZEROS = "# by hand¶from,to,weight¶a,b,1¶¶b,a,2¶b,c,0¶c,c,1¶d,,1¶";

  @Test
  void aWarningHasItsPlaceAndNamesMethods() throws IOException {
    NamedGraph named = Inputs.read(GraphReader.defaults(), ZEROS);
    Diagnostic warning =
        named.diagnostics().stream()
            .filter(each -> each.kind() == Diagnostic.Kind.WARNING)
            .findFirst()
            .orElseThrow();
    assertThat(warning.file()).isEqualTo("input");
    assertThat(warning.line()).hasValue(6);
    assertThat(warning.message())
        .startsWith("input, line 6: ")
        .contains("withWhere(\"weight!=0\")", "withFormat(Format.EDGELIST)")
        .doesNotContain("--");
    assertThat(named.notes()).contains(warning.message()).hasSameSizeAs(named.diagnostics());
  }

  @Test
  void aRefusalIsAValueToo() {
    assertThatThrownBy(() -> Inputs.read(GraphReader.defaults(), "1 2¶2 3 4¶"))
        .isInstanceOfSatisfying(
            GraphFormatException.class,
            e -> {
              assertThat(e.diagnostic().kind()).isEqualTo(Diagnostic.Kind.ERROR);
              assertThat(e.diagnostic().line()).hasValue(2);
              assertThat(e.getMessage())
                  .isEqualTo(e.diagnostic().message())
                  .contains("withFormat(Format.ADJLIST)");
            });
  }

  @Test
  void theInputsTextIsNeverTakenForAnOptionOrACommand() throws IOException {
    String table = "--source,$(x) 'y',weight¶a,b,0¶b,c,1¶";
    assertThat(
            Inputs.refusal(
                GraphReader.defaults().withSource("\001STRICT\001"), Inputs.bytes(table), "input"))
        .contains("withSource(\"?STRICT?\")", "--source, $(x) 'y'");
    assertThat(
            Inputs.refusal(
                Inputs.reader().withWhere("it's<b"), Inputs.bytes("it's,b,c¶1,2,3¶"), "input"))
        .contains("--where '\"it'\\''s\"<b'");
  }

  @Test
  void aLateRowKeepsItsLineOnAnyNumberOfThreads(@TempDir Path folder) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("edges"), "1 2 0.5\n".repeat(200_000) + "2 3 0.0e+10\n".repeat(90_000));
    for (int threads : new int[] {1, 7}) {
      NamedGraph named =
          GraphReader.defaults()
              .withExecution(Execution.defaults().withThreads(threads))
              .read(file);
      assertThat(Inputs.warnings(named))
          .singleElement()
          .asString()
          .contains("line 200001:", "weight 0");
    }
  }

  @Test
  void theChosenWeightsHaveTheRoleOfWeights() throws IOException {
    GraphReader reader = GraphReader.defaults().withWeight("cost").withWhere("year>2000");
    assertThat(inspect(reader, "from,to,cost,year¶a,b,3,2001¶b,c,4,2002¶").columns())
        .extracting(Inspection.Column::role)
        .containsExactly("source", "target", "weight", "filter");
  }

  @Test
  void everyRowIsInTheLedger() throws IOException {
    Inspection inspection = inspect(GraphReader.defaults().withWhere("weight>0"), ZEROS);
    assertThat(inspection.ledger())
        .containsExactlyInAnyOrderEntriesOf(
            Map.of(
                "edge",
                1L,
                "title",
                0L,
                "header",
                1L,
                "comment",
                1L,
                "blank",
                1L,
                "incomplete",
                1L,
                "filtered",
                1L,
                "loop",
                1L,
                "repeat",
                1L));
    assertThat(inspection.format()).hasValue(Format.EDGELIST);
    assertThat(inspection.dialect())
        .containsEntry("separator", ",")
        .containsEntry("header", "true");
    assertThat(inspection.columns())
        .extracting(Inspection.Column::role)
        .containsExactly("source", "target", "filter");
    assertThat(inspection.firstEdges())
        .containsExactly(List.of("a", "b"), List.of("b", "a"), List.of("c", "c"));
  }

  @Test
  void aRefusedTableIsExplained() throws IOException {
    Inspection inspection =
        inspect(
            GraphReader.defaults(),
            "id,label,born,height¶1,a,1990-01-01,1.5¶2,b,1991-01-01,1.75¶3,c,1992-01-01,2¶");
    assertThat(inspection.columns())
        .extracting(Inspection.Column::kind)
        .containsExactly("row number", "name", "time", "decimal");
    assertThat(inspection.reading()).isEmpty();
    assertThat(inspection.candidates())
        .anyMatch(each -> each.contains("table of nodes"))
        .anyMatch(each -> each.contains("withSource(\"id\").withTarget(\"label\")"));
    assertThat(inspection.diagnostics())
        .last()
        .extracting(Diagnostic::kind)
        .isEqualTo(Diagnostic.Kind.ERROR);
  }

  private static Inspection inspect(GraphReader reader, String text) throws IOException {
    return reader.inspect(new ByteArrayInputStream(Inputs.bytes(text)), "input");
  }
}
