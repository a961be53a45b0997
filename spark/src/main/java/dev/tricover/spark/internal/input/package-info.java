/**
 * Turns rows, DataFrames and local graphs into fragments on the executors, and names into keys.
 * Start at {@link CachedInput}, and go on to {@link VertexKeys}.
 *
 * <p>A task gathers its rows into <i>batches</i> ({@link EdgeBatch}), each of a bounded
 * <i>load</i>: its memory, measured in edge ends. The survey caches the batches, and brings the
 * driver a summary of each. If any name is not a plain number, every name goes by its hash to a
 * {@link NameTable}, which gives it a key; {@link VertexRows} turns keys back into names. The
 * driver sees only a few names, the {@link NameExamples}, from which it makes its warnings.
 */
@NullMarked
package dev.tricover.spark.internal.input;

import org.jspecify.annotations.NullMarked;
