package dev.tricover.io.internal.table;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The words by which people and programs name columns. All are keys, as {@link #key} makes. */
public final class Vocabulary {
  /** Each source word and its target word, the most telling first. */
  static final List<String> DIRECTIONS =
      words(
          "startid endid source target src dst src dest source destination source dest source dst src target src tgt src trg from to origin destination origin dest sender receiver sender recipient");

  /** As above, but these often name other things, such as times. */
  static final List<String> WEAK_DIRECTIONS =
      words(
          "start end head tail subject object parent child follower followee follower followed citing cited caller callee payer payee ego alter left right first second out in u v i j row col row column quelle ziel von nach origen destino origem destino orig dest home away winner loser");

  /** What may stand beside a direction, as in {@code FromNodeId}; the most telling first. */
  static final List<String> IDENTIFIERS = words(" id nodeid vertexid node vertex key idx index");

  /** Columns in which 0 means that there is no edge. */
  private static final List<String> WEIGHTS =
      words("weight weights w value strength count freq frequency score similarity");

  /** Columns in which 0 means no edge, if they hold only two values. */
  private static final List<String> FLAGS = words("edge link tie connected");

  /** Columns that describe an edge or a vertex, and are never an endpoint. */
  private static final List<String> ATTRIBUTES =
      words(
          "weight weights value score count type label labels title description group class category kind role relation relationship predicate interaction time timestamp timeset date datetime year age gender sex color colour size lat lon lng latitude longitude degree community cluster rank pagerank sign rating amount distance cost length capacity duration port attribute attr feature feat edgeid edge createdat updatedat min max mean");

  private static final List<String> NODE_KEYS =
      words("id nodeid vertexid node vertex key name nodename");

  private static final List<String> INDEXES =
      words("index idx no nr rownum rowid rowname level0 indexlevel0");

  /** What programs call a column or a vertex of any kind. */
  private static final List<String> GENERIC =
      words(
          "v n f x c id node vertex col column var name neighbor neighbour partner interactor entity address account");

  /** Words for people. Two such columns often hold one kind of vertex. */
  private static final List<String> PEOPLE =
      words(
          "user person people friend author coauthor actor character member manager employee player hero contact participant customer student patient mentor mentee pupil teacher advisor advisee supervisor colleague");

  /** Each of these words is a different kind of vertex. */
  private static final List<String> OBJECTS =
      words(
          "protein gene item product movie film book artist song track paper article page word city airport station company business country species team tag course event drug disease");

  private Vocabulary() {}

  /** Returns a column's letters and digits in lower case, without a Neo4j property or id space. */
  public static String key(String column) {
    String name = column.toLowerCase(Locale.ROOT);
    int role = Math.max(name.indexOf(":start_id"), name.indexOf(":end_id"));
    int start = Math.max(0, Math.max(role, name.indexOf(":id")));
    int bracket = name.indexOf('(');
    StringBuilder key = new StringBuilder();
    for (int i = start; i < (bracket < 0 ? name.length() : bracket); i++) {
      if (Character.isLetterOrDigit(name.charAt(i))) {
        key.append(name.charAt(i));
      }
    }
    return key.toString();
  }

  /** Returns a key without a last "id" or "name". */
  public static String stem(String key) {
    return key.substring(0, key.length() - (key.endsWith("id") ? 2 : key.endsWith("name") ? 4 : 0));
  }

  /** Returns whether a key is that of row numbers, which pandas and R leave without a name. */
  public static boolean isIndex(String key) {
    return key.isEmpty() || key.startsWith("unnamed") || INDEXES.contains(key);
  }

  /** Returns whether a key may number the rows, be they vertices or, as in BioGRID, edges. */
  static boolean isSerial(String key) {
    return List.of("id", "n", "row").contains(key) || key.endsWith("interactionid");
  }

  public static boolean isAttribute(String key) {
    boolean time = key.length() > 8 && (key.endsWith("date") || key.endsWith("time"));
    return ATTRIBUTES.contains(key) || (time && !key.endsWith("candidate"));
  }

  /** Returns whether a key is that of an index or an attribute, which may precede the endpoints. */
  public static boolean isBeside(String key) {
    return isIndex(key) || isAttribute(key);
  }

  /** Returns whether a name is that of weights, where the column has so many different values. */
  public static boolean isWeight(String name, int distinct) {
    return WEIGHTS.contains(key(name)) || (distinct <= 2 && FLAGS.contains(key(name)));
  }

  /** Returns whether a key is that of the column which names the vertices in a table of nodes. */
  public static boolean isNodeKey(String key) {
    return NODE_KEYS.contains(key);
  }

  /** Returns whether a key is a usual name for a column, alone or followed by "id" or "name". */
  public static boolean isKnown(String key) {
    return isThing(key)
        || Stream.of(ATTRIBUTES, INDEXES, DIRECTIONS, WEAK_DIRECTIONS)
            .anyMatch(words -> words.contains(key) || words.contains(stem(key)));
  }

  /** Returns whether a key says what a vertex is, alone or followed by "id" or "name". */
  public static boolean isThing(String key) {
    boolean plural =
        key.length() > 3 && key.endsWith("s") && isThing(key.substring(0, key.length() - 1));
    boolean generic = GENERIC.contains(key) || GENERIC.contains(stem(key));
    return plural || generic || !kindOfThing(key).isEmpty();
  }

  /** Returns a word that all keys for one kind of thing share, or nothing if it is unknown. */
  public static String kindOfThing(String key) {
    return PEOPLE.contains(stem(key)) ? "people" : OBJECTS.contains(stem(key)) ? stem(key) : "";
  }

  private static List<String> words(String text) {
    return List.of(text.split(" ", -1));
  }
}
