package dev.tricover.spark.internal.submit;

import dev.tricover.analysis.CountQuestion;
import dev.tricover.analysis.answer.ControlCharacters;
import dev.tricover.analysis.answer.Json;
import dev.tricover.analysis.failure.UsageException;
import dev.tricover.front.internal.child.Request;
import dev.tricover.io.Diagnostic.Kind;
import dev.tricover.io.internal.message.Finding;
import dev.tricover.io.internal.message.Wording;
import java.io.PrintStream;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.spark.api.java.JavaSparkContext;

/** The program under {@code spark-submit}: prints what {@code tricover count} would. */
public final class Submit {
  private static final int FAILURE = 1;
  private static final int USAGE = 2;

  private final JarArguments arguments;
  private final PrintStream err;
  private final List<String> warnings = new ArrayList<>();

  private Submit(JarArguments arguments, PrintStream err) {
    this.arguments = arguments;
    this.err = err;
  }

  /** Runs one count, and returns its exit code. */
  public static int run(List<String> words, PrintStream out, PrintStream err) {
    try {
      JarArguments arguments = JarArguments.parse(words);
      if (arguments.verbosity().help()) {
        out.print(JarArguments.usage());
        return 0;
      }
      return new Submit(arguments, err).count(arguments.request(), out);
    } catch (UsageException e) {
      err.println(
          "tricover: "
              + ControlCharacters.printable(String.valueOf(e.getMessage()))
              + " See --help.");
      return USAGE;
    }
  }

  private int count(Request request, PrintStream out) {
    try (JavaSparkContext context = Driver.forSubmit(note -> tell("note: " + note))) {
      Map<String, BigDecimal> figures = new CountJob(context, request, this::tell).countFiles();
      out.print(arguments.json() ? json(figures) : figures.get("triangles") + "\n");
      return 0;
    } catch (Exception | Error e) {
      err.println("tricover: " + ControlCharacters.printable(SparkFailures.sentence(e)));
      if (arguments.verbosity().debug()) {
        e.printStackTrace(err);
      }
      return FAILURE;
    }
  }

  private void tell(Finding finding) {
    String sentence = finding.sentence(Wording.COMMAND_LINE);
    if (finding.kind() == Kind.NOTE) {
      tell("note: " + sentence);
    } else {
      warnings.add(sentence);
      tell("warning: " + sentence);
    }
  }

  private void tell(String line) {
    if (!arguments.verbosity().quiet()) {
      err.println(ControlCharacters.printable(line));
    }
  }

  private String json(Map<String, BigDecimal> figures) {
    return new Json()
        .put("algorithm", CountQuestion.DISTRIBUTED)
        .putAll(figures)
        .withWarnings(warnings)
        .line();
  }
}
