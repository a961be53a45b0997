package dev.tricover.io.internal.message;

/** How much a finding matters. The public {@code Diagnostic.Kind} has the same names. */
public enum Severity {
  NOTE,
  WARNING,
  ERROR
}
