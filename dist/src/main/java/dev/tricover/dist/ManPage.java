package dev.tricover.dist;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The manual page in roff, from the same model as {@code --help}. */
final class ManPage {
  /** An option that this many commands have is described once, after them. */
  private static final int COMMON = 4;

  private static final String DESCRIPTION =
      """
      .SH DESCRIPTION
      Tricover counts and lists the triangles of an undirected graph, and computes clustering
      coefficients, k\\-trusses and triangle centrality.
      It detects the format, compression and encoding of an INPUT.
      Direction and weights are ignored, repeats merge and loops are dropped.
      .PP
      Results go to standard output, or to the file given to \\fB\\-o\\fR.
      Notes, progress and errors go to standard error.
      The folder docs, beside bin, has the full manual.
      """;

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

  /** By label and description, the options that several commands have. */
  private final Map<String, OptionSpec> common = new LinkedHashMap<>();

  private ManPage(List<CommandSpec> commands) {
    Map<String, Integer> uses = new HashMap<>();
    for (OptionSpec option : commands.stream().flatMap(ManPage::options).toList()) {
      if (uses.merge(key(option), 1, Integer::sum) == COMMON) {
        common.put(key(option), option);
      }
    }
  }

  static String of(CommandLine tricover, String version) {
    List<CommandSpec> commands =
        tricover.getSubcommands().values().stream().map(CommandLine::getCommandSpec).toList();
    ManPage page = new ManPage(commands);
    page.line(".TH TRICOVER 1 \"\" \"tricover " + version + "\"");
    // A hyphen or a stretched space would corrupt the names of options and formats.
    page.line(".nh").line(".ad l");
    page.line(".SH NAME")
        .line("tricover \\- count and list the triangles of large graphs, exactly");
    page.line(".SH SYNOPSIS")
        .line("\\fBtricover\\fR \\fICOMMAND\\fR [\\fIOPTIONS\\fR] [\\fIINPUT\\fR...]");
    page.line(DESCRIPTION + ".SH COMMANDS");
    commands.forEach(page::command);
    page.line(".SH COMMON OPTIONS");
    page.common.values().stream()
        .sorted(Comparator.comparingInt(OptionSpec::order))
        .forEach(option -> page.entry(label(option), option));
    return page.roff + CLOSING;
  }

  private void command(CommandSpec command) {
    line(".SS " + command.name()).text(String.join(" ", command.usageMessage().description()));
    command.positionalParameters().forEach(input -> entry(input.paramLabel(), input));
    options(command)
        .filter(option -> !common.containsKey(key(option)))
        .forEach(option -> entry(label(option), option));
    line(".PP")
        .text(
            options(command)
                .filter(option -> common.containsKey(key(option)))
                .map(OptionSpec::longestName)
                .collect(Collectors.joining(", ", "Common options: ", ".")));
    line(".PP").line(".nf");
    for (String example : command.usageMessage().footer()) {
      text(example);
    }
    line(".fi");
  }

  private static Stream<OptionSpec> options(CommandSpec command) {
    return command.options().stream()
        .filter(option -> !option.hidden())
        .sorted(Comparator.comparingInt(OptionSpec::order));
  }

  private static String key(OptionSpec option) {
    return label(option) + List.of(option.description());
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
        // Picocli has formatted these already.
        .text(String.join(" ", argument.description()).replace("%", "%%"));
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
