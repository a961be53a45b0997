package dev.tricover.dist;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The manual page in roff, from the same model as {@code --help}. */
final class ManPage {
  private static final String CLOSING =
      """
      .SH ENVIRONMENT
      .TP
      .B JAVA_HOME
      The Java to run on, 17 or later. Default: the one on the PATH.
      .TP
      .B JAVA_OPTS
      Options for the JVM, such as \\-Xmx8g.
      .TP
      .B TRICOVER_CLASSPATH
      Jars that hold outside algorithms.
      .TP
      .B SPARK_HOME
      The Spark 4 that cetc\\-dm runs on.
      .SH EXIT STATUS
      0 for success, 1 for bad input or a failure, 2 for wrong usage.
      """;

  private final StringBuilder roff = new StringBuilder();

  private ManPage() {}

  static String of(CommandLine tricover, String version) {
    ManPage page = new ManPage();
    page.line(".TH TRICOVER 1 \"\" \"tricover " + version + "\"");
    page.line(".SH NAME")
        .line("tricover \\- count and list the triangles of large graphs, exactly");
    page.line(".SH SYNOPSIS")
        .line("\\fBtricover\\fR \\fICOMMAND\\fR [\\fIOPTIONS\\fR] [\\fIINPUT\\fR...]");
    List<CommandSpec> commands =
        tricover.getSubcommands().values().stream().map(CommandLine::getCommandSpec).toList();
    page.line(".SH COMMANDS");
    commands.forEach(page::command);
    return page.roff + CLOSING;
  }

  private void command(CommandSpec command) {
    line(".SS " + command.name()).text(String.join(" ", command.usageMessage().description()));
    command.positionalParameters().forEach(input -> entry(input.paramLabel(), input));
    command.options().stream()
        .filter(option -> !option.hidden())
        .sorted(Comparator.comparingInt(OptionSpec::order))
        .forEach(option -> entry(label(option), option));
    line(".PP").line(".nf");
    for (String example : command.usageMessage().footer()) {
      text(example);
    }
    line(".fi");
  }

  private static String label(OptionSpec option) {
    String names =
        List.of(option.names()).stream()
            .map(name -> option.negatable() ? name.replaceFirst("^--", "--[no-]") : name)
            .collect(Collectors.joining(", "));
    return option.arity().max() == 0 ? names : names + " " + option.paramLabel();
  }

  private void entry(String label, ArgSpec argument) {
    line(".TP")
        .line("\\fB" + escape(label) + "\\fR")
        .text(String.join(" ", argument.description()));
  }

  /** Help texts are format strings. */
  private void text(String help) {
    String.format(Locale.ROOT, help).lines().forEach(text -> line("\\&" + escape(text)));
  }

  private static String escape(String text) {
    return text.replace("\\", "\\e")
        .replace("-", "\\-")
        .replace("'", "\\(aq")
        .codePoints()
        .mapToObj(c -> c < 128 ? Character.toString(c) : String.format("\\[u%04X]", c))
        .collect(Collectors.joining());
  }

  private ManPage line(String line) {
    roff.append(line).append('\n');
    return this;
  }
}
