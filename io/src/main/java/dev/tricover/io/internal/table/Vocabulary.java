package dev.tricover.io.internal.table;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** The words by which people and programs name columns. All are keys, as {@link #key} makes. */
final class Vocabulary {
  /** Each source word and its target word, the most telling first. */
  static final List<String> DIRECTIONS =
      words(
          "startid endid source target src dst src dest source destination src tgt src trg from to"
              + " origin destination origin dest sender receiver sender recipient");

  /** As above, but these often name other things, such as times. */
  static final List<String> WEAK_DIRECTIONS =
      words(
          "start end head tail subject object parent child follower followee follower followed"
              + " citing cited caller callee ego alter left right first second out in u v i j row col"
              + " row column quelle ziel von nach origen destino origem destino orig dest home away winner loser");

  /** Directions that tell even before an unknown word, as in {@code from_address}. */
  static final List<String> PREFIXES =
      words("source target source destination src dst from to origin destination start end");

  /** What may stand beside a direction, as in {@code FromNodeId}; the most telling first. */
  static final List<String> IDENTIFIERS =
      words("id nodeid vertexid node vertex key idx index name label");

  /** Columns that describe an edge or a vertex, and are never an endpoint. */
  static final Set<String> ATTRIBUTES =
      Set.copyOf(
          words(
              "weight weights value score count type label labels title description group class"
                  + " category kind role relation relationship predicate interaction time timestamp"
                  + " timeset date datetime year age gender sex color colour size lat lon lng latitude"
                  + " longitude degree community cluster rank pagerank sign rating amount distance"
                  + " cost length capacity duration port attribute attr feature feat edgeid edge"
                  + " createdat updatedat"));

  /** Columns that name one vertex. */
  static final Set<String> NODE_KEYS =
      Set.copyOf(words("id nodeid vertexid node vertex key name nodename"));

  /** Columns that number the rows. */
  private static final Set<String> INDEXES =
      Set.copyOf(words("index idx no nr rownum rowid rowname level0 indexlevel0"));

  /** What the vertices of a graph often are, or are to each other. */
  private static final Set<String> THINGS =
      Set.copyOf(
          words(
              "v n f x c id node vertex col column var name user person people friend neighbor"
                  + " neighbour protein gene interactor author coauthor actor character item product"
                  + " movie paper page word city airport station account company member manager"
                  + " employee entity country species team player hero tag artist contact address participant"));

  private Vocabulary() {}

  /** Returns a column's letters and digits in lower case, without a Neo4j property or id space. */
  static String key(String column) {
    String name = column.toLowerCase(Locale.ROOT);
    int role =
        Math.max(name.indexOf(":start_id"), Math.max(name.indexOf(":end_id"), name.indexOf(":id")));
    int bracket = name.indexOf('(');
    StringBuilder key = new StringBuilder();
    for (int i = Math.max(0, role); i < (bracket < 0 ? name.length() : bracket); i++) {
      if (Character.isLetterOrDigit(name.charAt(i))) {
        key.append(name.charAt(i));
      }
    }
    return key.toString();
  }

  /** Returns whether a key is that of row numbers, which pandas and R leave without a name. */
  static boolean isIndex(String key) {
    return key.isEmpty() || key.startsWith("unnamed") || INDEXES.contains(key);
  }

  /** Returns whether a key is that of a column which may stand before the endpoints. */
  static boolean isBeside(String key) {
    return isIndex(key)
        || ATTRIBUTES.contains(key)
        || (key.length() > 8
            && (key.endsWith("date") || key.endsWith("time"))
            && !key.endsWith("candidate"));
  }

  /** Returns whether a key is a usual name for a column, alone or followed by "id" or "name". */
  static boolean isKnown(String key) {
    for (String stem : stems(key)) {
      if (THINGS.contains(stem)
          || ATTRIBUTES.contains(stem)
          || INDEXES.contains(stem)
          || DIRECTIONS.contains(stem)
          || WEAK_DIRECTIONS.contains(stem)) {
        return true;
      }
    }
    return false;
  }

  /** Returns whether a key says what a vertex is, alone or followed by "id" or "name". */
  static boolean isThing(String key) {
    return !Collections.disjoint(THINGS, stems(key));
  }

  private static List<String> stems(String key) {
    int ending = key.endsWith("id") ? 2 : key.endsWith("name") ? 4 : 0;
    return List.of(key, key.substring(0, key.length() - ending));
  }

  private static List<String> words(String text) {
    return List.of(text.split(" ", -1));
  }
}
