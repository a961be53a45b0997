/**
 * Measures that stand on the engine: {@link dev.tricover.internal.measures.Supports} counts each
 * edge's triangles, which are its <em>support</em>, and {@link
 * dev.tricover.internal.measures.Centrality} scores the vertices. {@link
 * dev.tricover.internal.measures.Countable} lets a caller ask for counts and centrality without
 * knowing whether the graph is in memory.
 */
@NullMarked
package dev.tricover.internal.measures;

import org.jspecify.annotations.NullMarked;
