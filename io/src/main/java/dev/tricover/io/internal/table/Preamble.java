package dev.tricover.io.internal.table;

import dev.tricover.io.internal.edge.Direction;
import dev.tricover.io.internal.option.ReadOptions;
import dev.tricover.io.internal.text.Numerals;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the comments above a table say, in the conventions of KONECT, SNAP and NumPy. */
record Preamble(List<SampleRow> comments) {
  static final Preamble NONE = new Preamble(List.of());

  /** Takes the comments of a sample that lie before {@code offset}. */
  static Preamble of(Sample sample, int offset) {
    int above = 0;
    while (above < sample.comments().size() && sample.comments().get(above).start() < offset) {
      above++;
    }
    return new Preamble(sample.comments().subList(0, above));
  }

  /** Returns whether this is KONECT's, whose columns are the endpoints, a weight and a time. */
  public boolean isKonect() {
    return says("%bip ") || says("%sym ") || says("%asym ");
  }

  boolean isTwoSided() {
    return says("%bip ");
  }

  /** Returns the direction that KONECT or SNAP declares, or null. */
  @Nullable Direction direction() {
    boolean both = says("%sym ") || isTwoSided() || says("#Undirected graph");
    return both
        ? Direction.BOTH
        : says("%asym ") || says("#Directed graph") ? Direction.FORWARD : null;
  }

  /** Returns the number in KONECT's second line or SNAP's "Edges:", or -1. */
  public long claimedEdges() {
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

  /** Returns the last comment as column names, if it has this width and names what is wanted. */
  public List<String> names(int width, ReadOptions options) {
    boolean wanted = options.namesColumns() || !options.wantedColumns().isEmpty();
    if (comments.isEmpty() || isKonect() || (width == 2 && !wanted && !options.directed())) {
      return List.of();
    }
    SampleRow last = comments.get(comments.size() - 1);
    // A mark alone may also head a column of row numbers.
    List<String> names = last.isMark(0) && last.width() == width ? last.cells() : words(last);
    boolean fits = names.size() == width && (wanted || EndpointNames.find(names) != null);
    return fits ? names : List.of();
  }

  /** Returns whether the first comment starts so, whether or not a space follows its mark. */
  private boolean says(String start) {
    String text = comments.isEmpty() ? "" : String.join(" ", comments.get(0).cells()) + " ";
    return text.startsWith(start) || text.startsWith(start.charAt(0) + " " + start.substring(1));
  }

  /** Returns the cells of a comment without its mark; at least one. */
  static List<String> words(SampleRow comment) {
    List<String> words = new ArrayList<>(comment.cells());
    words.set(0, words.get(0).substring(Math.min(1, words.get(0).length())).strip());
    return words.subList(words.get(0).isEmpty() && words.size() > 1 ? 1 : 0, words.size());
  }
}
