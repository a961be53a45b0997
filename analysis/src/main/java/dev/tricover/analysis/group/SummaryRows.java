package dev.tricover.analysis.group;

import dev.tricover.analysis.answer.Column;
import dev.tricover.analysis.answer.Column.CellType;
import dev.tricover.analysis.answer.Json;
import dev.tricover.analysis.answer.Table;
import dev.tricover.io.internal.write.TableWriter;
import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes a table with a row for each group's summary, and a column for each key. */
final class SummaryRows {
  private SummaryRows() {}

  static Table table(List<String> groups, List<Json> summaries) {
    List<Map<String, Object>> rows = summaries.stream().map(Json::cells).toList();
    Map<String, CellType> types = new LinkedHashMap<>();
    for (Map<String, Object> row : rows) {
      // Of two types of number, the one that is declared later can hold the other.
      row.forEach(
          (key, cell) -> types.merge(key, typeOf(cell), (a, b) -> a.compareTo(b) > 0 ? a : b));
    }
    return Table.of(
        Stream.concat(
            Stream.of(JoinedRows.GROUP),
            types.entrySet().stream().map(each -> new Column(each.getKey(), each.getValue()))),
        out -> {
          for (int i = 0; i < rows.size(); i++) {
            Map<String, Object> row = rows.get(i);
            out.name(groups.get(i));
            types.forEach((key, type) -> write(row.get(key), type, out));
          }
        });
  }

  private static CellType typeOf(Object cell) {
    if (cell instanceof BigInteger count && count.bitLength() >= Long.SIZE) {
      return CellType.BIG_COUNT;
    } else if (cell instanceof Number) {
      return cell instanceof Double ? CellType.DECIMAL : CellType.COUNT;
    }
    return CellType.TEXT;
  }

  private static void write(@Nullable Object cell, CellType type, TableWriter out) {
    if (cell == null) {
      out.missing();
      return;
    }
    switch (type) {
      case COUNT -> out.number(((Number) cell).longValue());
      case BIG_COUNT -> out.number(new BigInteger(cell.toString()));
      case DECIMAL -> out.decimal(((Number) cell).doubleValue());
      default -> out.text(cell.toString());
    }
  }
}
