package dev.tricover.spark.internal.submit;

import dev.tricover.front.internal.child.ChildJvm;
import dev.tricover.front.internal.child.GraphStream;
import dev.tricover.front.internal.child.Message;
import dev.tricover.front.internal.child.Message.Kind;
import dev.tricover.front.internal.child.Request;
import dev.tricover.front.internal.child.SparkJvm;
import dev.tricover.io.Diagnostic;
import dev.tricover.io.internal.message.Notes;
import dev.tricover.io.internal.message.Wording;
import dev.tricover.spark.internal.input.ShippedGraph;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.spark.api.java.JavaSparkContext;

/**
 * The main class of the JVM that {@code tricover} starts for Spark. It prints {@link Message}s, and
 * ends when its parent does.
 */
public final class Child {
  private Child() {}

  public static void main(String[] args) {
    try {
      count(Request.read(System.in))
          .forEach((key, value) -> say(Kind.FIGURE, key + " " + value.toPlainString()));
      say(Kind.DONE, "");
    } catch (Exception | Error e) {
      if (List.of(args).contains(SparkJvm.DEBUG)) {
        e.printStackTrace(System.err);
      }
      say(Kind.FAILURE, SparkFailures.sentence(e));
    }
    // Spark's shutdown hooks stop it and delete its files.
    System.exit(0);
  }

  private static Map<String, BigDecimal> count(Request request) throws IOException {
    ShippedGraph piped =
        request.inputs().isEmpty() ? new ShippedGraph(GraphStream.read(System.in)) : null;
    ChildJvm.whenClosed(System.in, () -> System.exit(0));
    Consumer<String> notes = note -> say(Kind.NOTE, note);
    JavaSparkContext context = Driver.forChild(request.threads(), notes);
    CountJob job =
        new CountJob(
            context,
            request,
            finding ->
                say(
                    finding.kind() == Diagnostic.Kind.NOTE ? Kind.NOTE : Kind.WARNING,
                    finding.sentence(Wording.COMMAND_LINE)));
    return piped == null ? job.countFiles() : job.count(piped, new Notes("the graph"));
  }

  private static void say(Kind kind, String text) {
    System.out.println(new Message(kind, text).line());
  }
}
