package dev.tricover.io.internal.table.candidate;

/** One way to read a table. */
public sealed interface Candidate permits Pair, Shape {
  /** Returns the reading and its evidence, as a noun phrase. */
  String description();

  /** Returns what to do for this reading: its options, or what to do with the file. */
  String advice();
}
