/**
 * The graphs that the benchmarks run on, and their files. Start at {@link GraphOptions}, which
 * finds or makes a graph by name. Generated graphs are seeded, so every run gets the same ones. The
 * <i>held-out</i> graphs only check the engine's tuning, and never set it.
 */
@NullMarked
package dev.tricover.bench.graphs;

import org.jspecify.annotations.NullMarked;
