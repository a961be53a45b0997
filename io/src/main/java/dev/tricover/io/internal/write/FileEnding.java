package dev.tricover.io.internal.write;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What an output file's name promises.
 *
 * @param format the ending before any ".gz", in lower case and without its dot; may be empty
 * @param gzip whether the name ends in ".gz"
 */
public record FileEnding(String format, boolean gzip) {
  /** The kinds of content that a name can ask for. */
  public enum Promise {
    /** A name such as "out" or "out.txt", which leaves the form to the command. */
    NOTHING,
    CSV,
    TSV,
    JSON,
    JSONL,
    MTX,
    GRAPHML,
    GEXF,
    HTML,
    /** A format that no command writes. For compatibility, its ending takes any text. */
    UNKEPT,
    /** Any other format or compression that no command writes. */
    NEVER_WRITTEN;

    /** Returns the usual ending of a format that is written, with its dot. */
    public String usualEnding() {
      return "." + name().toLowerCase(Locale.ROOT);
    }
  }

  /** The formats of rows. */
  public static final List<Promise> TABLES =
      List.of(Promise.CSV, Promise.TSV, Promise.JSON, Promise.JSONL);

  /** The formats of a whole graph. */
  public static final List<Promise> GRAPHS =
      List.of(Promise.CSV, Promise.TSV, Promise.GRAPHML, Promise.GEXF, Promise.MTX);

  private static final Set<String> FOREIGN =
      Set.of(
          "gml", "xml", "net", "paj", "graph", "metis", "dimacs", "gr", "col", "clq", "adj",
          "adjlist", "dot", "parquet", "xls", "xlsx", "pdf", "xz", "bz2", "zst", "lz4", "zip",
          "tar", "tgz", "7z", "png", "jpg", "jpeg", "svg", "ods", "docx");

  /** Returns the ending of a file's name; null is standard output. */
  public static FileEnding of(@Nullable Path file) {
    String name = file == null ? "" : String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    boolean gzip = name.endsWith(".gz");
    String plain = gzip ? name.substring(0, name.length() - ".gz".length()) : name;
    return new FileEnding(
        plain.contains(".") ? plain.substring(plain.lastIndexOf('.') + 1) : "", gzip);
  }

  public Promise promise() {
    return switch (format) {
      case "csv" -> Promise.CSV;
      case "tsv", "tab" -> Promise.TSV;
      case "json" -> Promise.JSON;
      case "jsonl", "ndjson" -> Promise.JSONL;
      case "mtx", "mm" -> Promise.MTX;
      case "graphml" -> Promise.GRAPHML;
      case "gexf" -> Promise.GEXF;
      case "html", "htm" -> Promise.HTML;
      case "gv", "cyjs", "npy", "npz", "mat" -> Promise.UNKEPT;
      default -> FOREIGN.contains(format) ? Promise.NEVER_WRITTEN : Promise.NOTHING;
    };
  }

  /** Returns why a command that writes these formats cannot take this name, or null if it can. */
  public @Nullable String refusal(List<Promise> written) {
    if (promise() == Promise.NOTHING
        || promise() == Promise.UNKEPT
        || written.contains(promise())) {
      return null;
    } else if (written.contains(Promise.HTML)) {
      return "the page is HTML, and not ." + format + ". Name it .html.";
    }
    return ("this command does not write ." + format + " here. Name the file ")
        + String.join(", ", written.stream().map(Promise::usualEnding).toList())
        + " or .txt; add .gz to compress it."
        + (isXml()
            ? " For a graph, use generate, vertices, edges, truss -k, communities or pairs, without groups or given pairs."
            : "");
  }

  public boolean isSeparated() {
    return promise() == Promise.CSV || promise() == Promise.TSV;
  }

  public boolean isJson() {
    return promise() == Promise.JSON || promise() == Promise.JSONL;
  }

  public boolean isXml() {
    return promise() == Promise.GRAPHML || promise() == Promise.GEXF;
  }
}
