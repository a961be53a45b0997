package dev.tricover.analysis.group;

import dev.tricover.Execution;
import dev.tricover.analysis.answer.Answer;
import dev.tricover.analysis.answer.Form;
import dev.tricover.analysis.answer.Json;
import dev.tricover.analysis.failure.CommandFailure;
import dev.tricover.analysis.failure.UsageException;
import dev.tricover.analysis.input.GroupNotes;
import dev.tricover.analysis.input.Groups;
import dev.tricover.analysis.input.LoadedGraph;
import dev.tricover.analysis.input.NoteListener;
import dev.tricover.analysis.input.RunContext;
import dev.tricover.analysis.input.VertexLookup;
import dev.tricover.analysis.question.Plan;
import dev.tricover.analysis.report.GroupReport;
import dev.tricover.internal.bridge.Teams;
import dev.tricover.internal.graph.TooManyEdgesException;
import dev.tricover.internal.parallel.SideBySide;
import dev.tricover.internal.parallel.Team;
import dev.tricover.io.internal.message.Messages;
import java.util.List;
import java.util.Optional;

/**
 * Runs a plan on each group. All groups are answered before the first row is written, so a failure
 * leaves no part of a table behind.
 */
public final class Grouped {
  /** A group as it was asked, and its answer. */
  record Reply(Groups.Member member, Answer answer) {}

  private Grouped() {}

  /** Returns the form of the joined answer. */
  public static Form form(Plan plan) {
    return plan.form() == Form.PAGE ? Form.PAGE : Form.TABLE;
  }

  /** Returns one table whose first column is the group; or a page that plots their summaries. */
  public static Answer answer(Plan plan, Groups groups) {
    List<Groups.Member> members = groups.members();
    GroupNotes notes = new GroupNotes(members);
    List<Reply> replies;
    try (Team team = Teams.open(groups.context().execution())) {
      replies =
          SideBySide.map(
                  "Answering groups",
                  members.size(),
                  i -> members.get(i).loaded().size(),
                  team,
                  (i, worker, own) -> ask(plan, members.get(i), notes.of(i), groups.context(), own))
              .stream()
              .flatMap(Optional::stream)
              .toList();
    }
    notes.passOn(groups.context().listener());
    if (replies.isEmpty() && !members.isEmpty()) {
      throw new CommandFailure("no group has a vertex that was asked for.");
    } else if (plan.form().isTable()) {
      return JoinedRows.table(replies, () -> notes.passOn(groups.context().listener()));
    }
    List<Json> figures =
        replies.stream().map(reply -> ((Answer.Summary) reply.answer()).figures()).toList();
    return plan.form() == Form.PAGE
        ? new Answer.Document(GroupReport.html(groups, figures))
        : SummaryRows.table(replies.stream().map(reply -> reply.member().name()).toList(), figures);
  }

  private static Optional<Reply> ask(
      Plan plan, Groups.Member member, NoteListener listener, RunContext context, Team team) {
    Execution own = Execution.defaults().withThreads(team.size()).withProgress(team::report);
    LoadedGraph loaded = member.loaded().in(context.ofGroup(own, listener));
    try {
      Answer answer = plan.work().apply(loaded);
      loaded.continueOn(context.execution());
      // A summary's prose would keep all of the group's results in memory.
      return Optional.of(
          new Reply(
              member,
              answer instanceof Answer.Summary summary
                  ? new Answer.Summary(summary.figures(), () -> "")
                  : answer));
    } catch (VertexLookup.Absent e) {
      return Optional.empty();
    } catch (UsageException e) {
      throw new UsageException(blamed(member, e));
    } catch (CommandFailure | TooManyEdgesException e) {
      throw new CommandFailure(blamed(member, e), e);
    }
  }

  private static String blamed(Groups.Member member, RuntimeException failure) {
    return "in group " + Messages.quote(member.name()) + ", " + failure.getMessage();
  }
}
