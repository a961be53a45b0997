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
 * Collects what many groups remark, and passes on each remark once. Two that differ only in their
 * numbers, quotations or plurals are the same remark.
 */
public final class GroupRemarks {
  private static final Pattern DETAIL = Pattern.compile("\"[^\"]*\"|\\d[\\d,.]*|(ies|y|s)\\b");

  private record Remark(int group, Diagnostic.Kind kind, String text) {}

  private final List<Groups.Member> members;
  private final List<Remark> heard = new ArrayList<>();

  public GroupRemarks(List<Groups.Member> members) {
    this.members = members;
  }

  /** Returns the place for one group's remarks. Any thread may use it. */
  public Remarks of(int group) {
    return (kind, text) -> hear(new Remark(group, kind, text));
  }

  /** Passes on what was heard since the last call, in the order of the groups, and returns it. */
  public synchronized List<String> passOn(Remarks user) {
    heard.sort(Comparator.comparingInt(Remark::group));
    Map<String, List<Remark>> alike = new LinkedHashMap<>();
    for (Remark remark : heard) {
      String text = remark.text();
      // A reader's warning starts with its file.
      int cause = remark.kind() == Diagnostic.Kind.NOTE ? 0 : text.indexOf(": ") + 1;
      String gist = DETAIL.matcher(text.substring(cause)).replaceAll("");
      alike.computeIfAbsent(gist, unused -> new ArrayList<>()).add(remark);
    }
    heard.clear();
    List<String> told = new ArrayList<>();
    for (List<Remark> same : alike.values()) {
      Remark first = same.get(0);
      long groups = same.stream().mapToInt(Remark::group).distinct().count();
      boolean ofAll =
          groups == members.size()
              && same.stream().allMatch(each -> each.text().equals(first.text()));
      String more =
          groups == 1 ? "" : String.format(Locale.ROOT, ", and likewise in %,d more", groups - 1);
      String where =
          " (In group " + Messages.quote(members.get(first.group()).name()) + more + ".)";
      told.add(first.text() + (ofAll ? "" : where));
      user.tell(first.kind(), told.get(told.size() - 1));
    }
    return told;
  }

  private synchronized void hear(Remark remark) {
    heard.add(remark);
  }
}
