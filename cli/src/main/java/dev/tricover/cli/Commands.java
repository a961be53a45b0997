package dev.tricover.cli;

import dev.tricover.cli.command.AlgorithmsCommand;
import dev.tricover.cli.command.BalanceCommand;
import dev.tricover.cli.command.BenchCommand;
import dev.tricover.cli.command.CensusCommand;
import dev.tricover.cli.command.CountCommand;
import dev.tricover.cli.command.CoverCommand;
import dev.tricover.cli.command.EdgesCommand;
import dev.tricover.cli.command.EstimateCommand;
import dev.tricover.cli.command.GenerateCommand;
import dev.tricover.cli.command.InspectCommand;
import dev.tricover.cli.command.ListCommand;
import dev.tricover.cli.command.ReportCommand;
import dev.tricover.cli.command.StatsCommand;
import dev.tricover.cli.command.TrafficCommand;
import dev.tricover.cli.command.TrussCommand;
import dev.tricover.cli.command.VerticesCommand;
import dev.tricover.cli.invocation.Inputs;
import dev.tricover.cli.invocation.Subcommand;
import java.nio.file.Path;
import java.util.List;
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
      List.of(
          "count",
          "estimate",
          "stats",
          "list",
          "vertices",
          "edges",
          "truss",
          "census",
          "balance",
          "cover",
          "report",
          "inspect",
          "generate",
          "algorithms",
          "bench",
          "traffic");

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

  private static Subcommand create(String name) {
    return switch (name) {
      case "count" -> new CountCommand();
      case "estimate" -> new EstimateCommand();
      case "stats" -> new StatsCommand();
      case "list" -> new ListCommand();
      case "vertices" -> new VerticesCommand();
      case "edges" -> new EdgesCommand();
      case "truss" -> new TrussCommand();
      case "census" -> new CensusCommand();
      case "balance" -> new BalanceCommand();
      case "cover" -> new CoverCommand();
      case "report" -> new ReportCommand();
      case "inspect" -> new InspectCommand();
      case "generate" -> new GenerateCommand();
      case "algorithms" -> new AlgorithmsCommand();
      case "bench" -> new BenchCommand();
      case "traffic" -> new TrafficCommand();
      default -> throw new IllegalArgumentException(name);
    };
  }

  /** A path forgets its last slash, which would turn a missing folder into a new file. */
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
