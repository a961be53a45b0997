/**
 * The benchmarks, each a {@link Benchmark}; {@code bench/run} starts them, and lists them if given
 * no name. Most print a table for the performance page, and fail if two results disagree.
 *
 * <p>A <i>peer</i> is another program that does the same job. Start at {@link PeerComparison}.
 */
@NullMarked
package dev.tricover.bench;

import org.jspecify.annotations.NullMarked;
