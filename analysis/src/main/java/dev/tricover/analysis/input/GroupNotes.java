package dev.tricover.analysis.input;

import dev.tricover.io.Diagnostic;
import dev.tricover.io.internal.message.Messages;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * Collects the notes and warnings of many groups, and passes on each only once. Two count as the
 * same if they differ only in their numbers, quotations or plurals.
 */
public final class GroupNotes {
  /** What may differ. The first group, which names columns or a truss's k, must not. */
  private static final Pattern DETAIL =
      Pattern.compile(
          "(columns? (?:\"[^\"]*\"|\\d+)(?: and (?:\"[^\"]*\"|\\d+))?|k (?:=|is) \\d+)"
              + "|\"[^\"]*\"|\\d[\\d,.]*|(?:ies|y|s)\\b");

  private record Note(int group, Diagnostic.Kind kind, String text) {}

  private final List<Groups.Member> members;
  private final List<Note> heard = new ArrayList<>();

  public GroupNotes(List<Groups.Member> members) {
    this.members = members;
  }

  /** Returns the listener for one group. Any thread may use it. */
  public NoteListener of(int group) {
    return (kind, text) -> hear(new Note(group, kind, text));
  }

  /** Passes on what has arrived since the last call, in the order of the groups, and returns it. */
  public synchronized List<String> passOn(NoteListener user) {
    heard.sort(Comparator.comparingInt(Note::group));
    Map<String, List<Note>> alike = new LinkedHashMap<>();
    for (Note note : heard) {
      String text = note.text();
      // A reader's warning starts with its file.
      int cause = note.kind() == Diagnostic.Kind.NOTE ? 0 : text.indexOf(": ") + 1;
      String gist = DETAIL.matcher(text.substring(cause)).replaceAll("$1");
      alike.computeIfAbsent(gist, unused -> new ArrayList<>()).add(note);
    }
    heard.clear();
    List<String> messages = new ArrayList<>();
    for (List<Note> same : alike.values()) {
      Note first = same.get(0);
      long groups = same.stream().mapToInt(Note::group).distinct().count();
      boolean equal = same.stream().allMatch(each -> each.text().equals(first.text()));
      boolean ofAll = equal && groups == members.size();
      String how = equal ? "likewise" : "with other details";
      String more =
          groups == 1 ? "" : String.format(Locale.ROOT, ", and %s in %,d more", how, groups - 1);
      String where =
          " (In group " + Messages.quote(members.get(first.group()).name()) + more + ".)";
      messages.add(first.text() + (ofAll ? "" : where));
      user.tell(first.kind(), messages.get(messages.size() - 1));
    }
    return messages;
  }

  private synchronized void hear(Note note) {
    heard.add(note);
  }
}
