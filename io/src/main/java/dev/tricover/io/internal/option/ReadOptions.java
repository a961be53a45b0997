package dev.tricover.io.internal.option;

import dev.tricover.Merge;
import dev.tricover.io.Format;
import dev.tricover.io.internal.message.Option;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * What the user asked of a read; a getter's null means "detect it".
 *
 * @param settings in the order given, so that the last of an option holds
 * @param kept the columns to keep beside each edge; null unless the read keeps its rows
 */
public record ReadOptions(List<Setting> settings, @Nullable List<KeptColumn> kept)
    implements Serializable {
  public static final ReadOptions DETECT = new ReadOptions(List.of());

  public static final List<String> TIME_UNITS = List.of("s", "ms", "us", "ns");

  /** An option and its checked value. */
  public record Setting(Option option, String value) implements Serializable {}

  public ReadOptions(List<Setting> settings) {
    this(settings, null);
  }

  /** Returns the options of one read that keeps its rows: with their time, and then their group. */
  public ReadOptions keepingRows() {
    List<KeptColumn> columns = new ArrayList<>();
    String time = time();
    String groups = last(Option.GROUP_BY);
    if (time != null) {
      columns.add(new KeptColumn(time, null));
    }
    if (groups != null) {
      GroupKeys keys = new GroupKeys(groups);
      columns.add(new KeptColumn(keys.column, keys));
    }
    return new ReadOptions(settings, List.copyOf(columns));
  }

  /** Returns the options of one read, which keeps its rows only if it must. */
  public ReadOptions forRead() {
    return has(Option.TIME) || has(Option.GROUP_BY) ? keepingRows() : this;
  }

  /**
   * Returns a copy with one more setting, whose value is as on the command line.
   *
   * @throws IllegalArgumentException if the option does not take this value
   */
  public ReadOptions with(Option option, Object value) {
    List<Setting> more = new ArrayList<>(settings);
    more.add(new Setting(option, checked(option, value.toString())));
    return new ReadOptions(List.copyOf(more), kept);
  }

  public @Nullable Format format() {
    String name = last(Option.FORMAT);
    return name == null ? null : Format.valueOf(name);
  }

  /** Returns whether the format says how to take the rows of a sheet, an array or JSON. */
  public boolean namesLayout() {
    Format format = format();
    return format == Format.EDGELIST || format == Format.ADJLIST || format == Format.MATRIX;
  }

  /** Returns the name of a charset. */
  public @Nullable String encoding() {
    return last(Option.ENCODING);
  }

  public @Nullable String separator() {
    return last(Option.SEPARATOR);
  }

  /** Returns the characters that begin a comment, of which there may be none. */
  public @Nullable String comments() {
    return last(Option.COMMENTS);
  }

  public @Nullable Boolean header() {
    return state(Option.HEADER);
  }

  /** Returns the name or the number, from 1, of a column. */
  public @Nullable String source() {
    return last(Option.SOURCE);
  }

  public @Nullable String target() {
    return last(Option.TARGET);
  }

  /** Returns whether the user named an endpoint column. */
  public boolean namesColumns() {
    return source() != null || target() != null;
  }

  public @Nullable Boolean twoMode() {
    return state(Option.TWO_MODE);
  }

  /** Returns the name of a sheet, a variable, an array or a key of JSON. */
  public @Nullable String part() {
    return last(Option.PART);
  }

  public boolean labels() {
    return has(Option.LABELS);
  }

  public boolean strict() {
    return has(Option.STRICT);
  }

  public boolean directed() {
    return has(Option.DIRECTED);
  }

  /** Returns the name or the number of the column of weights. */
  public @Nullable String weight() {
    return last(Option.WEIGHT);
  }

  /** Returns whether edges keep weights. */
  public boolean weighted() {
    return weight() != null || merge() != null;
  }

  /** Returns how the weights of repeats merge, or null if they must agree. */
  public @Nullable Merge merge() {
    String name = last(Option.MERGE);
    return name == null ? null : Merge.valueOf(name);
  }

  /** Returns the column of times, if every row is wanted with its own. */
  public @Nullable String time() {
    return last(Option.TIME);
  }

  /** Returns the decimals of a second that a number counts, such as 3 for ms; or -1 if unsaid. */
  public int unitDecimals() {
    String unit = last(Option.TIME_UNIT);
    return unit == null ? -1 : 3 * TIME_UNITS.indexOf(unit);
  }

  /** Returns the keys of a read that keeps each row's group, or null. */
  public @Nullable GroupKeys groupKeys() {
    return kept == null || kept.isEmpty() ? null : kept.get(kept.size() - 1).keys();
  }

  /** Returns whether the input is many graphs. */
  public boolean isGrouped() {
    return has(Option.GROUP_BY) || has(Option.EACH);
  }

  /** Returns whether an option has a value, or a switch is on. */
  public boolean has(Option option) {
    return option.isSwitch() ? Boolean.TRUE.equals(state(option)) : last(option) != null;
  }

  /** Returns whether a merge was chosen that needs weights, and no column for them. */
  public boolean lacksWeight() {
    return weight() == null && merge() != null && merge() != Merge.COUNT;
  }

  /** Returns the conditions that an edge must all meet. */
  public List<Condition> conditions() {
    List<Condition> conditions = new ArrayList<>();
    for (Setting setting : settings) {
      if (setting.option() == Option.WHERE) {
        conditions.add(Condition.parse(setting.value()));
      }
    }
    return conditions;
  }

  /** Returns the columns that the conditions look at, that of the weights, and those to keep. */
  public List<String> wantedColumns() {
    List<String> wanted = new ArrayList<>();
    for (Condition condition : conditions()) {
      wanted.add(condition.column());
    }
    String weight = weight();
    if (weight != null) {
      wanted.add(weight);
    }
    for (int i = 0; kept != null && i < kept.size(); i++) {
      wanted.add(kept.get(i).name());
    }
    return wanted;
  }

  private @Nullable Boolean state(Option option) {
    String value = last(option);
    return value == null ? null : Boolean.valueOf(value);
  }

  private @Nullable String last(Option option) {
    String value = null;
    for (Setting setting : settings) {
      value = setting.option() == option ? setting.value() : value;
    }
    return value;
  }

  private static String checked(Option option, String value) {
    return switch (option) {
      case FORMAT -> checkedConstant("a format", Format.values(), value);
      case ENCODING -> checkedEncoding(value);
      case SEPARATOR -> checkedSeparator(value);
      case COMMENTS -> checkedMarks(value);
      case WHERE -> Condition.parse(value).toString();
      case MERGE -> checkedConstant("a merge", Merge.values(), value);
      case TIME_UNIT -> checkedUnit(value);
      case TIME, GROUP_BY, EACH, DROP_ISOLATED -> value;
      case SOURCE, TARGET, HEADER, TWO_MODE, PART, LABELS, STRICT, DIRECTED, WEIGHT -> value;
    };
  }

  private static String checkedUnit(String unit) {
    if (!TIME_UNITS.contains(unit)) {
      throw wrong("a unit of time is one of " + String.join(", ", TIME_UNITS), unit);
    }
    return unit;
  }

  private static String checkedConstant(String what, Enum<?>[] constants, String name) {
    List<String> known = new ArrayList<>();
    for (Enum<?> constant : constants) {
      if (constant.name().equalsIgnoreCase(name)) {
        return constant.name();
      }
      known.add(constant.name().toLowerCase(Locale.ROOT));
    }
    throw wrong(what + " is one of " + String.join(", ", known), name);
  }

  private static String checkedEncoding(String name) {
    try {
      return EncodingNames.find(name).name();
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException("unknown encoding '" + name + "'.", e);
    }
  }

  private static String checkedSeparator(String word) {
    String separator =
        switch (word.toLowerCase(Locale.ROOT)) {
          case "tab", "\\t" -> "\t";
          case "space" -> " ";
          case "comma" -> ",";
          case "semicolon" -> ";";
          default -> word;
        };
    if (separator.length() != 1 || separator.charAt(0) > 127 || "\r\n\"".contains(separator)) {
      throw wrong(
          "a separator is one character of ASCII other than a line end or a double quote, or tab, space, comma or semicolon",
          word);
    }
    return separator;
  }

  private static String checkedMarks(String marks) {
    if (marks.equalsIgnoreCase("none")) {
      return "";
    }
    for (int i = 0; i < marks.length(); i++) {
      char mark = marks.charAt(i);
      if (mark <= ' ' || mark > '~' || mark == '"' || Character.isLetterOrDigit(mark)) {
        throw wrong("the marks of comments are punctuation such as '#%', or none", marks);
      }
    }
    return marks;
  }

  private static IllegalArgumentException wrong(String rule, String value) {
    return new IllegalArgumentException(rule + "; not '" + value + "'.");
  }
}
