package dev.tricover.spark.internal.submit;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import dev.tricover.io.internal.message.Finding;
import dev.tricover.io.internal.message.Messages;
import dev.tricover.io.internal.message.Severity;
import dev.tricover.io.internal.message.Wording;
import java.io.PrintStream;
import java.math.BigDecimal;
import java.util.ArrayList;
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
    List<String> warnings = new ArrayList<>();
    Consumer<Finding> findings =
        finding -> {
          String sentence = finding.sentence(Wording.COMMAND_LINE);
          if (finding.kind() == Severity.NOTE) {
            notes.accept(sentence);
            return;
          }
          warnings.add(sentence);
          if (!arguments.quiet) {
            err.println("warning: " + Messages.printable(sentence, Integer.MAX_VALUE));
          }
        };
    try (JavaSparkContext context = Driver.forSubmit(notes)) {
      Map<String, BigDecimal> figures = new CountJob(context, arguments, findings).countFiles();
      out.println(
          arguments.json ? json(figures, warnings) : String.valueOf(figures.get("triangles")));
      return 0;
    } catch (Exception | Error e) {
      err.println("tricover: " + Failures.sentence(e));
      if (arguments.debug) {
        e.printStackTrace(err);
      }
      return FAILURE;
    }
  }

  private static String json(Map<String, BigDecimal> figures, List<String> warnings) {
    String end =
        warnings.isEmpty()
            ? "}"
            : warnings.stream()
                .map(
                    warning ->
                        '"'
                            + new String(JsonStringEncoder.getInstance().quoteAsString(warning))
                            + '"')
                .collect(Collectors.joining(",", ",\"warnings\":[", "]}"));
    return figures.entrySet().stream()
        .map(figure -> "\"" + figure.getKey() + "\":" + figure.getValue().toPlainString())
        .collect(Collectors.joining(",", "{\"algorithm\":\"cetc-dm\",", end));
  }
}
