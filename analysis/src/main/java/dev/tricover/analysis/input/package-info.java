/**
 * From the words that name a graph to the {@code LoadedGraph} that questions are asked of. {@code
 * GraphSource} reads or generates it.
 */
@NullMarked
package dev.tricover.analysis.input;

import org.jspecify.annotations.NullMarked;
