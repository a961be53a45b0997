package dev.tricover.io;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tricover.io.internal.message.Severity;
import dev.tricover.io.internal.option.FormatId;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The public enums pass to and from the internal ones by name. */
class InternalNamesTest {
  @Test
  void formatsHaveTheSameNamesInsideAndOut() {
    assertThat(names(FormatId.values())).isEqualTo(names(Format.values()));
  }

  @Test
  void severitiesHaveTheNamesOfTheKindsOfDiagnostic() {
    assertThat(names(Severity.values())).isEqualTo(names(Diagnostic.Kind.values()));
  }

  private static List<String> names(Enum<?>[] constants) {
    return Arrays.stream(constants).map(Enum::name).toList();
  }
}
