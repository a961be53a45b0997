package dev.tricover.spark.internal.submit;

import java.io.PrintStream;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.apache.spark.api.java.JavaSparkContext;

/** The main class under {@code spark-submit}: prints what {@code tricover count} would. */
public final class Submit {
  private static final int FAILURE = 1;
  private static final int USAGE = 2;

  private Submit() {}

  public static void main(String[] args) {
    int status = run(List.of(args), System.out, System.err);
    // On YARN, even System.exit(0) marks the application as failed.
    if (status != 0) {
      System.exit(status);
    }
  }

  private static int run(List<String> words, PrintStream out, PrintStream err) {
    Arguments arguments;
    try {
      arguments = new Arguments(words);
    } catch (IllegalArgumentException e) {
      err.println("tricover: " + e.getMessage() + "\n" + Arguments.USAGE);
      return USAGE;
    }
    if (arguments.help) {
      out.println(Arguments.USAGE);
      return 0;
    }
    Consumer<String> notes = arguments.quiet ? note -> {} : note -> err.println("note: " + note);
    try (JavaSparkContext context = Driver.start(arguments, notes)) {
      Map<String, BigDecimal> figures = new CountJob(context, arguments, notes).countFiles();
      out.println(arguments.json ? json(figures) : String.valueOf(figures.get("triangles")));
      return 0;
    } catch (Exception | OutOfMemoryError e) {
      err.println("tricover: " + Failures.sentence(e));
      if (arguments.debug) {
        e.printStackTrace(err);
      }
      return FAILURE;
    }
  }

  private static String json(Map<String, BigDecimal> figures) {
    return figures.entrySet().stream()
        .map(figure -> "\"" + figure.getKey() + "\":" + figure.getValue().toPlainString())
        .collect(Collectors.joining(",", "{\"algorithm\":\"cetc-dm\",", "}"));
  }
}
