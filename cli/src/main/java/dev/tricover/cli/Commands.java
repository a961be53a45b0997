package dev.tricover.cli;

import dev.tricover.analysis.Questions;
import dev.tricover.analysis.input.Inputs;
import dev.tricover.cli.command.AlgorithmsCommand;
import dev.tricover.cli.command.BenchCommand;
import dev.tricover.cli.command.CountCommand;
import dev.tricover.cli.command.InspectCommand;
import dev.tricover.cli.command.QuestionCommand;
import dev.tricover.cli.command.QuestionSyntax;
import dev.tricover.cli.command.TrafficCommand;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.UsageMessageSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The {@code tricover} command itself, and the list of its commands. */
@Command(
    name = "tricover",
    synopsisSubcommandLabel = "COMMAND",
    description = "Counts and lists the triangles of large graphs, exactly.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  tricover count edges.csv",
      "  tricover count rmat:17 --json",
      "  tricover vertices graph.mtx.gz --top 10 --by centrality",
      "  tricover report edges.csv -o report.html",
      "",
      "'tricover COMMAND --help' describes a command."
    })
public final class Commands {
  static final List<String> NAMES =
      Stream.concat(
              Questions.NAMES.stream(), Stream.of("inspect", "algorithms", "bench", "traffic"))
          .toList();

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  @Option(
      names = {"-V", "--version"},
      versionHelp = true,
      description = "Show the version.")
  boolean version;

  private Commands() {}

  /** Returns the parser of every command. */
  public static CommandLine all() {
    return parserOf(NAMES);
  }

  /** Returns a parser of these commands alone; each one costs milliseconds to set up. */
  static CommandLine parserOf(List<String> names) {
    CommandLine parser = new CommandLine(new Commands());
    for (String name : names) {
      parser.addSubcommand(name, create(name));
    }
    layOut(parser.getCommandSpec().usageMessage());
    for (CommandLine command : parser.getSubcommands().values()) {
      layOut(command.getCommandSpec().usageMessage().abbreviateSynopsis(true));
    }
    parser.getCommandSpec().version("tricover " + version());
    parser.registerConverter(Path.class, Commands::outputFile);
    // A vertex or a file may be named "@x", and is never a file of arguments.
    return parser.setExpandAtFiles(false).setCaseInsensitiveEnumValuesAllowed(true);
  }

  /** Returns an annotated command, or the description of a question's. */
  private static Object create(String name) {
    return switch (name) {
      case "count" -> QuestionSyntax.of(new CountCommand());
      case "inspect" -> new InspectCommand();
      case "algorithms" -> new AlgorithmsCommand();
      case "bench" -> new BenchCommand();
      case "traffic" -> new TrafficCommand();
      default -> QuestionSyntax.of(new QuestionCommand(Questions.named(name)));
    };
  }

  /** {@link Path} drops a trailing slash, so "missing/" would otherwise become a new file. */
  private static Path outputFile(String name) {
    if (name.isEmpty() || name.endsWith("/")) {
      throw new TypeConversionException("'" + name + "' is not the name of a file");
    } else if (Inputs.isUndecoded(name)) {
      throw new TypeConversionException("'" + name + "' is not in this locale's encoding");
    }
    return Path.of(name);
  }

  private static void layOut(UsageMessageSpec usage) {
    usage.sortOptions(false).optionListHeading("%nOptions:%n").commandListHeading("%nCommands:%n");
    usage.parameterListHeading("%n").longOptionsMaxWidth(24);
  }

  private static String version() {
    String version = Commands.class.getPackage().getImplementationVersion();
    return version != null ? version : "(unpackaged)";
  }
}
