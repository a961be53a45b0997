package dev.tricover.spark.internal.submit;

import dev.tricover.internal.distributed.SparkJvm;
import dev.tricover.io.internal.message.Option;
import dev.tricover.io.internal.option.ReadOptions;
import dev.tricover.spark.internal.cetc.Scheme;
import dev.tricover.spark.internal.cetc.Scheme.Route;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The program's arguments: those of {@code tricover count} that bear on a distributed count. */
public final class Arguments {
  static final String USAGE =
      """
      Usage: spark-submit [SPARK OPTIONS] tricover-spark-all.jar [OPTIONS] INPUT...
        --partitions P   --cover bfs|cut   --exchange all|filtered|grid|auto
        --vertices FOLDER   --json   --quiet   --debug
        --format FORMAT   --encoding NAME   --separator CHAR   --header   --no-header
        --source COLUMN   --target COLUMN   --where 'COLUMN OP VALUE'   --comments CHARS
        --two-mode   --no-two-mode   --part NAME   --labels   --strict
      Each option means what it does in 'tricover count'.""";

  final List<String> inputs = new ArrayList<>();
  ReadOptions readOptions = ReadOptions.DETECT;
  @Nullable String master;
  @Nullable String vertices;
  OptionalInt partitions = OptionalInt.empty();
  int threads = Runtime.getRuntime().availableProcessors();
  boolean json;
  boolean quiet;
  boolean debug;
  boolean help;
  boolean pipedGraph;
  private @Nullable String cover;
  private @Nullable Route route;

  /** Whether the words are a user's, rather than the command line's to its {@link Child}. */
  private final boolean submitted;

  /** Takes the words after the jar. Throws {@link IllegalArgumentException} for wrong usage. */
  public static Arguments submitted(List<String> words) {
    return new Arguments(words, true);
  }

  static Arguments ofChild(List<String> words) {
    return new Arguments(words, false);
  }

  private Arguments(List<String> words, boolean submitted) {
    this.submitted = submitted;
    Iterator<String> rest = words.iterator();
    while (rest.hasNext()) {
      String word = rest.next();
      if (word.equals("--")) {
        rest.forEachRemaining(inputs::add);
      } else if (!word.startsWith("-")) {
        inputs.add(word);
      } else if (!takeFlag(word)) {
        String[] joined = word.split("=", 2);
        if (joined.length == 1 && !rest.hasNext()) {
          throw new IllegalArgumentException(word + " is unknown, or lacks its value.");
        }
        takeValue(joined[0], joined.length == 2 ? joined[1] : rest.next());
      }
    }
    if (inputs.isEmpty() && !pipedGraph && !help) {
      throw new IllegalArgumentException("name the graph's files or folder.");
    }
  }

  /** Who names a cover gets one, unless the exchange is named too. */
  Scheme scheme(int workers) {
    Route usual = cover == null ? Route.AUTO : Route.FILTERED;
    return new Scheme(workers, "BFS".equals(cover), route == null ? usual : route);
  }

  private boolean takeFlag(String flag) {
    switch (flag) {
      case "--json" -> json = true;
      case "--quiet" -> quiet = true;
      case "--debug" -> debug = true;
      case "-h", "--help" -> help = true;
      default -> {
        for (Option option : Option.values()) {
          if (option.isSwitch()
              && !option.isAboutArcs()
              && (flag.equals(option.flag(true)) || flag.equals(option.flag(false)))) {
            readOptions = readOptions.with(option, flag.equals(option.flag(true)));
            return true;
          }
        }
        boolean piped = !submitted && flag.equals(SparkJvm.PIPED_GRAPH);
        pipedGraph |= piped;
        return piped;
      }
    }
    return true;
  }

  private void takeValue(String option, String value) {
    if (submitted && (option.equals("--master") || option.equals("--threads"))) {
      throw new IllegalArgumentException(
          option + " is for spark-submit to settle: give it --master, before the jar.");
    }
    switch (option) {
      case "--master" -> master = value;
      case "--partitions" ->
          partitions = OptionalInt.of(number(option, value, Scheme.MOST_WORKERS));
      case "--threads" -> threads = number(option, value, Integer.MAX_VALUE);
      case "--cover" -> cover = SparkJvm.choice(option, value, SparkJvm.COVERS);
      case "--exchange" ->
          route = Route.valueOf(SparkJvm.choice(option, value, SparkJvm.EXCHANGES));
      case "--vertices" -> vertices = value;
      default -> readOptions = readOptions.with(readOption(option), value);
    }
  }

  private static Option readOption(String flag) {
    return Stream.of(Option.values())
        .filter(option -> !option.isSwitch() && !option.isAboutArcs() && option.flag().equals(flag))
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException("unknown option " + flag + "."));
  }

  private static int number(String option, String value, int most) {
    if (!value.matches("[1-9][0-9]{0,9}") || Long.parseLong(value) > most) {
      throw new IllegalArgumentException(
          option + " takes a number from 1 to " + most + ", not '" + value + "'.");
    }
    return Integer.parseInt(value);
  }
}
