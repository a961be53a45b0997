package dev.tricover.io.internal.workbook;

import dev.tricover.io.internal.table.EndpointNames;
import dev.tricover.io.internal.table.Profile;
import dev.tricover.io.internal.table.Sample;
import dev.tricover.io.internal.text.CellRows;
import dev.tricover.io.internal.text.MissingValues;
import dev.tricover.io.internal.text.Numerals;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.Row;
import org.jspecify.annotations.Nullable;

/**
 * The rows of one sheet, empty ones too, so that they keep their numbers. The first rows show which
 * columns the table spans, and every row is padded to those.
 */
final class SheetRows implements CellRows {
  private static final int MOST_ROWS = 1 << 20;

  /** Just past the day number of Excel's last date, 31 December 9999. */
  private static final double MOST_DAYS = 3e6;

  /** The first rows are held in memory up to this many cells. */
  private static final int SAMPLED_CELLS = 1 << 20;

  /** The parts of a number format that are not codes: quoted text, colours and escapes. */
  private static final Pattern LITERAL = Pattern.compile("\"[^\"]*+\"|\\[[^]]*+]|[\\\\_*].");

  private static final Pattern ESCAPE = Pattern.compile("_x([0-9A-Fa-f]{4})_");

  /** A row that holds something, without the empty cells at its end. */
  private record Filled(int number, List<String> cells) {}

  private final String file;
  private final Iterator<Row> rows;
  private final MergedCells merged;
  private final boolean lacksResults;
  private final LocalDateTime dayZero;
  private final Deque<Filled> ahead = new ArrayDeque<>();
  private final Map<String, Boolean> dateFormats = new HashMap<>();
  private int left = Integer.MAX_VALUE;
  private int right;
  private int given;
  private boolean namesEndpoints;
  private @Nullable String uncalculated;

  SheetRows(
      String file, Iterator<Row> rows, MergedCells merged, boolean from1904, boolean lacksResults) {
    this.file = file;
    this.rows = rows;
    this.merged = merged;
    this.lacksResults = lacksResults;
    this.dayZero =
        from1904 ? LocalDateTime.of(1904, 1, 1, 0, 0) : LocalDateTime.of(1899, 12, 30, 0, 0);
    for (long cells = 0; ahead.size() < Profile.ROWS && cells < SAMPLED_CELLS && readAhead(); ) {
      List<String> row = ahead.getLast().cells();
      cells += row.size();
      int start = (int) row.stream().takeWhile(String::isEmpty).count();
      // A title has one cell, and may stand outside the table.
      if (start < row.size() - 1) {
        left = Math.min(left, start);
        right = Math.max(right, row.size());
        namesEndpoints |=
            ahead.size() <= Sample.FEW_ROWS && isHeader(row.subList(start, row.size()));
      }
    }
  }

  /** Returns whether some early row has the two cells that an edge needs. */
  boolean hasTable() {
    return right > 0;
  }

  /** Returns whether some early row is a header such as "Source, Target". */
  boolean namesEndpoints() {
    return namesEndpoints;
  }

  /** Returns the address of the first formula so far whose result is not stored, or null. */
  @Nullable String uncalculated() {
    return uncalculated;
  }

  @Override
  public @Nullable List<String> next() throws IOException {
    if (ahead.isEmpty() && !Workbook.guarded(file, this::readAhead)) {
      return null;
    }
    List<String> cells =
        ahead.getFirst().number() > ++given ? List.of() : ahead.removeFirst().cells();
    List<String> row = new ArrayList<>();
    boolean title = cells.stream().filter(cell -> !cell.isEmpty()).limit(2).count() < 2;
    for (int column = left; column < (title ? right : Math.max(right, cells.size())); column++) {
      row.add(column < cells.size() ? cells.get(column) : "");
    }
    return row;
  }

  private static boolean isHeader(List<String> row) {
    EndpointNames names = EndpointNames.find(row);
    return names != null && names.certainty() != EndpointNames.Certainty.NONE;
  }

  private boolean readAhead() {
    while (rows.hasNext()) {
      Row row = rows.next();
      List<String> cells = new ArrayList<>();
      int filled = 0;
      for (Cell cell : row) {
        cells.add(cell == null ? "" : text(cell));
        filled = cells.get(cells.size() - 1).isEmpty() ? filled : cells.size();
      }
      if (filled > 0) {
        cells.subList(filled, cells.size()).clear();
        merged.fill(row.getRowNum() - 1, cells);
        return ahead.add(new Filled(Math.min(MOST_ROWS, row.getRowNum()), cells));
      }
    }
    return false;
  }

  private String text(Cell cell) {
    Object value = cell.getValue();
    // In place of a result, openpyxl stores nothing and XlsxWriter stores 0.
    if (lacksResults
        && uncalculated == null
        && cell.getFormula() != null
        && (value == null || "0".equals(cell.getRawValue()))) {
      uncalculated = cell.getAddress().toString();
    }
    if (value instanceof BigDecimal number) {
      return isDate(cell) && number.doubleValue() >= 1 && number.doubleValue() < MOST_DAYS
          ? date(number.doubleValue())
          : padded(Numerals.text(number.doubleValue()), cell.getDataFormatString());
    } else if (value == null
        || cell.getType() == CellType.ERROR
        || (cell.getFormula() != null && MissingValues.isError(value.toString()))) {
      return "";
    }
    String text = value.toString().strip();
    return !text.contains("_x")
        ? text
        : ESCAPE
            .matcher(text)
            .replaceAll(
                code ->
                    Matcher.quoteReplacement(
                        Character.toString(Integer.parseInt(code.group(1), 16))));
  }

  /** A date is a number of days, and only its format tells it from any other. */
  private boolean isDate(Cell cell) {
    String format = cell.getDataFormatString();
    if (format == null) {
      // The library lacks the formats that are built in for East Asia and Thailand.
      int id = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
      return (id >= 27 && id <= 36 && id != 32 && id != 33)
          || (id >= 50 && id <= 58)
          || (id >= 71 && id <= 74)
          || id == 77
          || id == 81;
    }
    return dateFormats.computeIfAbsent(
        format, code -> LITERAL.matcher(code).replaceAll("").matches("(?is).*[yd].*"));
  }

  /** Returns a whole number as a format of zeros shows it, such as that of a postal code. */
  private static String padded(String number, @Nullable String format) {
    if (format == null
        || !format.startsWith("00")
        || !format.matches("[-0 \\\\]+")
        || Numerals.plain(number) < 0) {
      return number;
    }
    StringBuilder shown = new StringBuilder(format.replace("\\", ""));
    int left = number.length();
    for (int at = shown.length() - 1; at >= 0 && left > 0; at--) {
      if (shown.charAt(at) == '0') {
        shown.setCharAt(at, number.charAt(--left));
      }
    }
    return number.substring(0, left) + shown;
  }

  private String date(double days) {
    LocalDateTime time = dayZero.plusSeconds(Math.round(days * Duration.ofDays(1).toSeconds()));
    return time.toLocalTime().equals(LocalTime.MIDNIGHT)
        ? time.toLocalDate().toString()
        : time.toString();
  }
}
