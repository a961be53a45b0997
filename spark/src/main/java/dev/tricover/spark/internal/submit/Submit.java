package dev.tricover.spark.internal.submit;

import java.io.PrintStream;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.apache.spark.api.java.JavaSparkContext;

/** The program under {@code spark-submit}: prints what {@code tricover count} would. */
public final class Submit {
  private static final int FAILURE = 1;
  private static final int USAGE = 2;

  private Submit() {}

  /** Runs one count, and returns its exit code. */
  public static int run(List<String> words, PrintStream out, PrintStream err) {
    Arguments arguments;
    try {
      arguments = Arguments.submitted(words);
    } catch (IllegalArgumentException e) {
      err.println("tricover: " + e.getMessage() + "\n" + Arguments.USAGE);
      return USAGE;
    }
    if (arguments.help) {
      out.println(Arguments.USAGE);
      return 0;
    }
    Consumer<String> notes = arguments.quiet ? note -> {} : note -> err.println("note: " + note);
    try (JavaSparkContext context = Driver.forSubmit(notes)) {
      Map<String, BigDecimal> figures = new CountJob(context, arguments, notes).countFiles();
      out.println(arguments.json ? json(figures) : String.valueOf(figures.get("triangles")));
      return 0;
    } catch (Exception | Error e) {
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
