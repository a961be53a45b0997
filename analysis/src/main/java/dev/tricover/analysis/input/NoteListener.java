package dev.tricover.analysis.input;

import dev.tricover.io.Diagnostic;

/** Receives the notes and warnings for the user, as soon as each is known. */
@FunctionalInterface
public interface NoteListener {
  /** Receives a note; any other kind is a warning. */
  void tell(Diagnostic.Kind kind, String text);

  /** Says that something routine was assumed or left out. */
  default void note(String text) {
    tell(Diagnostic.Kind.NOTE, text);
  }

  /** Says that the answer may not be the one that was meant. */
  default void warn(String text) {
    tell(Diagnostic.Kind.WARNING, text);
  }
}
