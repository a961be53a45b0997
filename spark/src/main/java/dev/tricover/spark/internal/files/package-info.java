/**
 * Reads edge tables and Parquet on the executors, from any file system that Spark knows, by the
 * rules of the local reader. Start at {@link GraphFiles}.
 *
 * <p>The driver lists the files, and decides how to read each from its first bytes. An {@link
 * EdgeFile} then cuts its file into <i>pieces</i> ({@link FilePiece}), which {@link ReadingTasks}
 * shares among tasks. Each piece reports a {@link PieceOutcome}, from which the driver works out
 * line numbers, warnings and the first bad row. A failure of the file system fails only the task,
 * so that Spark tries it again.
 */
@NullMarked
package dev.tricover.spark.internal.files;

import org.jspecify.annotations.NullMarked;
