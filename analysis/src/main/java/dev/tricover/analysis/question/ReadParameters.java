package dev.tricover.analysis.question;

import dev.tricover.Merge;
import dev.tricover.analysis.failure.Choices;
import dev.tricover.analysis.failure.CommandFailure;
import dev.tricover.analysis.input.LoadedGraph;
import dev.tricover.io.internal.message.Option;
import dev.tricover.io.internal.option.ReadOptions;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** The parameters that say what a read keeps, and where. In Python they belong to the graph. */
public final class ReadParameters {
  public static final Parameter DIRECTED =
      Parameter.flag(
          "--directed",
          "Keep directions: an arc runs from source to target, or from row to column.");

  /**
   * A hidden {@code --directed} for a question that implies it, since users will type it anyway.
   */
  public static final Parameter DIRECTED_ANYWAY = Parameter.flag(DIRECTED.name(), "");

  public static final Parameter WEIGHT =
      Parameter.value(
          "--weight",
          "COLUMN",
          "Take weights from this column or attribute. 'weight' is also a format's own value.");
  public static final Parameter MERGE =
      Parameter.choice(
          "--merge",
          "RULE",
          Merge.values(),
          "How the weights of repeats become one: sum, mean, min, max, or count, which needs no"
              + " --weight. Default: they must agree.");
  public static final Parameter TEMP =
      Parameter.value(
          "--temp",
          "FOLDER",
          "Keep the edges in FOLDER if they outgrow the memory, at 8 bytes each. Default: the"
              + " system's temporary folder.");

  /** An option of the reader, which holds for the warnings of a question too. */
  public static final Parameter STRICT = Parameter.flag("--strict", "");

  private ReadParameters() {}

  public static boolean isWeighted(Arguments arguments) {
    return arguments.has(WEIGHT) || arguments.has(MERGE);
  }

  /** Returns whether the graph has neither directions nor weights, and so may go to disk. */
  public static boolean isPlain(Arguments arguments) {
    return !arguments.has(DIRECTED) && !isWeighted(arguments);
  }

  /** Checks these parameters, and returns the options with what they ask for. */
  public static ReadOptions addTo(ReadOptions options, Arguments arguments) {
    String weight = arguments.text(WEIGHT);
    Merge merge = arguments.choice(MERGE, Merge.values());
    if (weight == null && merge != null && merge != Merge.COUNT) {
      throw arguments.misuse(
          "%s needs %s. To weigh edges by their repeats, give %s.",
          MERGE.is(Choices.nameOf(merge)), WEIGHT.is("COLUMN"), MERGE.is("count"));
    }
    ReadOptions all = arguments.has(DIRECTED) ? options.with(Option.DIRECTED, true) : options;
    all = weight == null ? all : all.with(Option.WEIGHT, weight);
    return merge == null ? all : all.with(Option.MERGE, merge);
  }

  /** Refuses negative weights for a measure. The {@code other} advice may be empty. */
  public static void requireUnsigned(
      LoadedGraph loaded, Object measure, String other, Arguments arguments) {
    if (loaded.network().isSigned()) {
      String filter = arguments.wording().spell(Option.WHERE.is(arguments.text(WEIGHT) + ">0"));
      throw new CommandFailure(
          arguments.spell(
              "%s takes no negative weights. Give %s to leave them out%s.",
              measure, filter, other));
    }
  }

  /** Gives a warning, or fails with it if warnings are errors. */
  public static void warn(String text, Arguments arguments, LoadedGraph loaded) {
    if (arguments.has(STRICT)) {
      throw new CommandFailure(text + arguments.spell(" A warning is an error with %s.", STRICT));
    }
    loaded.context().listener().warn(text);
  }

  /** Returns the folder of the working file, or null for the system's. */
  public static @Nullable Path temp(Arguments arguments) {
    String name = arguments.text(TEMP);
    try {
      if (name == null || !name.isEmpty()) {
        return name == null ? null : Path.of(name);
      }
    } catch (InvalidPathException e) {
      // Refused below, as an empty name is.
    }
    throw arguments.misuse("%s: '%s' is not the name of a folder.", TEMP, String.valueOf(name));
  }
}
