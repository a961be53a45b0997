package dev.tricover.spark.internal.submit;

import dev.tricover.analysis.failure.UsageException;
import dev.tricover.front.internal.child.Request;
import dev.tricover.front.internal.option.JsonOption;
import dev.tricover.front.internal.option.ReaderOptions;
import dev.tricover.front.internal.option.SparkOptions;
import dev.tricover.front.internal.option.Verbosity;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.UnmatchedArgumentException;

/** The Spark jar's arguments: those of {@code tricover count} that apply to a count on Spark. */
@Command(
    name = "tricover-spark-all.jar",
    customSynopsis = "spark-submit [SPARK OPTIONS] tricover-spark-all.jar [OPTIONS] INPUT...",
    description = "Count the triangles on Spark, with the algorithm cetc-dm.",
    sortOptions = false,
    parameterListHeading = "%n",
    optionListHeading = "%nOptions:%n",
    footerHeading = "%nExample:%n",
    footer = "  spark-submit tricover-spark-all.jar edges.parquet --partitions 64 --json")
public final class JarArguments {
  @Parameters(
      paramLabel = "INPUT",
      description = "The graph's files or folders, as Hadoop names them.")
  private List<String> inputs = new ArrayList<>();

  @Mixin private JsonOption json = new JsonOption();
  @Mixin private SparkOptions sparkOptions = new SparkOptions();
  @Mixin private ReaderOptions readerOptions = new ReaderOptions();
  @Mixin private Verbosity verbosity = new Verbosity();

  private JarArguments() {}

  /** Throws {@link UsageException} for an unknown option, or a value of the wrong type. */
  public static JarArguments parse(List<String> words) {
    JarArguments arguments = new JarArguments();
    try {
      new CommandLine(arguments)
          .setExpandAtFiles(false)
          .setCaseInsensitiveEnumValuesAllowed(true)
          .setOverwrittenOptionsAllowed(true)
          .parseArgs(words.toArray(new String[0]));
    } catch (UnmatchedArgumentException e) {
      throw unknown(e.getUnmatched().get(0).split("=", 2)[0]);
    } catch (ParameterException e) {
      throw new UsageException(e.getMessage() + ".");
    }
    return arguments;
  }

  private static UsageException unknown(String option) {
    return new UsageException(
        option.equals("--master") || option.equals("--threads")
            ? option + " is for spark-submit to settle: give it --master, before the jar."
            : "unknown option '" + option + "'.");
  }

  static String usage() {
    return new CommandLine(new JarArguments()).getUsageMessage(CommandLine.Help.Ansi.OFF);
  }

  /** Checks the options, and returns the count that they ask for. */
  public Request request() {
    if (inputs.isEmpty()) {
      throw new UsageException("name the graph's files or folder.");
    }
    return sparkOptions.request(
        inputs, readerOptions.options(), Runtime.getRuntime().availableProcessors());
  }

  boolean json() {
    return json.given();
  }

  Verbosity verbosity() {
    return verbosity;
  }
}
