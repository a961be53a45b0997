/** The benchmarks, one main class each; {@code bench/run} starts them. */
@NullMarked
package dev.tricover.bench;

import org.jspecify.annotations.NullMarked;
