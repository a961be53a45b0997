/** The graphs that the benchmarks run on, and their files. */
@NullMarked
package dev.tricover.bench.graphs;

import org.jspecify.annotations.NullMarked;
