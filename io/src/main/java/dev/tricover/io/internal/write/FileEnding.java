package dev.tricover.io.internal.write;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Set;

/**
 * What an output file's name promises.
 *
 * @param format the ending before any ".gz", in lower case and without its dot; may be empty
 * @param gzip whether the name ends in ".gz"
 */
public record FileEnding(String format, boolean gzip) {
  private static final Set<String> NEVER_WRITTEN =
      Set.of(
          "gml", "graphml", "gexf", "xml", "net", "paj", "graph", "metis", "dimacs", "gr", "col",
          "clq", "adj", "adjlist", "dot", "parquet", "xls", "xlsx", "pdf", "xz", "bz2", "zst",
          "lz4", "zip", "tar", "tgz", "7z", "png", "jpg", "jpeg", "svg", "ods", "docx");

  public static FileEnding of(Path file) {
    String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    boolean gzip = name.endsWith(".gz");
    String plain = gzip ? name.substring(0, name.length() - ".gz".length()) : name;
    return new FileEnding(
        plain.contains(".") ? plain.substring(plain.lastIndexOf('.') + 1) : "", gzip);
  }

  /** Returns whether it names a format or a compression that no command writes. */
  public boolean isNeverWritten() {
    return NEVER_WRITTEN.contains(format);
  }

  public boolean isPage() {
    return format.equals("html") || format.equals("htm");
  }

  /** Returns whether it names one of the formats of tables and graphs that commands write. */
  public boolean isData() {
    return format.equals("csv") || isTabbed() || isJson() || isMatrixMarket();
  }

  public boolean isMatrixMarket() {
    return format.equals("mtx") || format.equals("mm");
  }

  public boolean isTabbed() {
    return format.equals("tsv") || format.equals("tab");
  }

  public boolean isJson() {
    return format.equals("json") || format.equals("jsonl") || format.equals("ndjson");
  }
}
