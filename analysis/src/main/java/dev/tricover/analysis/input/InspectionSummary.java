package dev.tricover.analysis.input;

import dev.tricover.analysis.answer.ControlCharacters;
import dev.tricover.analysis.answer.Json;
import dev.tricover.analysis.failure.Choices;
import dev.tricover.io.Diagnostic;
import dev.tricover.io.Inspection;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** How an input is read, for a person or as JSON. */
record InspectionSummary(Inspection inspection) {

  /** A table of more columns shows these, and those that are used. */
  private static final int MOST_COLUMNS = 30;

  private static final int WIDEST_NAME = 30;

  Json json() {
    Map<String, Object> dialect = new LinkedHashMap<>(inspection.dialect());
    dialect.computeIfPresent("header", (key, value) -> Boolean.valueOf(value.toString()));
    return new Json()
        .put("format", format())
        .put("dialect", dialect)
        .put("columns", inspection.columns().stream().map(column -> json(column)).toList())
        .put("reading", inspection.reading())
        .put("firstEdges", inspection.firstEdges())
        .put("ledger", inspection.ledger())
        .put("candidates", inspection.candidates())
        .put("notes", messages(Diagnostic.Kind.NOTE))
        .put("warnings", messages(Diagnostic.Kind.WARNING))
        .put("error", messages(Diagnostic.Kind.ERROR).stream().findFirst());
  }

  String text() {
    return section("Format", format().stream().toList())
        + section(
            "Dialect",
            inspection.dialect().entrySet().stream().map(InspectionSummary::trait).toList())
        + section("Columns", columns())
        + section("Read as", inspection.reading().stream().toList())
        + section(
            "First edges",
            inspection.firstEdges().stream().map(ends -> String.join("  -  ", ends)).toList())
        + section("Rows", rows())
        + section("Candidates", inspection.candidates())
        + section("Notes", messages(Diagnostic.Kind.NOTE))
        + section("Warnings", messages(Diagnostic.Kind.WARNING))
        + section("Refused", messages(Diagnostic.Kind.ERROR));
  }

  private static Json json(Inspection.Column column) {
    return new Json()
        .put("name", column.name())
        .put("kind", column.kind())
        .put("role", column.role());
  }

  private Optional<String> format() {
    return inspection.format().map(Choices::nameOf);
  }

  private List<String> messages(Diagnostic.Kind kind) {
    return inspection.diagnostics().stream()
        .filter(each -> each.kind() == kind)
        .map(Diagnostic::message)
        .toList();
  }

  private static String trait(Map.Entry<String, String> trait) {
    String value =
        switch (trait.getValue()) {
          case " " -> "spaces and tabs";
          case "\t" -> "tab";
          case "" -> "none";
          case "true" -> "yes";
          case "false" -> "no";
          default -> trait.getValue();
        };
    return String.format(Locale.ROOT, "%-11s%s", trait.getKey(), value);
  }

  private List<String> columns() {
    List<Inspection.Column> columns = inspection.columns();
    int width =
        1
            + columns.stream()
                .mapToInt(column -> Math.min(WIDEST_NAME, column.name().length()))
                .max()
                .orElse(0);
    List<String> lines = new ArrayList<>();
    for (int i = 0; i < columns.size(); i++) {
      Inspection.Column column = columns.get(i);
      if (i < MOST_COLUMNS || !column.role().isEmpty()) {
        lines.add(
            String.format(
                Locale.ROOT,
                "%-3d%-" + width + "s %-12s%s",
                i + 1,
                column.name(),
                column.kind(),
                column.role()));
      }
    }
    if (lines.size() < columns.size()) {
      lines.add("and " + (columns.size() - lines.size()) + " more");
    }
    return lines;
  }

  private List<String> rows() {
    return inspection.ledger().entrySet().stream()
        .filter(row -> row.getValue() > 0 || row.getKey().equals("edge"))
        .map(row -> String.format(Locale.ROOT, "%-11s%,d", row.getKey(), row.getValue()))
        .toList();
  }

  private static String section(String label, List<String> lines) {
    StringBuilder text = new StringBuilder();
    for (String line : lines) {
      text.append(String.format(Locale.ROOT, "%-13s", text.length() == 0 ? label : ""));
      text.append(ControlCharacters.printable(line).stripTrailing()).append('\n');
    }
    return text.toString();
  }
}
