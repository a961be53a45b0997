package dev.tricover.analysis.input;

import dev.tricover.io.Diagnostic;
import dev.tricover.io.internal.message.Finding;
import dev.tricover.io.internal.names.Group;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The graphs that one input holds, in their order.
 *
 * @param messages the notes and warnings of the read
 */
public record Groups(
    List<Member> members, String title, List<String> messages, RunContext context) {
  /**
   * One graph and its name.
   *
   * @param start its time, where the groups are times
   */
  public record Member(String name, @Nullable Instant start, LoadedGraph loaded) {}

  /** Returns the graphs of a read, and gives the user its findings and theirs. */
  public static Groups of(
      List<Group> read, List<Finding> findings, String title, RunContext context) {
    List<Member> members = new ArrayList<>();
    for (Group group : read) {
      members.add(
          new Member(
              group.name(),
              group.start(),
              LoadedGraph.of(group, group.findings(), title, 0, context)));
    }
    return join(members, findings, title, context);
  }

  /** Does the same for graphs that were read already. */
  public static Groups join(
      List<Member> members, List<Finding> findings, String title, RunContext context) {
    List<String> messages = new ArrayList<>();
    for (Finding finding : findings) {
      messages.add(finding.sentence(context.wording()));
      context.listener().tell(finding.kind(), messages.get(messages.size() - 1));
    }
    GroupNotes notes = new GroupNotes(members);
    for (int i = 0; i < members.size(); i++) {
      for (Diagnostic each : members.get(i).loaded().simple().diagnostics()) {
        notes.of(i).tell(each.kind(), each.message());
      }
    }
    messages.addAll(notes.passOn(context.listener()));
    return new Groups(members, title, messages, context);
  }
}
