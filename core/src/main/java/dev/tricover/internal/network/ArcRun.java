package dev.tricover.internal.network;

/** A run of raw arcs in the order of the input, with loops and repeats. */
public interface ArcRun {
  int size();

  int source(int index);

  int target(int index);

  /** Returns whether the entry stands for the reverse arc too. */
  boolean isMutual(int index);

  double weight(int index);
}
