package dev.tricover.io.internal.edge;

import dev.tricover.io.internal.edge.Ledger.Reason;
import dev.tricover.io.internal.message.Advice;
import dev.tricover.io.internal.message.Messages;
import dev.tricover.io.internal.message.Notes;
import dev.tricover.io.internal.message.Option;
import java.util.StringJoiner;

/** Tells the user what a {@link Ledger} holds. */
public final class LedgerNotes {
  private LedgerNotes() {}

  /** Warns of the rows of one file that may have been misjudged. */
  public static void ofFile(Ledger ledger, String marks, Notes notes) {
    if (ledger.rows(Reason.DOUBTFUL_COMMENT) > 0) {
      notes.warn(
          ledger.firstLine(Reason.DOUBTFUL_COMMENT),
          "skipped a comment that could hold an edge, here and in any later row like it. If names begin with # or %, give "
              + Option.COMMENTS.is("")
              + "; if these are comments, "
              + Option.COMMENTS.is(marks)
              + ".");
    }
    if (ledger.rows(Reason.LIKE_HEADER) > 0) {
      notes.warn(
          ledger.firstLine(Reason.LIKE_HEADER),
          "this row looks like a header or a total, but among names it was read as data. Remove it, or give "
              + Advice.EDGELIST
              + " to keep it.");
    }
  }

  /** Says so if a graph came from several files. */
  public static void ofParts(int parts, Notes notes) {
    ofParts(parts, false, notes);
  }

  /** As above. If the files may be {@code separate} graphs, advises how to read them so. */
  public static void ofParts(int parts, boolean separate, Notes notes) {
    if (parts > 1) {
      String advice = separate ? " For a graph of each, use " + Option.EACH + "." : "";
      notes.note("Read " + parts + " files as one graph." + advice);
    }
  }

  /** Notes what was dropped from the whole input, of which {@code kept} entries were not. */
  public static void ofInput(Ledger ledger, long kept, boolean directed, Notes notes) {
    StringJoiner found = new StringJoiner("; ", "Found ", ".").setEmptyValue("");
    mention(
        found,
        ledger,
        Reason.ONE_END,
        "with an empty or null endpoint, whose other endpoint stays as a vertex alone");
    mention(found, ledger, Reason.NO_END, "with neither endpoint, skipped");
    mention(found, ledger, Reason.STRAY, "with a header or a total in mid-file, skipped");
    mention(
        found,
        ledger,
        Reason.MARKED_NAME,
        "starting with # or %, read as an edge and not as a comment");
    mention(
        found,
        ledger,
        Reason.LIKE_NUMBERED_HEADER,
        "with the header's own numbers, read as an edge");
    mention(
        found, ledger, Reason.UNEVEN, "with more or fewer fields than the first, read as an edge");
    mention(found, ledger, Reason.MULTI_LINE, "with a line break inside quotes");
    if (ledger.rows(Reason.BOTH_ARCS) > 0) {
      long edges = ledger.rows(Reason.BOTH_ARCS);
      found.add(Messages.count(edges, "undirected edge") + ", read as both arcs");
    }
    if (found.length() > 0) {
      notes.note(found.toString());
    }
    ofTimes(ledger, notes);
    long filtered = ledger.rows(Reason.FILTERED);
    long repeats = ledger.rows(Reason.REPEAT);
    long loops = ledger.rows(Reason.LOOP);
    StringJoiner done = new StringJoiner(" and ");
    if (filtered > 0) {
      done.add("filtered out " + filtered);
    }
    if (repeats > 0) {
      String kind = directed ? "repeated arc" : "repeated or reversed edge";
      done.add("merged " + Messages.count(repeats, kind));
    }
    if (loops > 0) {
      done.add("dropped " + Messages.count(loops, "self-loop"));
    }
    if (done.length() > 0) {
      long entries = kept + filtered + repeats + loops;
      String all =
          directed ? Messages.count(entries, "arc") : Messages.count(entries, "entry", "entries");
      notes.note("Of " + all + ", " + done + ".");
    }
  }

  private static void ofTimes(Ledger ledger, Notes notes) {
    long small = ledger.rows(Reason.LIKE_STEPS);
    if (ledger.rows(Reason.LIKE_MILLISECONDS) > 0) {
      notes.warn(
          "times were read as seconds since 1970, but look like milliseconds. If they are, give "
              + (Option.TIME_UNIT.is("ms") + "; if not, " + Option.TIME_UNIT.is("s") + "."));
    } else if (small > 0 && small == ledger.rows(Reason.SECONDS)) {
      notes.warn(
          "times were read as seconds since 1970, but look like years, steps or dates such as 20210403. If they are seconds, give "
              + (Option.TIME_UNIT.is("s") + "."));
    }
  }

  private static void mention(StringJoiner note, Ledger ledger, Reason reason, String kind) {
    if (ledger.rows(reason) > 0) {
      note.add(Messages.count(ledger.rows(reason), "row") + " " + kind);
    }
  }
}
