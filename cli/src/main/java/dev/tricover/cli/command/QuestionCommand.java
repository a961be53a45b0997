package dev.tricover.cli.command;

import dev.tricover.analysis.answer.Answer;
import dev.tricover.analysis.answer.Form;
import dev.tricover.analysis.answer.Table;
import dev.tricover.analysis.failure.UsageException;
import dev.tricover.analysis.group.Grouped;
import dev.tricover.analysis.input.GraphSource;
import dev.tricover.analysis.input.Inputs;
import dev.tricover.analysis.input.LoadedGraph;
import dev.tricover.analysis.output.TableFile;
import dev.tricover.analysis.question.Arguments;
import dev.tricover.analysis.question.Plan;
import dev.tricover.analysis.question.Plan.Needs;
import dev.tricover.analysis.question.Question;
import dev.tricover.analysis.question.ReadParameters;
import dev.tricover.cli.invocation.GraphCommand;
import dev.tricover.cli.invocation.SummaryOutlet;
import dev.tricover.cli.table.TableOptions;
import dev.tricover.front.internal.option.JsonOption;
import dev.tricover.io.internal.message.Option;
import dev.tricover.io.internal.message.Wording;
import dev.tricover.io.internal.option.ReadOptions;
import dev.tricover.io.internal.write.Destination;
import dev.tricover.io.internal.write.FileEnding;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Asks any question: it reads the graph that the plan needs, and writes the answer. */
public class QuestionCommand extends GraphCommand {
  /** The place of an answer, which is opened before the graph is read. */
  private interface Writer {
    void write(Answer answer) throws IOException;
  }

  final Question question;
  final JsonOption json = new JsonOption();
  final TableOptions tableOptions = new TableOptions();
  final GroupOptions groups = new GroupOptions();
  final Map<String, List<String>> given = new HashMap<>();
  private boolean mayUseDisk;

  public QuestionCommand(Question question) {
    this.question = question;
  }

  /** Sets {@code --json} in place of the parser. */
  public final void setJson() {
    json.set();
  }

  @Override
  public final boolean mayUseDisk() {
    return mayUseDisk;
  }

  final Arguments arguments() {
    return new Arguments(given, Wording.COMMAND_LINE, null);
  }

  @Override
  protected void run() throws IOException {
    GraphSource source = source();
    given.put(ReadParameters.STRICT.keyword(), List.of(String.valueOf(source.options().strict())));
    Arguments arguments = arguments();
    ReadOptions options = groups.addTo(ReadParameters.addTo(source.options(), arguments));
    Path temp = ReadParameters.temp(arguments);
    Plan plan = question.plan(arguments);
    if (plan.seed().isPresent() && !source.isGenerated()) {
      throw new UsageException("--seed goes with rmat:SCALE or kron:SCALE only, or with --rewire.");
    }
    Writer writer = open(options.isGrouped() ? Grouped.form(plan) : plan.form());
    boolean arcs =
        plan.needs() == Needs.ARCS || (plan.needs() == Needs.DIRECTIONS && !source.isGenerated());
    options = plan.time() == null ? options : options.with(Option.TIME, plan.time());
    source = source.with(arcs ? options.with(Option.DIRECTED, true) : options);
    if (options.isGrouped()) {
      writer.write(Grouped.answer(plan, source.groups()));
      return;
    }
    mayUseDisk =
        plan.needs() == Needs.COUNTS
            && !groups.isGiven()
            && ReadParameters.isPlain(arguments)
            && !FileEnding.of(output()).isXml();
    try (LoadedGraph loaded =
        mayUseDisk ? source.open(temp) : source.load(plan.seed().orElse(Inputs.DEFAULT_SEED))) {
      writer.write(plan.work().apply(loaded));
    }
  }

  private Writer open(Form form) throws IOException {
    Path file = output();
    List<String> inputs = question.inputs(inputs(), arguments());
    if (form == Form.PAGE) {
      if (file == null) {
        throw new UsageException("name the page to write, as in -o report.html.");
      }
      Destination page = outlets().forPage(file, inputs);
      return answer -> page.write(((Answer.Document) answer).html());
    } else if (form.isSummary()) {
      if (tableOptions.hasFormat()) {
        throw new UsageException("--output-format is for a table. For this summary, use --json.");
      }
      SummaryOutlet outlet = new SummaryOutlet(this, file, inputs, json.given());
      return answer -> outlet.write((Answer.Summary) answer, form);
    } else if (json.given()) {
      throw new UsageException(
          "--json is for a summary. For this table, use --output-format jsonl.");
    } else if (form == Form.NETWORK && file == null) {
      throw new UsageException(question.name + " needs -o FILE, or '-o -' for standard output.");
    }
    TableFile table = tableOptions.open(this, file, inputs, form);
    return answer -> table.write((Table) answer, console().progress());
  }
}
