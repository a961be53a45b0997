/**
 * The benchmarks, one main class each; {@code bench/run} starts them, and lists them if given no
 * name. Most print a {@link Markdown} table for the docs, and fail if two counts disagree.
 *
 * <p>A <i>peer</i> is another program that does the same job. Start at {@link PeerComparison}.
 */
@NullMarked
package dev.tricover.bench;

import org.jspecify.annotations.NullMarked;
