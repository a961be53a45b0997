package dev.tricover.dist;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tricover.Algorithms;
import dev.tricover.cli.Commands;
import dev.tricover.cli.Main;
import dev.tricover.cli.console.Console;
import dev.tricover.spark.internal.submit.JarArguments;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Pattern;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** All that a script can rely on in the command line, one fact to a line. */
final class CommandSurface {
  private static final String GRAPH = "1 2\n2 3\n3 1\n3 4\n";

  private static final String SIGNED = "1 2 1\n2 3 -1\n3 1 1\n3 4 1\n";

  private static final List<String> TABLES =
      List.of(
          "list -",
          "vertices -",
          "edges -",
          "truss -",
          "truss - -k 3",
          "cover - --edges",
          "vertices - --directed --merge count",
          "communities - -k 3",
          "communities - -k 3 --members",
          "pairs -",
          "pairs - --columns cosine,overlap,resource_allocation",
          "vertices - --columns trussness,constraint,effective_size,butterflies,square_clustering,latapy_clustering",
          "edges - --columns butterflies,jaccard,cosine,overlap,adamic_adar,resource_allocation",
          "stats - --null 2",
          "list - --directed",
          "vertices - --directed --columns cycles",
          "edges - --arcs --merge count",
          "temporal - --time 3 --within 2",
          "temporal - --time 3 --within 2 --by-vertex",
          "temporal - --time 3 --within 2 --list",
          "census -",
          "census - --by-vertex",
          "balance - --weight 3 --by-vertex");

  private static final List<String> SUMMARIES =
      List.of(
          "count - --json",
          "estimate - --json",
          "stats - --json",
          "stats - --directed --json",
          "balance - --weight 3 --json",
          "butterflies - --json",
          "inspect - --json",
          "cover - --json",
          "cover - --method cut --json",
          "traffic - --partitions 2 --json",
          "traffic --vertices 9 --edges 9 --ratio 0.5 --wedges 9 --partitions 2 --json");

  private static final List<String> ENDINGS =
      List.of(
          "count -",
          "count no-such-file",
          "count - --no-such-option",
          "truss - -k 1",
          "truss - -k max",
          "vertices - --vertex nobody",
          "help count",
          "vertices - --by degree",
          "vertices - --by triangles",
          "vertices - --by clustering",
          "vertices - --by centrality",
          "edges - --by triangles",
          "edges - --by trussness",
          "count - --separator space",
          "count - --where 1>1",
          "count - --where 1",
          "count - --where 3>1",
          "count - --comments none --strict",
          "stats - --clustering onnela",
          "count rmat:6",
          "count kron:6");

  private final SortedSet<String> facts = new TreeSet<>();

  private CommandSurface() {}

  static SortedSet<String> of(Path scratch) throws IOException {
    CommandSurface surface = new CommandSurface();
    CommandLine tricover = Commands.all();
    surface.options(tricover.getCommandSpec());
    tricover
        .getSubcommands()
        .values()
        .forEach(command -> surface.options(command.getCommandSpec()));
    surface.options(CommandSpec.forAnnotatedObject(JarArguments.parse(List.of())));
    Algorithms.all().forEach(algorithm -> surface.facts.add("algorithm " + algorithm.name()));
    TABLES.forEach(table -> surface.columns(table, output(table)));
    SUMMARIES.forEach(surface::keys);
    for (String ending : ENDINGS) {
      surface.facts.add(
          "tricover "
              + ending
              + ": exit "
              + run(OutputStream.nullOutputStream(), ending.split(" ", -1)));
    }
    Path csv = scratch.resolve("bench.csv");
    run(
        OutputStream.nullOutputStream(),
        "bench",
        "rmat:6",
        "--algorithms",
        "f",
        "--runs",
        "1",
        "-o",
        csv.toString());
    surface.columns("bench -o", Files.readString(csv));
    return surface.facts;
  }

  private void options(CommandSpec command) {
    String name = command.qualifiedName();
    command
        .positionalParameters()
        .forEach(input -> facts.add(name + ": takes " + input.arity() + " inputs"));
    command.negatedOptionsMap().keySet().forEach(option -> facts.add(name + ": option " + option));
    // One line for them all, since a new one breaks every script.
    facts.add(
        name
            + ": requires "
            + command.options().stream()
                .filter(OptionSpec::required)
                .map(OptionSpec::longestName)
                .sorted()
                .toList());
    for (OptionSpec option : command.options()) {
      for (String spelling : option.names()) {
        facts.add(name + ": option " + spelling + (option.arity().max() == 0 ? "" : " VALUE"));
      }
      for (String value : Completion.valuesOf(option)) {
        facts.add(name + ": option " + option.longestName() + " " + value);
      }
    }
  }

  private void columns(String command, String table) {
    String[] columns = table.lines().findFirst().orElseThrow().split(",", -1);
    for (int i = 0; i < columns.length; i++) {
      facts.add("tricover " + command + ": column " + (i + 1) + " " + columns[i]);
    }
  }

  private void keys(String command) {
    Pattern.compile("\"(\\w+)\":(.)")
        .matcher(output(command))
        .results()
        .map(key -> key.group(1) + (key.group(2).equals("\"") ? " (text)" : ""))
        .forEach(key -> facts.add("tricover " + command + ": key " + key));
  }

  private static String output(String command) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    run(out, command.split(" ", -1));
    return out.toString(UTF_8);
  }

  private static int run(OutputStream out, String... args) {
    Console console =
        new Console(
            new ByteArrayInputStream(
                (List.of("balance", "temporal").contains(args[0]) ? SIGNED : GRAPH)
                    .getBytes(UTF_8)),
            out,
            OutputStream.nullOutputStream(),
            false);
    return Main.run(Arrays.asList(args), console);
  }
}
