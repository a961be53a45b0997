/**
 * The comparison of algorithms behind {@code tricover bench}. {@code Comparison} runs each row in a
 * JVM of its own, {@code Results} derives speed-ups and ranks, and the reports print them.
 */
@NullMarked
package dev.tricover.cli.comparison;

import org.jspecify.annotations.NullMarked;
