package dev.tricover.io.internal.table;

import dev.tricover.io.internal.ReadOptions;
import dev.tricover.io.internal.text.Numerals;
import java.util.ArrayList;
import java.util.List;

/** What the comments above a table say, in the conventions of KONECT, SNAP and NumPy. */
record Preamble(List<SampleRow> comments) {

  /** Takes the comments before {@code offset} from a sample that is split at blanks. */
  static Preamble of(Sample sample, int offset) {
    List<SampleRow> comments = new ArrayList<>();
    for (SampleRow comment : sample.comments()) {
      if (comment.start() < offset) {
        comments.add(comment);
      }
    }
    return new Preamble(comments);
  }

  boolean isKonect() {
    return isTwoSided() || konectKind().equals("sym") || konectKind().equals("asym");
  }

  boolean isTwoSided() {
    return konectKind().equals("bip");
  }

  /** Returns the number in KONECT's second line or SNAP's "Edges:", or -1. */
  long claimedEdges() {
    if (isKonect() && comments.size() > 1) {
      return Math.max(-1, Numerals.plain(words(comments.get(1)).get(0)));
    }
    for (SampleRow comment : comments) {
      int at = comment.cells().indexOf("Edges:");
      if (at > 0 && comment.cells().contains("Nodes:")) {
        return comment.natural(at + 1);
      }
    }
    return -1;
  }

  /** Returns the last comment as column names, if it has this width and names the endpoints. */
  List<String> columnNames(int width, ReadOptions options) {
    if (comments.isEmpty() || (width == 2 && !options.namesColumns())) {
      return List.of();
    }
    List<String> names = words(comments.get(comments.size() - 1));
    boolean useful =
        names.size() == width && (options.namesColumns() || EndpointNames.find(names) != null);
    return useful ? names : List.of();
  }

  private String konectKind() {
    boolean marked = !comments.isEmpty() && comments.get(0).cell(0).startsWith("%");
    return marked ? words(comments.get(0)).get(0) : "";
  }

  /** Returns the cells of a comment without its marker; at least one. */
  static List<String> words(SampleRow comment) {
    List<String> words = new ArrayList<>(comment.cells());
    String first = words.get(0).substring(1).strip();
    if (first.isEmpty() && words.size() > 1) {
      words.remove(0);
    } else {
      words.set(0, first);
    }
    return words;
  }
}
