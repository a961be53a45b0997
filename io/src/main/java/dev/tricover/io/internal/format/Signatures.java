package dev.tricover.io.internal.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.tricover.io.Format;
import dev.tricover.io.internal.json.JsonStart;
import dev.tricover.io.internal.option.ReadOptions;
import dev.tricover.io.internal.source.FileNames;
import dev.tricover.io.internal.source.ForeignFiles;
import dev.tricover.io.internal.source.Input;
import dev.tricover.io.internal.table.Dialects;
import dev.tricover.io.internal.table.Sample;
import dev.tricover.io.internal.table.SampleRow;
import dev.tricover.io.internal.text.WholeNumbers;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The marks by which a format is known. A method that returns a format returns null for what may be
 * a table. The cheap signs of rare formats are here too, so that a plain list never loads their
 * readers.
 */
final class Signatures {
  /** How far to look for DOT's opening line, which may follow long comments. */
  private static final int DOT_HEAD_BYTES = 1 << 16;

  private Signatures() {}

  /** Returns the shape of JSON, or null if the text is none or the options rule it out. */
  static @Nullable JsonStart ofJson(Input text, ReadOptions options) throws IOException {
    Format format = options.format();
    boolean declared = format == Format.JSON;
    String start = ForeignFiles.start(text);
    boolean allowed =
        declared || (options.separator() == null && (format == null || options.namesLayout()));
    boolean commented =
        start.startsWith("/") && (declared || FileNames.extension(text.name()).startsWith("json"));
    return allowed && (start.startsWith("{") || start.startsWith("[") || commented)
        ? JsonStart.of(text, declared || commented, format != null)
        : null;
  }

  /** Returns the format that the first characters show. */
  static @Nullable Format ofStart(Input text) throws IOException {
    String start = ForeignFiles.start(text);
    if (start.startsWith("%%matrixmarket") || start.startsWith("%matrixmarket")) {
      return Format.MTX;
    } else if (start.startsWith("<gexf")) {
      return Format.GEXF;
    } else if (start.startsWith("graph[")) {
      return Format.GML;
    } else if (startsAsDot(text)) {
      return Format.DOT;
    }
    // The XML reader goes by the root element.
    boolean xml = start.startsWith("<?xml") || start.startsWith("<!") || start.startsWith("<graph");
    return xml ? Format.GRAPHML : null;
  }

  /** Returns the format that the first rows show, split at blanks. */
  static @Nullable Format ofRows(Sample sample) {
    for (SampleRow comment : sample.comments()) {
      if (comment.cell(0).equalsIgnoreCase("%%MatrixMarket")) {
        return Format.MTX;
      }
    }
    List<SampleRow> rows = sample.rows();
    if (rows.isEmpty()) {
      return null;
    }
    SampleRow first = rows.get(0);
    if (first.startsWithTwoNumbers()) {
      return isBareMatrixMarket(rows) ? Format.MTX : null;
    } else if (first.width() == 1 && first.cell(0).endsWith("AdjacencyGraph")) {
      return Format.LIGRA;
    } else if (isDimacs(rows)) {
      return Format.DIMACS;
    }
    for (int i = 0; i < rows.size(); i++) {
      String word = rows.get(i).cell(0).toLowerCase(Locale.ROOT);
      String next =
          rows.get(i).width() > 1 || i + 1 == rows.size()
              ? rows.get(i).cell(1)
              : rows.get(i + 1).cell(0);
      if (word.equals("*vertices") || word.equals("*edges") || word.equals("*arcs")) {
        return Format.PAJEK;
      } else if (word.startsWith("graph[") || (word.equals("graph") && next.startsWith("["))) {
        return Format.GML;
      } else if (isDot(word, rows.get(i), next)) {
        return Format.DOT;
      }
    }
    return first.cell(0).equals("Creator") && first.cells().contains("[") ? Format.GML : null;
  }

  /** Returns the format that the file's name suggests, unless the first rows contradict it. */
  static @Nullable Format ofName(String name, Sample sample) {
    List<SampleRow> rows = sample.rows();
    return switch (FileNames.extension(name)) {
      case "mtx", "mmio", "mm" -> !rows.isEmpty() && startsWithSizeLine(rows) ? Format.MTX : null;
      case "graph", "metis", "chaco" -> !rows.isEmpty() && mayBeMetis(rows) ? Format.METIS : null;
      case "adjlist" -> Format.ADJLIST;
      case "gml" -> rows.isEmpty() || !rows.get(0).startsWithTwoNumbers() ? Format.GML : null;
      case "graphml", "gexf" ->
          rows.isEmpty() || rows.get(0).cell(0).startsWith("<") ? Format.GRAPHML : null;
      default -> null;
    };
  }

  /** Returns whether the rows hold each edge from both ends, below a size line that fits them. */
  static boolean isMetis(Sample sample) {
    List<SampleRow> rows = sample.rows();
    if (rows.size() < 4 || rows.get(0).width() > 4 || rows.get(0).natural(1) < 0) {
      return false;
    }
    SampleRow size = rows.get(0);
    // Three digits say whether vertices have a size and weights, and whether edges have weights.
    long code = size.width() > 2 ? WholeNumbers.value(size.cell(2)) : 0;
    if (!List.of(0L, 1L, 10L, 11L, 100L, 101L, 110L, 111L).contains(code)
        || (size.width() > 3 && size.natural(3) < 1)) {
      return false;
    }
    int values =
        (int) Math.min(1 << 20, code / 100 + code / 10 % 10 * Math.max(1, size.natural(3)));
    // An isolated vertex has an empty line, so a row's line number gives its vertex.
    long known =
        sample.complete() ? size.natural(0) : rows.get(rows.size() - 1).line() - size.line();
    Set<List<Long>> unmatched = new HashSet<>();
    long entries = 0;
    for (SampleRow row : rows.subList(1, rows.size())) {
      long vertex = row.line() - size.line();
      for (int column = values; column < row.cells().size(); column += 1 + (int) (code % 10)) {
        long neighbor = row.natural(column);
        if (neighbor < 1 || Math.max(vertex, neighbor) > size.natural(0) || neighbor == vertex) {
          return false;
        } else if (neighbor <= known) {
          entries++;
          if (neighbor > vertex
              ? !unmatched.add(List.of(vertex, neighbor))
              : !unmatched.remove(List.of(neighbor, vertex))) {
            return false;
          }
        }
      }
    }
    return unmatched.isEmpty()
        && (code == 0 || entries > 2)
        && (sample.complete() ? entries == 2 * size.natural(1) : entries >= rows.size() / 2);
  }

  /** Returns whether a closer look may find LGL, TGF or the like. Few lists of edges need one. */
  static boolean mayHaveSections(Sample sample) {
    List<SampleRow> rows = sample.rows();
    if (rows.size() < 2) {
      return false;
    }
    List<SampleRow> comments = sample.comments();
    SampleRow last = comments.isEmpty() ? null : comments.get(comments.size() - 1);
    return (last != null
            && (last.start() > rows.get(0).start() || (comments.size() == 1 && last.width() == 2)))
        || rows.get(1).cell(0).equals("v");
  }

  /** Returns whether a file is SIF. Lists of pairs and tables with a header are also named .sif. */
  static boolean isSif(String name, Sample sample) {
    return FileNames.extension(name).equals("sif")
        && !sample.rows().stream().allMatch(row -> row.width() == 2)
        && !Dialects.namesEndpoints(sample);
  }

  /** The size line "n n entries", above rows of two numbers. */
  private static boolean isBareMatrixMarket(List<SampleRow> rows) {
    SampleRow size = rows.get(0);
    if (rows.size() < 3 || size.width() != 3 || size.natural(0) != size.natural(1)) {
      return false;
    }
    for (SampleRow row : rows.subList(1, rows.size())) {
      if (row.width() != 2) {
        return false;
      }
    }
    return startsWithSizeLine(rows);
  }

  private static boolean startsWithSizeLine(List<SampleRow> rows) {
    SampleRow size = rows.get(0);
    boolean countsRows = size.isNaturals(2, 3) && size.natural(size.width() - 1) >= rows.size() - 1;
    boolean square =
        size.isNaturals(3, 3) && size.natural(0) == size.natural(1) && size.natural(0) > 1;
    return (countsRows || square) && areWithinSize(rows);
  }

  private static boolean areWithinSize(List<SampleRow> rows) {
    SampleRow size = rows.get(0);
    for (SampleRow row : rows.subList(1, rows.size())) {
      if (row.natural(0) > size.natural(0) || row.natural(1) > size.natural(size.width() - 2)) {
        return false;
      }
    }
    return true;
  }

  /** Rows of one width are an edge list unless they stay within what the first row declares. */
  private static boolean mayBeMetis(List<SampleRow> rows) {
    SampleRow size = rows.get(0);
    long vertices = size.natural(0);
    long neighbors = rows.size() - 1L;
    boolean uniform = true;
    boolean within = vertices >= neighbors && size.natural(1) >= neighbors;
    for (SampleRow row : rows.subList(1, rows.size())) {
      uniform &= row.width() == size.width();
      within &= size.width() > 2 || (row.natural(0) <= vertices && row.natural(1) <= vertices);
    }
    return size.width() <= 4 && vertices >= 0 && size.natural(1) >= 0 && (!uniform || within);
  }

  private static boolean isDimacs(List<SampleRow> rows) {
    for (SampleRow row : rows) {
      if (!row.cell(0).equals("c")) {
        boolean problem =
            row.cell(0).equals("p")
                && row.width() >= 4
                && row.natural(1) < 0
                && row.natural(2) >= 0
                && row.natural(3) >= 0;
        return problem || rows.stream().allMatch(r -> r.cell(0).equals("c") || isDimacsEdge(r));
      }
    }
    // Every row starts with "c". That could be a vertex, but rows of edges would have one width.
    return rows.size() == Sample.FEW_ROWS
        && rows.stream().anyMatch(r -> r.width() != rows.get(0).width());
  }

  private static boolean isDimacsEdge(SampleRow row) {
    return (row.cell(0).equals("e") || row.cell(0).equals("a"))
        && row.natural(1) > 0
        && row.natural(2) > 0;
  }

  /** Looks for DOT's opening line, below any comments. NetworkX's {} is not one. */
  private static boolean startsAsDot(Input text) throws IOException {
    String start = ForeignFiles.start(text);
    if (!start.startsWith("/") && !(start.contains("graph") && start.contains("{"))) {
      return false;
    }
    text.peek(DOT_HEAD_BYTES);
    return Pattern.compile(
            "(?is)(?:\\s++|(?://|#)[^\\n\\r]*+|/\\*.*?\\*/)*+(?:strict\\s++)?(?:di)?graph\\b\\s*+(?:\"[^\"]*+\"|[^\\s{,;]*+)\\s*+(?://[^\\n]*+\\s*+)?\\{(?!'|\\}\\s*+\\S)")
        .matcher(new String(text.head(), 0, text.headLength(), ISO_8859_1))
        .lookingAt();
  }

  private static boolean isDot(String word, SampleRow row, String next) {
    boolean opens =
        row.cell(row.width() - 1).endsWith("{")
            || next.startsWith("{")
            || row.cells().contains("{");
    return word.startsWith("digraph{")
        || word.startsWith("graph{")
        || (opens && (word.equals("graph") || word.equals("digraph") || word.equals("strict")));
  }
}
