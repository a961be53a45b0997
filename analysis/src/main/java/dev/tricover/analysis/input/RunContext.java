package dev.tricover.analysis.input;

import dev.tricover.Execution;
import dev.tricover.io.internal.message.Wording;

/**
 * What a front gives to its questions: threads, the spelling of options, and a listener for notes.
 *
 * @param filtered whether the user has filtered the edges
 * @param inGroup whether the graph is one of many
 */
public record RunContext(
    Execution execution,
    Wording wording,
    NoteListener listener,
    boolean filtered,
    boolean inGroup) {
  /** With fewer edges, starting a thread takes longer than any measure. */
  private static final int LEAST_SHARED_EDGES = 1 << 11;

  /** Returns the context of one group, which has its own threads and listener. */
  public RunContext ofGroup(Execution own, NoteListener groupListener) {
    return new RunContext(own, wording, groupListener, filtered, true);
  }

  /** Returns the execution for work on so many edges. */
  public Execution executionFor(long edges) {
    return edges < LEAST_SHARED_EDGES ? execution.withThreads(1) : execution;
  }
}
