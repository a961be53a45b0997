package dev.tricover.io.internal.read;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.tricover.io.internal.message.Notes;
import dev.tricover.io.internal.text.Blanks;
import dev.tricover.io.internal.text.WholeNumbers;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Decides whether the labels of GML or Pajek can name the vertices, in place of their ids. */
public final class Labels {
  private Labels() {}

  /** Returns whether the labels are all there and all different, and notes it if only some are. */
  public static boolean areNames(List<byte @Nullable []> labels, Notes notes) {
    Set<String> different = new HashSet<>();
    for (byte[] label : labels) {
      if (label != null) {
        String text = new String(Blanks.trimmed(label), ISO_8859_1);
        String number = WholeNumbers.canonical(text);
        if (!text.isEmpty() && (number == null || !WholeNumbers.hasLostDigits(text))) {
          different.add(number == null ? text : number);
        }
      }
    }
    if (!different.isEmpty() && different.size() < labels.size()) {
      notes.note("Some labels are missing or shared, so the vertices are named by their ids.");
    }
    return different.size() == labels.size();
  }
}
