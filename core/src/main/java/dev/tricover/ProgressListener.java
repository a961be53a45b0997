package dev.tricover;

/** Hears how far a long call has come. It is called on the thread that made the call. */
@FunctionalInterface
public interface ProgressListener {
  /**
   * Reports progress within one stage of the work.
   *
   * @param stage a word or two for a person, such as "Counting"; the wording may change
   * @param done units finished in this stage
   * @param total units in this stage, or -1 where that is unknown
   */
  void onProgress(String stage, long done, long total);
}
