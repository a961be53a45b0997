/**
 * The comparison of algorithms behind {@code tricover bench}. A <i>contestant</i> is an algorithm
 * at one thread count, and a <i>row</i> is one contestant on one graph. {@code Comparison} runs
 * each row in a JVM of its own, {@code Results} derives speed-ups and ranks, and the reports print
 * them.
 */
@NullMarked
package dev.tricover.cli.comparison;

import org.jspecify.annotations.NullMarked;
